import type { Repository } from "@gitplumb/core";
import { badInput } from "@gitplumb/core/internal";
import { VARIABLES } from "./variables.js";

export type VariableName =
	| "GIT_ATTR_GLOBAL"
	| "GIT_ATTR_SYSTEM"
	| "GIT_AUTHOR_IDENT"
	| "GIT_COMMITTER_IDENT"
	| "GIT_CONFIG_GLOBAL"
	| "GIT_CONFIG_SYSTEM"
	| "GIT_DEFAULT_BRANCH"
	| "GIT_EDITOR"
	| "GIT_PAGER"
	| "GIT_SEQUENCE_EDITOR"
	| "GIT_SHELL_PATH";

/** Nothing if the variable has no value. `GIT_CONFIG_GLOBAL` has a line for each file. */
export function readVariable(repo: Repository, name: VariableName): string | undefined {
	if (!Object.hasOwn(VARIABLES, name)) throw badInput(`unknown variable: ${name}`);
	return VARIABLES[name](repo, "strict");
}
