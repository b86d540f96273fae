import type { RefNameRules, Repository } from "@gitplumb/core";
import { badInput, expandShorthand, isValidRefName, refNameFault } from "@gitplumb/core/internal";

export interface RefFormatOptions extends RefNameRules {
	/** Drop leading and doubled slashes first. */
	readonly normalize?: boolean | undefined;
}

export type RefFormatResult =
	{ readonly valid: true; readonly name: string } | { readonly valid: false; readonly reason: string };

/** Whether a ref may have this name and, if not, why. It needs no repository. */
export function checkRefFormat(name: string, options: RefFormatOptions = {}): RefFormatResult {
	const checked = options.normalize ? name.replace(/^\/+|(?<=\/)\/+/g, "") : name;
	const reason = refNameFault(checked, options);
	return reason === undefined ? { valid: true, name: checked } : { valid: false, reason };
}

/** Returns the name if a branch may have it, and throws if not. In a repository, `@{-1}` is spelled out. */
export function checkBranchName(name: string, repo?: Repository): string {
	const branch = repo ? expandShorthand(repo, name, true) : name;
	if (name.startsWith("-") || branch === "HEAD" || !isValidRefName(`refs/heads/${branch}`))
		throw badInput(`'${name}' is not a valid branch name`);
	return branch;
}
