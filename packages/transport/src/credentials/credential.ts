/**
 * A login and the place that it is for, as git-credential(1) describes them. An empty line ends the list.
 *
 *     capability[]=authtype
 *     protocol=https
 *     host=example.com:8443
 *     username=bob
 */

import { badInput, encodeText, parseBoolean, toLatin1 } from "@gitplumb/core/internal";
import { displayUrl, percentDecode, percentEncode } from "../address/url.js";
import { printable, splitWord } from "../protocol/pkt-line.js";

export interface Credential {
	readonly protocol?: string | undefined;
	/** With its port, if the URL has one. */
	readonly host?: string | undefined;
	readonly path?: string | undefined;
	readonly username?: string | undefined;
	readonly password?: string | undefined;
	readonly oauthRefreshToken?: string | undefined;
	/** Seconds since 1970. */
	readonly passwordExpiry?: number | undefined;
	/** @internal With `credential`, the two words of an `Authorization` header. They take the place of a password. */
	readonly authtype?: string | undefined;
	/** @internal */
	readonly credential?: string | undefined;
	/** @internal */
	readonly ephemeral?: boolean | undefined;
	/** @internal The helper expects to be asked again, with the server's next challenge. */
	readonly continues?: boolean | undefined;
	/** @internal The helper wants nobody else to be asked. */
	readonly quit?: boolean | undefined;
	/** @internal The server's `WWW-Authenticate` headers. */
	readonly challenges?: readonly string[] | undefined;
	/** @internal */
	readonly state?: readonly string[] | undefined;
	/** @internal */
	readonly capabilities?: readonly string[] | undefined;
}

export const CAPABILITIES: readonly string[] = ["authtype", "state"];

/** A `partial` URL may lack its scheme and its host. Nothing if it is no URL, or if a part holds a newline. */
export function credentialFromUrl(url: string, partial = false): Credential | undefined {
	const [, protocol, username, password, host = "", path] =
		/^(?:(.*?):\/\/)?(?:([^/?#:]*?)(?::([^/?#]*))?@)?([^/?#@]*)(?=[/?#]|$)\/*(.*?)\/*$/s.exec(url) ?? [];
	const parts = Object.entries({ protocol, username, password, host, path: path || undefined }).flatMap(
		([name, value]) => (value === undefined || (partial && value === "") ? [] : [[name, percentDecode(value)]]),
	);
	return (protocol || partial) && !parts.join().includes("\n") ? Object.fromEntries(parts) : undefined;
}

export function requireCredentialUrl(url: string): Credential {
	const credential = credentialFromUrl(url);
	if (!credential) throw badInput(`credential url cannot be parsed: ${printable(displayUrl(url))}`);
	return credential;
}

/** The URL that it is for, without its password. */
export function urlOf({ protocol, username, host = "", path }: Credential): string {
	const user = username ? `${percentEncode(username, /[^\w.~-]/g)}@` : "";
	const rest = path === undefined ? "" : `/${percentEncode(path, /[^\w.~/-]/g)}`;
	return `${protocol}://${user}${percentEncode(host, /[^\w.:[\]-]/g)}${rest}`;
}

/** Whether `other` has all that `pattern` names, the password apart. */
export function covers(pattern: Credential, other: Credential): boolean {
	return (["protocol", "host", "path", "username"] as const).every(
		(part) => (pattern[part] ?? other[part]) === other[part],
	);
}

export function basicAuthorization({ username = "", password = "" }: Credential): string {
	return `Basic ${btoa(toLatin1(encodeText(`${username}:${password}`)))}`;
}

function withAttribute(known: Credential, key: string, value: string): Credential {
	const extended = (list: readonly string[] = []): string[] => (value === "" ? [] : [...list, value]);
	const flag = parseBoolean(value) ?? false;
	if (/^(protocol|host|path|username|password|authtype|credential)$/.test(key)) return { ...known, [key]: value };
	if (key === "ephemeral" || key === "quit") return { ...known, [key]: flag };
	if (key === "continue") return { ...known, continues: flag };
	if (key === "oauth_refresh_token") return { ...known, oauthRefreshToken: value };
	if (key === "password_expiry_utc") return { ...known, passwordExpiry: Number.parseInt(value, 10) || undefined };
	if (key === "wwwauth[]") return { ...known, challenges: extended(known.challenges) };
	if (key === "state[]") return { ...known, state: extended(known.state) };
	if (key === "capability[]") return { ...known, capabilities: extended(known.capabilities) };
	return key === "url" ? { ...requireCredentialUrl(value), capabilities: known.capabilities } : known;
}

/** Adds to what is `known`, up to the first line that makes no sense. That line may be a secret, so it is not shown. */
export function parseCredential(text: string, known: Credential = {}): { credential: Credential; isSound: boolean } {
	let credential = known;
	for (const line of text.split(/\r?\n/)) {
		if (line === "") break;
		if (!line.includes("=")) return { credential, isSound: false };
		credential = withAttribute(credential, ...splitWord(line, "="));
	}
	return { credential, isSound: true };
}

/** A line break in a value would pass for another attribute. Some helpers take a lone CR for one too. */
export function formatCredential(credential: Credential, allowsCr = false): string {
	const { capabilities = [], challenges = [], state = [] } = credential;
	const each = (key: string, values: readonly string[]): [string, string][] => values.map((value) => [key, value]);
	const given = (values: Record<string, unknown>): [string, string][] =>
		Object.entries(values).flatMap(([key, value]) => each(key, (value ?? false) === false ? [] : [`${value}`]));
	const { authtype, ephemeral, protocol, host, path, username, password, continues } = credential;
	const pairs = [
		...each(
			"capability[]",
			CAPABILITIES.filter((name) => capabilities.includes(name)),
		),
		...(capabilities.includes("authtype")
			? given({ authtype, credential: credential.credential, ephemeral: ephemeral && 1 })
			: []),
		...given({ protocol, host, path, username, password }),
		...given({ oauth_refresh_token: credential.oauthRefreshToken, password_expiry_utc: credential.passwordExpiry }),
		...each("wwwauth[]", challenges),
		...(capabilities.includes("state") ? [...given({ continue: continues && 1 }), ...each("state[]", state)] : []),
	];
	for (const [key, value] of pairs) {
		if (/[\0\n]/.test(value)) throw badInput(`credential value for ${key} contains newline`);
		if (value.includes("\r") && !allowsCr)
			throw badInput(
				`credential value for ${key} contains carriage return\nIf this is intended, set \`credential.protectProtocol=false\``,
			);
	}
	return pairs.map(([key, value]) => `${key}=${value}\n`).join("");
}
