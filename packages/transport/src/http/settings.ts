/** The `http.*` variables that hold for one URL, and the environment variables that override them. */

import {
	bytewise,
	Config,
	type Context,
	matchesForUrl,
	PlumbError,
	readText,
	resolvePath,
	stringOf,
	type UrlMatch,
} from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import { Watchdog } from "../links/watchdog.js";
import { userAgent } from "../protocol/capabilities.js";

export type Header = readonly [name: string, value: string];

export class HttpSettings {
	readonly context: Context;
	readonly config: Config;
	private readonly matches: UrlMatch[] = [];

	/** An entry counts unless one before it, for the same variable, fits the URL more closely. */
	constructor({ context, config }: Caller, url: string) {
		const best = new Map<string, number>();
		for (const match of matchesForUrl(config.entries, "http", url)) {
			if (match.score < (best.get(match.entry.key) ?? 0)) continue;
			best.set(match.entry.key, match.score);
			this.matches.push(match);
		}
		this.context = context;
		this.config = new Config(
			context,
			this.matches.map(({ entry }) => entry),
		);
	}

	get userAgent(): string {
		return this.text("userAgent", "GIT_HTTP_USER_AGENT") ?? userAgent(this.context.env);
	}

	text(name: string, variable: string): string | undefined {
		return this.context.env[variable] ?? this.config.string(`http.${name}`);
	}

	number(name: string, variable: string): number | undefined {
		const text = this.context.env[variable];
		return text === undefined ? this.config.integer(`http.${name}`) : Number.parseInt(text, 10) || 0;
	}

	/** Absolute. An empty value is no path. */
	path(name: string, variable = ""): string | undefined {
		const path = this.context.env[variable] ?? this.config.path(`http.${name}`);
		return path ? resolvePath(this.context.cwd, path) : undefined;
	}

	read(path: string): string | undefined {
		return readText(this.context.host.files, path);
	}

	/** The values of a list that an empty value starts afresh. With `onlyNamed`, those that are set for this URL by name. */
	list(name: string, onlyNamed = false): string[] {
		const key = `http.${name.toLowerCase()}`;
		const values = this.matches.flatMap(({ entry, score }) =>
			entry.key === key && (score > 0 || !onlyNamed) ? stringOf(entry) : [],
		);
		return values.slice(values.lastIndexOf("") + 1);
	}

	/** A header with an empty value takes away plumb's own of that name. */
	extraHeaders(onlyNamed: boolean): Header[] {
		return this.list("extraHeader", onlyNamed).map((line) => {
			const [, name, value] =
				/^([\w!#$%&'*+.^`|~-]+)[ \t]*[:;]\s*([\t -~\x80-\xff]*?)[ \t\r\n]*$/.exec(bytewise(line)) ?? [];
			// The line is most often a token, so the complaint does not show it.
			if (name === undefined || value === undefined)
				throw new PlumbError("BAD_CONFIG", "a value of http.extraHeader is not one line of the form 'Name: value'");
			return [name, value];
		});
	}

	watchdog(): Watchdog {
		const limit = this.number("lowSpeedLimit", "GIT_HTTP_LOW_SPEED_LIMIT") ?? 0;
		const seconds = this.number("lowSpeedTime", "GIT_HTTP_LOW_SPEED_TIME") ?? 0;
		return limit > 0 && seconds > 0 ? new Watchdog(seconds, limit) : Watchdog.usual(this.context.env);
	}
}
