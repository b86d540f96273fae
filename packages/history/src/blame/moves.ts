/** `-M` and `-C`: lines that a commit seems to add may have come from elsewhere in the file, or from another file. */

import { diffLines, type LineOptions, type Lines } from "@gitplumb/diff/internal";
import { part, type Span } from "./origins.js";

export interface MoveSettings {
	/** How many letters and digits a block must have to count as moved within a file, and as copied from another. */
	readonly leastMoved: number;
	readonly leastCopied: number;
	/** Which other files are searched: none; those that the commit changed; all, if it created the file; or all. */
	readonly copyEffort: number;
}

/** Lines of the blamed file, with their numbers in the text in which they were found. */
export interface Finding<Place> {
	readonly place: Place;
	readonly span: Span;
}

export class MoveFinder {
	private readonly text: Lines;
	private readonly options: LineOptions;
	/** The number of letters and digits before each line. */
	private readonly letters: number[] = [0];

	constructor(text: Lines, options: LineOptions) {
		this.text = text;
		this.options = { ...options, withoutContext: true };
		const isLetter = (byte: number): boolean => /[A-Za-z\d]/.test(String.fromCharCode(byte));
		for (let line = 0; line < text.count; line++)
			this.letters.push((this.letters[line] as number) + text.bytes(line).filter(isLetter).length);
	}

	/** Takes the weightiest block out of each span, and then tries again with what is left on both sides of it. */
	search<Place>(
		spans: readonly Span[],
		places: readonly Place[],
		linesOf: (place: Place) => Lines,
		least: number,
	): { found: Finding<Place>[]; left: Span[] } {
		const found: Finding<Place>[] = [];
		const left: Span[] = [];
		for (let waiting = spans; waiting.length > 0; ) {
			left.push(...waiting.filter((span) => this.weigh(span) < least));
			const open = waiting.filter((span) => this.weigh(span) >= least);
			const best = new Map<Span, Finding<Place>>();
			for (const place of open.length > 0 ? places : []) {
				const lines = linesOf(place);
				for (const span of open)
					for (const block of this.commonBlocks(span, lines)) {
						const rival = best.get(span);
						if (this.weigh(block) >= (rival ? this.weigh(rival.span) : least)) best.set(span, { place, span: block });
					}
			}
			left.push(...open.filter((span) => !best.has(span)));
			found.push(...best.values());
			waiting = [...best].flatMap(([span, { span: block }]) => {
				const start = span.source + block.final - span.final;
				const sides = [part(span, span.source, start), part(span, start + block.count, span.source + span.count)];
				return sides.filter(({ count }) => count > 0);
			});
		}
		return { found, left: left.sort((a, b) => a.source - b.source) };
	}

	private weigh({ final, count }: Span): number {
		return (this.letters[final + count] as number) - (this.letters[final] as number);
	}

	private *commonBlocks(span: Span, lines: Lines): Iterable<Span> {
		const { edits } = diffLines(lines, this.text.bytes(span.final, span.final + span.count), this.options);
		let done = { aEnd: 0, bEnd: 0 };
		for (const edit of [...edits, { aEnd: 0, bStart: span.count, bEnd: 0 }]) {
			const count = edit.bStart - done.bEnd;
			if (count > 0) yield { ...span, final: span.final + done.bEnd, source: done.aEnd, count };
			done = edit;
		}
	}
}
