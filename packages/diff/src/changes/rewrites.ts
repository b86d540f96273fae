/** `-B`: a file that was mostly replaced is treated as one deleted and another added. */

import { isRegularMode } from "@gitplumb/core/internal";
import { type Change, isBlob, isStored } from "./change.js";
import { FULL_SCORE, type Similarity } from "./similarity.js";

export interface RewriteScores {
	/** From this much change, the old content may have moved elsewhere and the new come from elsewhere. */
	readonly split: number;
	/** From this much loss, it is shown as a rewrite. */
	readonly show: number;
}

const SMALLEST_REWRITE = 400;

/** The changes to split, each with the share of the old content that is gone, or 0 if that is too little to show. */
export function findRewrites(
	similarity: Similarity,
	changes: readonly Change[],
	scores: RewriteScores,
): Map<Change, number> {
	const rewrites = new Map<Change, number>();
	for (const change of changes) {
		const loss = lossOf(similarity, change, scores.split);
		if (loss !== undefined) rewrites.set(change, loss < scores.show ? 0 : loss);
	}
	return rewrites;
}

function lossOf(similarity: Similarity, { before, after }: Change, least: number): number | undefined {
	if (!before || !after || !isBlob(before) || !isBlob(after) || before.path !== after.path) return undefined;
	if (isRegularMode(before.mode) !== isRegularMode(after.mode)) return FULL_SCORE;
	if (isStored(before) && isStored(after) && before.id === after.id) return undefined;
	const oldSize = similarity.size(before);
	const larger = Math.max(oldSize, similarity.size(after));
	if (larger < SMALLEST_REWRITE || oldSize === 0) return undefined;
	const { kept, added } = similarity.compare(before, after);
	const removed = oldSize - kept;
	const loss = Math.floor((removed * FULL_SCORE) / oldSize);
	if (loss > least) return loss;
	if (((removed + added) * FULL_SCORE) / larger < least) return undefined;
	const onlyShrank = oldSize * least < removed * FULL_SCORE && added < Math.floor(Math.min(removed, kept) / 20);
	return onlyShrank ? undefined : loss;
}
