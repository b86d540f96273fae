/** A way to a server, whatever carries it. */

import type { Channel } from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import type { Service, Version } from "../protocol/capabilities.js";
import { PacketReader } from "../protocol/pkt-line.js";
import type { Watchdog } from "./watchdog.js";

export interface LinkOptions {
	/** What to run on the other side, in place of `git-upload-pack` or `git-receive-pack`. */
	readonly program?: string | undefined;
	readonly family?: 4 | 6 | undefined;
	/** Overrides `http.proxy`. The empty string means none. */
	readonly proxy?: string | undefined;
}

export interface LinkPlan extends LinkOptions {
	readonly caller: Caller;
	readonly service: Service;
	/** The version to ask for. */
	readonly version: Version;
}

export interface Link {
	/** Whether the server forgets everything between requests, as over HTTP. */
	readonly isStateless: boolean;
	/** Holds the server's advertisement. */
	readonly greeting: PacketReader;
	/** Sends a request, and returns where to read the answer. */
	send(request: Iterable<Uint8Array>): Promise<PacketReader>;
	/** Waits for the server to finish. Returns its exit status, where it has one. */
	close(): Promise<unknown>;
	abort(): Promise<void>;
}

/** A link that lasts for the whole talk. `ended` settles once the server has. */
export function linkOver(channel: Channel, watchdog: Watchdog, ended?: Promise<unknown>): Link {
	const reader = new PacketReader(watchdog.watching(channel.read));
	return {
		isStateless: false,
		greeting: reader,
		async send(request): Promise<PacketReader> {
			for (const piece of request) {
				// A server that has stopped reading may have said why, so its answer is read all the same.
				if (!(await watchdog.wait(channel.write(piece)))) break;
				watchdog.count(piece.length);
			}
			return reader;
		},
		async close(): Promise<unknown> {
			channel.end();
			return ended && watchdog.wait(ended);
		},
		abort: async () => channel.abort(),
	};
}

/** The value of `GIT_PROTOCOL`, and of HTTP's `Git-Protocol`. */
export function versionRequest(version: Version): string | undefined {
	return version > 0 ? `version=${version}` : undefined;
}

export function* joined(start: Uint8Array, rest: Iterable<Uint8Array>): Iterable<Uint8Array> {
	yield start;
	yield* rest;
}
