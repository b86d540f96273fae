/** Two commits of a submodule merge cleanly only if one of them holds the other. */

import {
	abbreviate,
	isAncestor,
	type ObjectId,
	openSubmodule,
	peelTo,
	type Repository,
	readCommit,
	splitMessage,
} from "@gitplumb/core/internal";
import { containsAny } from "@gitplumb/history/internal";
import type { Job } from "./job.js";

/** The commit to record, or nothing in case of a conflict. */
export function mergeSubmodule(
	job: Job,
	path: string,
	base: ObjectId | undefined,
	ours: ObjectId,
	theirs: ObjectId,
): ObjectId | undefined {
	const { repo, journal } = job;
	const fail = (kind: string, reason: string): undefined => {
		journal.say(`CONFLICT (${kind})`, [path], `Failed to merge submodule ${path}${reason}`);
	};
	const submodule = repo.workTree === undefined ? undefined : openSubmodule(repo, path);
	if (!submodule) return fail("submodule not initialized", " (not checked out)");
	try {
		if (base === undefined) return fail("submodule lacks merge base", " (no merge base)");
		if (![base, ours, theirs].every((id) => submodule.objects.info(id)?.type === "commit"))
			return fail("submodule history not available", " (commits not present)");
		if (!isAncestor(submodule, base, ours) || !isAncestor(submodule, base, theirs))
			return fail("submodule may have rewinds", " (commits don't follow merge-base)");
		const later = isAncestor(submodule, ours, theirs) ? theirs : isAncestor(submodule, theirs, ours) ? ours : undefined;
		if (later) {
			journal.say("Fast forwarding submodule", [path], `Note: Fast-forwarding submodule ${path} to ${later}`);
			return later;
		}
		const merges = job.depth > 0 ? [] : firstMerges(submodule, ours, theirs).map((id) => describe(submodule, id));
		if (merges.length === 0) return fail("submodule", "");
		const offer = merges.length === 1 ? "a possible merge resolution exists: " : "multiple possible merges exist:\n";
		return fail("submodule with possible resolution", `, but ${offer}${merges.join("")}`);
	} finally {
		submodule.close();
	}
}

/** The earliest commits, on any ref, that hold both. */
function firstMerges(submodule: Repository, ours: ObjectId, theirs: ObjectId): ObjectId[] {
	const [holdsOurs, holdsTheirs] = [containsAny(submodule, [ours]), containsAny(submodule, [theirs])];
	const holdsBoth = (id: ObjectId): boolean => holdsOurs(id) && holdsTheirs(id);
	const tips = [submodule.refs.resolve("HEAD"), ...submodule.refs.list()].flatMap(
		({ id }) => (id && peelTo(submodule, id, "commit")) ?? [],
	);
	const holders = new Set(tips.filter(holdsBoth));
	const first: ObjectId[] = [];
	for (const id of holders) {
		const earlier = readCommit(submodule, id).parents.filter(holdsBoth);
		for (const parent of earlier) holders.add(parent);
		if (earlier.length === 0) first.push(id);
	}
	return first;
}

function describe(submodule: Repository, id: ObjectId): string {
	return `    ${abbreviate(submodule, id)} ${splitMessage(readCommit(submodule, id).message).subject}\n`;
}
