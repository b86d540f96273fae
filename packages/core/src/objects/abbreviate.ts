import { badEntry, integerOf, stringOf } from "../config/config.js";
import { parseBooleanWord } from "../config/values.js";
import type { Repository } from "../repository/repository.js";
import type { ObjectId } from "./object.js";

export const SHORTEST_ID = 4;
const SHORTEST_BY_DEFAULT = 7;

/** The shortest start of `id`, of at least `length` digits, that no other object shares. */
export function abbreviate(repo: Repository, id: ObjectId, length: number = defaultLength(repo)): string {
	let digits = Math.max(length, SHORTEST_ID);
	if (digits >= id.length) return id;
	for (const other of repo.objects.rivalsOf(id.slice(0, digits))) {
		while (other !== id && other.startsWith(id.slice(0, digits))) digits++;
	}
	return id.slice(0, digits);
}

function defaultLength(repo: Repository): number {
	const entry = repo.config.entry("core.abbrev");
	if (!entry || stringOf(entry).toLowerCase() === "auto") {
		// Among 2^n ids, two are likely to share their first 2n bits, which is n/2 digits.
		const bits = repo.objects.packedCount().toString(2).length;
		return Math.max(Math.ceil(bits / 2), SHORTEST_BY_DEFAULT);
	}
	if (parseBooleanWord(entry.value) === false) return repo.format.hexLength;
	const length = Number(integerOf(entry));
	if (length < SHORTEST_ID) throw badEntry(entry, `abbrev length out of range: ${length}`);
	return length;
}
