/** The patch of a merge, with a column of signs for each parent: `-c` and `--cc`. */

import { decodeText, formatMode, isSpace, toLatin1 } from "@gitplumb/core/internal";
import type { CombinedChange } from "../changes/change.js";
import { startsIdentifier } from "../content/compare.js";
import { chooseRows, combine, type Row } from "../lines/combined.js";
import { Lines } from "../lines/lines.js";
import type { Page } from "./page.js";

const LONGEST_HEADING = 40;

/** A file `inWorkTree` has no id yet, and gets its header even if no hunk is left. */
export function printCombinedPatch(page: Page, change: CombinedChange, dense: boolean, inWorkTree: boolean): void {
	const { contents, settings } = page;
	const { path, after, parents } = change;
	const sides = parents.map(({ before }) => before);
	const modesDiffer = sides.some((side) => side?.mode !== after?.mode);
	const meta = (text: string): void => page.line(page.paint("meta", text));
	const isAdded = modesDiffer && parents.every(({ status }) => status === "A");
	const header = (): void => {
		const { zero } = contents.format;
		meta(`diff ${dense ? "--cc" : "--combined"} ${page.quote(path)}`);
		// As in Git, --abbrev has no say here.
		const ids = sides.map((side) => page.indexId(side?.id ?? zero, "auto"));
		meta(`index ${ids.join(",")}..${page.indexId(inWorkTree ? zero : (after?.id ?? zero), "auto")}`);
		const modes = `mode ${sides.map((side) => formatMode(side?.mode ?? 0)).join(",")}`;
		if (!after) meta(`deleted file ${modes}`);
		else if (isAdded) meta(`new file mode ${formatMode(after.mode)}`);
		else if (modesDiffer) page.line(`${modes}..${formatMode(after.mode)}${page.reset}`);
	};
	if (!settings.text && [after, ...sides].some((side) => contents.showsAsBinary(side, settings.textconv))) {
		header();
		page.line("Binary files differ");
		return;
	}

	const [result, ...texts] = [after, ...sides].map((side) => new Lines(contents.shown(side, settings.textconv)));
	const rows = combine(texts, result as Lines, settings);
	chooseRows(rows, parents.length, settings.context, dense);
	if (!modesDiffer && !inWorkTree && !rows.some(({ isShown }) => isShown)) return;
	header();
	const label = (prefix: string, name: string | undefined): string =>
		name === undefined ? "/dev/null" : page.quote(prefix + name);
	const oldNames = settings.combinedAllPaths ? sides.map((side) => side?.path) : [isAdded ? undefined : path];
	for (const name of oldNames) meta(`--- ${label(settings.oldPrefix ?? "a/", name)}`);
	meta(`+++ ${label(settings.newPrefix ?? "b/", after?.path)}`);
	if (after || !inWorkTree) printHunks(page, rows, result as Lines, parents.length);
}

function printHunks(page: Page, rows: readonly Row[], result: Lines, parentCount: number): void {
	const bits = Array.from({ length: parentCount }, (_, n) => 1n << BigInt(n));
	const signs = (parents: bigint, sign: string): string => bits.map((bit) => (parents & bit ? sign : " ")).join("");
	const hasContext = page.settings.context > 0;
	/** The number of the next line in each parent. */
	let positions = bits.map(() => 1);
	const pass = (start: number, end: number): void => {
		positions = positions.map((position, n) => {
			const bit = bits[n] as bigint;
			let next = position;
			for (let line = start; line < end; line++) {
				const { addedTo, lost } = rows[line] as Row;
				if (line < result.count && !(addedTo & bit)) next++;
				for (const { parents } of lost) if (parents & bit) next++;
			}
			return next;
		});
	};
	for (let done = 0; ; ) {
		let start = done;
		while (rows[start]?.isShown === false) start++;
		if (start === rows.length) return;
		let end = start;
		while (rows[end]?.isShown) end++;
		pass(done, start);
		const from = positions;
		pass(start, end);
		const kept = rows.slice(start, Math.min(end, result.count));
		const omitted = hasContext ? 0 : kept.filter(({ addedTo }) => addedTo === 0n).length;
		const ranges = from.map((first, n) => `-${first},${Math.max((positions[n] as number) - first - omitted, 0)}`);
		const fence = "@".repeat(parentCount + 1);
		const header = page.paint("frag", `${fence} ${ranges.join(" ")} +${start + 1},${kept.length - omitted} ${fence}`);
		const heading = headingBetween(result, done, start);
		page.line(header + (heading && page.paint("context", " ") + page.paint("func", heading)));
		for (let line = start; line < end; line++) {
			const { addedTo, lost, isLeadIn } = rows[line] as Row;
			for (const { parents, text } of isLeadIn ? [] : lost)
				page.line(page.paintLine("old", signs(parents, "-") + text));
			if (line < result.count && (addedTo !== 0n || hasContext))
				page.line(page.paintLine(addedTo === 0n ? "context" : "new", signs(addedTo, "+") + result.text(line)));
		}
		done = end;
	}
}

/** As in Git, it stops one byte short. */
function headingBetween(text: Lines, start: number, end: number): string {
	for (let line = end - 1; line >= start; line--) {
		if (!startsIdentifier(text.data[text.offset(line)] as number)) continue;
		const bytes = text.bytes(line).subarray(0, LONGEST_HEADING);
		const last = [...toLatin1(bytes)].findLastIndex((character) => !isSpace(character));
		return decodeText(bytes.subarray(0, last));
	}
	return "";
}
