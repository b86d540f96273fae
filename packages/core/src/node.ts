import type { Host } from "./host/host.js";
import { createNodeHost } from "./host/node/host.js";

/** The host for programs that run on Node: real files, native zlib and hashes, real child processes. */
export function nodeHost(): Host {
	return createNodeHost();
}
