import type { Config } from "../config/config.js";
import { Mode } from "../objects/mode.js";
import { isHfsSpelling, isNtfsSpelling } from "../objects/reserved-names.js";
import type { Repository } from "../repository/repository.js";

/** A name that is refused is empty, or starts with a dot, or holds a tilde, a backslash or a character beyond ASCII. */
const DOUBTFUL = /(?:^|\/)(?:[./]|$)|[~\\\u0080-\uffff]/;

/** Whether a path may enter the index. One that could lead into `.git` or out of the work tree may not. */
export function isValidIndexPath(
	{ config, context }: Pick<Repository, "config" | "context">,
	path: string,
	mode: number,
): boolean {
	const { platform } = context.host.system;
	if (path.includes("\0") || (platform === "windows" && /[\\:]/.test(path))) return false;
	if (!DOUBTFUL.test(path)) return true;
	const spells = spellingTest(config, platform === "macos");
	// Git reads `.gitmodules` from the work tree, so it must not be a link to somewhere else.
	const words = mode === Mode.symlink ? ["git", "gitmodules"] : ["git"];
	return path
		.split("/")
		.every((name) => name !== "" && name !== "." && name !== ".." && !words.some((word) => spells(name, word)));
}

function spellingTest(config: Config, isMac: boolean): (name: string, word: string) => boolean {
	const guardsHfs = config.boolean("core.protectHFS") ?? isMac;
	const guardsNtfs = config.boolean("core.protectNTFS") ?? true;
	return (name, word) =>
		name.toLowerCase() === `.${word}` ||
		(guardsHfs && isHfsSpelling(name, word)) ||
		(guardsNtfs && name.split("\\").some((part) => isNtfsSpelling(part, word)));
}
