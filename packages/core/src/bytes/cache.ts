/**
 * Keeps recently used values within a budget of bytes. It holds two generations: when the young one
 * has used half the budget, the old one is dropped whole. That costs less than keeping an exact order.
 */
export class BoundedCache<Key, Value> {
	private young = new Map<Key, Value>();
	private old = new Map<Key, Value>();
	private used = 0;
	private readonly budget: number;
	private readonly sizeOf: (value: Value) => number;

	constructor(budget: number, sizeOf: (value: Value) => number) {
		this.budget = budget;
		this.sizeOf = sizeOf;
	}

	get(key: Key): Value | undefined {
		const recent = this.young.get(key);
		if (recent !== undefined) return recent;
		const older = this.old.get(key);
		if (older !== undefined) this.set(key, older);
		return older;
	}

	set(key: Key, value: Value): void {
		const size = this.sizeOf(value) + ENTRY_OVERHEAD;
		if (size > this.budget / 2) return;
		if (this.used + size > this.budget / 2) {
			this.old = this.young;
			this.young = new Map();
			this.used = 0;
		}
		this.young.set(key, value);
		this.used += size;
	}
}

/** Roughly what the engine spends on a typed array and its place in a map. */
const ENTRY_OVERHEAD = 256;
