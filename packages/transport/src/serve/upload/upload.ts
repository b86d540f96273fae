import type { Repository } from "@gitplumb/core/internal";
import type { ServeOptions } from "../options.js";
import type { Peer } from "../peer.js";
import { uploadInVersion0 } from "./version0.js";
import { uploadInVersion2 } from "./version2.js";

export function serveUploadPack(repo: Repository, peer: Peer, options: ServeOptions): Promise<void> {
	return (options.version === 2 ? uploadInVersion2 : uploadInVersion0)(repo, peer, options);
}
