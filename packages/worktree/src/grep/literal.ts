/** A search for plain bytes. It spares decoding the many files that do not hold them. */

/** Horspool's method: the byte under the end of the needle says how far the needle can jump. */
export function compileLiteral(needle: Uint8Array): (content: Uint8Array) => boolean {
	const last = needle.length - 1;
	const jumps = new Int32Array(256).fill(needle.length);
	for (let i = 0; i < last; i++) jumps[needle[i] as number] = last - i;
	return (content) => {
		for (let end = last; end < content.length; end += jumps[content[end] as number] as number) {
			let same = 0;
			while (same <= last && content[end - same] === needle[last - same]) same++;
			if (same > last) return true;
		}
		return false;
	};
}
