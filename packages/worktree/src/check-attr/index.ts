import type { Repository } from "@gitplumb/core";
import { attributeChecker, type CheckAttrOptions } from "./checker.js";

export type { CheckAttrOptions };

export interface PathAttribute {
	/** As it was given. */
	readonly path: string;
	readonly name: string;
	/** `true` if set, `false` if unset, `undefined` if unspecified. */
	readonly value: string | boolean | undefined;
}

/** The attributes of each path. Paths start at the directory that was opened, and need not exist. */
export function checkAttr(repo: Repository, paths: readonly string[], options: CheckAttrOptions = {}): PathAttribute[] {
	const check = attributeChecker(repo, options);
	return paths.flatMap((path) => check(path).map(([name, value]) => ({ path, name, value })));
}
