/** Object ids given by their first few digits. */

import { clockOf } from "../date/clock.js";
import { formatDate } from "../date/format.js";
import { hasCode, PlumbError } from "../errors.js";
import { abbreviate, SHORTEST_ID } from "../objects/abbreviate.js";
import { splitMessage } from "../objects/commit.js";
import { isHex, type ObjectId } from "../objects/object.js";
import { peel, readCommit, readTag } from "../objects/read.js";
import type { Repository } from "../repository/repository.js";

/** The kind of object that the caller needs. It settles a short id that several objects share. */
export type Preference = "none" | "commit" | "committish" | "tree" | "treeish" | "blob";

const PREFERENCES: readonly Preference[] = ["none", "commit", "committish", "tree", "treeish", "blob"];
const LISTING_ORDER = [undefined, "tag", "commit", "tree", "blob"];

export function objectsStartingWith(repo: Repository, digits: string): ObjectId[] {
	const isPlausible = digits.length >= SHORTEST_ID && digits.length <= repo.format.hexLength && isHex(digits);
	return isPlausible ? repo.objects.idsWithPrefix(digits.toLowerCase()) : [];
}

/** One id if the digits settle it. Otherwise none, or the several between which they do not decide. */
export function candidatesFor(repo: Repository, digits: string, asked: Preference | undefined): ObjectId[] {
	const ids = objectsStartingWith(repo, digits);
	if (ids.length < 2) return ids;
	const preference = asked ?? configuredPreference(repo);
	const fitting = ids.filter((id) => unlessDamaged(() => fits(repo, id, preference)));
	return fitting.length > 0 ? fitting : ids;
}

function configuredPreference({ config }: Repository): Preference {
	const name = config.string("core.disambiguate") ?? "none";
	const preference = PREFERENCES.find((known) => known === name.toLowerCase());
	if (!preference) throw new PlumbError("BAD_CONFIG", `unknown hint type for 'core.disambiguate': ${name}`);
	return preference;
}

function fits(repo: Repository, id: ObjectId, preference: Preference): boolean {
	if (preference !== "committish" && preference !== "treeish")
		return preference === "none" || repo.objects.info(id)?.type === preference;
	const type = peel(repo, id)?.type;
	return type === "commit" || (type === "tree" && preference === "treeish");
}

function unlessDamaged<T>(read: () => T): T | undefined {
	try {
		return read();
	} catch (error) {
		if (hasCode(error, "CORRUPT")) return undefined;
		throw error;
	}
}

/** The lines that tell a user which objects a short id could mean. */
export function describeAmbiguity(repo: Repository, digits: string, ids: readonly ObjectId[]): string[] {
	const typed = ids.map((id) => ({ id, type: unlessDamaged(() => repo.objects.info(id)?.type) }));
	const lines = typed
		.sort((a, b) => LISTING_ORDER.indexOf(a.type) - LISTING_ORDER.indexOf(b.type))
		.map(({ id, type }) => `hint:   ${abbreviate(repo, id)} ${describe(repo, id, type)}`);
	return [`error: short object ID ${digits.toLowerCase()} is ambiguous`, "hint: The candidates are:", ...lines];
}

function describe(repo: Repository, id: ObjectId, type: string | undefined): string {
	const day = (time = { seconds: 0, zone: "+0000" }): string =>
		formatDate(time, { kind: "short" }, clockOf(repo.context));
	if (type === "commit") {
		const commit = unlessDamaged(() => readCommit(repo, id));
		return `commit ${commit?.author?.zone ? day(commit.author) : ""} - ${splitMessage(commit?.message).subject}`;
	}
	if (type !== "tag") return type ?? "[bad object]";
	const tag = unlessDamaged(() => readTag(repo, id));
	return tag
		? `tag ${day({ seconds: tag.tagger?.seconds ?? 0, zone: "+0000" })} - ${tag.name}`
		: "[bad tag, could not be parsed]";
}
