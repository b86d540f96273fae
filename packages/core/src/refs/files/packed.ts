/**
 * `packed-refs` holds many refs in one file. A loose ref of the same name overrides a packed one.
 *
 *     # pack-refs with: peeled fully-peeled sorted
 *     <id> SP <name> LF
 *     ^<id> LF                    the object that the tag on the line above leads to
 */

import { concatBytes, LF } from "../../bytes/bytes.js";
import { corrupt, type PlumbError } from "../../errors.js";
import { type IdFormat, type ObjectId, parseId } from "../../objects/object.js";
import { compareText, decodeText } from "../../text/encoding.js";
import { isSafeRefName } from "../name.js";

const HEADER = "# pack-refs with:";
const CARET = 0x5e;
const HASH = 0x23;

/** A larger file is searched by halves, if it says that it is sorted. A smaller one is checked whole. */
const BISECT_FROM = 16 * 1024;

/** One ref, with the place of its lines in the file. */
export interface PackedRef {
	readonly name: string;
	readonly id: ObjectId;
	readonly start: number;
	readonly end: number;
}

export class PackedRefs {
	private readonly data: Uint8Array;
	private readonly format: IdFormat;
	private readonly path: string;
	private readonly bodyStart: number;
	private readonly all: readonly PackedRef[] | undefined;

	/** `path` only names the file in errors. */
	constructor(data: Uint8Array, format: IdFormat, path: string) {
		this.data = data;
		this.format = format;
		this.path = path;
		if (data.length > 0 && data.at(-1) !== LF) throw this.damage("unterminated", data.lastIndexOf(LF) + 1);
		const header = data[0] === HASH ? this.lineAt(0) : "";
		if (header !== "" && !header.startsWith(HEADER)) throw this.damage("unexpected", 0);
		this.bodyStart = header === "" ? 0 : data.indexOf(LF) + 1;
		if (data.length < BISECT_FROM || !header.split(" ").includes("sorted")) {
			this.all = [...this.recordsFrom(this.bodyStart)].sort((a, b) => compareText(a.name, b.name));
		}
	}

	find(name: string): PackedRef | undefined {
		const [first] = this.withPrefix(name);
		return first?.name === name ? first : undefined;
	}

	/** In order. */
	*withPrefix(prefix: string): Iterable<PackedRef> {
		for (const ref of this.all
			? this.all.filter(({ name }) => name.startsWith(prefix))
			: this.recordsFrom(this.seek(prefix))) {
			if (!ref.name.startsWith(prefix)) return;
			yield ref;
		}
	}

	/** The file without these refs, or nothing if it has none of them. All else stays byte for byte. */
	without(names: readonly string[]): Uint8Array | undefined {
		const gone = names.flatMap((name) => this.find(name) ?? []).sort((a, b) => a.start - b.start);
		if (gone.length === 0) return undefined;
		return concatBytes([0, ...gone.map(({ end }) => end)].map((start, i) => this.data.subarray(start, gone[i]?.start)));
	}

	/** Where the first ref lies whose name is not before `name`. */
	private seek(name: string): number {
		let low = this.bodyStart;
		let high = this.data.length;
		while (low < high) {
			let start = this.lineStart(Math.floor((low + high) / 2));
			if (this.data[start] === CARET && start > low) start = this.lineStart(start - 1);
			const ref = this.recordAt(start);
			if (compareText(ref.name, name) < 0) low = ref.end;
			else high = start;
		}
		return low;
	}

	private *recordsFrom(start: number): Iterable<PackedRef> {
		for (let at = start; at < this.data.length; ) {
			const ref = this.recordAt(at);
			at = ref.end;
			yield ref;
		}
	}

	private recordAt(start: number): PackedRef {
		const { hexLength } = this.format;
		const line = this.lineAt(start);
		const id = line[hexLength] === " " && parseId(line.slice(0, hexLength), this.format);
		const name = line.slice(hexLength + 1);
		if (!id || !isSafeRefName(name)) throw this.damage("unexpected", start);
		const end = this.data.indexOf(LF, start) + 1;
		if (this.data[end] !== CARET) return { name, id, start, end };
		if (!parseId(this.lineAt(end + 1), this.format)) throw this.damage("unexpected", end);
		return { name, id, start, end: end + hexLength + 2 };
	}

	private lineStart(within: number): number {
		return within === 0 ? 0 : this.data.lastIndexOf(LF, within - 1) + 1;
	}

	private lineAt(start: number): string {
		const end = this.data.indexOf(LF, start);
		return decodeText(this.data.subarray(start, end < 0 ? undefined : end));
	}

	private damage(kind: "unexpected" | "unterminated", at: number): PlumbError {
		const line = this.lineAt(at);
		return corrupt(`${kind} line in ${this.path}: ${line.length < 80 ? line : `${line.slice(0, 75)}...`}`);
	}
}
