/** Requests for one repository, each repeated until it has been let in, and followed to where the repository has moved. */

import { bytewise, type HttpResponse, hasCode, type Network, type PlumbError } from "@gitplumb/core/internal";
import { checkProtocol } from "../address/policy.js";
import { displayUrl } from "../address/url.js";
import type { LinkPlan } from "../links/link.js";
import type { Watchdog } from "../links/watchdog.js";
import { printable, transportError } from "../protocol/pkt-line.js";
import { type Header, HttpSettings } from "./settings.js";
import { Site } from "./site.js";

const MOST_REDIRECTS = 20;

export interface Errand {
	/** What follows the repository's URL. */
	readonly tail: string;
	readonly headers: readonly Header[];
	/** Makes it a POST. Only a list can be sent twice. */
	readonly body?: readonly Uint8Array[] | Iterable<Uint8Array>;
}

export class HttpSession {
	readonly settings: HttpSettings;
	readonly watchdog: Watchdog;
	/** The repository's URL with a final slash, and without a login. */
	private base: string;
	/** The same for messages. It does not change with a redirect. */
	readonly shown: string;
	site: Site;
	private readonly network: Network;
	private readonly plan: LinkPlan;
	private readonly named: string;

	constructor(network: Network, plan: LinkPlan, url: string) {
		this.network = network;
		this.plan = plan;
		this.named = url;
		this.base = displayUrl(url).replace(/\/*$/, "/");
		this.shown = printable(this.base);
		// Parsers disagree on such URLs, and a login that is looked up for one host must not go to another.
		if (!URL.canParse(url) || /^[^/]*\/\/(\/|[^/]*[\\#?])|[\t\r\n]/.test(url))
			throw this.failure("URL rejected: it is malformed");
		this.settings = new HttpSettings(plan.caller, url);
		this.watchdog = this.settings.watchdog();
		this.site = new Site(network, plan, this.settings, url);
	}

	/** The last answer, whatever its status. Reading its body is watched for a stall. */
	async run({ tail, headers, body }: Errand): Promise<HttpResponse> {
		const { settings, watchdog } = this;
		const follows = settings.config.booleanOr("http.followRedirects", "initial") ?? "initial";
		const isRepeatable = body === undefined || Array.isArray(body);
		const request = {
			method: body ? "POST" : "GET",
			headers: [["User-Agent", bytewise(settings.userAgent)], ["Accept-Encoding", "deflate, gzip"], ...headers],
			body,
			isRepeatable,
			onSent: (length: number) => watchdog.count(length),
		} as const;
		const first = new URL(this.base + tail);
		for (let url = first, redirects = 0, retries = 0; ; ) {
			const response = await this.accessing(watchdog.wait(this.site.request(url, request)));
			const { status } = response;
			const [location] = response.header("location");
			const mayMove = follows === true || (follows === "initial" && !body);
			if (isRepeatable && mayMove && location !== undefined && /^30[12378]$/.test(`${status}`)) {
				if (++redirects > MOST_REDIRECTS) throw this.failure(`Maximum (${MOST_REDIRECTS}) redirects followed`);
				url = this.moveTo(location, url, tail);
			} else if (
				isRepeatable &&
				status === 429 &&
				retries++ < (settings.number("maxRetries", "GIT_HTTP_MAX_RETRIES") ?? 0)
			)
				await this.holdBack(response);
			else if (status !== 401 || !isRepeatable || !this.site.login.answer(response.header("www-authenticate"))) {
				if (status === 200) this.site.login.approve();
				if (status === 200 && url.href !== first.href) this.settleAt(url, first, tail);
				const read = watchdog.watching(response.read);
				return { ...response, read: () => this.accessing(read()) };
			}
		}
	}

	private failure(cause: string): PlumbError {
		return transportError(`unable to access '${this.shown}': ${cause}`);
	}

	private accessing<T>(work: Promise<T>): Promise<T> {
		return work.catch((error) => Promise.reject(hasCode(error, "TRANSPORT") ? this.failure(error.message) : error));
	}

	private moveTo(location: string, from: URL, tail: string): URL {
		const { context, config } = this.plan.caller;
		if (!URL.canParse(location, from.href)) throw this.failure("the server redirects to a malformed URL");
		const url = new URL(location, from);
		const protocol = url.protocol.slice(0, -1);
		if (!/^https?$/.test(protocol))
			throw this.failure(`the server redirects to the protocol '${protocol}', which is not allowed`);
		checkProtocol(context.env, config, protocol, false);
		if (url.origin !== this.site.origin) {
			const repository = url.href.endsWith(tail) ? url.href.slice(0, -tail.length) : url.href;
			this.site.close();
			this.site = new Site(this.network, this.plan, this.settings, this.named, repository);
		}
		return new URL(displayUrl(url.href));
	}

	private settleAt({ href }: URL, asked: URL, tail: string): void {
		if (!href.endsWith(tail))
			throw transportError(
				`unable to update url base from redirection:\n  asked for: ${asked.href}\n   redirect: ${printable(href)}`,
			);
		this.base = href.slice(0, -tail.length);
		this.plan.caller.context.notify(`warning: redirecting to ${this.base}`);
	}

	private async holdBack(response: HttpResponse): Promise<void> {
		const { settings } = this;
		const [asked = ""] = response.header("retry-after");
		const stated = /^\d+$/.test(asked) ? Number(asked) : Math.ceil((Date.parse(asked) - Date.now()) / 1000);
		const seconds = Math.max(
			Number.isNaN(stated) ? (settings.number("retryAfter", "GIT_HTTP_RETRY_AFTER") ?? 0) : stated,
			0,
		);
		const most = settings.number("maxRetryTime", "GIT_HTTP_MAX_RETRY_TIME") ?? 300;
		if (seconds > most)
			throw this.failure(`rate limited (HTTP 429), and a wait of ${seconds} seconds exceeds http.maxRetryTime`);
		if (seconds > 0) this.plan.caller.context.notify(`warning: rate limited, waiting ${seconds} seconds before retry`);
		await new Promise((resume) => setTimeout(resume, seconds * 1000));
	}
}
