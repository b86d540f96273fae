/** Takes back as much of a checkout as was done before its process was killed. */

import {
	type Index,
	type IndexEntry,
	Mode,
	newEntry,
	type ObjectId,
	type Repository,
	type Steps,
	WorkTree,
} from "@gitplumb/core/internal";
import { compareTrees, type FileVersion } from "@gitplumb/diff/internal";
import { FileWriter, Guard, sparsePatterns } from "@gitplumb/worktree/internal";

/** Only the paths in which the two trees differ, and conflicts, are touched. A file that is neither version stays. */
export function* undoCheckout(repo: Repository, index: Index, from: ObjectId, to: ObjectId): Steps<void> {
	index.expand();
	const entryOf = (version: FileVersion): IndexEntry => newEntry({ ...version, stage: 0 });
	const changes = compareTrees(repo, from, to);
	const [workTree, writer] = [new WorkTree(repo, index), new FileWriter(repo, index, { indexFirst: true })];
	for (const { path, before, after } of changes) {
		const stat = after && writer.look(path);
		if (!after || !stat || (stat.kind === "directory") !== (after.mode === Mode.gitlink)) continue;
		const differs = (version: FileVersion): Steps<boolean> => workTree.isModified(entryOf(version), stat);
		if (before && !(yield* differs(before))) continue;
		if (stat.size === 0 || !(yield* differs(after))) writer.remove(entryOf(after));
		else repo.context.notify(`warning: '${path}' has changed since the merge was interrupted, and is left as it is`);
	}

	const changed = new Set(changes.map(({ path }) => path));
	const conflicts = index.entries.filter(({ path, stage }) => stage > 0 && !changed.has(path));
	const inPatterns = sparsePatterns(repo);
	const restored = [
		...conflicts.filter(({ stage }) => stage === 2).map(entryOf),
		...changes.flatMap(({ before }) => (before ? entryOf(before) : [])),
	].map((entry) => ({ ...entry, skipWorktree: inPatterns?.(entry) === false }));
	index.exchange([...changed, ...conflicts.map(({ path }) => path)], restored);
	const written: IndexEntry[] = [];
	const guard = new Guard(repo, index, false);
	for (const entry of restored)
		if (!entry.skipWorktree && guard.isVacant(entry)) written.push(yield* writer.write(entry));
	index.exchange([], written);
}
