/**
 * A tree lists one directory. Its entries follow one another with nothing between them:
 *
 *     <mode in octal> SP <name> NUL <id, as 20 or 32 raw bytes>
 *
 * They are sorted by name, as if the name of each subtree ended in a slash.
 */

import { NUL, SPACE, toHex } from "../bytes/bytes.js";
import { ByteWriter } from "../bytes/writer.js";
import { corrupt } from "../errors.js";
import { compareText, decodePart } from "../text/encoding.js";
import { canonicalMode, Mode } from "./mode.js";
import type { IdFormat, ObjectId } from "./object.js";

export interface TreeEntry {
	/** Such as `0o100644`, or `0o40000` for a subtree. */
	readonly mode: number;
	readonly name: string;
	readonly id: ObjectId;
}

export function parseTree(data: Uint8Array, format: IdFormat): TreeEntry[] {
	const entries: TreeEntry[] = [];
	scanTree(data, format, (mode, name, id) => entries.push({ mode: canonicalMode(Number.parseInt(mode, 8)), name, id }));
	return entries;
}

/** Visits each entry with its mode exactly as it is spelled. */
export function scanTree(
	data: Uint8Array,
	format: IdFormat,
	visit: (mode: string, name: string, id: ObjectId) => void,
): void {
	for (let at = 0; at < data.length; ) {
		const nul = data.indexOf(NUL, at);
		const end = nul + 1 + format.byteLength;
		if (nul < at + 2 || end > data.length) throw corrupt("too-short tree object");
		const space = data.indexOf(SPACE, at);
		const mode = space < nul ? decodePart(data, at, Math.max(space, at)) : "";
		if (!/^[0-7]+$/.test(mode)) throw corrupt("malformed mode in tree entry");
		if (nul === space + 1) throw corrupt("empty filename in tree entry");
		visit(mode, decodePart(data, space + 1, nul), toHex(data, nul + 1, format.byteLength));
		at = end;
	}
}

/** The entries must be in order already. */
export function formatTree(entries: readonly TreeEntry[]): Uint8Array {
	const writer = new ByteWriter();
	for (const { mode, name, id } of entries) writer.text(`${mode.toString(8)} ${name}\0`).hex(id);
	return writer.finish();
}

export function compareTreeEntries(a: TreeEntry, b: TreeEntry): number {
	const sortName = ({ mode, name }: TreeEntry): string => (mode === Mode.directory ? `${name}/` : name);
	return compareText(sortName(a), sortName(b));
}
