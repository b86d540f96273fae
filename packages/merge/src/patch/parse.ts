/**
 * Finds the patches in a text, among whatever else it holds. Each is a header and then hunks:
 *
 *     @@ -<old start>,<old count> +<new start>,<new count> @@
 *      a line of both
 *     -a line of the old text
 *     +a line of the new
 *     \ No newline at end of file
 */

import { badInput, type Zlib } from "@gitplumb/core/internal";
import { readBinaryHunk } from "./binary.js";
import { HeaderReader } from "./headers.js";
import { LineCursor } from "./lines.js";
import { type FileHeader, type FilePatch, type Hunk, type HunkLine, pathOf } from "./model.js";
import type { Naming } from "./names.js";

export interface ParseOptions extends Naming {
	/** What messages call the text. */
	readonly name: string;
	/** Count a hunk's lines, whatever its header says. */
	readonly recount?: boolean | undefined;
}

export const HUNK_HEADER: RegExp = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;

export function parsePatch(text: string, zlib: Zlib, options: ParseOptions): FilePatch[] {
	const cursor = new LineCursor(text, options.name);
	const headers = new HeaderReader(cursor, options);
	const patches: FilePatch[] = [];
	for (let line = cursor.peek(); line !== ""; line = cursor.peek()) {
		const isPlain = line.startsWith("--- ") && cursor.peek(1).startsWith("+++ ") && cursor.peek(2).startsWith("@@ -");
		if (HUNK_HEADER.test(line)) throw cursor.fault("patch fragment without header", line);
		if (!isPlain && !(line.startsWith("diff --git ") && cursor.peek(1) !== "")) {
			cursor.take();
			continue;
		}
		const header = isPlain ? headers.plain() : headers.extended();
		if (!header) continue;
		const hunks: Hunk[] = [];
		while (cursor.peek().startsWith("@@ -")) hunks.push(readHunk(cursor, options.recount ?? false));
		checkSides(header, hunks);
		const binary = hunks.length === 0 ? readBinary(cursor, zlib) : undefined;
		if (hunks.length === 0 && !binary && !saysEnough(header)) throw cursor.fault("patch with only garbage");
		patches.push({ ...header, hunks, isPlain, ...(binary && { binary }) });
	}
	return patches;
}

function saysEnough({ oldPath, newPath, oldMode, newMode, origin }: FileHeader): boolean {
	return Boolean(!oldPath || !newPath || origin || (oldMode && newMode && oldMode !== newMode));
}

function checkSides(header: FileHeader, hunks: readonly Hunk[]): void {
	const hasOnly = (sign: string): boolean => hunks.every(({ lines }) => lines.every((line) => line.sign === sign));
	if (header.oldPath === undefined && !hasOnly("+"))
		throw badInput(`new file ${pathOf(header)} depends on old contents`);
	if (header.newPath === undefined && !hasOnly("-"))
		throw badInput(`deleted file ${pathOf(header)} still has contents`);
}

function readBinary(cursor: LineCursor, zlib: Zlib): FilePatch["binary"] {
	if (/^(Binary files|Files) .* differ\n$/s.test(cursor.peek())) return cursor.take() ? {} : undefined;
	if (cursor.peek() !== "GIT binary patch\n") return undefined;
	if (!/^(literal|delta) \d/.test(cursor.peek(1))) throw cursor.fault("unrecognized binary patch");
	cursor.take();
	return { forward: readBinaryHunk(cursor, zlib), backward: readBinaryHunk(cursor, zlib) };
}

function readHunk(cursor: LineCursor, recounts: boolean): Hunk {
	const first = cursor.number;
	const [, oldStart, oldCount = "1", newStart, newCount = "1"] = HUNK_HEADER.exec(cursor.peek()) ?? [];
	if (oldStart === undefined) throw cursor.fault("corrupt patch");
	cursor.take();
	let [oldLeft, newLeft] = (recounts && countsAhead(cursor)) || [Number(oldCount), Number(newCount)];
	const lines: HunkLine[] = [];
	while (oldLeft !== 0 || newLeft !== 0) {
		// Mailers drop the blank from an empty line of context.
		const line = cursor.peek() === "\n" ? " \n" : cursor.peek();
		const [sign] = line;
		if (!line.endsWith("\n") || !(sign === " " || sign === "-" || sign === "+")) throw cursor.fault("corrupt patch");
		if (sign !== "+") oldLeft--;
		if (sign !== "-") newLeft--;
		const isIncomplete = cursor.peek(1).startsWith("\\ ");
		lines.push({ sign, text: line.slice(1, isIncomplete ? -1 : undefined), number: cursor.number });
		cursor.take();
		if (isIncomplete) cursor.take();
	}
	if (!recounts && lines.every(({ sign }) => sign === " ")) throw cursor.fault("corrupt patch");
	return { oldStart: Number(oldStart), newStart: Number(newStart), lines, source: cursor.since(first) };
}

/** Nothing if the hunk ends in something that is neither a hunk nor a header. */
function countsAhead(cursor: LineCursor): [number, number] | undefined {
	const counts: [number, number] = [0, 0];
	for (let ahead = 0; ; ahead++) {
		const line = cursor.peek(ahead);
		if (/^($|@@ |diff )/.test(line)) return counts;
		if (!/^[-+ \n\\]/.test(line)) return undefined;
		if (/^[- \n]/.test(line)) counts[0]++;
		if (/^[+ \n]/.test(line)) counts[1]++;
	}
}
