/** zlib data in a file of any size, inflated as far as it goes. */

import {
	allocate,
	CHUNK_SIZE,
	concatBytes,
	hasCode,
	Inflater,
	NO_BYTES,
	type OpenFile,
	STREAMING_THRESHOLD,
	type Zlib,
} from "@gitplumb/core/internal";

/** A file, or bytes in memory. A read beyond the end comes back short. */
export interface Source {
	readonly size: number;
	read(position: number, length: number): Uint8Array;
}

export function sourceOfFile(file: OpenFile): Source {
	const { size } = file.stat();
	return {
		size,
		read(position, length): Uint8Array {
			const bytes = allocate(Math.max(Math.min(length, size - position), 0));
			return bytes.subarray(0, file.read(bytes, position));
		},
	};
}

export function sourceOfBytes(bytes: Uint8Array): Source {
	return { size: bytes.length, read: (position, length) => bytes.subarray(position, position + length) };
}

export interface Inflated {
	/** All of it, unless it is very large. */
	readonly data: Uint8Array;
	readonly size: number;
	/** How many bytes of the source it took, or up to which it was sound. */
	readonly consumed: number;
	readonly problem: string | undefined;
}

/** `see` is shown all the data, in pieces. */
export function inflateAt(
	zlib: Zlib,
	source: Source,
	start: number,
	see: (piece: Uint8Array) => void = () => {},
): Inflated {
	// A failing call of zlib yields nothing. So damaged data gets a second pass, which creeps up to the place.
	const quick = inflate(zlib, source, start, Number.POSITIVE_INFINITY, see);
	return quick.problem === undefined ? quick : inflate(zlib, source, start, quick.size, () => {});
}

function inflate(
	zlib: Zlib,
	source: Source,
	start: number,
	soundSize: number,
	see: (piece: Uint8Array) => void,
): Inflated {
	const pieces: Uint8Array[] = [];
	let [position, size] = [start, 0];
	let problem: string | undefined;
	const step = (): number => Math.min(Math.max(size, 512), CHUNK_SIZE, Math.max(soundSize - size, 1));
	const inflater = new Inflater(zlib, () => {
		const input = position < source.size ? source.read(position, step()) : NO_BYTES;
		position += input.length;
		return input;
	});
	try {
		for (let isFull = true; isFull; ) {
			const room = allocate(step());
			const piece = room.subarray(0, inflater.read(room));
			isFull = piece.length === room.length;
			see(piece);
			if (size < STREAMING_THRESHOLD) pieces.push(piece);
			size += piece.length;
		}
	} catch (error) {
		if (!hasCode(error, "CORRUPT")) throw error;
		problem = `zlib can go no further (${error.message.replace(/^inflate: /, "")})`;
	} finally {
		inflater.close();
	}
	return { data: concatBytes(pieces), size, consumed: inflater.consumed, problem };
}
