/** Where the bytes for a URL go: to which address, and through which proxy. */

import { type Endpoint, type Environment, encodeText, PlumbError, type ProxyEndpoint } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { requireCredentialUrl } from "../credentials/credential.js";
import { Keyring } from "../credentials/keyring.js";
import type { LinkPlan } from "../links/link.js";
import { printable, transportError } from "../protocol/pkt-line.js";
import type { HttpSettings } from "./settings.js";
import { tlsSettings } from "./tls.js";

const USUAL_PROXY_PORT = 1080;

function bare(host: string): string {
	return host.replace(/^\[(.*)\]$/, "$1");
}

function endpoint(settings: HttpSettings, { family }: LinkPlan, hostname: string, port: number): Endpoint {
	const place = `${hostname}:${port}`;
	const rule = settings
		.list("curloptResolve")
		.findLast((text) => `${text.replace(/^[+-]/, "")}:`.startsWith(`${place}:`));
	const address = rule
		?.replace(/^\+/, "")
		.slice(place.length + 1)
		.split(",")[0];
	return { host: bare(hostname), port, family, address: address && !rule?.startsWith("-") ? bare(address) : undefined };
}

export function serverOf(plan: LinkPlan, settings: HttpSettings, { protocol, hostname, port }: URL): Endpoint {
	const tls = protocol === "https:" ? tlsSettings(plan.caller, settings, "server") : undefined;
	return { ...endpoint(settings, plan, hostname, Number(port || (tls ? 443 : 80))), tls };
}

function ipv4Number(text: string): number | undefined {
	return /^\d+(\.\d+){3}$/.test(text) ? text.split(".").reduce((sum, part) => sum * 256 + Number(part), 0) : undefined;
}

/** `no_proxy` lists domains, addresses and ranges such as `10.0.0.0/8`. */
function bypassesProxy(env: Environment, host: string): boolean {
	return (env.no_proxy ?? env.NO_PROXY ?? "").split(/[\s,]+/).some((rule) => {
		const [name = "", bits = "32"] = rule.toLowerCase().split("/");
		const [network, address] = [ipv4Number(name), ipv4Number(host)];
		const size = 2 ** (32 - Number(bits));
		if (address !== undefined && network !== undefined)
			return Math.floor(address / size) === Math.floor(network / size);
		const domain = bare(name).replace(/^\.|\.$/g, "");
		return (
			name === "*" || (domain !== "" && address === undefined && `.${host.replace(/\.$/, "")}`.endsWith(`.${domain}`))
		);
	});
}

export function proxyFor(plan: LinkPlan, settings: HttpSettings, url: URL): ProxyEndpoint | undefined {
	const { caller } = plan;
	const { env } = caller.context;
	// HTTP_PROXY is not among them: under CGI, any client can set that one with a header.
	const usual =
		(url.protocol === "https:" ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy) || env.all_proxy || env.ALL_PROXY;
	const named = plan.proxy ?? settings.config.string("http.proxy") ?? usual;
	if (!named || bypassesProxy(env, bare(url.hostname))) return undefined;

	const text = named.includes("://") ? named : `http://${named}`;
	const [, scheme = "", host, port] = /^(\w+):\/\/(?:[^/]*@)?(\[[^\]]+\]|[^:/@]+)(?::(\d{1,5}))?\/?$/.exec(text) ?? [];
	if (host === undefined || Number(port) > 0xffff)
		throw transportError(`Invalid proxy URL '${printable(displayUrl(text))}'`);
	if (!/^(https?|socks5h?)$/i.test(scheme))
		throw new PlumbError("UNSUPPORTED", `plumb cannot use a proxy of type '${scheme}'`);
	const described = requireCredentialUrl(text);
	const method = settings.text("proxyAuthMethod", "GIT_HTTP_PROXY_AUTHMETHOD") ?? "basic";
	if (described.username && !/^(basic|anyauth)$/.test(method))
		throw new PlumbError("UNSUPPORTED", `plumb cannot log in to a proxy by '${method}'`);
	const { username, password = "" } = described.username ? new Keyring(caller, described).fill() : described;
	const tls = scheme.toLowerCase() === "https" ? tlsSettings(caller, settings, "proxy") : undefined;
	return {
		...endpoint(settings, plan, host, Number(port ?? (tls ? 443 : USUAL_PROXY_PORT))),
		tls,
		protocol: /^http/i.test(scheme) ? "http" : "socks5",
		login: username ? { user: encodeText(username), password: encodeText(password) } : undefined,
	};
}
