/** The spellings of booleans, numbers and paths in config files and environment variables. */

import type { Context } from "../context.js";
import { PlumbError } from "../errors.js";
import { readText, unlessRefused } from "../host/files.js";

const UNITS: Readonly<Record<string, bigint>> = { "": 1n, k: 1024n, m: 1024n ** 2n, g: 1024n ** 3n };

/** A whole number as C writes it, with an optional unit `k`, `m` or `g`. */
export function parseInteger(text: string): bigint | undefined {
	const match = /^\s*([+-]?)(0x[0-9a-f]+|0[0-7]*|[1-9]\d*)([kmg]?)$/.exec(text.toLowerCase());
	if (!match) return undefined;
	const [, sign, digits = "", unit = ""] = match;
	const magnitude = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits) * (UNITS[unit] as bigint);
	return sign === "-" ? -magnitude : magnitude;
}

/** The words only. `null` is a variable without `=`, which means true. */
export function parseBooleanWord(text: string | null): boolean | undefined {
	if (text === null || /^(true|yes|on)$/i.test(text)) return true;
	return /^(false|no|off|)$/i.test(text) ? false : undefined;
}

export function parseBoolean(text: string | null): boolean | undefined {
	const word = parseBooleanWord(text);
	if (word !== undefined || text === null) return word;
	const number = parseInteger(text);
	return number === undefined || number !== BigInt.asIntN(32, number) ? undefined : number !== 0n;
}

/** The fields of a user's line in `/etc/passwd`. */
export function accountOf(context: Context, user: string): string[] | undefined {
	const lines = unlessRefused(() => readText(context.host.files, "/etc/passwd"))?.split("\n");
	return lines?.find((line) => line.startsWith(`${user}:`))?.split(":");
}

export function homeDirectory({ env, host }: Context): string | undefined {
	return host.system.platform === "windows" ? (env.HOME ?? env.USERPROFILE)?.replaceAll("\\", "/") : env.HOME;
}

/** The user's own file of that name, such as `~/.config/git/attributes`. */
export function userConfigPath(context: Context, name: string): string | undefined {
	const home = homeDirectory(context);
	const base = context.env.XDG_CONFIG_HOME || (home === undefined ? undefined : `${home}/.config`);
	return base && `${base}/git/${name}`;
}

/** Expands a leading `~`, `~user` or `%(prefix)`. Returns nothing if there is no such home. */
export function tryExpandPath(context: Context, path: string): string | undefined {
	if (path.startsWith("%(prefix)/")) return path.replace("%(prefix)", "/usr");
	const user = /^~([^/]*)/.exec(path)?.[1];
	if (user === undefined) return path;
	const home = user === "" ? homeDirectory(context) : accountOf(context, user)?.[5];
	return home === undefined ? undefined : home + path.slice(user.length + 1);
}

export function expandPath(context: Context, path: string): string {
	const expanded = tryExpandPath(context, path);
	if (expanded === undefined) throw new PlumbError("BAD_CONFIG", `failed to expand user dir in: '${path}'`);
	return expanded;
}
