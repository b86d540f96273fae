/** Finding reflogs by name, or all of them. */

import {
	badInput,
	expandShorthand,
	isPerWorktree,
	listWorktrees,
	matchingLogs,
	PlumbError,
	parseSelector,
	type Refs,
	type Repository,
	splitSelector,
} from "@gitplumb/core/internal";
import type { Policy } from "./prune.js";

export interface LogPlace {
	/** The refs of the worktree that has this log. */
	readonly refs: Refs;
	readonly name: string;
	/** Its name as seen from the current worktree. */
	readonly fullName: string;
}

/** The full name of the log that a name such as `main` means. */
export function findLog(repo: Repository, name: string): string | undefined {
	return matchingLogs(repo, expandShorthand(repo, name))[0]?.name;
}

export function requireLog(repo: Repository, name: string): string {
	const log = findLog(repo, name);
	if (log === undefined) throw new PlumbError("UNKNOWN_NAME", `reflog could not be found: '${name}'`);
	return log;
}

export function allLogs(repo: Repository, onlyThisWorktree: boolean): LogPlace[] {
	return listWorktrees(repo).flatMap(({ refs, refPrefix }) => {
		const names = refPrefix === "" ? refs.listLogs() : onlyThisWorktree ? [] : refs.listLogs().filter(isPerWorktree);
		return names.map((name) => ({ refs, name, fullName: refPrefix + name }));
	});
}

/** The log that `main@{2}` or `main@{yesterday}` is in, and the policy that drops just that entry. */
export function findEntry(repo: Repository, text: string): { log: string; policy: Policy } {
	const { name, selectorText } = splitSelector(text);
	if (selectorText === undefined) throw badInput(`not a reflog: ${text}`);
	const log = name === "" ? undefined : findLog(repo, name);
	if (log === undefined) throw new PlumbError("UNKNOWN_NAME", `no reflog for '${text}'`);
	const selector = parseSelector(repo, selectorText);
	if (!selector) throw badInput(`not a reflog: ${text}`);
	const policy: Policy = (entries) => {
		const chosen =
			("back" in selector
				? entries.length - selector.back
				: entries.filter(({ committer }) => committer.seconds < selector.at).length) - 1;
		return (_, position) => position === chosen;
	};
	return { log, policy };
}
