/**
 * `http.cookieFile`, by which some hosts know their users. A line is a `Set-Cookie:` header, or has seven fields:
 *
 *     <domain> TAB <subdomains too> TAB <path> TAB <only over TLS> TAB <expiry> TAB <name> TAB <value>
 */

import { bytewise } from "@gitplumb/core/internal";
import { splitWord } from "../protocol/pkt-line.js";

interface Cookie {
	readonly domain: string;
	readonly coversSubdomains: boolean;
	readonly path: string;
	readonly needsTls: boolean;
	/** Seconds since 1970, or 0 for never. */
	readonly expiry: number;
	readonly name: string;
	readonly value: string;
}

function isFor({ domain, coversSubdomains }: Cookie, host: string): boolean {
	return host === domain || (coversSubdomains && host.endsWith(`.${domain}`));
}

export class CookieJar {
	private readonly cookies = new Map<string, Cookie>();
	private readonly now: number;

	/** A header in the file that names no domain is for `host`. */
	constructor(text: string, host: string, now: number) {
		this.now = now;
		for (const line of bytewise(text).split(/\r?\n/)) {
			const [domain = "", wide, path = "/", tls, expiry, name, value = ""] = line
				.replace(/^#HttpOnly_/, "")
				.split("\t");
			if (/^set-cookie:/i.test(line)) this.add(this.parse(splitWord(line, ":")[1], host));
			else if (name !== undefined && !domain.startsWith("#")) {
				const flags = { coversSubdomains: wide === "TRUE", needsTls: tls === "TRUE" };
				this.add({
					...flags,
					domain: domain.replace(/^\./, "").toLowerCase(),
					path,
					expiry: Number(expiry),
					name,
					value,
				});
			}
		}
	}

	accept({ hostname }: URL, headers: readonly string[]): void {
		for (const cookie of headers.map((header) => this.parse(header, hostname)))
			if (isFor(cookie, hostname)) this.add(cookie);
	}

	/** The value of the `Cookie` header, which may be empty. */
	headerFor({ protocol, hostname, pathname }: URL): string {
		const fits = (cookie: Cookie): boolean =>
			isFor(cookie, hostname) &&
			`${pathname}/`.startsWith(cookie.path.replace(/\/?$/, "/")) &&
			(protocol === "https:" || !cookie.needsTls) &&
			(cookie.expiry === 0 || cookie.expiry > this.now);
		return [...this.cookies.values()]
			.flatMap((cookie) => (fits(cookie) ? `${cookie.name}=${cookie.value}` : []))
			.join("; ");
	}

	private add(cookie: Cookie): void {
		this.cookies.set(`${cookie.domain}\t${cookie.path}\t${cookie.name}`, cookie);
	}

	private parse(header: string, host: string): Cookie {
		const [[name, value] = ["", ""], ...rest] = header.split(";").map((part) => splitWord(part.trim(), "="));
		const attributes = new Map(rest.map(([key, text]) => [key.toLowerCase(), text]));
		const domain = attributes.get("domain")?.replace(/^\./, "").toLowerCase();
		const expiry = this.now + Number(attributes.get("max-age")) || Date.parse(attributes.get("expires") ?? "") / 1000;
		return {
			domain: domain || host,
			coversSubdomains: Boolean(domain?.includes(".")),
			path: attributes.get("path") || "/",
			needsTls: attributes.has("secure"),
			expiry: Number.isNaN(expiry) ? 0 : expiry || -1,
			name,
			value,
		};
	}
}
