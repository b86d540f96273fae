/**
 * For a commit that is to be ignored: which old line each changed line most likely was. Lines are alike as
 * far as they share pairs of neighbouring characters. The surest match in an edit is fixed first, and then
 * those above and below it, so that the order of the lines is kept.
 */

import { lowerAscii, toLatin1 } from "@gitplumb/core/internal";
import type { Edit, Lines } from "@gitplumb/diff/internal";

/** How often each pair occurs. */
type Pairs = Map<string, number>;

const FURTHEST_LOOK = 10;
/** A line from outside the edit has to share this many pairs. */
const LEAST_FROM_ELSEWHERE = 10;

/** From new lines to old ones. A line that resembles none is absent. */
export function guessSources(a: Lines, b: Lines, edits: readonly Edit[]): Map<number, number> {
	const old = Array.from({ length: a.count }, (_, line) => pairsOf(a, line));
	const sources = new Map<number, number>();
	for (const edit of edits) {
		const fresh = Array.from({ length: edit.bEnd - edit.bStart }, (_, i) => pairsOf(b, edit.bStart + i));
		const matches = matchWithin(old.slice(edit.aStart, edit.aEnd), fresh);
		for (const [i, pairs] of fresh.entries()) {
			const match = matches.get(i);
			const source = match === undefined ? matchAnywhere(old, pairs, edit.bStart + i) : edit.aStart + match;
			if (source !== undefined) sources.set(edit.bStart + i, source);
		}
	}
	return sources;
}

function pairsOf(text: Lines, line: number): Pairs {
	const words = ` ${lowerAscii(toLatin1(text.bytes(line)))} `.replace(/[ \t\r\n]+/g, " ");
	const pairs: Pairs = new Map();
	for (let i = 0; i + 1 < words.length; i++)
		pairs.set(words.slice(i, i + 2), (pairs.get(words.slice(i, i + 2)) ?? 0) + 1);
	return pairs;
}

function shared(a: Pairs, b: Pairs): number {
	let count = 0;
	for (const [pair, times] of b) count += Math.min(times, a.get(pair) ?? 0);
	return count;
}

interface Guess {
	readonly best: number;
	readonly runnerUp: number;
	/** 0 if nothing is alike. */
	readonly certainty: number;
}

/** What a match has accounted for is taken out of `old`, so that a line which was split can match twice. */
function matchWithin(old: readonly Pairs[], fresh: readonly Pairs[]): Map<number, number> {
	const reach = Math.min(FURTHEST_LOOK, old.length - 1);
	const influence = Math.floor(((2 * reach + 1) * fresh.length - 1) / old.length);
	const guess = (line: number, from: number, to: number): Guess => {
		const expected = Math.floor(((2 * line + 1) * old.length) / (2 * fresh.length));
		let best = { at: from, score: 0 };
		let runnerUp = best;
		for (let at = Math.max(expected - reach, from); at < Math.min(expected + reach + 1, to); at++) {
			const score = shared(old[at] as Pairs, fresh[line] as Pairs) * (1000 - Math.abs(at - expected));
			if (score > best.score) [best, runnerUp] = [{ at, score }, best];
			else if (score > runnerUp.score) runnerUp = { at, score };
		}
		return { best: best.at, runnerUp: runnerUp.at, certainty: 2 * best.score - runnerUp.score };
	};
	const guesses = new Map<number, Guess>();
	const matches = new Map<number, number>();
	const waiting = old.length > 0 ? [{ aStart: 0, aEnd: old.length, bStart: 0, bEnd: fresh.length }] : [];
	for (let region = waiting.pop(); region; region = waiting.pop()) {
		const { aStart, aEnd, bStart, bEnd } = region;
		let surest = { line: -1, best: 0, certainty: 0 };
		for (let line = bStart; line < bEnd; line++) {
			const known = guesses.get(line) ?? guess(line, aStart, aEnd);
			guesses.set(line, known);
			if (known.certainty > surest.certainty) surest = { line, ...known };
		}
		const { line: fixed, best } = surest;
		if (fixed < 0) continue;
		matches.set(fixed, best);
		const source = old[best] as Pairs;
		for (const [pair, times] of fresh[fixed] as Pairs) source.set(pair, Math.max((source.get(pair) ?? 0) - times, 0));
		for (let line = Math.max(fixed - influence, bStart); line < Math.min(fixed + influence + 1, bEnd); line++) {
			const other = guesses.get(line) as Guess;
			const crosses = (at: number): boolean => (line < fixed ? at >= best : at <= best);
			if (other.certainty > 0 && (crosses(other.best) || crosses(other.runnerUp))) guesses.delete(line);
		}
		waiting.push({ aStart: best, aEnd, bStart: fixed + 1, bEnd }, { aStart, aEnd: best + 1, bStart, bEnd: fixed });
	}
	return matches;
}

/** Of lines that are equally alike, the nearest. */
function matchAnywhere(old: readonly Pairs[], pairs: Pairs, line: number): number | undefined {
	let best: number | undefined;
	let most = LEAST_FROM_ELSEWHERE;
	for (const [at, candidate] of old.entries()) {
		const count = shared(candidate, pairs);
		if (count < most || (count === most && best !== undefined && Math.abs(best - line) < Math.abs(at - line))) continue;
		best = at;
		most = count;
	}
	return best;
}
