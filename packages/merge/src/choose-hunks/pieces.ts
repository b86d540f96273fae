/** A file's patch as pieces that can be chosen one by one, split, and joined again. */

import { type FilePatch, type Hunk, type HunkLine, reversePatch } from "../patch/model.js";

export interface Piece {
	readonly kind: "this hunk" | "mode change" | "addition" | "deletion";
	/** The first line on each side, from 1. For a side without lines, the one before. */
	readonly oldStart: number;
	readonly newStart: number;
	readonly lines: readonly HunkLine[];
	/** What follows the ranges on the `@@` line. */
	readonly heading: string;
	/** Its lines above the hunk's own, as they are shown. Nothing if that is an `@@` line which has to be made anew. */
	readonly top: string | undefined;
	answer: "y" | "n" | undefined;
}

export interface FileChoice {
	readonly patch: FilePatch;
	/** As it is shown: the first line, and what follows the modes. */
	readonly header: readonly [string, string];
	readonly pieces: Piece[];
}

const isChange = ({ sign }: HunkLine): boolean => sign !== " ";

function sizeWithout(lines: readonly HunkLine[], other: HunkLine["sign"]): number {
	return lines.filter(({ sign }) => sign !== other).length;
}

export function rangesOf({ oldStart, newStart, lines }: Piece, omitsOne = true): string {
	const range = (start: number, size: number): string => (size === 1 && omitsOne ? `${start}` : `${start},${size}`);
	return `-${range(oldStart, sizeWithout(lines, "+"))} +${range(newStart, sizeWithout(lines, "-"))}`;
}

/** One piece for each run of changes. The context between two runs belongs to both. */
export function split(piece: Piece): Piece[] {
	const { lines } = piece;
	const runs: { start: number; end: number }[] = [];
	for (const [i, line] of lines.entries()) {
		const last = runs.at(-1);
		if (isChange(line) && last?.end === i) last.end++;
		else if (isChange(line)) runs.push({ start: i, end: i + 1 });
	}
	let { oldStart, newStart } = piece;
	return runs.map((run, i) => {
		const from = runs[i - 1]?.end ?? 0;
		const part = {
			...piece,
			oldStart,
			newStart,
			lines: lines.slice(from, runs[i + 1]?.start),
			heading: i === 0 ? piece.heading : "",
			top: undefined,
			answer: undefined,
		};
		oldStart += sizeWithout(lines.slice(from, run.end), "+");
		newStart += sizeWithout(lines.slice(from, run.end), "-");
		return part;
	});
}

/** The patch that makes the changes of those pieces, or if it `undoes` takes them back. */
export function patchOf({ patch }: FileChoice, chosen: readonly Piece[], undoes: boolean): FilePatch {
	const isModeLeft = patch.oldPath && patch.newPath && !chosen.some(({ kind }) => kind === "mode change");
	const { binary: _, ...whole } = {
		...patch,
		...(isModeLeft && { oldMode: undefined, newMode: undefined }),
		hunks: chosen.filter(({ lines }) => lines.length > 0).map((piece) => ({ ...piece, source: "" })),
	};
	const directed = undoes ? reversePatch(whole) : whole;
	return { ...directed, hunks: joined(directed.hunks) };
}

/** Makes one of hunks that share context, and puts each where it will be without those that were left out. */
function joined(hunks: readonly Hunk[]): Hunk[] {
	const result: Hunk[] = [];
	let growth = 0;
	for (const hunk of hunks) {
		const { oldStart, lines } = hunk;
		const last = result.at(-1);
		const shared = last ? last.oldStart + sizeWithout(last.lines, "+") - oldStart : 0;
		const isShared = (line: HunkLine, i: number): boolean =>
			[line, lines[i]].every((each) => each?.sign === " " && each.text === line.text);
		const [oldSize, newSize] = [sizeWithout(lines, "+"), sizeWithout(lines, "-")];
		if (last && shared > 0 && last.lines.slice(-shared).every(isShared))
			result[result.length - 1] = { ...last, lines: [...last.lines, ...lines.slice(shared)] };
		else result.push({ ...hunk, newStart: oldStart + growth + Number(oldSize === 0) });
		growth += newSize - oldSize;
	}
	return result;
}
