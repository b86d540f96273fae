/** The lines keep their newlines, so that joining them gives the text again. */
export function splitLines(text: string): string[] {
	const lines: string[] = [];
	for (let start = 0; start < text.length; ) {
		const end = text.indexOf("\n", start) + 1 || text.length;
		lines.push(text.slice(start, end));
		start = end;
	}
	return lines;
}
