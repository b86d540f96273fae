import type { Repository } from "@gitplumb/core";
import { openServed } from "../serve/open.js";
import type { ClientStreams, ServeOptions } from "../serve/options.js";
import { peerOver } from "../serve/streams.js";
import { serveUploadPack } from "../serve/upload/upload.js";

export type { ClientStreams, ServeOptions };

/** Answers a client that clones or fetches, until it is done. */
export async function uploadPack(repo: Repository, client: ClientStreams, options: ServeOptions = {}): Promise<void> {
	const served = openServed(repo.context, repo.gitDir, { service: "upload-pack", strict: true });
	await serveUploadPack(served, peerOver(repo.context, client), options).finally(() => served.close());
}
