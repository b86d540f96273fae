/** Settings that hold for some URLs only, as in `http.<url>.proxy`. The closest match wins. */

import { badInput } from "../errors.js";
import { bytewise, compareText } from "../text/encoding.js";
import type { ConfigEntry } from "./config.js";
import { splitKey } from "./key.js";

const DEFAULT_PORTS: Readonly<Record<string, string>> = { http: "80", https: "443" };

interface Url {
	readonly scheme: string;
	readonly user: string | undefined;
	readonly host: string;
	readonly port: string;
	readonly path: string;
}

function parseUrl(text: string): Url | undefined {
	const match =
		/^([a-z][a-z\d+.-]*):\/\/(?:([^:@/]*)(?::[^@/]*)?@)?(\[[^\]]*\]|[^:/?#]*)(?::0*(\d*))?([/?#].*)?$/is.exec(text);
	if (!match) return undefined;
	const [, scheme = "", user, host = "", port = "", rest = ""] = match;
	const parts: string[] = [];
	for (const part of withUniformEscapes(rest.replace(/^\//, "")).split("/")) {
		if (part === "..") parts.pop();
		else if (part !== ".") parts.push(part);
	}
	const lower = scheme.toLowerCase();
	return {
		scheme: lower,
		user: user && withUniformEscapes(user),
		host: host.toLowerCase(),
		port: port || (DEFAULT_PORTS[lower] ?? ""),
		path: `/${parts.join("/")}`,
	};
}

function withUniformEscapes(text: string): string {
	const ascii = bytewise(text).replace(/[ \x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
	return ascii.replace(
		/%([\da-f]{2})/gi,
		(escaped, code: string) =>
			/[\w.~-]/.exec(String.fromCharCode(Number.parseInt(code, 16)))?.[0] ?? escaped.toUpperCase(),
	);
}

/** How closely a pattern fits: by its host, then its path, then whether it names the user. Nothing if it does not. */
function closeness(pattern: Url | undefined, url: Url): number | undefined {
	if (!pattern || pattern.scheme !== url.scheme || pattern.port !== url.port || (pattern.user ?? url.user) !== url.user)
		return undefined;
	const [wanted, labels] = [pattern.host.split("."), url.host.split(".")];
	const directory = pattern.path.replace(/\/?$/, "/");
	const fits =
		wanted.length === labels.length &&
		wanted.every((label, i) => label === "*" || label === labels[i]) &&
		`${url.path}/`.startsWith(directory);
	return fits ? pattern.host.length * 2 ** 32 + directory.length * 2 + Number(pattern.user !== undefined) : undefined;
}

export interface UrlMatch {
	/** Under its plain `section.name`. */
	readonly entry: ConfigEntry;
	/** The higher the closer. An entry that names no URL has 0. */
	readonly score: number;
}

/** Every entry of the section that holds for the URL, in order. `fitsOtherwise` judges a pattern that is no URL. */
export function matchesForUrl(
	entries: readonly ConfigEntry[],
	section: string,
	text: string,
	fitsOtherwise?: (pattern: string) => boolean,
): UrlMatch[] {
	const url = parseUrl(text);
	if (!url) throw badInput("invalid URL scheme name or missing '://' suffix");
	const scoreOf = (pattern: string): number | undefined => {
		const parsed = parseUrl(pattern);
		return fitsOtherwise && !parsed?.host ? (fitsOtherwise(pattern) ? 1 : undefined) : closeness(parsed, url);
	};
	return entries.flatMap((entry) => {
		const key = splitKey(entry.key);
		const score = key.section !== section ? undefined : key.subsection === undefined ? 0 : scoreOf(key.subsection);
		return score === undefined ? [] : { entry: { ...entry, key: `${section}.${key.name}` }, score };
	});
}

/** For each variable of the section, the entry that holds for the URL, under its plain `section.name`. */
export function entriesForUrl(entries: readonly ConfigEntry[], section: string, text: string): ConfigEntry[] {
	const best = new Map<string, UrlMatch>();
	for (const match of matchesForUrl(entries, section, text))
		if (match.score >= (best.get(match.entry.key)?.score ?? 0)) best.set(match.entry.key, match);
	return [...best.values()].map(({ entry }) => entry).sort((a, b) => compareText(a.key, b.key));
}
