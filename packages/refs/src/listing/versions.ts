/** The order of version numbers: `v1.9` before `v1.10`, and `versionsort.suffix` to put `-rc1` before the release. */

import { bytewise, type Repository } from "@gitplumb/core/internal";

export function versionOrder({
	config,
	context,
}: Pick<Repository, "config" | "context">): (a: string, b: string) => number {
	const [current = [], old = []] = ["suffix", "prereleaseSuffix"].map((name) => config.strings(`versionsort.${name}`));
	if (current.length > 0 && old.length > 0)
		context.notify("warning: ignoring versionsort.prereleasesuffix because versionsort.suffix is set");
	const suffixes = (current.length > 0 ? current : old).map(bytewise);
	return (a, b) => compareVersions(bytewise(a), bytewise(b), suffixes);
}

function compareVersions(a: string, b: string, suffixes: readonly string[]): number {
	if (a === b) return 0;
	let at = 0;
	while (a[at] === b[at]) at++;
	return suffixRank(a, at, suffixes) - suffixRank(b, at, suffixes) || compareNumbers(a, b, at);
}

/** The place in the list of the suffix around the first difference: the earliest, then the longest. Last if none. */
function suffixRank(name: string, at: number, suffixes: readonly string[]): number {
	let best = { rank: suffixes.length, start: at, length: -1 };
	for (const [rank, suffix] of suffixes.entries()) {
		const start = name.indexOf(suffix, at - suffix.length);
		const isBetter = start < best.start || (start === best.start && suffix.length > best.length);
		if (start >= 0 && isBetter) best = { rank, start, length: suffix.length };
	}
	return best.rank;
}

function isDigit(text: string, at: number): boolean {
	const code = text.charCodeAt(at);
	return code >= 0x30 && code <= 0x39;
}

function digitsFrom(text: string, start: number): number {
	let end = start;
	while (isDigit(text, end)) end++;
	return end - start;
}

/** As strverscmp(3) has it, digits after a leading zero are a fraction: 000, 00, 01, 010, 09, 0, 1, 9, 10. */
function compareNumbers(a: string, b: string, at: number): number {
	const byByte = (a.charCodeAt(at) || 0) - (b.charCodeAt(at) || 0);
	const [left, right] = [digitsFrom(a, at), digitsFrom(b, at)];
	let start = at;
	while (isDigit(a, start - 1)) start--;
	if (start === at) return (left && right && a[at] !== "0" && b[at] !== "0" && left - right) || byByte;
	if (a[start] !== "0") return left - right || byByte;
	return (/^0+$/.test(a.slice(start, at)) && Math.sign(right) - Math.sign(left)) || byByte;
}
