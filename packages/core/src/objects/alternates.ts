/** A repository may borrow objects from the directories that its `objects/info/alternates` lists. */

import type { Context } from "../context.js";
import { isDirectory, readText } from "../host/files.js";
import { resolvePath } from "../host/path.js";
import { unquote } from "../text/quoting.js";

const MAX_DEPTH = 5;

/** The object directories to search, the repository's own first. */
export function objectDirectories(context: Context, own: string): string[] {
	const { files, system } = context.host;
	const found = [own];
	let realOwn: string | undefined;
	const add = (path: string, depth: number): void => {
		const real = isDirectory(files, path) ? files.realPath(path) : undefined;
		realOwn ??= files.realPath(own);
		if (real === undefined) {
			context.notify(`error: object directory ${path} does not exist; check .git/objects/info/alternates`);
		} else if (real !== realOwn && !found.includes(real)) {
			found.push(real);
			follow(real, depth + 1);
		}
	};
	const follow = (directory: string, depth: number): void => {
		const paths = splitList(readText(files, `${directory}/info/alternates`) ?? "", "\n");
		if (paths.length > 0 && depth > MAX_DEPTH) {
			context.notify(`error: ${directory}: ignoring alternate object stores, nesting too deep`);
		} else for (const path of paths) add(resolvePath(directory, path), depth);
	};
	const listed = splitList(
		context.env.GIT_ALTERNATE_OBJECT_DIRECTORIES ?? "",
		system.platform === "windows" ? ";" : ":",
	);
	for (const path of listed) add(resolvePath(context.cwd, path), 0);
	follow(own, 0);
	return found;
}

function splitList(list: string, separator: string): string[] {
	const paths: string[] = [];
	for (let rest = list; rest !== ""; ) {
		const quoted = unquote(rest);
		const path = quoted?.value ?? (rest.split(separator, 1)[0] as string);
		if (path !== "" && !rest.startsWith("#")) paths.push(path);
		rest = (quoted?.rest ?? rest.slice(path.length)).slice(1);
	}
	return paths;
}
