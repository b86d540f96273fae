import type { Repository } from "@gitplumb/core";
import { IgnoreChecker } from "./checker.js";

export interface CheckIgnoreOptions {
	/** Judge tracked paths too, to which the rules do not apply. */
	readonly noIndex?: boolean | undefined;
}

export interface IgnoreVerdict {
	/** As it was given. */
	readonly path: string;
	readonly isIgnored: boolean;
	/** The rule that decides, if any does. One that begins with `!` keeps the path from being ignored. */
	readonly rule: { readonly source: string; readonly line: number; readonly pattern: string } | undefined;
}

/** Whether each path is ignored, and why. Paths start at the directory that was opened, and need not exist. */
export function checkIgnore(
	repo: Repository,
	paths: readonly string[],
	options: CheckIgnoreOptions = {},
): IgnoreVerdict[] {
	return new IgnoreChecker(repo, !options.noIndex).check(paths).map((rule, i) => ({
		path: paths[i] as string,
		isIgnored: rule?.ignores ?? false,
		rule: rule && { source: rule.source, line: rule.line, pattern: rule.pattern },
	}));
}
