/**
 * The short cut for `rev-list <tips>` and its `--count`: all that the tips reach, in the order of `walk/`, by the
 * commits' numbers alone.
 */

import type { Output } from "@gitplumb/cli";
import { CommitNumbers, HEX_DIGITS, LF, PriorityQueue, peel, type Repository } from "@gitplumb/core/internal";
import type { Tip } from "../walk/settings.js";

const LINES_AT_ONCE = 512;

interface Waiting {
	readonly number: number;
	readonly parents: readonly number[];
}

/** Returns whether it could. If not, it has printed nothing. */
export function printWholeHistory(repo: Repository, tips: readonly Tip[], onlyCount: boolean, stdout: Output): boolean {
	if (tips.some(({ excluded, isLeft }) => excluded || isLeft)) return false;
	const targets = tips.map(({ id }) => peel(repo, id));
	const numbers = targets.includes(undefined) ? undefined : CommitNumbers.of(repo);
	if (!numbers) return false;
	const starts = targets.flatMap((target) => (target?.type === "commit" ? numbers.numberOf(target.id) : []));
	if (onlyCount) {
		stdout.line(`${walk(numbers, starts, () => {})}`);
		return true;
	}
	const id = new Uint8Array(repo.format.byteLength);
	const lines = new Uint8Array((repo.format.hexLength + 1) * LINES_AT_ONCE);
	let length = 0;
	try {
		walk(numbers, starts, (number) => {
			length = putLine(numbers.copyId(number, id), lines, length);
			if (length < lines.length) return;
			length = 0;
			stdout.write(lines);
		});
	} finally {
		stdout.write(lines.subarray(0, length));
	}
	return true;
}

function putLine(id: Uint8Array, lines: Uint8Array, start: number): number {
	let at = start;
	for (let i = 0; i < id.length; i++) {
		lines[at++] = HEX_DIGITS[(id[i] as number) >> 4] as number;
		lines[at++] = HEX_DIGITS[(id[i] as number) & 15] as number;
	}
	lines[at] = LF;
	return at + 1;
}

/** Returns how many commits it has visited. */
function walk(numbers: CommitNumbers, starts: readonly number[], visit: (number: number) => void): number {
	const queue = new PriorityQueue<Waiting>();
	let seen = new Uint8Array(0);
	const add = (number: number): void => {
		const byte = number >>> 3;
		const bit = 1 << (number & 7);
		if (byte >= seen.length) {
			const smaller = seen;
			seen = new Uint8Array(2 * byte + 1024);
			seen.set(smaller);
		}
		if ((seen[byte] as number) & bit) return;
		(seen[byte] as number) |= bit;
		const { parents, time } = numbers.commit(number);
		queue.add({ number, parents }, time);
	};
	for (const number of starts) add(number);
	let count = 0;
	for (let next = queue.take(); next; next = queue.take(), count++) {
		for (let i = 0; i < next.parents.length; i++) add(next.parents[i] as number);
		visit(next.number);
	}
	return count;
}
