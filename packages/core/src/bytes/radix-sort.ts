const RADIX = 2 ** 11;

/**
 * The positions of some whole numbers, from that of the least to that of the greatest. It sorts by one digit at a
 * time, the lowest first, which for a large pack's offsets is ten times quicker than comparing them.
 */
export function sortedPositions(numbers: Float64Array): Uint32Array {
	let order = new Uint32Array(numbers.length);
	let next = new Uint32Array(numbers.length);
	let greatest = 0;
	for (let i = 0; i < numbers.length; i++) {
		order[i] = i;
		greatest = Math.max(greatest, numbers[i] as number);
	}
	for (let unit = 1; unit <= greatest; unit *= RADIX) {
		sortByDigit(numbers, 1 / unit, order, next);
		[order, next] = [next, order];
	}
	return order;
}

function sortByDigit(numbers: Float64Array, scale: number, order: Uint32Array, sorted: Uint32Array): void {
	const digitAt = (position: number): number => ((numbers[position] as number) * scale) & (RADIX - 1);
	const starts = new Uint32Array(RADIX + 1);
	for (let i = 0; i < numbers.length; i++) (starts[digitAt(i) + 1] as number)++;
	for (let digit = 1; digit < RADIX; digit++) (starts[digit] as number) += starts[digit - 1] as number;
	for (let i = 0; i < order.length; i++) sorted[(starts[digitAt(order[i] as number)] as number)++] = order[i] as number;
}
