/** What a ref may be called, and what its name says about where it belongs. */

export interface RefNameRules {
	/** Accept a name without a slash, such as `HEAD`. */
	readonly allowOneLevel?: boolean | undefined;
	/** Accept one `*`, as in a refspec. */
	readonly refspecPattern?: boolean | undefined;
}

const FAULTS: readonly [pattern: RegExp, reason: string][] = [
	[/^$/, "it is empty"],
	[/[^!-~\u0080-\uffff]/, "it contains a space or a control character"],
	[/[~^:?[\\]/, "it contains one of ~ ^ : ? [ \\"],
	[/^\/|\/\/|\/$/, "it has an empty component"],
	[/(^|\/)\./, "a component begins with a dot"],
	[/\.lock(\/|$)/, "a component ends with .lock"],
	[/\.\./, "it contains two dots in a row"],
	[/\.$/, "it ends with a dot"],
	[/@\{/, "it contains @{"],
	[/^@$/, "it is @ alone"],
];

/** Most names are like this, and one test of each is quicker than ten. */
const PLAIN_NAME = /^[\w-]+(?:(?:\/|\.(?!lock))[\w-]+)*$/;

/** The rule of git-check-ref-format(1) that a name breaks, in words, or nothing if it breaks none. */
export function refNameFault(name: string, rules: RefNameRules = {}): string | undefined {
	const fault = FAULTS.find(([pattern]) => pattern.test(name));
	if (fault) return fault[1];
	if (rules.refspecPattern ? /\*.*\*/s.test(name) : name.includes("*")) {
		return rules.refspecPattern ? "it contains more than one *" : "it contains a *";
	}
	return rules.allowOneLevel || name.includes("/") ? undefined : "it contains no slash";
}

export function isValidRefName(name: string): boolean {
	return PLAIN_NAME.test(name) || refNameFault(name, { allowOneLevel: true }) === undefined;
}

/** Whether a name stays inside the ref store. Such a ref can be deleted even if its name is invalid. */
export function isSafeRefName(name: string): boolean {
	if (!name.startsWith("refs/")) return /^[A-Z_]+$/.test(name);
	return !/[/\\]\.{0,2}(?:[/\\]|$)/.test(name);
}

/** These hold several ids or other data, and are plain files whatever store the repository uses. */
export function isPseudoRef(name: string): boolean {
	return name === "FETCH_HEAD" || name === "MERGE_HEAD";
}

export function isBranch(name: string): boolean {
	return name === "HEAD" || name.startsWith("refs/heads/");
}

/** Whether each worktree has a ref of this name of its own. All other refs are shared. */
export function isPerWorktree(name: string): boolean {
	return /^(?:[A-Z_-]+$|refs\/(?:worktree|bisect|rewritten)\/)/.test(name);
}

/** The directories in which one worktree's own refs, and those that all share, are stored. */
export interface RefHomes {
	readonly own: string;
	readonly common: string;
}

/** Where a ref is stored, and under which name there. Another worktree's refs are reached by a prefix. */
export function locateRef(homes: RefHomes, name: string): { home: string; name: string } {
	const [, worktree, rest] = /^(?:main-worktree|worktrees\/([^/]+))\/(.*)$/s.exec(name) ?? [];
	if (rest === undefined || !isPerWorktree(rest)) return { home: isPerWorktree(name) ? homes.own : homes.common, name };
	return { home: worktree === undefined ? homes.common : `${homes.common}/worktrees/${worktree}`, name: rest };
}
