/** `log -L`: the parts of a patch that concern some lines of the new text. */

import type { Edit } from "./diff.js";
import type { Hunk } from "./hunks.js";

/** Lines count from 0, and the end is not included. */
export interface LineRange {
	readonly start: number;
	readonly end: number;
}

/** Lines that were deleted just before or after a range go with it. An unchanged range gives no hunk. */
export function excerpts(hunks: readonly Hunk[], ranges: readonly LineRange[]): Hunk[] {
	return hunks.flatMap((hunk) =>
		ranges.flatMap((range): Hunk | [] => {
			const [bStart, bEnd] = [Math.max(range.start, hunk.bStart), Math.min(range.end, hunk.bEnd)];
			if (bStart >= bEnd) return [];
			const edits = hunk.edits
				.filter((edit) => edit.bStart <= bEnd && edit.bEnd >= bStart)
				.map(
					(edit): Edit => ({
						aStart: edit.bStart < bStart ? edit.aEnd : edit.aStart,
						aEnd: edit.aEnd,
						bStart: Math.max(edit.bStart, bStart),
						bEnd: Math.min(edit.bEnd, bEnd),
					}),
				)
				.filter((edit) => edit.aStart < edit.aEnd || edit.bStart < edit.bEnd);
			const [first, last] = [edits[0], edits.at(-1)];
			if (!first || !last) return [];
			const [aStart, aEnd] = [first.aStart - (first.bStart - bStart), last.aEnd + (bEnd - last.bEnd)];
			// Unlike in a patch, a count of 1 is written, and an empty range has the number of the line after it.
			const numbers = `-${hunk.aEnd === 0 ? 0 : aStart + 1},${aEnd - aStart} +${bStart + 1},${bEnd - bStart}`;
			return { aStart, aEnd, bStart, bEnd, edits, heading: hunk.heading, numbers };
		}),
	);
}
