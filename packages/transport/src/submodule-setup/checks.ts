/** `.gitmodules` comes from whoever wrote the history. It chooses a URL and two directories, and none is taken on trust. */

import { badInput, isGitDir, leadingDirectories, quotePath, type Repository } from "@gitplumb/core/internal";
import { parseAddress } from "../address/url.js";

export function refuseOddText(what: string, text: string): void {
	if (/^-|[^ -~\x80-\uffff]/.test(text)) throw badInput(`strange submodule ${what} ${quotePath(text)} blocked`);
}

/** Returns where the submodule's repository is to be kept. */
export function checkPlaces(repo: Repository, name: string, path: string): string {
	const top = repo.requireWorkTree();
	for (const part of [...leadingDirectories(path), path]) {
		if (repo.files.lstat(`${top}/${part}`)?.kind === "symlink")
			throw badInput(`expected '${part}' in submodule path '${path}' not to be a symbolic link`);
	}
	const modules = `${repo.gitDir}/modules`;
	if (/(^|\/)\.?(\/|$)/.test(name)) throw badInput(`strange submodule name '${name}' blocked`);
	// A submodule called `a/hooks` would otherwise write the hooks of the one called `a`.
	for (const part of leadingDirectories(name)) {
		if (isGitDir(repo.context, `${modules}/${part}`))
			throw badInput(`submodule git dir '${modules}/${name}' is inside git dir '${modules}/${part}'`);
	}
	return `${modules}/${name}`;
}

/** A URL that begins with `./` or `../` starts from the superproject's. It cannot climb to another host. */
export function absoluteUrl(base: string, url: string): string {
	const [, steps = "", rest = ""] = /^((?:\.\.?\/)*)(.*)$/s.exec(url) ?? [];
	if (steps === "") return url;
	const root =
		parseAddress(base).kind === "local" ? /^(file:\/\/)?\/?/ : /^[^/]*:\/\/[^/]*\/?|^(?:[^/[:]*\[[^\]]*\])?[^/:]*:\/?/;
	const site = root.exec(base)?.[0] ?? "";
	const parts = base
		.slice(site.length)
		.split("/")
		.filter((part) => part !== "");
	const climbs = steps.split("/").filter((step) => step === "..").length;
	if (climbs > parts.length) throw badInput(`the submodule URL '${url}' leads above the root of the superproject's`);
	const path = [...parts.slice(0, parts.length - climbs), rest.replace(/\/$/, "")].join("/");
	return site + (/:\/\/[^/]+$/.test(site) ? "/" : "") + path;
}
