import {
	type Index,
	type IndexEntry,
	Mode,
	type ObjectId,
	type Pathspec,
	type Repository,
	type StagedFile,
	type Steps,
} from "@gitplumb/core/internal";
import { type ChosenPath, choosePaths, isStaged, stageVersion } from "../checkout/paths.js";

export interface Request {
	/** Without a tree, files come from the index. */
	readonly source: ObjectId | undefined;
	/** Remove nothing that the source lacks. */
	readonly overlay: boolean;
	/** Which side of a conflict to take. */
	readonly stage: 2 | 3 | undefined;
	readonly ignoreUnmerged: boolean;
	readonly includeSkipped: boolean;
}

export interface Restoration {
	readonly writes: Set<IndexEntry>;
	readonly removals: StagedFile[];
	/** If there are any, nothing is to be written. */
	readonly errors: string[];
	readonly warnings: string[];
}

/** Changes the index in memory, and lists what that means for the files. */
export function* planRestore(repo: Repository, index: Index, pathspec: Pathspec, request: Request): Steps<Restoration> {
	const { source, overlay, stage, includeSkipped } = request;
	const { chosen: all } = yield* choosePaths(repo, index, source, pathspec);
	const chosen = all.filter(({ current, version }) => {
		if (source !== undefined && overlay && !version) return false;
		return includeSkipped || !current?.skipWorktree || (version !== undefined && !isStaged(current, version));
	});
	const plan: Restoration = { writes: new Set(), removals: [], errors: unmatched(pathspec, chosen), warnings: [] };
	if (plan.errors.length > 0) return plan;

	for (const { path, current, version } of chosen) {
		if (version) {
			if (!isStaged(current, version)) stageVersion(repo, index, version);
			plan.writes.add(index.get(path) as IndexEntry);
		} else if (current?.stage === 0 && source !== undefined) plan.removals.push(current);
		else if (current?.stage === 0) plan.writes.add(current);
		else if (request.ignoreUnmerged) plan.warnings.push(`path '${path}' is unmerged`);
		else if (stage === undefined) plan.errors.push(`path '${path}' is unmerged`);
		else {
			const side = index.get(path, stage);
			if (side) plan.writes.add(side);
			else if (overlay) plan.errors.push(`path '${path}' does not have ${stage === 2 ? "our" : "their"} version`);
			else plan.removals.push(current as IndexEntry);
		}
		yield;
	}
	if (source !== undefined) for (const { path } of plan.removals.toReversed()) index.remove(path);
	return plan;
}

function unmatched(pathspec: Pathspec, chosen: readonly ChosenPath[]): string[] {
	const items = new Set(pathspec.items.filter(({ magic }) => !magic.has("exclude")));
	for (const { path, current, version } of chosen) {
		if (items.size === 0) break;
		for (const item of pathspec.itemsMatching(path, (version ?? current)?.mode === Mode.gitlink)) items.delete(item);
	}
	return [
		...new Set([...items].map(({ original }) => `pathspec '${original}' did not match any file(s) known to git`)),
	];
}
