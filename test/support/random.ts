/** Random choices that repeat. Set PLUMB_SEED to try others. */
export class Random {
	private state: number;

	constructor(seed) {
		this.state = seed + Number(process.env.PLUMB_SEED ?? 0) * 7919;
	}

	/** From 0 up to but not including `limit`. */
	below(limit) {
		this.state = (this.state + 0x9e3779b9) | 0;
		let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
		mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
		return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * limit);
	}

	chance(probability) {
		return this.below(1000) < probability * 1000;
	}

	pick(items) {
		return items[this.below(items.length)];
	}

	/** Each item with that probability, in order. */
	some(items, probability = 0.5) {
		return items.filter(() => this.chance(probability));
	}

	bytes(length) {
		return Uint8Array.from({ length }, () => this.below(256));
	}
}
