/** A binary heap that hands out the item with the highest priority, and among equals the one that came first. */

interface Slot<Item> {
	readonly item: Item;
	readonly priority: number;
	readonly arrival: number;
}

function precedes<Item>(a: Slot<Item>, b: Slot<Item>): boolean {
	return a.priority === b.priority ? a.arrival < b.arrival : a.priority > b.priority;
}

export class PriorityQueue<Item> {
	private readonly heap: Slot<Item>[] = [];
	private arrivals = 0;

	get size(): number {
		return this.heap.length;
	}

	peek(): Item | undefined {
		return this.heap[0]?.item;
	}

	some(test: (item: Item) => boolean): boolean {
		return this.heap.some(({ item }) => test(item));
	}

	add(item: Item, priority: number): void {
		const { heap } = this;
		const slot = { item, priority, arrival: this.arrivals++ };
		let at = heap.length;
		for (; at > 0 && precedes(slot, heap[(at - 1) >> 1] as Slot<Item>); at = (at - 1) >> 1)
			heap[at] = heap[(at - 1) >> 1] as Slot<Item>;
		heap[at] = slot;
	}

	take(): Item | undefined {
		const { heap } = this;
		const first = heap[0];
		const last = heap.pop();
		if (!last || last === first) return last?.item;
		let at = 0;
		for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
			if (child + 1 < heap.length && precedes(heap[child + 1] as Slot<Item>, heap[child] as Slot<Item>)) child++;
			if (precedes(last, heap[child] as Slot<Item>)) break;
			heap[at] = heap[child] as Slot<Item>;
		}
		heap[at] = last;
		return first?.item;
	}
}
