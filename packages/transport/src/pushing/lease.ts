/** `--force-with-lease`: a ref may be overwritten only while it holds what the user believes it does. */

import { badOption } from "@gitplumb/cli";
import { findObject, fullNames, type ObjectId, peelTo, type Repository } from "@gitplumb/core/internal";
import { mergedInto } from "@gitplumb/history/internal";

export interface Lease {
	/** A ref at the remote. Without one, the lease is for every ref that has none of its own. */
	readonly name?: string | undefined;
	/** Without an id, the remote-tracking branch says what is expected. */
	readonly id?: ObjectId | undefined;
}

/** `text` is `<ref>`, `<ref>:<expected>`, or empty. An empty `<expected>` means that the ref must not exist. */
export function parseLease(repo: Repository, text: string): Lease {
	const [, name, expected] = /^([^:]*)(?::(.*))?$/s.exec(text) ?? [];
	if (expected === undefined) return { name: name || undefined };
	const id = expected === "" ? repo.format.zero : findObject(repo, expected)?.id;
	if (id === undefined) throw badOption(`cannot parse expected object name '${expected}'`);
	return { name, id };
}

export function leaseFor(leases: readonly Lease[], ref: string): Lease | undefined {
	return (
		leases.find(({ name }) => name !== undefined && fullNames(name).includes(ref)) ??
		leases.find(({ name }) => name === undefined)
	);
}

/** `--force-if-includes`: whether the local ref has ever had this commit in it, as far as its reflog tells. */
export function onceIncluded(repo: Repository, local: string, id: ObjectId): boolean {
	const commitOf = (object: ObjectId): ObjectId | undefined => peelTo(repo, object, "commit");
	const commit = commitOf(id);
	const formerTips = repo.refs.readLog(local).flatMap(({ newId }) => commitOf(newId) ?? []);
	return commit !== undefined && mergedInto(repo, formerTips.reverse())(commit);
}
