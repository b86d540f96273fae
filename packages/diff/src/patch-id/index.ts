import type { Repository } from "@gitplumb/core";
import { decodeText } from "@gitplumb/core/internal";
import { type PatchId, PatchIdentifier, type PatchIdMode } from "./identifier.js";

export type { PatchId, PatchIdMode };

export interface PatchIdOptions {
	/** `stable`, the default, ignores the order of files. `verbatim` does too, but heeds white space. */
	readonly mode?: PatchIdMode | undefined;
}

/** The id of each patch in a text, such as a log or a mailbox. */
export function patchId(repo: Repository, text: string | Uint8Array, options: PatchIdOptions = {}): PatchId[] {
	const identifier = new PatchIdentifier(repo.context.host, repo.format, options.mode ?? "stable");
	const lines = (typeof text === "string" ? text : decodeText(text)).split(/(?<=\n)/);
	return [...lines.map((line) => identifier.add(line)), identifier.end()].filter((found) => found !== undefined);
}
