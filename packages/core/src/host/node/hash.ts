/** SHA-1 and SHA-256. Setting a hash up costs more than hashing a commit, so a little data is hashed in one call. */

import type { Hash } from "../host.js";

const SMALL = 16 * 1024;
const MAX_UPDATE = 2 ** 30;

export function nodeHashes(): (algorithm: "sha1" | "sha256") => Hash {
	let idle: Uint8Array | undefined;
	return (algorithm) => {
		const crypto = process.getBuiltinModule("node:crypto");
		const gathered = idle ?? new Uint8Array(SMALL);
		idle = undefined;
		let length = 0;
		let running: ReturnType<typeof crypto.createHash> | undefined;
		return {
			update(data): void {
				if (!running && length + data.length <= SMALL) {
					gathered.set(data, length);
					length += data.length;
					return;
				}
				running ??= crypto.createHash(algorithm).update(gathered.subarray(0, length));
				if (data.length <= MAX_UPDATE) running.update(data);
				else for (let at = 0; at < data.length; at += MAX_UPDATE) running.update(data.subarray(at, at + MAX_UPDATE));
			},
			hex(): string {
				idle = gathered;
				return running ? running.digest("hex") : crypto.hash(algorithm, gathered.subarray(0, length));
			},
		};
	};
}
