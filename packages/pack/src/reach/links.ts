/** What an object points at, read straight from its bytes. Walks over a whole history need nothing else. */

import {
	corrupt,
	decodeText,
	decoding,
	type IdFormat,
	LF,
	type ObjectId,
	type ObjectType,
	parseId,
	parseTag,
	SPACE,
	toHex,
	toLatin1,
} from "@gitplumb/core/internal";
import type { IdTable } from "../store/id-table.js";

export interface Link {
	readonly id: ObjectId;
	readonly type: ObjectType;
}

export interface CommitLinks {
	readonly tree: ObjectId;
	readonly parents: readonly ObjectId[];
	/** When it was committed, or 0 if that cannot be read. */
	readonly time: number;
}

const END_OF_EMAIL = 0x3e;
const KIND_BITS = 0o170000;
const DIRECTORY = 0o040000;
const FILE = 0o100000;
const SYMLINK = 0o120000;

/** Steps through the entries of a tree without making a string of any. */
export class TreeCursor {
	readonly view: DataView;
	/** Where the current entry's id lies. */
	idAt = 0;
	/** A submodule's commit is in another repository, so it has none. */
	type: "tree" | "blob" | undefined;
	private readonly tree: ObjectId;
	private readonly data: Uint8Array;
	private readonly idLength: number;
	private nameAt = 0;
	private end = 0;

	constructor(tree: ObjectId, data: Uint8Array, format: IdFormat) {
		this.tree = tree;
		this.data = data;
		this.view = new DataView(data.buffer, data.byteOffset, data.length);
		this.idLength = format.byteLength;
	}

	get name(): string {
		return decodeText(this.data.subarray(this.nameAt, this.idAt - 1));
	}

	get id(): ObjectId {
		return toHex(this.data, this.idAt, this.idLength);
	}

	next(): boolean {
		const { data } = this;
		const { length } = data;
		let at = this.end;
		if (at === length) return false;
		let mode = 0;
		for (; at < length && ((data[at] as number) & ~7) === 0x30; at++) mode = (mode << 3) | ((data[at] as number) & 7);
		if (at === this.end || data[at] !== SPACE) throw this.damage("malformed mode in tree entry");
		this.nameAt = ++at;
		while (at < length && data[at] !== 0) at++;
		this.idAt = at + 1;
		this.end = this.idAt + this.idLength;
		if (this.end > length) throw this.damage("too-short tree object");
		if (at === this.nameAt) throw this.damage("empty filename in tree entry");
		const kind = mode & KIND_BITS;
		this.type = kind === FILE || kind === SYMLINK ? "blob" : kind === DIRECTORY ? "tree" : undefined;
		return true;
	}

	private damage(problem: string): Error {
		return corrupt(`tree ${this.tree} is corrupt: ${problem}`);
	}
}

function startsWith(data: Uint8Array, at: number, word: string): boolean {
	for (let i = 0; i < word.length; i++) if (data[at + i] !== word.charCodeAt(i)) return false;
	return true;
}

export function commitLinks(id: ObjectId, data: Uint8Array, format: IdFormat): CommitLinks {
	let at = 0;
	const takeId = (word: string): ObjectId => {
		const end = at + word.length + format.hexLength;
		const isThere = startsWith(data, at, word) && data[end] === LF;
		const found = isThere && parseId(toLatin1(data.subarray(at + word.length, end)), format);
		if (!found) throw corrupt(`commit ${id} is corrupt: bad ${word}pointer`);
		at = end + 1;
		return found;
	};
	const tree = takeId("tree ");
	const parents: ObjectId[] = [];
	while (startsWith(data, at, "parent ")) parents.push(takeId("parent "));
	const committer = data.indexOf(LF, at) + 1;
	const end = data.indexOf(LF, committer);
	if (!startsWith(data, at, "author ") || !startsWith(data, committer, "committer ") || end < 0)
		return { tree, parents, time: 0 };
	const date = data.subarray(Math.max(data.lastIndexOf(END_OF_EMAIL, end), committer) + 1, end);
	return { tree, parents, time: Math.max(Number.parseInt(toLatin1(date), 10) || 0, 0) };
}

export function tagLink(id: ObjectId, data: Uint8Array, format: IdFormat): Link {
	const { object, type } = decoding(`tag ${id}`, () => parseTag(data, format));
	return { id: object, type };
}

/** Numbers each object that this one names in `table`, and tells `meet` the number and the type that is expected. */
export function eachLink(
	{ id, type }: Link,
	data: Uint8Array,
	format: IdFormat,
	table: IdTable,
	meet: (number: number, type: ObjectType, entry?: TreeCursor) => void,
): void {
	if (type === "tree") {
		for (const entry = new TreeCursor(id, data, format); entry.next(); )
			if (entry.type) meet(table.numberAt(entry.view, entry.idAt), entry.type, entry);
	} else if (type === "commit") {
		const { tree, parents } = commitLinks(id, data, format);
		meet(table.numberOf(tree), "tree");
		for (const parent of parents) meet(table.numberOf(parent), "commit");
	} else if (type === "tag") {
		const target = tagLink(id, data, format);
		meet(table.numberOf(target.id), target.type);
	}
}
