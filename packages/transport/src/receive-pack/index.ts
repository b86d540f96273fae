import type { Repository } from "@gitplumb/core";
import { openServed } from "../serve/open.js";
import type { ClientStreams, ServeOptions } from "../serve/options.js";
import { serveReceivePack } from "../serve/receive/receive.js";
import { peerOver } from "../serve/streams.js";

export type { ClientStreams, ServeOptions };

/** Takes a push and runs its hooks. An update that is refused is no failure here: it is reported to the client. */
export async function receivePack(repo: Repository, client: ClientStreams, options: ServeOptions = {}): Promise<void> {
	const served = openServed(repo.context, repo.gitDir, { service: "receive-pack", strict: true });
	await serveReceivePack(served, peerOver(repo.context, client), options).finally(() => served.close());
}
