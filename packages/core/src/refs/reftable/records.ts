/**
 * The two kinds of record that matter. Value type 0 is a tombstone, which hides older tables' records.
 *
 *     ref    key:    <name>
 *            value:  <update index - the table's first: varint>, then for type
 *                    1: <id>     2: <id> <peeled id>     3: <length: varint> <target>
 *
 *     log    key:    <name> NUL <~update index: 8>, so that the newest entry sorts first
 *            value:  <old id> <new id> <name> <email> <seconds: varint> <zone: 2> <message>
 */

import type { ByteReader } from "../../bytes/reader.js";
import { ByteWriter } from "../../bytes/writer.js";
import { corrupt } from "../../errors.js";
import type { IdFormat, ObjectId } from "../../objects/object.js";
import { decodeText, encodeText } from "../../text/encoding.js";
import type { ReflogEntry, RefValue } from "../store.js";
import type { RawRecord, ReadValue } from "./block.js";

export interface RefRecord {
	readonly name: string;
	readonly updateIndex: number;
	readonly value: RefValue | null;
	readonly peeled?: ObjectId | undefined;
}

export interface LogRecord {
	readonly name: string;
	readonly updateIndex: number;
	readonly entry: ReflogEntry | null;
}

const INDEX_BYTES = 8;

function readString(reader: ByteReader): string {
	return decodeText(reader.bytes(reader.varint()));
}

function writeString(writer: ByteWriter, bytes: Uint8Array): void {
	writer.varint(bytes.length).bytes(bytes);
}

export function refReader({ byteLength }: IdFormat, firstUpdateIndex: number): ReadValue<RefRecord> {
	return (key, valueType, reader) => {
		const record = { name: decodeText(key), updateIndex: firstUpdateIndex + reader.varint() };
		if (valueType === 0) return { ...record, value: null };
		if (valueType === 3) return { ...record, value: { target: readString(reader) } };
		if (valueType > 3) throw corrupt(`a ref has the unknown value type ${valueType}`);
		return {
			...record,
			value: { id: reader.hex(byteLength) },
			peeled: valueType === 2 ? reader.hex(byteLength) : undefined,
		};
	};
}

export function encodeRef({ name, updateIndex, value, peeled }: RefRecord, firstUpdateIndex: number): RawRecord {
	const writer = new ByteWriter().varint(updateIndex - firstUpdateIndex);
	if (value && "id" in value) writer.hex(value.id + (peeled ?? ""));
	else if (value) writeString(writer, encodeText(value.target));
	const valueType = !value ? 0 : "target" in value ? 3 : peeled ? 2 : 1;
	return { key: encodeText(name), valueType, value: writer.finish() };
}

/** The format's document counts the zone in minutes, but Git stores `+0130` as the number 130. */
export function logReader({ byteLength }: IdFormat): ReadValue<LogRecord> {
	return (key, valueType, reader) => {
		if (key.at(-INDEX_BYTES - 1) !== 0 || valueType > 1) throw corrupt("a log record is malformed");
		const updateIndex = key.subarray(-INDEX_BYTES).reduce((sum, byte) => sum * 256 + (0xff - byte), 0);
		const record = { name: decodeText(key.subarray(0, -INDEX_BYTES - 1)), updateIndex };
		if (valueType === 0) return { ...record, entry: null };
		const ids = { oldId: reader.hex(byteLength), newId: reader.hex(byteLength) };
		const who = { name: readString(reader), email: readString(reader), seconds: reader.varint() };
		const signed = (reader.uint(2) << 16) >> 16;
		const zone = (signed < 0 ? "-" : "+") + String(Math.abs(signed)).padStart(4, "0");
		return {
			...record,
			entry: { ...ids, committer: { ...who, zone }, message: readString(reader).replace(/\n$/, "") },
		};
	};
}

export function encodeLog({ name, updateIndex, entry }: LogRecord): RawRecord {
	const reversed = new ByteWriter()
		.uint(INDEX_BYTES, updateIndex)
		.finish()
		.map((byte) => 0xff - byte);
	const key = new ByteWriter().text(name).byte(0).bytes(reversed).finish();
	const writer = new ByteWriter();
	if (entry) {
		const { committer } = entry;
		writer.hex(entry.oldId + entry.newId);
		for (const text of [committer.name, committer.email]) writeString(writer, encodeText(text));
		writer.varint(committer.seconds).uint(2, Number(committer.zone) & 0xffff);
		writeString(writer, encodeText(`${entry.message}\n`));
	}
	return { key, valueType: entry ? 1 : 0, value: writer.finish() };
}
