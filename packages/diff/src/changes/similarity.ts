/**
 * How much of one file is in another, whatever the order. Each is cut into pieces that end with a line or
 * after 64 bytes, and pieces with the same hash count as the same. Scores depend on which pieces collide,
 * so the hash has to give the values that Git's gives.
 */

import { CR, LF } from "@gitplumb/core/internal";
import type { Contents } from "../content/contents.js";
import type { FileVersion } from "./change.js";

/** The score of two equal files. */
export const FULL_SCORE = 60000;

const LONGEST_PIECE = 64;
const BUCKETS = 107927;

/** The bytes that fall in each bucket that has any, in the order of the buckets. */
interface Fingerprint {
	readonly buckets: Int32Array;
	readonly sizes: Float64Array;
	readonly total: number;
}

export function percentOf(score: number): number {
	return Math.floor((score * 100) / FULL_SCORE);
}

export class Similarity {
	private readonly contents: Contents;
	private readonly fingerprints = new Map<FileVersion, Fingerprint>();
	private readonly sizes = new Map<FileVersion, number>();

	constructor(contents: Contents) {
		this.contents = contents;
	}

	size(version: FileVersion): number {
		let size = this.sizes.get(version);
		if (size === undefined) {
			size = this.contents.size(version);
			this.sizes.set(version, size);
		}
		return size;
	}

	/** Files whose sizes alone keep them below `least` score 0, unread. */
	score(source: FileVersion, target: FileVersion, least: number): number {
		const [a, b] = [this.size(source), this.size(target)];
		const larger = Math.max(a, b);
		if (b === 0 || larger * (FULL_SCORE - least) < Math.abs(a - b) * FULL_SCORE) return 0;
		return Math.floor((this.compare(source, target).kept * FULL_SCORE) / larger);
	}

	/** How many of the target's bytes come from the source, and how many are new. */
	compare(source: FileVersion, target: FileVersion): { kept: number; added: number } {
		const a = this.fingerprint(source);
		const b = this.fingerprint(target);
		let kept = 0;
		for (let i = 0, j = 0; i < a.buckets.length && j < b.buckets.length; ) {
			const order = (a.buckets[i] as number) - (b.buckets[j] as number);
			if (order === 0) kept += Math.min(a.sizes[i] as number, b.sizes[j] as number);
			if (order <= 0) i++;
			if (order >= 0) j++;
		}
		return { kept, added: b.total - kept };
	}

	private fingerprint(version: FileVersion): Fingerprint {
		let known = this.fingerprints.get(version);
		if (!known) {
			known = fingerprintOf(this.contents.bytes(version), !this.contents.isBinary(version));
			this.fingerprints.set(version, known);
		}
		return known;
	}
}

function fingerprintOf(data: Uint8Array, isText: boolean): Fingerprint {
	const sizes = new Map<number, number>();
	let total = 0;
	for (let at = 0; at < data.length; ) {
		// The two halves of 64 bits, which turn by 7 for each byte.
		let low = 0;
		let high = 0;
		let length = 0;
		for (let byte = 0; at < data.length && length < LONGEST_PIECE && byte !== LF; ) {
			byte = data[at++] as number;
			if (isText && byte === CR && data[at] === LF) continue;
			const carried = low >>> 25;
			low = (((low << 7) ^ (high >>> 25)) + byte) | 0;
			high = (high << 7) ^ carried;
			length++;
		}
		const bucket = ((low + Math.imul(high, 0x61)) >>> 0) % BUCKETS;
		sizes.set(bucket, (sizes.get(bucket) ?? 0) + length);
		total += length;
	}
	const buckets = Int32Array.from(sizes.keys()).sort();
	return { buckets, sizes: Float64Array.from(buckets, (bucket) => sizes.get(bucket) as number), total };
}
