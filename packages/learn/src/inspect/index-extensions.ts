/** The extensions of the index, as gitformat-index(5) describes them. */

import { corrupt, LF, NUL, readBitmap } from "@gitplumb/core/internal";
import { counted, quoted, shortened } from "../printable.js";
import type { Cursor } from "./cursor.js";
import { describeMode, describeTime, readVersion } from "./meanings.js";

const STAT_RECORD_SIZE = 36;
const MOST_BITS = 2 ** 24;

const EXTENSIONS = new Map<string, [purpose: string, read: (cursor: Cursor) => void]>([
	["TREE", ["the tree that each directory would become", readTreeCache]],
	["REUC", ["conflicts that have been resolved", readResolveUndo]],
	["link", ["the shared part of a split index", readLink]],
	["UNTR", ["untracked files, as last seen", readUntrackedCache]],
	["FSMN", ["what the file system monitor has reported", readMonitor]],
	["EOIE", ["where the entries end", readEndOfEntries]],
	["IEOT", ["blocks of entries, for reading in parallel", readOffsetTable]],
	["sdir", ["some entries stand for whole directories", () => {}]],
]);

export function readExtension(cursor: Cursor): void {
	const name = String.fromCharCode(...cursor.data.subarray(cursor.offset, cursor.offset + 4));
	const [purpose, read] = EXTENSIONS.get(name) ?? ["unknown to plumb", skipUnknown];
	if (!/^\w{4}$/.test(name)) throw corrupt("neither an extension nor the checksum begins here");
	cursor.remark("heading", `Extension ${name}: ${purpose}`);
	cursor.skip(4);
	cursor.say(`signature ${quoted(name)}: ${/^[A-Z]/.test(name) ? "may be ignored" : "must be understood"}`);
	const size = cursor.uint(4);
	if (size > cursor.remaining) throw corrupt(`its size, ${size}, is more than the file has left`);
	cursor.say(`size: ${counted(size, "byte")}`);
	cursor.part(size, read);
}

function skipUnknown(cursor: Cursor): void {
	if (cursor.bytes(cursor.remaining).length > 0) cursor.say("its data");
}

/** Returns the positions of the bits that are set. */
function bitmap(cursor: Cursor, meaning: string): number[] {
	const positions = readBitmap(cursor, MOST_BITS);
	cursor.say(`bitmap of ${meaning}: ${shortened(positions.slice(0, 40).join(", "), 60) || "none"}`);
	return positions;
}

function readTreeCache(cursor: Cursor): void {
	cursor.list("directories", undefined, () => {
		const name = cursor.textUntil(NUL);
		cursor.say(name === "" ? "the top directory" : `directory ${quoted(name)}`);
		const [, entries, subtrees] = /^(-?\d+) (\d+)$/.exec(cursor.textUntil(LF)) ?? [];
		if (entries === undefined) throw corrupt("two numbers should be here");
		const state =
			Number(entries) < 0 ? "changed, so no tree is known" : `covers ${counted(Number(entries), "entry", "entries")}`;
		cursor.say(`${state}; ${counted(Number(subtrees), "subdirectory", "subdirectories")}`);
		if (Number(entries) >= 0) cursor.say(`its tree: ${cursor.id()}`);
	});
}

function readResolveUndo(cursor: Cursor): void {
	cursor.list("paths", undefined, () => {
		cursor.say(`path ${quoted(cursor.textUntil(NUL))}`);
		const present = [1, 2, 3].filter((stage) => {
			const mode = Number.parseInt(cursor.textUntil(NUL), 8);
			if (Number.isNaN(mode)) throw corrupt("a mode in octal digits should be here");
			cursor.say(`stage ${stage}: ${mode === 0 ? "absent" : describeMode(mode)}`);
			return mode !== 0;
		});
		for (const stage of present) cursor.say(`stage ${stage} was ${cursor.id()}`);
	});
}

function readLink(cursor: Cursor): void {
	cursor.say(`the rest is in sharedindex.${cursor.id()}`);
	if (cursor.remaining > 0) for (const fate of ["deleted", "replaced"]) bitmap(cursor, `its entries that are ${fate}`);
}

function readUntrackedCache(cursor: Cursor): void {
	const statRecord = (subject: string): void => {
		cursor.skip(STAT_RECORD_SIZE);
		cursor.say(`how ${subject} looked: times, inode, size`);
	};
	const ignoreFiles = ["info/exclude", "core.excludesFile"];
	cursor.say(`valid for ${quoted(cursor.text(cursor.varint()))}`);
	ignoreFiles.forEach(statRecord);
	cursor.number(4, "flags of the search");
	for (const file of ignoreFiles) cursor.say(`hash of ${file}: ${cursor.id()}`);
	cursor.say(`ignore files are named ${quoted(cursor.textUntil(NUL))}`);
	const count = cursor.varint();
	cursor.say(counted(count, "directory", "directories"));
	if (count > 0) {
		cursor.list("directories", count, () => {
			const [files, below, name] = [cursor.varint(), cursor.varint(), cursor.textUntil(NUL)];
			cursor.say(`${name ? `directory ${quoted(name)}` : "the top directory"}: ${files} untracked, ${below} below`);
			cursor.list("names", files, () => cursor.say(`untracked: ${quoted(cursor.textUntil(NUL))}`));
		});
		const valid = bitmap(cursor, "the directories that are current");
		bitmap(cursor, "those only checked for being empty");
		const hashed = bitmap(cursor, "those with an ignore file");
		cursor.list("records", valid.length, (i) => statRecord(`directory ${valid[i]}`));
		cursor.list("hashes", hashed.length, (i) =>
			cursor.say(`hash of the ignore file in directory ${hashed[i]}: ${cursor.id()}`),
		);
	}
	if (cursor.remaining === 1) cursor.number(1, () => "NUL, the end");
}

function readMonitor(cursor: Cursor): void {
	if (readVersion(cursor, 4, [1, 2]) === 1)
		cursor.number(8, (nanos) => `as of ${describeTime(Math.floor(nanos / 1e9))}`);
	else cursor.say(`as of the token ${quoted(cursor.textUntil(NUL))}`);
	cursor.number(4, "size of the bitmap");
	bitmap(cursor, "the entries that may have changed");
}

function readEndOfEntries(cursor: Cursor): void {
	cursor.number(4, "the entries end at offset");
	cursor.say(`hash of the other extensions' signatures and sizes: ${cursor.id()}`);
}

function readOffsetTable(cursor: Cursor): void {
	readVersion(cursor, 4, [1]);
	cursor.list("blocks", undefined, () =>
		cursor.say(`at offset ${cursor.uint(4)}: ${counted(cursor.uint(4), "entry", "entries")}`),
	);
}
