/** A repository's config can run programs, so one that someone else could have planted is not opened. */

import { pathOf } from "../config/config.js";
import { loadConfig } from "../config/load.js";
import { type Context, environmentFlag } from "../context.js";
import { PlumbError } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import { isAbsolute, pathWithin, resolvePath } from "../host/path.js";
import { shellQuote } from "../text/quoting.js";

/** `top` is the directory that `safe.directory` would name, and `parts` the paths that must be the user's. */
export function checkOwnership(context: Context, top: string, parts: readonly string[]): void {
	const { host, env } = context;
	const user = host.system.userId();
	const trusted = user === 0 && /^\d+$/.test(env.SUDO_UID ?? "") ? [user, Number(env.SUDO_UID)] : [user];
	const isOwn = (path: string): boolean => user === undefined || trusted.includes(host.files.lstat(path)?.uid);
	// Git's own switch for trying this out without a second account.
	if (!environmentFlag(env, "GIT_TEST_ASSUME_DIFFERENT_OWNER") && parts.every(isOwn)) return;
	if (isDeclaredSafe(context, top)) return;
	const remedy = `plumb config --global --add safe.directory ${/^[\w/.+,:=@^-]+$/.test(top) ? top : shellQuote(top)}`;
	const message = `detected dubious ownership in repository at '${top}'\nTo add an exception for this directory, call:\n\n\t${remedy}`;
	throw new PlumbError("UNSAFE_REPOSITORY", message);
}

function isDeclaredSafe(context: Context, top: string): boolean {
	const real = (path: string): string | undefined =>
		unlessRefused(() => context.host.files.realPath(resolvePath(context.cwd, path)));
	let isSafe = false;
	for (const entry of loadConfig(context).entries.filter(({ key }) => key === "safe.directory")) {
		const path = entry.value ? pathOf(context, entry) : "";
		if (path === undefined) continue;
		if (path === "" || path === "*") isSafe = path === "*";
		else if (path !== "." && !isAbsolute(path, context.cwd))
			context.notify(`warning: safe.directory '${path}' not absolute`);
		else if (path.endsWith("/*")) isSafe ||= Boolean(pathWithin(real(path.slice(0, -1)) ?? top, top));
		else isSafe ||= real(path) === top;
	}
	return isSafe;
}

/** A bare repository can arrive inside a clone, config and all. `safe.bareRepository` guards against that. */
export function checkImplicitBare(context: Context, gitDir: string): void {
	if (
		/\/\.git($|\/(worktrees|modules)\/)/.test(gitDir) ||
		loadConfig(context).string("safe.bareRepository") !== "explicit"
	)
		return;
	throw new PlumbError(
		"UNSAFE_REPOSITORY",
		`cannot use bare repository '${gitDir}' (safe.bareRepository is 'explicit')`,
	);
}
