/** Data that may be too large to hold: a file's, or a blob's. */

import { badInput } from "../errors.js";
import type { OpenFile } from "../host/host.js";
import { allocate } from "./bytes.js";

export const CHUNK_SIZE = 256 * 1024;

/** Up to this size, data is simply held in memory. */
export const STREAMING_THRESHOLD = 8 * 1024 * 1024;

export interface Content {
	readonly size: number;
	/** Present when all of it is in memory already. */
	readonly bytes?: Uint8Array;
	/** Starts again from the beginning on each call. A chunk is valid only until the next is asked for. */
	chunks(): Iterable<Uint8Array>;
}

export function contentOf(bytes: Uint8Array): Content {
	return { size: bytes.length, bytes, chunks: () => [bytes] };
}

/** The first `size` bytes of a regular file, which has to stay open while they are in use. */
export function contentOfFile(file: OpenFile, size: number, name: string): Content {
	const readFully = (into: Uint8Array, position: number): Uint8Array => {
		if (file.read(into, position) < into.length) throw badInput(`'${name}' shrank while it was being read`);
		return into;
	};
	if (size <= STREAMING_THRESHOLD) return contentOf(readFully(allocate(size), 0));
	return {
		size,
		*chunks(): Iterable<Uint8Array> {
			const buffer = allocate(CHUNK_SIZE);
			for (let position = 0; position < size; position += CHUNK_SIZE) {
				yield readFully(buffer.subarray(0, Math.min(CHUNK_SIZE, size - position)), position);
			}
		},
	};
}

export function bytesOf(content: Content): Uint8Array {
	if (content.bytes) return content.bytes;
	// The buffer grows as data arrives, because the size may come from a damaged header.
	let whole = allocate(Math.min(content.size, STREAMING_THRESHOLD));
	let length = 0;
	for (const chunk of content.chunks()) {
		if (length + chunk.length > whole.length) {
			const larger = allocate(Math.min(content.size, (length + chunk.length) * 4));
			larger.set(whole);
			whole = larger;
		}
		whole.set(chunk, length);
		length += chunk.length;
	}
	return whole;
}
