/** Names that stand for a branch: `@`, `@{-1}`, `topic@{upstream}` and `topic@{push}`. */

import { shortenRefName } from "../refs/short-names.js";
import type { Repository } from "../repository/repository.js";
import { NoTrackingError, pushDestinationOf, upstreamOf } from "./tracking.js";

export const TRACKING_MARK = /@\{(u|upstream|push)\}/i;

/** The branch or commit that was checked out `steps` checkouts ago, as HEAD's log tells. */
function previousCheckout(repo: Repository, steps: number): string | undefined {
	const departures = repo.refs
		.readLog("HEAD")
		.flatMap(({ message }) => /^checkout: moving from (.*?) to /s.exec(message)?.[1] ?? []);
	return departures.at(-steps);
}

/**
 * Spells out the shorthand at the start of a name, and keeps what follows it. With `localOnly`, only
 * shorthand for a local branch counts.
 */
export function expandShorthand(repo: Repository, name: string, localOnly = false): string {
	const [prior = "", steps] = /^@\{-0*([1-9]\d*)\}/.exec(name) ?? [];
	const previous = steps === undefined ? "" : previousCheckout(repo, Number(steps));
	if (previous === undefined) return name;
	const spelled = previous + name.slice(prior.length);
	const text = localOnly ? spelled : spelled.replace(/^@(?=$|@\{)/, "HEAD");

	const mark = TRACKING_MARK.exec(text);
	const before = text.slice(0, mark?.index);
	if (!mark || before.includes(":")) return text;
	const branch = before === "" || before === "HEAD" ? repo.refs.currentBranch() : before;
	if (branch === undefined) throw new NoTrackingError("UNKNOWN_NAME", "HEAD does not point to a branch");
	const target = mark[1]?.toLowerCase() === "push" ? pushDestinationOf(repo, branch) : upstreamOf(repo, branch);
	return localOnly && !target.startsWith("refs/heads/")
		? text
		: shortenRefName(repo, target) + text.slice(mark.index + mark[0].length);
}
