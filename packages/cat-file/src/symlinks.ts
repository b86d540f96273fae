/** `--follow-symlinks`: a path in a tree, resolved as a file system would resolve it. */

import { decodeText, type FoundObject, Mode, type ObjectId, type Repository, readTree } from "@gitplumb/core/internal";

const MAX_LINKS = 40;

export type LinkResult = FoundObject | { readonly outside: string } | "missing" | "dangling" | "loop" | "notdir";

export function followLinks(repo: Repository, root: ObjectId, path: string): LinkResult {
	const trees = [root];
	let pending = path.split("/");
	for (let links = 0; pending.length > 0; ) {
		const name = pending.shift() as string;
		if (name === "") continue;
		if (name === "..") {
			if (trees.length === 1) return { outside: [name, ...pending].join("/") };
			trees.pop();
			continue;
		}
		const entry = readTree(repo, trees.at(-1) as ObjectId).find((child) => child.name === name);
		if (!entry) return links > 0 ? "dangling" : "missing";
		if (entry.mode === Mode.directory) trees.push(entry.id);
		else if (entry.mode !== Mode.symlink) return pending.length === 0 ? entry : "notdir";
		else {
			if (++links > MAX_LINKS) return "loop";
			if (!repo.objects.has(entry.id)) return "dangling";
			const target = decodeText(repo.objects.read(entry.id).data);
			if (target.startsWith("/")) return { outside: target };
			pending = [...target.split("/"), ...pending];
		}
	}
	return { id: trees.at(-1) as ObjectId, mode: Mode.directory };
}
