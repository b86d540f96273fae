import { type Call, type Command, defineCommand, flag } from "@gitplumb/cli";
import {
	FileError,
	finish,
	type Index,
	isFileError,
	leadingDirectories,
	lockIndex,
	Mode,
	PlumbError,
	type Repository,
	readIndex,
	statDataOf,
	unlessRefused,
	WorkTree,
	writeIndex,
} from "@gitplumb/core/internal";
import { Deleter } from "../staging/deleter.js";
import { readList } from "../staging/lists.js";
import { type Move, parseMoves } from "../staging/moves.js";
import { recordSubmodulePath } from "../submodules/gitmodules-edit.js";
import { connect, linkedCheckouts } from "../submodules/relocate.js";

const options = {
	"dry-run": flag("only say what would move"),
	verbose: flag("say what moves"),
	k: flag("go on past a file that cannot be renamed"),
};

export const command: Command = defineCommand({
	name: "move-tracked",
	summary: "Make the moves that plan-moves wrote down, in the work tree and the index",
	usage: ["[--dry-run] [--verbose] [-k]"],
	internal: true,
	options,
	async run(call) {
		const { repo } = call;
		const moves = parseMoves(await readList(call.stdin));
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			await call.pause();
			// There is no pause from here on: whatever has moved by the end, or by a failure, is in the index.
			const failure = moveAll(call, index, moves);
			if (index.changed) writeIndex(repo, index, lock);
			if (failure) throw failure;
		} finally {
			lock.discard();
		}
	},
});

function moveAll(
	{ repo, options: chosen, stdout }: Call<typeof options>,
	index: Index,
	moves: readonly Move[],
): PlumbError | undefined {
	const deleter = new Deleter(repo);
	const workTree = new WorkTree(repo, index);
	const moved = new Set<string>();
	let failure: PlumbError | undefined;
	for (const move of moves) {
		const { kind, source, destination } = move;
		if (kind === "replace" && chosen.verbose) repo.context.notify(`warning: overwriting '${destination}'`);
		if (!failure && (chosen.verbose || chosen["dry-run"])) stdout.line(`Renaming ${source} to ${destination}`);
		if (chosen["dry-run"]) continue;
		const isDue = kind === "entry" ? [...leadingDirectories(source)].some((path) => moved.has(path)) : !failure;
		if (!isDue) continue;
		try {
			const isClean = kind !== "entry" && isUnchanged(workTree, index, source);
			if (kind !== "entry") renameFile(repo, index, deleter, move);
			moved.add(source);
			moveEntry(repo, index, move, isClean ? workTree : undefined);
		} catch (error) {
			if (!isFileError(error)) throw error;
			if (!chosen.k) failure ??= new PlumbError("IO", `renaming '${source}' failed: ${error.reason}`);
		}
	}
	return failure;
}

function isUnchanged(workTree: WorkTree, index: Index, path: string): boolean {
	const [entry, stat] = [index.get(path), workTree.stat(path)];
	return (
		entry !== undefined && stat !== undefined && unlessRefused(() => finish(workTree.isModified(entry, stat))) === false
	);
}

function renameFile(repo: Repository, index: Index, deleter: Deleter, { kind, source, destination }: Move): void {
	const { files } = repo;
	const [from, to] = [deleter.absolute(source), deleter.absolute(destination)];
	if (!deleter.canReach(source) || !deleter.canReach(destination)) throw new FileError("ENOENT", "rename", source);
	// A file may have appeared since the plan was made.
	const rival = kind === "replace" ? undefined : files.lstat(to);
	if (rival && rival.ino !== files.lstat(from)?.ino) throw new FileError("EEXIST", "rename", source);
	const submodules = [...index.stagesOf(source), ...index.under(source)].filter(({ mode }) => mode === Mode.gitlink);
	const checkouts = submodules.flatMap(({ path }) => linkedCheckouts(repo, path));
	files.rename(from, to);
	for (const { path, gitDir } of checkouts) {
		const home = gitDir.startsWith(`${from}/`) ? to + gitDir.slice(from.length) : gitDir;
		connect(repo, { path: destination + path.slice(source.length), gitDir: home });
	}
}

/** A rename changes a file's ctime. Only a file that was known to be unchanged may have its new look recorded. */
function moveEntry(
	repo: Repository,
	index: Index,
	{ source, destination }: Move,
	vouching: WorkTree | undefined,
): void {
	const entry = index.get(source);
	if (!entry) return;
	const stat = vouching?.stat(destination);
	index.remove(source);
	for (const obstacle of index.obstacles(destination, 0)) index.remove(obstacle.path, 0);
	index.put({ ...entry, path: destination, stat: stat ? statDataOf(stat) : entry.stat });
	if (entry.mode === Mode.gitlink) recordSubmodulePath(repo, index, source, destination);
}
