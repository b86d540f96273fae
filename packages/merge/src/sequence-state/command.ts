import { badUsage, type Command, defineCommand, list, text } from "@gitplumb/cli";
import { badInput, FileError, type Repository, removeIfPresent, resolvePath } from "@gitplumb/core/internal";
import { StateFolder, setMarker } from "../sequence/state.js";

const FOLDER = /^(rebase-merge|rebase-apply|sequencer)$/;
const MARKER = /^((CHERRY_PICK|REVERT|REBASE)_HEAD|AUTO_MERGE)$/;
/** Nothing else can be written, so no mistake in a script can cost a branch, the index or the config. */
const FILE = /^((MERGE|SQUASH)_MSG|MERGE_(HEAD|MODE)|(rebase-merge|sequencer)\/[a-z][\w.-]*)$/;

export const command: Command = defineCommand({
	name: "sequence-state",
	summary: "Change the files and refs that say how far a rebase, cherry-pick or revert has come, in the order given",
	usage: ["[--begin=<folder>] (<name>=<line> | <name>+=<line> | --copy=<name>=<file> | --remove=<name>)..."],
	internal: true,
	options: {
		begin: text("folder", "make rebase-merge or sequencer, which appears with all these files or not at all"),
		copy: list("name=file", "take the content from a file"),
		remove: list("name", "remove a file, a ref, or a folder"),
	},
	run({ repo, options: { begin }, given, context }) {
		if (begin !== undefined && !FOLDER.test(begin)) throw badUsage();
		const top = new StateFolder(repo, ".");
		const draft = begin === undefined ? undefined : emptyDraft(repo, begin);
		const place = (name: string): string => {
			if (!FILE.test(name)) throw badInput(`'${name}' is no part of a rebase, cherry-pick or revert`);
			return draft && name.startsWith(`${begin}/`) ? name.replace("/", ".tmp/") : name;
		};
		for (const argument of given) {
			const action = argument.kind === "option" ? argument.option.name : "set";
			const [, name = "", adds, value = ""] = /^([^+=]*)(\+?)=?(.*)$/s.exec(argument.value ?? "") ?? [];
			if (action === "begin") continue;
			if (MARKER.test(name)) setMarker(repo, name, action === "remove" ? undefined : value);
			else if (action === "remove" && FOLDER.test(name)) removeFolder(repo, name);
			else if (action === "remove") top.remove(place(name));
			else if (action === "copy") top.write(place(name), contentOf(repo, resolvePath(context.cwd, value)));
			else if (adds) top.appendLines(place(name), [value]);
			else top.write(place(name), value && `${value}\n`);
		}
		if (draft) repo.files.rename(draft, repo.gitPath(begin as string));
	},
});

function contentOf({ files }: Repository, path: string): Uint8Array {
	const content = files.read(path);
	if (!content) throw new FileError("ENOENT", "read", path);
	return content;
}

function emptyDraft(repo: Repository, name: string): string {
	if (repo.files.lstat(repo.gitPath(name))) throw new FileError("EEXIST", "create", repo.spellGitPath(name));
	const draft = repo.gitPath(`${name}.tmp`);
	removeTree(repo, draft);
	repo.storage.makeDirectories(draft);
	return draft;
}

/** Half a folder could be neither continued nor aborted, so it loses its name first. */
function removeFolder(repo: Repository, name: string): void {
	const [path, draft] = [repo.gitPath(name), repo.gitPath(`${name}.tmp`)];
	removeTree(repo, draft);
	if (repo.files.lstat(path)) repo.files.rename(path, draft);
	removeTree(repo, draft);
}

function removeTree(repo: Repository, path: string): void {
	const { files } = repo;
	if (files.lstat(path)?.kind !== "directory") removeIfPresent(files, path);
	else {
		for (const { name } of files.list(path) ?? []) removeTree(repo, `${path}/${name}`);
		files.removeDirectory(path);
	}
}
