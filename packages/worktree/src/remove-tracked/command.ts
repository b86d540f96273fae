import { type Call, type Command, defineCommand, flag } from "@gitplumb/cli";
import {
	badInput,
	type Index,
	isFileError,
	Mode,
	PlumbError,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { Deleter } from "../staging/deleter.js";
import { editIndex } from "../staging/edit-index.js";
import { readList } from "../staging/lists.js";
import { hasUnstagedGitmodules, recordSubmodulePath } from "../submodules/gitmodules-edit.js";
import { absorb } from "../submodules/relocate.js";

const options = {
	cached: flag("leave the files, and remove only their entries"),
	"dry-run": flag("only say what would go"),
	quiet: flag("do not say what goes"),
};

export const command: Command = defineCommand({
	name: "remove-tracked",
	summary: "Remove the paths on standard input from the index and the work tree, whatever they hold",
	usage: ["[--cached] [--dry-run] [--quiet]"],
	internal: true,
	options,
	async run(call) {
		const paths = await readList(call.stdin);
		await editIndex(call, (index) => remove(call, index, paths), call.options["dry-run"]);
	},
});

function* remove(
	{ repo, options: chosen, stdout }: Call<typeof options>,
	index: Index,
	paths: readonly string[],
): Steps<void> {
	const tracked = paths.filter((path) => index.stagesOf(path).length > 0);
	const submodules = new Set(tracked.filter((path) => index.stagesOf(path).some(({ mode }) => mode === Mode.gitlink)));
	if (submodules.size > 0 && hasUnstagedGitmodules(repo, index))
		throw badInput("please stage your changes to .gitmodules or stash them to proceed");
	const deletes = !chosen.cached && !chosen["dry-run"];
	if (deletes) for (const path of submodules) if (new Deleter(repo).canReach(path)) absorb(repo, path);
	if (!chosen.quiet) for (const path of tracked) stdout.line(`rm '${path}'`);
	index.exchange(tracked);
	if (deletes) yield* deleteFiles(repo, index, tracked, submodules);
}

/** A failure on the first file changes nothing. After that it is too late to stop, and the index follows. */
function* deleteFiles(
	repo: Repository,
	index: Index,
	paths: readonly string[],
	submodules: ReadonlySet<string>,
): Steps<void> {
	const deleter = new Deleter(repo);
	for (const [i, path] of paths.entries()) {
		try {
			if (submodules.has(path)) {
				deleter.removeTree(path);
				if (!paths.includes(".gitmodules")) recordSubmodulePath(repo, index, path);
			} else deleter.removeFile(path);
		} catch (error) {
			if (!isFileError(error)) throw error;
			if (i === 0) throw new PlumbError("IO", `plumb rm: '${path}': ${error.reason}`);
			if (error.errno !== "EISDIR") repo.context.notify(`warning: unable to unlink '${path}': ${error.reason}`);
		}
		yield;
	}
}
