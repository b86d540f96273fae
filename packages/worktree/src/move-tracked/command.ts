import { type Call, type Command, defineCommand, flag } from "@gitplumb/cli";
import {
	FileError,
	finish,
	type Index,
	type IndexEntry,
	isFileError,
	leadingDirectories,
	lockIndex,
	Mode,
	PlumbError,
	type Repository,
	readIndex,
	statDataOf,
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
	const renamed = new Set<string>();
	const moved = new Map<string, IndexEntry>();
	let failure: PlumbError | undefined;
	for (const move of moves) {
		const { kind, source, destination } = move;
		if (kind === "replace" && chosen.verbose) repo.context.notify(`warning: overwriting '${destination}'`);
		if (!failure && (chosen.verbose || chosen["dry-run"])) stdout.line(`Renaming ${source} to ${destination}`);
		if (chosen["dry-run"]) continue;
		const isDue = kind === "entry" ? [...leadingDirectories(source)].some((path) => renamed.has(path)) : !failure;
		if (!isDue) continue;
		try {
			const isClean = kind !== "entry" && isUnchanged(workTree, index, source);
			if (kind !== "entry") renameFile(repo, index, deleter, move);
			renamed.add(source);
			const entry = index.get(source);
			// A rename changes a file's ctime. Only a file that was unchanged may have its new look recorded.
			const stat = isClean ? workTree.stat(destination) : undefined;
			if (entry) moved.set(source, { ...entry, path: destination, stat: stat ? statDataOf(stat) : entry.stat });
		} catch (error) {
			if (!isFileError(error)) throw error;
			if (!chosen.k) failure ??= new PlumbError("IO", `renaming '${source}' failed: ${error.reason}`);
		}
	}
	moveEntries(repo, index, moved);
	return failure;
}

function isUnchanged(workTree: WorkTree, index: Index, path: string): boolean {
	const [entry, stat] = [index.get(path), workTree.stat(path)];
	return entry !== undefined && stat !== undefined && !finish(workTree.isModified(entry, stat));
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

/** `moved` has the new entry of each old path. */
function moveEntries(repo: Repository, index: Index, moved: ReadonlyMap<string, IndexEntry>): void {
	const entries = [...moved.values()];
	const obstacles = entries.flatMap(({ path }) => index.obstacles(path, 0)).map(({ path }) => path);
	index.exchange([...moved.keys(), ...obstacles], entries);
	for (const [source, { mode, path }] of moved)
		if (mode === Mode.gitlink) recordSubmodulePath(repo, index, source, path);
}
