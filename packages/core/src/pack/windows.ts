/** Small pieces of packs, in a fixed number of buffers that are used again and again. */

import { allocate } from "../bytes/bytes.js";
import type { PooledFile } from "./pooled-file.js";

export const WINDOW_SIZE = 8192;

/** Each window reaches this far into the next, so that a small entry lies wholly in one. */
export const WINDOW_OVERLAP = 1024;

const WINDOW_COUNT = 1021;

export class Windows {
	/** Both are made at the first read, since many small calls need no pack. */
	private keys: number[] = [];
	private buffers: (Uint8Array | undefined)[] = [];

	/** The file from `start`, up to `end` at most. It is valid until the next call. No other window may have this `key`. */
	get(key: number, file: PooledFile, start: number, end: number): Uint8Array {
		const place = Math.floor(key / WINDOW_SIZE) % WINDOW_COUNT;
		if (this.keys.length === 0) {
			this.keys = new Array(WINDOW_COUNT).fill(-1);
			this.buffers = new Array(WINDOW_COUNT);
		}
		if (this.keys[place] !== key) {
			const length = Math.min(WINDOW_SIZE + WINDOW_OVERLAP, end - start);
			const used = this.buffers[place];
			this.keys[place] = -1;
			this.buffers[place] = file.read(start, length, used?.length === length ? used : allocate(length));
			this.keys[place] = key;
		}
		return this.buffers[place] as Uint8Array;
	}
}
