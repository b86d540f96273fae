/**
 * The ways to name a repository.
 *
 *     ../repo   file:///srv/repo   [user@]host:path   ssh://[user@]host[:port]/path   git://…   http[s]://…
 */

import { badInput, bytewise, type Config, decodeText, fromLatin1, splitKey, stringOf } from "@gitplumb/core/internal";

export interface HostAddress {
	readonly kind: "ssh" | "git";
	/** With `user@` if there is one, and without brackets. */
	readonly host: string;
	readonly port: string | undefined;
	readonly path: string;
}

export type Address =
	| HostAddress
	| { readonly kind: "local"; readonly path: string; readonly isUrl: boolean }
	| { readonly kind: "http"; readonly url: string }
	| { readonly kind: "helper"; readonly name: string };

export function percentDecode(text: string): string {
	const bytes = bytewise(text).replace(/%(?!00)([\da-f]{2})/gi, (_, code: string) =>
		String.fromCharCode(Number.parseInt(code, 16)),
	);
	return decodeText(fromLatin1(bytes));
}

/** Escapes each byte that `unsafe`, a global pattern, matches. */
export function percentEncode(text: string, unsafe: RegExp): string {
	return bytewise(text).replace(unsafe, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

function hostAddress(kind: HostAddress["kind"], authority: string, path: string): HostAddress {
	const [, user = "", bracketed, after = ""] = /^([^[]*@)?\[([^\]]*)\](.*)$/s.exec(authority) ?? [];
	// Brackets hold an IPv6 address, or a host with its port where a colon would start the path.
	const place = bracketed === undefined ? authority : user + bracketed;
	const [, host = place, port] = /^([^:]*|.*@[^:]*):(\d*)$/s.exec(place) ?? [];
	return { kind, host, port: after.slice(1) || port || undefined, path: path.replace(/^\/~/, "~") };
}

export function parseAddress(url: string): Address {
	const [, scheme, separator, rest = ""] = /^([a-z\d][a-z\d+.-]*)(:\/\/|::)(.*)$/is.exec(url) ?? [];
	if (scheme === undefined) {
		const [, authority, path = ""] = /^(?![a-z]:\\)((?:[^/:[]*\[[^\]/]*\])?[^/:]*):(.*)$/is.exec(url) ?? [];
		return authority === undefined ? { kind: "local", path: url, isUrl: false } : hostAddress("ssh", authority, path);
	}
	if (separator === "::" || !/^(https?|file|git|ssh|git\+ssh|ssh\+git)$/.test(scheme))
		return { kind: "helper", name: scheme };
	if (scheme.startsWith("http")) return { kind: "http", url };
	const [, authority = "", path] = /^([^/]*)(\/.*)$/s.exec(percentDecode(rest)) ?? [];
	if (path === undefined) throw badInput("no path specified; see 'plumb help pull' for valid url syntax");
	if (scheme === "file") return { kind: "local", path: path.replace(/^\/(?=[a-z]:\/)/i, ""), isUrl: true };
	return hostAddress(scheme === "git" ? "git" : "ssh", authority, path);
}

/** Without the user and the password, either of which may be a secret. */
export function displayUrl(url: string): string {
	const [, scheme, rest = ""] = /^((?:[a-z\d+.-]+::)?[a-z\d+.-]+:\/\/)(.*)$/is.exec(url) ?? [];
	if (scheme === undefined) return url.replace(/^[^/]*@(?=[^/]*:)/s, "");
	// A password with a slash in it makes the URL invalid, and the complaint must not show it either.
	return scheme + rest.replace(/^[^/]*@|^[^/:@[]*:(?!\d*\/)[^@]*@/s, "");
}

function rewrite(config: Config, variable: string, url: string): string | undefined {
	let best: { base: string; prefix: string } | undefined;
	for (const entry of config.entries) {
		const { section, subsection: base, name } = splitKey(entry.key);
		if (section !== "url" || name !== variable || base === undefined) continue;
		const prefix = stringOf(entry);
		if (url.startsWith(prefix) && prefix.length > (best?.prefix.length ?? -1)) best = { base, prefix };
	}
	return best && best.base + url.slice(best.prefix.length);
}

/** Applies `url.<base>.insteadOf`. */
export function rewriteUrl(config: Config, url: string): string {
	return rewrite(config, "insteadof", url) ?? url;
}

/** Applies `url.<base>.pushInsteadOf`. Nothing if none fits. */
export function rewritePushUrl(config: Config, url: string): string | undefined {
	return rewrite(config, "pushinsteadof", url);
}
