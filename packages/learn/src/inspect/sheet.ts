/** Where the rows of one inspection go, and how many of them are shown. */

import { type Host, type IdFormat, NO_BYTES } from "@gitplumb/core/internal";
import { counted } from "../printable.js";
import type { Row } from "./rows.js";

const MOST_DAMAGE_SHOWN = 20;

export class Sheet {
	readonly host: Host;
	readonly format: IdFormat;
	/** How many items of each list are shown. */
	readonly limit: number;
	readonly bytesPerRow: number;
	/** How many places have been found damaged. */
	damage = 0;
	private readonly emit: (row: Row) => void;
	/** The rows of an item beyond the limit, which is shown after all if it is damaged. */
	private held: Row[] | undefined;

	constructor(host: Host, format: IdFormat, limit: number, emit: (row: Row) => void) {
		this.host = host;
		this.format = format;
		this.limit = limit;
		this.bytesPerRow = limit === Number.POSITIVE_INFINITY ? limit : 64;
		this.emit = emit;
	}

	add(row: Row): void {
		if (row.kind === "damage") this.damage++;
		if (this.held) this.held.push(row);
		else this.emit(row);
	}

	/**
	 * Reads items while there are more. All are checked, but only the first are shown, the damaged ones, and those
	 * for which `read` returns `"notable"`.
	 */
	list(
		plural: string,
		depth: number,
		hasMore: (done: number) => boolean,
		read: (position: number) => unknown,
		countUnread = (): number => 0,
	): void {
		let skipped = 0;
		const confess = (): void => {
			const text = `… ${counted(skipped, "more", `more ${plural}`)}, not shown without --all`;
			if (skipped > 0) this.add({ kind: "note", depth, offset: 0, length: 0, bytes: NO_BYTES, text });
			skipped = 0;
		};
		for (let done = 0; hasMore(done); done++) {
			if (done < this.limit) {
				read(done);
				continue;
			}
			const [outer, rows, damageBefore] = [this.held, [] as Row[], this.damage];
			let isWorthShowing = true;
			this.held = rows;
			try {
				isWorthShowing = read(done) === "notable" || (this.damage > damageBefore && damageBefore < MOST_DAMAGE_SHOWN);
			} finally {
				this.held = outer;
				if (isWorthShowing) confess();
				else skipped++;
				if (isWorthShowing) for (const row of rows) (outer ? (each: Row) => outer.push(each) : this.emit)(row);
			}
		}
		skipped += countUnread();
		confess();
	}
}
