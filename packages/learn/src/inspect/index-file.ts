/** The index. Its layout is drawn in the core's `index/codec.ts`. */

import { concatBytes, corrupt, decodeText, NO_BYTES, NUL, toHex, typeOfMode } from "@gitplumb/core/internal";
import { counted, quoted } from "../printable.js";
import type { Cursor } from "./cursor.js";
import { readExtension } from "./index-extensions.js";
import { describeMode, describeTime, readSignature, readVersion } from "./meanings.js";

const LONGEST_COUNTED_PATH = 0xfff;
const STAGES = ["stage 0", "stage 1 (the ancestor's)", "stage 2 (ours)", "stage 3 (theirs)"];

export function readIndexFile(cursor: Cursor): void {
	const { format } = cursor.sheet;
	cursor.remark("heading", "Header");
	readSignature(cursor, "DIRC");
	const version = readVersion(cursor, 4, [2, 3, 4]);
	const count = cursor.number(4, (value) => counted(value, "entry", "entries"));
	let path = NO_BYTES;
	cursor.list("entries", count, (i) => {
		cursor.remark("heading", `Entry ${i + 1}`);
		path = readEntry(cursor, version, path);
	});
	while (cursor.remaining > format.byteLength) readExtension(cursor);
	cursor.remark("heading", "Trailer");
	if (toHex(cursor.data.subarray(cursor.offset)) !== format.zero) cursor.checksum();
	else cursor.number(format.byteLength, () => "no checksum, as index.skipHash asks");
}

/** Returns the entry's path. */
function readEntry(cursor: Cursor, version: number, previous: Uint8Array): Uint8Array {
	const start = cursor.offset;
	for (const what of ["status changed", "content changed"]) {
		const seconds = cursor.uint(4);
		cursor.skip(4);
		cursor.say(`${what} ${describeTime(seconds)}`);
	}
	cursor.say(`device ${cursor.uint(4)}, inode ${cursor.uint(4)}`);
	const mode = cursor.uint(4);
	cursor.check([0o10, 0o12, 0o16, 0o04].includes(mode >> 12), describeMode(mode), describeMode(mode));
	cursor.say(`user ${cursor.uint(4)}, group ${cursor.uint(4)}`);
	cursor.number(4, (size) => `file size: ${counted(size, "byte")}`);
	cursor.say(`the ${typeOfMode(mode)}'s id: ${cursor.id()}`);
	const flags = cursor.number(2, (bits) => {
		const words = [STAGES[(bits >> 12) & 3], `path of ${counted(bits & LONGEST_COUNTED_PATH, "byte")}`];
		return `flags: ${[...words, ...namesOf(bits, { 32768: "assume-unchanged", 16384: "more follow" })].join(", ")}`;
	});
	if (flags & 0x4000)
		cursor.number(
			2,
			(bits) => `more flags: ${namesOf(bits, { 16384: "skip-worktree", 8192: "intent-to-add" }).join(", ") || "none"}`,
		);
	let kept = 0;
	if (version === 4) {
		kept = previous.length - cursor.varint();
		if (kept < 0) throw corrupt("more is dropped from the previous path than it has");
		cursor.say(
			`drop ${counted(previous.length - kept, "byte")} of the previous path${kept > 0 ? `, keep ${quoted(decodeText(previous.subarray(0, kept)))}` : ""}`,
		);
	}
	const path = concatBytes([previous.subarray(0, kept), cursor.until(NUL)]);
	const expected = flags & LONGEST_COUNTED_PATH;
	if (Math.min(path.length, LONGEST_COUNTED_PATH) !== expected)
		throw corrupt(`the path has ${counted(path.length, "byte")}, but the flags say ${expected}`);
	const padding = version === 4 ? 0 : cursor.bytes((8 - ((cursor.offset - start) % 8)) % 8).length;
	const name = path.length > 0 ? `path ${quoted(decodeText(path))}` : "the path of the shared entry that it replaces";
	cursor.say(`${name}, then ${counted(padding + 1, "NUL")}`);
	return path;
}

function namesOf(bits: number, names: Readonly<Record<number, string>>): string[] {
	return Object.entries(names).flatMap(([bit, name]) => (bits & Number(bit) ? name : []));
}
