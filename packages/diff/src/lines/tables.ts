/**
 * Zeroed arrays for the work on one diff. Most diffs are small, and asking the system for a dozen buffers would
 * cost more than the comparison does. So small ones are cut from a shared slab, which is never used twice.
 */

const SLAB_SIZE = 64 * 1024;
const LARGEST_CUT = SLAB_SIZE / 8;

let slab = new ArrayBuffer(0);
let used = 0;

/** Returns where in the slab the bytes start. */
function cut(bytes: number): number {
	if (used + bytes > slab.byteLength) {
		slab = new ArrayBuffer(SLAB_SIZE);
		used = 0;
	}
	const start = used;
	used += (bytes + 3) & ~3;
	return start;
}

export function numberTable(length: number): Int32Array {
	if (length * 4 > LARGEST_CUT) return new Int32Array(length);
	const start = cut(length * 4);
	return new Int32Array(slab, start, length);
}

export function flagTable(length: number): Uint8Array {
	if (length > LARGEST_CUT) return new Uint8Array(length);
	const start = cut(length);
	return new Uint8Array(slab, start, length);
}

export function copyOf(bytes: Uint8Array): Uint8Array {
	const copy = flagTable(bytes.length);
	copy.set(bytes);
	return copy;
}
