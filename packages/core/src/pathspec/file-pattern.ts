/** The patterns of gitignore(5), which attribute files use too. */

import { basename } from "../host/path.js";
import { compileGlob } from "../text/glob.js";

/** `path` starts at the directory of the file that holds the pattern. */
export type FilePattern = (path: string, isDirectory: boolean) => boolean;

export function compileFilePattern(text: string, ignoreCase: boolean): FilePattern {
	const wantsDirectory = text.endsWith("/");
	const pattern = wantsDirectory ? text.slice(0, -1) : text;
	// Without a slash, a pattern is tried against the last part of the path at any depth.
	const isAnchored = pattern.includes("/");
	const matches = compileGlob(pattern.replace(/^\//, ""), { pathname: true, ignoreCase });
	return (path, isDirectory) => (isDirectory || !wantsDirectory) && matches(isAnchored ? path : basename(path));
}
