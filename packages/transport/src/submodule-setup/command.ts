import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import {
	badInput,
	canonicalPath,
	changeVariable,
	editConfigFile,
	Gitmodules,
	Mode,
	parseBoolean,
	type Repository,
	readIndex,
	relativePath,
	replaceFile,
	shellQuote,
} from "@gitplumb/core/internal";
import { defaultRemote } from "../remotes/remote.js";
import { absoluteUrl, checkPlaces, refuseOddText } from "./checks.js";

/** By relative paths, so that the superproject can be moved. */
function link({ storage, files }: Repository, workTree: string, gitDir: string): void {
	const [here, there] = [canonicalPath(files, workTree), canonicalPath(files, gitDir)];
	const change = { key: "core.worktree", value: relativePath(there, here) };
	editConfigFile(storage, `${there}/config`, (text) => changeVariable(text, `file ${there}/config`, change));
	replaceFile(storage, `${here}/.git`, `gitdir: ${relativePath(here, there)}\n`);
}

export const command: Command = defineCommand({
	name: "submodule-setup",
	summary: "Check that a submodule can be cloned safely, and print as shell variables from where and to where",
	usage: ["<path>", "--link <path>", "--list [--all]"],
	internal: true,
	options: {
		link: flag("tie its new repository and its directory to one another"),
		list: flag("print the paths of the active submodules"),
		all: flag("and of the others"),
	},
	run({ repo, options, operands, stdout }) {
		if (operands.length !== (options.list ? 0 : 1)) throw badUsage();
		const index = readIndex(repo);
		const modules = new Gitmodules(repo, index);
		const [path] = operands;
		if (path === undefined) {
			for (const { path, mode, skipWorktree } of index.entries) {
				if (mode !== Mode.gitlink || skipWorktree) continue;
				refuseOddText("path", path);
				if (options.all || modules.nameOf(path) === undefined || modules.isActive(path)) stdout.line(path);
			}
			return;
		}
		const [name, url] = [modules.nameOf(path), modules.declared(path, "url")];
		if (name === undefined || !url) throw badInput(`No url found for submodule path '${path}' in .gitmodules`);
		refuseOddText("name", name);
		refuseOddText("URL", url);
		const gitDir = checkPlaces(repo, name, path);
		if (options.link) return link(repo, `${repo.workTree}/${path}`, gitDir);
		const remote = defaultRemote(repo.config, repo.refs.currentBranch(), "fetch");
		const facts = {
			name,
			url: absoluteUrl(repo.config.strings(`remote.${remote}.url`)[0] ?? repo.requireWorkTree(), url),
			commit: index.get(path)?.id ?? "",
			module_dir: gitDir,
			is_shallow: parseBoolean(modules.declared(path, "shallow") ?? "") ? "yes" : "",
			is_skipped: modules.setting(path, "update") === "none" ? "yes" : "",
		};
		for (const [variable, value] of Object.entries(facts)) stdout.line(`${variable}=${shellQuote(value)}`);
	},
});
