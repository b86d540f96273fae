/** Groups edits into hunks, each with its context and the heading of the function that it is in. */

import type { Region } from "./comparison.js";
import type { Edit, LineDiff } from "./diff.js";
import type { Lines } from "./lines.js";

export interface HunkOptions {
	readonly context: number;
	readonly interHunkContext: number;
	readonly functionContext: boolean;
	/** Such an edit is shown only if it lies near one that matters. */
	readonly isIgnorable?: ((edit: Edit) => boolean) | undefined;
	/** The heading that starts on a line, if one does. */
	readonly headingAt: (text: Lines, line: number) => string | undefined;
}

export interface Hunk extends Region {
	readonly edits: readonly Edit[];
	readonly heading: string;
	/** What stands between the `@@` of its header, if not the usual. */
	readonly numbers?: string;
}

export function findHunks(diff: LineDiff, options: HunkOptions): Hunk[] {
	const { a, b, edits } = diff;
	const { context, functionContext, headingAt } = options;
	const ignorable = edits.map((edit) => options.isIgnorable?.(edit) ?? false);
	const functions = new Functions(diff, headingAt);
	const at = (index: number): Edit => edits[index] as Edit;
	const hunks: Hunk[] = [];
	let heading = "";
	let searched = 0;
	for (let next = 0; next < edits.length; ) {
		let first = next;
		for (let i = next; ignorable[i]; i++)
			if (i + 1 === edits.length || at(i + 1).aStart - at(i).aEnd >= context) first = i + 1;
		if (first === edits.length) break;
		let last = lastInHunk(edits, ignorable, first, options);

		const startOf = (edit: Edit): number =>
			functionContext ? functions.start(edit, context) : Math.max(edit.aStart - context, 0);
		let aStart = startOf(at(first));
		// The function may reach back over edits that were to be ignored.
		for (let i = next; functionContext && i < first; i++) {
			if (at(i).aEnd <= aStart && at(i).bEnd <= aStart + at(first).bStart - at(first).aStart) continue;
			first = i;
			aStart = startOf(at(first));
			i = next - 1;
		}

		let aEnd = Math.min(at(last).aEnd + context, a.count);
		while (functionContext) {
			aEnd = Math.max(Math.min(at(last).aEnd + context, a.count), functions.end(at(last)));
			const following = edits[last + 1] && Math.min(at(last + 1).aStart, a.count - 1);
			if (following === undefined || (following - context > aEnd && functions.startsWithin(aEnd, following))) break;
			last++;
		}

		for (let line = aStart - 1; line >= searched; line--) {
			const found = headingAt(a, line);
			if (found === undefined) continue;
			heading = found;
			break;
		}
		searched = aStart;
		const bStart = Math.max(aStart + at(first).bStart - at(first).aStart, 0);
		const bEnd = Math.min(aEnd + at(last).bEnd - at(last).aEnd, b.count);
		hunks.push({ aStart, aEnd, bStart, bEnd, edits: edits.slice(first, last + 1), heading });
		next = last + 1;
	}
	return hunks;
}

function lastInHunk(
	edits: readonly Edit[],
	ignorable: readonly boolean[],
	first: number,
	{ context, interHunkContext }: HunkOptions,
): number {
	const widestGap = 2 * context + interHunkContext;
	let last = first;
	let linesPassed = 0;
	for (let i = first + 1; i < edits.length; i++) {
		const { aStart, bStart, bEnd } = edits[i] as Edit;
		const gap = aStart - (edits[i - 1] as Edit).aEnd;
		const follows = last === i - 1;
		const isTooFar = gap >= context && !follows && aStart + linesPassed - (edits[last] as Edit).aEnd > widestGap;
		if (gap > widestGap || isTooFar) break;
		const joins = !ignorable[i] || (gap < context && follows);
		linesPassed = joins ? 0 : linesPassed + bEnd - bStart;
		if (joins) last = i;
	}
	return last;
}

/** Where the functions around edits start and end, as lines of the old text. */
class Functions {
	private readonly diff: LineDiff;
	private readonly headingAt: HunkOptions["headingAt"];

	constructor(diff: LineDiff, headingAt: HunkOptions["headingAt"]) {
		this.diff = diff;
		this.headingAt = headingAt;
	}

	/** The comment above a function belongs to it. One that is appended whole needs no more than the usual context. */
	start({ aStart, bStart }: Edit, context: number): number {
		const { a, b } = this.diff;
		const usual = Math.max(aStart - context, 0);
		if (aStart >= a.count && this.find(b, bStart) < b.count) return usual;
		let line = Math.min(aStart, a.count - 1);
		while (line > 0 && !this.isHeading(a, line)) line--;
		while (line > 0 && !a.isBlank(line - 1) && !this.isHeading(a, line - 1)) line--;
		return Math.max(Math.min(line, usual), 0);
	}

	end({ aEnd }: Edit): number {
		const { a } = this.diff;
		let line = this.find(a, aEnd);
		if (line < a.count) while (line > 0 && a.isBlank(line - 1)) line--;
		return line;
	}

	/** After `from`, and no later than `to`. */
	startsWithin(from: number, to: number): boolean {
		return this.find(this.diff.a, from + 1) <= to;
	}

	private find(text: Lines, from: number): number {
		let line = from;
		while (line < text.count && !this.isHeading(text, line)) line++;
		return line;
	}

	private isHeading(text: Lines, line: number): boolean {
		return this.headingAt(text, line) !== undefined;
	}
}
