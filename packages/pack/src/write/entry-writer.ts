/** Turns items into the entries of a pack, by the cheapest way that is sound. */

import { allocate, type Content, contentOf, hasCode, NO_BYTES, type Repository } from "@gitplumb/core/internal";
import { deltaHeader, wholeHeader } from "../format/headers.js";
import { DeltaBase } from "../format/make-delta.js";
import type { Item } from "./items.js";

export interface EncodedEntry {
	readonly header: Uint8Array;
	/** Compressed. A piece is good only until the next is asked for. */
	readonly data: Iterable<Uint8Array>;
	readonly isDelta: boolean;
	readonly isReused: boolean;
}

export class EntryWriter {
	private readonly repo: Repository;
	private readonly level: number;
	private readonly buffer = allocate(64 * 1024);

	constructor(repo: Repository, level: number) {
		this.repo = repo;
		this.level = level;
	}

	/** `base` is how the entry is to name its base. Without it, the object is stored whole. */
	encode(item: Item, base: string | number | undefined): EncodedEntry {
		const { repo } = this;
		const isDelta = base !== undefined;
		const headerFor = (size: number): Uint8Array => (isDelta ? deltaHeader(base, size) : wholeHeader(item.type, size));
		const copy = item.entry && isDelta === !item.entry.type && copyOf(item);
		if (item.entry && copy) return { header: headerFor(item.entry.size), data: copy, isDelta, isReused: true };
		const content = isDelta ? contentOf(item.delta ?? this.deltaOf(item)) : item.open(repo);
		return { header: headerFor(content.size), data: this.deflate(content), isDelta, isReused: false };
	}

	*deflate(content: Content): Iterable<Uint8Array> {
		const { buffer } = this;
		const stream = this.repo.context.host.zlib.deflater(this.level);
		function* pass(chunk: Uint8Array, isLast: boolean): Iterable<Uint8Array> {
			for (let input = chunk, isFull = true; isFull; ) {
				const { consumed, produced } = stream.process(input, buffer, isLast);
				input = input.subarray(consumed);
				isFull = produced === buffer.length;
				yield buffer.subarray(0, produced);
			}
		}
		try {
			if (!content.bytes) for (const chunk of content.chunks()) yield* pass(chunk, false);
			yield* pass(content.bytes ?? NO_BYTES, true);
		} finally {
			stream.close();
		}
	}

	private deltaOf(item: Item): Uint8Array {
		const base = new DeltaBase((item.base as Item).read(this.repo));
		return base.deltaTo(item.read(this.repo), Number.POSITIVE_INFINITY) as Uint8Array;
	}
}

/** Nothing if the entry is damaged, or its pack has been replaced meanwhile. */
function copyOf({ id, pack, entry }: Item): Iterable<Uint8Array> | undefined {
	try {
		return entry && pack?.soundData(id, entry);
	} catch (error) {
		if (!hasCode(error, "CORRUPT", "IO")) throw error;
		return undefined;
	}
}
