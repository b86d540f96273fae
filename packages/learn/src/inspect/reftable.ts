/** A reftable. Its layout is drawn in the core's `refs/reftable`. */

import {
	ByteReader,
	concatBytes,
	corrupt,
	decodeText,
	equalBytes,
	footerChecksum,
	logReader,
	NO_BYTES,
	refReader,
	toHex,
} from "@gitplumb/core/internal";
import { counted, quoted } from "../printable.js";
import { inflateAt, sourceOfBytes } from "./compressed.js";
import { Cursor } from "./cursor.js";
import { describeIdentity, readSignature, readVersion } from "./meanings.js";
import { showCompressed } from "./objects.js";

const BLOCK_HEADER_SIZE = 4;
const SECTIONS = ["the ref index", "object blocks", "the object index", "log blocks", "the log index"];

interface BlockKind {
	readonly contents: string;
	nameOf(key: Uint8Array): string;
	readValue(cursor: Cursor, key: Uint8Array, valueType: number, firstUpdate: number): void;
}

const BLOCKS = new Map<string, BlockKind>([
	["r", { contents: "refs", nameOf: (key) => quoted(decodeText(key)), readValue: readRef }],
	[
		"g",
		{
			contents: "reflog entries",
			nameOf: (key) => `${quoted(decodeText(key.subarray(0, -9)))} and an update's number`,
			readValue: readLog,
		},
	],
	[
		"i",
		{
			contents: "an index",
			nameOf: (key) => quoted(decodeText(key)),
			readValue: (cursor) => cursor.say(`it is the last in the block at ${cursor.varint()}`),
		},
	],
	["o", { contents: "objects that refs point at", nameOf: (key) => `${toHex(key)}…`, readValue: readObject }],
]);

export function readReftable(cursor: Cursor): void {
	cursor.remark("heading", "Header");
	readSignature(cursor, "REFT");
	const version = readVersion(cursor, 1, [1, 2]);
	cursor.number(3, "block size");
	const firstUpdate = cursor.number(8, "first update");
	cursor.number(8, "last update");
	if (version === 2) cursor.say(`hash: ${quoted(cursor.text(4))}`);
	const header = cursor.data.subarray(0, cursor.offset);
	const footerSize = header.length + 8 * SECTIONS.length + 4;
	// No block begins with a capital, so the footer is found even in a file that is cut short.
	const isAtFooter = (): boolean =>
		cursor.remaining <= footerSize && !BLOCKS.has(String.fromCharCode(cursor.data[cursor.offset] ?? 0));
	cursor.sheet.list(
		"blocks",
		0,
		() => !isAtFooter(),
		(i) => readBlock(cursor, i === 0 ? 0 : cursor.offset, firstUpdate),
	);

	cursor.remark("heading", "Footer");
	const start = cursor.offset;
	cursor.check(equalBytes(cursor.bytes(header.length), header), "the header again", "it should repeat the header");
	for (const section of SECTIONS) {
		// The position of the object blocks shares its bytes with the length of their keys.
		cursor.number(
			8,
			(value) =>
				`${section}: ${value ? `at ${section === SECTIONS[1] ? Math.floor(value / 32) : value}` : "no offset"}`,
		);
	}
	const computed = footerChecksum(cursor.data.subarray(start, cursor.offset));
	cursor.check(cursor.uint(4) === computed, "CRC-32 of the footer: correct", "the footer's CRC-32 does not match");
}

/** The first block counts from the start of the file. */
function readBlock(cursor: Cursor, start: number, firstUpdate: number): void {
	const type = cursor.text(1);
	const kind = BLOCKS.get(type);
	if (!kind) throw corrupt(`${quoted(type)} is no type of block`);
	cursor.remark("heading", `Block of ${kind.contents}`);
	cursor.say(`type ${quoted(type)}`);
	const length = start + cursor.number(3, "length") - cursor.offset;
	if (type !== "g") {
		if (length < 0) throw corrupt("the block is shorter than its own header");
		cursor.part(Math.min(length, cursor.remaining), (body) => readRecords(body, kind, firstUpdate, length));
		const padding = cursor.data.subarray(cursor.offset).findIndex((byte) => byte !== 0);
		if (padding > 0) cursor.say(`${counted(cursor.bytes(padding).length, "byte")} of padding`);
		return;
	}
	const source = sourceOfBytes(cursor.data);
	const inflated = inflateAt(cursor.sheet.host.zlib, source, cursor.offset);
	showCompressed(cursor.sheet, source, cursor.offset, inflated);
	cursor.part(inflated.consumed, (shown) => shown.skip(shown.remaining));
	const body = new Cursor(cursor.sheet, inflated.data, BLOCK_HEADER_SIZE, 1);
	body.remark("heading", "Inflated");
	body.readAll((each) => readRecords(each, kind, firstUpdate, length));
	if (inflated.problem !== undefined) throw corrupt("so the next block cannot be found");
}

/** A body that is cut short has lost its table of restarts. Its records are then read until they fail. */
function readRecords(cursor: Cursor, kind: BlockKind, firstUpdate: number, length: number): void {
	const restarts = cursor.remaining === length ? new ByteReader(cursor.data, Math.max(length - 2, 0)).uint(2) : 0;
	const end = length - 2 - 3 * restarts;
	let key = NO_BYTES;
	cursor.sheet.list(
		"records",
		cursor.depth,
		() => cursor.offset < end,
		() => {
			const [shared, tagged] = [cursor.varint(), cursor.varint()];
			if (shared > key.length) throw corrupt("the key shares more with the one before than that has");
			cursor.say(`key: keep ${shared}, add ${counted(Math.floor(tagged / 8), "byte")}; value type ${tagged % 8}`);
			key = concatBytes([key.subarray(0, shared), cursor.bytes(Math.floor(tagged / 8))]);
			cursor.say(`so the key is ${kind.nameOf(key)}`);
			kind.readValue(cursor, key, tagged % 8, firstUpdate);
		},
	);
	cursor.list("restarts", restarts, () => cursor.number(3, (at) => `restart: a whole key is at ${at}`));
	cursor.number(2, (count) => counted(count, "restart"));
}

function readRef(cursor: Cursor, key: Uint8Array, valueType: number, firstUpdate: number): void {
	const { updateIndex, value, peeled } = refReader(cursor.sheet.format, firstUpdate)(key, valueType, cursor);
	const fate = !value ? "deleted" : "id" in value ? `points at ${value.id}` : `stands for ${value.target}`;
	cursor.say(`update ${updateIndex}: ${fate}${peeled ? `, a tag that leads to ${peeled}` : ""}`);
}

function readLog(cursor: Cursor, key: Uint8Array, valueType: number): void {
	const { format } = cursor.sheet;
	const start = cursor.offset;
	const { updateIndex, entry } = logReader(format)(key, valueType, cursor);
	if (!entry) {
		cursor.remark("note", `The entry of update ${updateIndex} is deleted.`);
		return;
	}
	const end = cursor.offset;
	cursor.offset = start;
	cursor.say(`update ${updateIndex}: from ${cursor.id()}`);
	cursor.say(`to ${cursor.id()}`);
	cursor.offset = end;
	if (entry.oldId === format.zero && entry.newId === format.zero) cursor.say("no move: it marks that the log exists");
	else cursor.say(`by ${describeIdentity(entry.committer)}; why: ${quoted(entry.message)}`);
}

function readObject(cursor: Cursor, _key: Uint8Array, valueType: number): void {
	const blocks: number[] = [];
	for (let left = valueType || cursor.varint(); left > 0; left--) blocks.push((blocks.at(-1) ?? 0) + cursor.varint());
	cursor.say(
		blocks.length > 0 ? `its refs are in the blocks at ${blocks.join(", ")}` : "too many refs point at it to list",
	);
}
