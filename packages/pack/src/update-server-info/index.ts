import type { Repository } from "@gitplumb/core";
import { writeServerInfo } from "../store/server-info.js";

/** Writes `info/refs` and `objects/info/packs`, which a client of a plain web server reads. */
export function updateServerInfo(repo: Repository, options: { readonly force?: boolean | undefined } = {}): void {
	writeServerInfo(repo, options.force);
}
