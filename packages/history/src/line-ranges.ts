/** The values of `-L`: `10,20`, `10,+5`, `/start/,/end/` or `:function`. */

import { badInput, compileRegex } from "@gitplumb/core/internal";
import type { LineRange, Lines } from "@gitplumb/diff/internal";

const REGEX = String.raw`/(?:\\.|[^\\/])*/`;
const RANGE = new RegExp(String.raw`^(\^?)(\s*[+-]?\d+|${REGEX})?(?:,(\s*[+-]?\d+|${REGEX})?)?$`, "s");

const BEFORE_PATH = new RegExp(String.raw`^(\^?:(?:\\.|[^\\:])+|(?:[\s\d^,+-]|${REGEX})*):(.+)$`, "s");

/** A log's `-L` ends in `:<file>`. */
export function splitRangeAndPath(spec: string): { range: string; path: string } {
	const [, range, path] = BEFORE_PATH.exec(spec) ?? [];
	if (range === undefined || path === undefined)
		throw badInput(`-L argument not 'start,end:file' or ':funcname:file': ${spec}`);
	return { range, path };
}

/** Sorted, with those that touch joined. Without any, the whole file. */
export function parseRanges(
	specs: readonly string[],
	text: Lines,
	path: string,
	isHeading: (line: number) => boolean,
): LineRange[] {
	if (specs.length === 0) return text.count > 0 ? [{ start: 0, end: text.count }] : [];
	const ranges: LineRange[] = [];
	for (const spec of specs) {
		const from = spec.startsWith("^") ? 0 : (ranges.at(-1)?.end ?? 0);
		const [first, last] = /^\^?:/.test(spec)
			? functionRange(spec, text, from, isHeading)
			: plainRange(spec, text, from);
		if (first > text.count || (text.count === 0 && last > 0))
			throw badInput(`file ${path} has only ${text.count} line${text.count === 1 ? "" : "s"}`);
		ranges.push({ start: Math.max(first - 1, 0), end: Math.min(last || text.count, text.count) });
	}
	return joinRanges(ranges);
}

/** Empty ones are dropped. */
export function joinRanges(ranges: readonly LineRange[]): LineRange[] {
	const joined: LineRange[] = [];
	for (const { start, end } of ranges.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start)) {
		const last = joined.at(-1);
		if (last && start <= last.end) joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, end) };
		else joined.push({ start, end });
	}
	return joined;
}

/** The first and last line, counting from 1. An end that is left open is 0. */
function plainRange(spec: string, text: Lines, from: number): [number, number] {
	const [whole, caret, start, end] = RANGE.exec(spec) ?? [];
	if (whole === undefined || (caret && !start?.startsWith("/"))) throw badInput(`malformed range in -L ${spec}`);
	const locate = (word: string | undefined, searchFrom: number): number => {
		if (word?.startsWith("/"))
			return search(word.slice(1, -1), text, searchFrom, () => true, "regexec() failed to match") + 1;
		if (Number(word) <= 0) throw badInput(`-L invalid line number: ${Number(word)}`);
		return Number(word ?? 0);
	};
	const first = locate(start, from);
	const offset = /^[+-]/.test(end ?? "") ? Number(end) : undefined;
	if (offset === 0) throw badInput("-L invalid empty range");
	const last =
		offset === undefined ? locate(end, first) : Math.max(first + offset - Math.sign(offset), offset < 0 ? 1 : 0);
	return last > 0 && last < first ? [last, first] : [first, last];
}

function functionRange(
	spec: string,
	text: Lines,
	from: number,
	isHeading: (line: number) => boolean,
): [number, number] {
	const name = /^\^?:((?:\\.|[^\\:])+)$/s.exec(spec)?.[1];
	if (name === undefined) throw badInput(`malformed range in -L ${spec}`);
	const start = search(name, text, from, isHeading, "no match");
	let end = start + 1;
	while (end < text.count && !isHeading(end)) end++;
	return [start + 1, end];
}

function search(
	source: string,
	text: Lines,
	from: number,
	accepts: (line: number) => boolean,
	failure: string,
): number {
	const pattern = compileRegex(source, { basic: true });
	for (let line = from; pattern && line < text.count; line++)
		if (pattern.test(text.text(line)) && accepts(line)) return line;
	throw badInput(
		`-L parameter '${source}' starting at line ${from + 1}: ${pattern ? failure : "invalid regular expression"}`,
	);
}
