/** Seeded text that compresses and differs about as source code does. */

const VOCABULARY = 4000;

export class Prose {
	private state: number;
	private readonly words: readonly string[];

	constructor(seed: number) {
		this.state = Math.imul(seed, 0x9e3779b1) | 1;
		const letter = (): string => String.fromCharCode(97 + this.below(26));
		this.words = Array.from({ length: VOCABULARY }, () => Array.from({ length: 2 + this.below(8) }, letter).join(""));
	}

	/** The next number of a xorshift generator. */
	below(limit: number): number {
		this.state ^= this.state << 13;
		this.state ^= this.state >>> 17;
		this.state ^= this.state << 5;
		return (this.state >>> 0) % limit;
	}

	/** A few words are common, and most are rare. */
	line(): string {
		let line = "\t".repeat(this.below(3));
		for (let left = this.below(9); left > 0; left--)
			line += `${this.words[this.below(1 + this.below(1 + this.below(VOCABULARY)))]}${left > 1 ? " " : ";"}`;
		return `${line}\n`;
	}

	lines(count: number): string[] {
		return Array.from({ length: count }, () => this.line());
	}
}
