/**
 * Character encodings other than UTF-8, for `working-tree-encoding` and old commits. The runtime's
 * `TextDecoder` knows the legacy ones; to write one, its table is turned round. Encodings with shift
 * states, such as ISO-2022-JP, can only be read.
 */

import { fromLatin1, toLatin1 } from "../bytes/bytes.js";
import { ByteWriter } from "../bytes/writer.js";
import { encodeText } from "../text/encoding.js";

export interface UnicodeForm {
	readonly width: 2 | 4;
	/** Absent for plain `UTF-16` and `UTF-32`, whose byte-order mark decides. */
	readonly order: "LE" | "BE" | undefined;
	readonly writesBom: boolean;
}

const BOM = 0xfeff;

export function isUtf8(name: string): boolean {
	return /^utf-?8$/i.test(name);
}

/** `TextDecoder` would take this for Windows-1252, which differs from 0x80 to 0x9f. */
function isLatin1(name: string): boolean {
	return /^(iso[-_]?8859[-_]?1|latin-?1)$/i.test(name);
}

export function unicodeForm(name: string): UnicodeForm | undefined {
	const [, bits, order, bom] = /^UTF-?(16|32)(?:(LE|BE)(-BOM)?)?$/.exec(name.toUpperCase()) ?? [];
	return bits
		? { width: bits === "16" ? 2 : 4, order: order as UnicodeForm["order"], writesBom: !order || Boolean(bom) }
		: undefined;
}

/** The byte order that a mark at the start of `bytes` announces. */
export function byteOrderMark(bytes: Uint8Array, width: 2 | 4): "LE" | "BE" | undefined {
	const [first] = codeUnits(bytes.subarray(0, width), width, "LE");
	return first === BOM ? "LE" : codeUnits(bytes.subarray(0, width), width, "BE")[0] === BOM ? "BE" : undefined;
}

function codeUnits(bytes: Uint8Array, width: 2 | 4, order: "LE" | "BE"): number[] {
	const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
	const read = (at: number): number =>
		width === 2 ? view.getUint16(at, order === "LE") : view.getUint32(at, order === "LE");
	return Array.from({ length: Math.floor(bytes.length / width) }, (_, i) => read(i * width));
}

function decoderFor(name: string): InstanceType<typeof TextDecoder> {
	const label = name
		.replace(/^iso[-_]?8859[-_]?/i, "iso-8859-")
		.replace(/^cp932$/i, "shift_jis")
		.replace(/^cp936$/i, "gbk")
		.replace(/^euc_?(?=\w)/i, "euc-");
	return new TextDecoder(label, { fatal: true, ignoreBOM: true });
}

/** Returns nothing if the encoding is unknown or the bytes are not valid in it. */
export function decodeCharset(bytes: Uint8Array, name: string): string | undefined {
	if (isLatin1(name)) return toLatin1(bytes);
	const form = unicodeForm(name);
	try {
		if (!form) return decodeLegacy(decoderFor(name), bytes);
		const marked = form.writesBom ? byteOrderMark(bytes, form.width) : undefined;
		const order = marked ?? form.order ?? "LE";
		const body = bytes.subarray(marked ? form.width : 0);
		if (form.width === 2) return decoderFor(`utf-16${order}`).decode(body);
		const points = codeUnits(body, 4, order);
		const isValid = body.length % 4 === 0 && points.every((point) => point < 0xd800 || point > 0xdfff);
		return isValid ? points.map((point) => String.fromCodePoint(point)).join("") : undefined;
	} catch {
		return undefined;
	}
}

/** As a stream, because in one call some releases of Node read Windows-1252 as Latin-1. */
function decodeLegacy(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string {
	return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Returns nothing if the encoding is unknown or lacks one of the characters. */
export function encodeCharset(text: string, name: string): Uint8Array | undefined {
	if (isUtf8(name)) return encodeText(text);
	if (isLatin1(name)) return /[\u0100-\uffff]/.test(text) ? undefined : fromLatin1(text);
	const form = unicodeForm(name);
	if (form) return encodeUnicode(form.writesBom ? String.fromCharCode(BOM) + text : text, form);
	const table = encodingTable(name);
	const writer = new ByteWriter();
	for (const character of text) {
		const bytes = table.get(character);
		if (!bytes) return undefined;
		writer.bytes(bytes);
	}
	return writer.finish();
}

function encodeUnicode(text: string, { width, order }: UnicodeForm): Uint8Array {
	const units = (width === 2 ? text.split("") : [...text]).map((unit) => unit.codePointAt(0) as number);
	const view = new DataView(new ArrayBuffer(units.length * width));
	for (const [i, unit] of units.entries())
		view[width === 2 ? "setUint16" : "setUint32"](i * width, unit, order !== "BE");
	return new Uint8Array(view.buffer);
}

const tables = new Map<string, Map<string, Uint8Array>>();

/** Tries every byte, and every pair that starts with a byte which means nothing alone. */
function encodingTable(name: string): Map<string, Uint8Array> {
	const known = tables.get(name);
	if (known) return known;
	const table = new Map<string, Uint8Array>();
	const learn = (...codes: number[]): boolean => {
		const bytes = Uint8Array.from(codes);
		const character = decodeCharset(bytes, name);
		if (character && !table.has(character)) table.set(character, bytes);
		return character !== undefined;
	};
	const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
	if (table.size > 0) for (const lead of leads) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
	tables.set(name, table);
	return table;
}
