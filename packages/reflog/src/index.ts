import type { ObjectId, ReflogEntry, Repository } from "@gitplumb/core";
import {
	badInput,
	clockOf,
	currentIdentity,
	isValidRefName,
	normalizeLogMessage,
	PlumbError,
	parseExpiry,
	parseId,
	rewording,
} from "@gitplumb/core/internal";
import { Expiry } from "./expiry.js";
import { findEntry, findLog, requireLog } from "./logs.js";
import { type PruneOptions, pruneLog, type Verdict } from "./prune.js";

export type { PruneOptions };

export interface ExpireOptions extends PruneOptions {
	/** Drop entries older than this: a date such as `90.days.ago`, or `all` or `never`. By default `gc.reflogExpire`. */
	readonly expire?: string | undefined;
	/** The same for entries that the ref no longer reaches. By default `gc.reflogExpireUnreachable`. */
	readonly expireUnreachable?: string | undefined;
}

/** Where a ref has been, newest first, so that entry `n` is `<ref>@{n}`. Empty if it has no log. */
export function readReflog(repo: Repository, ref = "HEAD"): ReflogEntry[] {
	return repo.refs.readLog(findLog(repo, ref) ?? ref).reverse();
}

/** The full names of the refs that have a log. */
export function listReflogs(repo: Repository): string[] {
	return repo.refs.listLogs();
}

/** Drops one entry, such as `main@{2}`. Returns it, or nothing if the log has no such entry. */
export function deleteReflogEntry(
	repo: Repository,
	entry: string,
	options: PruneOptions = {},
): ReflogEntry | undefined {
	const { log, policy } = findEntry(repo, entry);
	return prunedOf(pruneLog(repo, repo.refs, log, policy, options))[0];
}

/** Drops a ref's old entries, and returns them. */
export function expireReflog(repo: Repository, ref: string, options: ExpireOptions = {}): ReflogEntry[] {
	const [expire, expireUnreachable] = [options.expire, options.expireUnreachable].map((text) => {
		const time = text === undefined ? undefined : parseExpiry(text, clockOf(repo.context));
		if (text !== undefined && time === undefined) throw badInput(`invalid timestamp '${text}'`);
		return time;
	});
	const log = requireLog(repo, ref);
	return prunedOf(
		pruneLog(repo, repo.refs, log, new Expiry(repo, { expire, expireUnreachable }).policyFor(repo.refs, log), options),
	);
}

/** Removes a ref's whole log. The ref stays. */
export function dropReflog(repo: Repository, ref: string): void {
	repo.refs.store.deleteLog(requireLog(repo, ref));
}

/** Adds an entry to the log of a ref, which is named in full and does not move. */
export function writeReflogEntry(
	repo: Repository,
	ref: string,
	entry: Pick<ReflogEntry, "oldId" | "newId" | "message">,
): void {
	if (
		!isValidRefName(ref) ||
		!/^(refs\/|([A-Z_-]+_)?HEAD$|(AUTO_MERGE|BISECT_EXPECTED_REV|NOTES_MERGE_(PARTIAL|REF)|MERGE_AUTOSTASH)$)/.test(
			ref,
		) ||
		/^(FETCH|MERGE)_HEAD$/.test(ref)
	) {
		throw badInput(`invalid reference name: ${ref}`);
	}
	const log = {
		oldId: checkedId(repo, entry.oldId, "old"),
		newId: checkedId(repo, entry.newId, "new"),
		committer: currentIdentity(repo, "committer", "lenient"),
		message: normalizeLogMessage(entry.message),
	};
	const session = repo.refs.store.begin();
	try {
		rewording(
			() => session.lock(ref),
			(error) => error.within(`cannot commit reflog update: cannot lock ref '${ref}'`),
		);
		session.stage([{ name: ref, value: undefined, log, createLog: true }]);
		session.commit();
	} finally {
		session.release();
	}
}

function checkedId(repo: Repository, text: string, which: "old" | "new"): ObjectId {
	const id = parseId(text, repo.format);
	if (!id) throw badInput(`invalid ${which} object ID: '${text}'`);
	if (id !== repo.format.zero && !repo.objects.has(id))
		throw new PlumbError("MISSING_OBJECT", `${which} object '${text}' does not exist`);
	return id;
}

function prunedOf(verdicts: readonly Verdict[]): ReflogEntry[] {
	return verdicts.filter(({ pruned }) => pruned).map(({ entry }) => entry);
}
