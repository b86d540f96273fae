/** A plan of moves, as one command hands it to the next: `<kind> NUL <source> NUL <destination> NUL` for each. */

import { badInput } from "@gitplumb/core/internal";

/** `"replace"` overwrites a file. An `"entry"` moves in the index alone, since its directory has taken its file along. */
const KINDS = ["rename", "replace", "entry"] as const;

export interface Move {
	readonly kind: (typeof KINDS)[number];
	readonly source: string;
	readonly destination: string;
}

export function formatMoves(moves: readonly Move[]): string {
	return moves.map(({ kind, source, destination }) => `${kind}\0${source}\0${destination}\0`).join("");
}

export function parseMoves(fields: readonly string[]): Move[] {
	const moves: Move[] = [];
	for (let at = 0; at < fields.length; at += 3) {
		const [word, source, destination] = fields.slice(at, at + 3);
		const kind = KINDS.find((known) => known === word);
		if (!kind || !source || !destination) throw badInput("the plan of moves is malformed");
		moves.push({ kind, source, destination });
	}
	return moves;
}
