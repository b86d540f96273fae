/** What the user may have meant by a command that does not exist. */

const MAX_TYPOS = 2;

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn one word into the other. */
function distance(a: string, b: string): number {
	const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
	const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
	for (let i = 1; i <= a.length; i++) {
		const row = [i];
		rows.push(row);
		for (let j = 1; j <= b.length; j++) {
			const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Number.POSITIVE_INFINITY;
			row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap));
		}
	}
	return at(a.length, b.length);
}

export function similarNames(typed: string, names: readonly string[], mostTypos: number = MAX_TYPOS): string[] {
	const scores = names.map((name) =>
		typed.length > 2 && name.startsWith(typed) ? 0 : distance(typed.slice(0, 64), name),
	);
	const best = Math.min(mostTypos, ...scores);
	return names.filter((_, i) => scores[i] === best);
}

export function unknownCommandMessage(typed: string, names: readonly string[]): string {
	const similar = similarNames(typed, names);
	const heading = similar.length > 1 ? "The most similar commands are" : "The most similar command is";
	const advice = similar.length > 0 ? `\n${heading}\n${similar.map((name) => `\t${name}\n`).join("")}` : "";
	return `plumb: '${typed}' is not a plumb command. See 'plumb help'.\n${advice}`;
}
