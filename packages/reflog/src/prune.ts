/** Dropping entries from one reflog. */

import {
	type ObjectId,
	PlumbError,
	peelTo,
	type ReflogEntry,
	type Refs,
	type Repository,
} from "@gitplumb/core/internal";

export interface PruneOptions {
	/** Let each entry that stays begin where the one now before it ended. */
	readonly rewrite?: boolean | undefined;
	/** Point the ref at the newest entry that stays. A symbolic ref is left alone. */
	readonly updateRef?: boolean | undefined;
	/** Only say what would go. */
	readonly dryRun?: boolean | undefined;
}

export interface Verdict {
	readonly entry: ReflogEntry;
	readonly pruned: boolean;
}

/** Chooses the entries that go. It is made while the ref is locked, and asked about them oldest first. */
export type Policy = (entries: readonly ReflogEntry[]) => (entry: ReflogEntry, position: number) => boolean;

export function pruneLog(repo: Repository, refs: Refs, name: string, policy: Policy, options: PruneOptions): Verdict[] {
	let verdicts: Verdict[] = [];
	refs.store.rewriteLog(name, (entries) => {
		const goes = policy(entries);
		let tip: ObjectId = repo.format.zero;
		verdicts = entries.map((original, position) => {
			const entry = options.rewrite && original.oldId !== tip ? { ...original, oldId: tip } : original;
			const pruned = goes(entry, position);
			if (!pruned) tip = entry.newId;
			return { entry, pruned };
		});
		if (options.dryRun) return undefined;
		const moves = options.updateRef && tip !== repo.format.zero && !refs.resolve(name).isSymbolic;
		if (moves && !repo.objects.has(tip))
			throw new PlumbError("MISSING_OBJECT", `cannot point ${name} at ${tip}, which is missing`);
		return { entries: verdicts.map(({ entry, pruned }) => (pruned ? undefined : entry)), tip: moves ? tip : undefined };
	});
	return verdicts;
}

/** The commit that an id in a log leads to, if it is still there. */
export function commitOf(repo: Repository, id: ObjectId | undefined): ObjectId | undefined {
	return id === undefined || id === repo.format.zero ? undefined : peelTo(repo, id, "commit");
}
