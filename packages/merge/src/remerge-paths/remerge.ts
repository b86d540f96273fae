/** A conflict can be marked again at any time, since the index keeps its three versions, even after it is resolved. */

import {
	type Index,
	type IndexEntry,
	isRegularMode,
	Mode,
	NO_BYTES,
	newEntry,
	type ObjectId,
	type Pathspec,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { FileWriter, orReport } from "@gitplumb/worktree/internal";
import { FileMerger } from "../text/drivers.js";
import type { ConflictStyle } from "../text/merge.js";
import { mergeSettings } from "../tree/settings.js";

const LABELS = { base: "base", ours: "ours", theirs: "theirs" };

export function unresolve(index: Index, pathspec: Pathspec): void {
	for (const [path, stages] of [...index.resolveUndo]) {
		if (!pathspec.matches(path, false) || index.stagesOf(path).some(({ stage }) => stage > 0)) continue;
		index.remove(path);
		for (const stage of stages) index.put(newEntry(stage));
		index.resolveUndo.delete(path);
	}
}

export function conflictsAmong({ entries }: Index, pathspec: Pathspec): string[] {
	const stages = entries.filter(({ path, stage, mode }) => stage > 0 && pathspec.matches(path, mode === Mode.gitlink));
	return [...new Set(stages.map(({ path }) => path))];
}

/** Each path has our version and theirs. Returns how many files were written. */
export function* rewriteConflicts(
	repo: Repository,
	index: Index,
	paths: readonly string[],
	style: ConflictStyle | undefined,
): Steps<number> {
	const configured = mergeSettings(repo);
	const merger = new FileMerger(repo, { ...configured, algorithm: "myers", style: style ?? configured.style }, index);
	const merge = (path: string): ObjectId => {
		const read = (stage: number): Uint8Array => {
			const entry = index.get(path, stage);
			return entry && entry.mode !== Mode.gitlink ? repo.objects.read(entry.id, "blob").data : NO_BYTES;
		};
		const { content, outcome } = merger.merge(path, { base: read(1), ours: read(2), theirs: read(3) }, LABELS);
		if (outcome === "binary") repo.context.notify(`warning: Cannot merge binary files: ${path} (ours vs. theirs)`);
		return repo.objects.write("blob", content);
	};
	const writer = new FileWriter(repo, index);
	let written = 0;
	for (const path of paths) {
		const ours = index.get(path, 2) as IndexEntry;
		// A link or a submodule has no room for markers.
		const id = isRegularMode(ours.mode) ? merge(path) : ours.id;
		if (yield* orReport(repo, writer.write({ ...ours, id }))) written++;
	}
	return written;
}
