/**
 * One server: a scheme, a host and a port. Whatever proves who the user is belongs to a `Site`, and a redirect
 * to another server makes a new one, so that no secret can follow it.
 */

import type { HttpClient, HttpRequest, HttpResponse, Network } from "@gitplumb/core/internal";
import type { LinkPlan } from "../links/link.js";
import { transportError } from "../protocol/pkt-line.js";
import { CookieJar } from "./cookies.js";
import { Login } from "./login.js";
import { proxyFor, serverOf } from "./route.js";
import { type Header, HttpSettings } from "./settings.js";

export class Site {
	readonly origin: string;
	readonly login: Login;
	private readonly client: HttpClient;
	private readonly extraHeaders: readonly Header[];
	private readonly cookies: CookieJar | undefined;

	/** `named` is the URL that the user gave, and `settings` are its own. `url` differs from it after a redirect. */
	constructor(network: Network, plan: LinkPlan, settings: HttpSettings, named: string, url: string = named) {
		const { caller } = plan;
		const [first, target] = [new URL(named), new URL(url)];
		const isUpgrade = target.origin === first.origin.replace(/^http:/, "https:");
		const isNamed = target.origin === first.origin || isUpgrade;
		const cookieFile = settings.path("cookieFile");
		this.origin = target.origin;
		this.login = new Login(caller, url, !isNamed);
		this.client = network.http(serverOf(plan, settings, target), proxyFor(plan, settings, target));
		this.extraHeaders = isNamed ? settings.extraHeaders(false) : new HttpSettings(caller, url).extraHeaders(true);
		if (settings.config.entry("http.cookieFile"))
			this.cookies = new CookieJar(
				(cookieFile && settings.read(cookieFile)) ?? "",
				first.hostname,
				caller.context.host.system.now(),
			);
		const proactive = settings.config.string("http.proactiveAuth") ?? "none";
		if (isNamed && /^(basic|auto)$/.test(proactive)) this.login.answer(proactive === "basic" ? ["Basic"] : []);
	}

	async request(url: URL, request: Omit<HttpRequest, "path">): Promise<HttpResponse> {
		const own: Header[] = [
			...request.headers,
			["Authorization", this.login.authorization ?? ""],
			["Cookie", this.cookies?.headerFor(url) ?? ""],
		];
		const replaced = new Set(this.extraHeaders.map(([name]) => name.toLowerCase()));
		const headers = [...own.filter(([name]) => !replaced.has(name.toLowerCase())), ...this.extraHeaders];
		const unfit = headers.find(([, value]) => /[^\t -~\x80-\xff]/.test(value));
		if (unfit) throw transportError(`the header ${unfit[0]} would hold a control character`);
		const path = url.pathname + url.search;
		const response = await this.client.request({
			...request,
			path,
			headers: headers.filter(([, value]) => value !== ""),
		});
		this.cookies?.accept(url, response.header("set-cookie"));
		return response;
	}

	close(): void {
		this.client.close();
	}
}
