/** What is known of every object that is present or has been named, by its number. */

import { hasCode, type ObjectId, type ObjectType, type Repository } from "@gitplumb/core/internal";
import { commitLinks, eachLink, type TreeCursor } from "../reach/links.js";
import { IdTable } from "../store/id-table.js";

export const PRESENT = 1;
/** Another object names it, or a ref, a reflog or an index does. */
export const USED = 2;
export const REACHED = 4;
export const DAMAGED = 8;

export class Census {
	readonly repo: Repository;
	readonly table: IdTable;
	readonly flags: number[] = [];
	/** Of an absent object, the type that it is taken for. */
	readonly types: (ObjectType | undefined)[] = [];
	/** How each was reached, in words that `rev-parse` understands. */
	readonly names: Map<number, string> = new Map();

	constructor(repo: Repository) {
		this.repo = repo;
		this.table = new IdTable(repo.format.byteLength);
	}

	numberOf(id: ObjectId): number {
		return this.known(this.table.numberOf(id));
	}

	is(number: number, flag: number): boolean {
		return ((this.flags[number] as number) & flag) !== 0;
	}

	mark(number: number, flag: number): void {
		this.flags[number] = (this.flags[number] as number) | flag;
	}

	describe(number: number): string {
		const name = this.names.get(number);
		return this.table.idOf(number) + (name === undefined ? "" : ` (${name})`);
	}

	/** Goes by the parents that grafts give a commit. Returns why the object could not be parsed, if so. */
	eachLink(
		id: ObjectId,
		type: ObjectType,
		data: Uint8Array,
		meet: (number: number, type: ObjectType, entry?: TreeCursor) => void,
	): string | undefined {
		const { format, grafts } = this.repo;
		try {
			if (type === "commit") {
				const { tree, parents } = commitLinks(id, data, format);
				meet(this.numberOf(tree), "tree");
				for (const parent of grafts.get(id) ?? parents) meet(this.numberOf(parent), "commit");
			} else
				eachLink({ id, type }, data, format, this.table, (number, kind, entry) =>
					meet(this.known(number), kind, entry),
				);
			return undefined;
		} catch (error) {
			if (!hasCode(error, "CORRUPT")) throw error;
			return error.message;
		}
	}

	private known(number: number): number {
		if (number === this.flags.length) {
			this.flags.push(0);
			this.types.push(undefined);
		}
		return number;
	}
}
