import type { Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { packRefSteps } from "../store/ref-packing.js";

export interface PackRefsOptions {
	/** Pack branches too, and not only tags. */
	readonly all?: boolean | undefined;
	/** Patterns for the refs to pack in place of the tags, and for those never to pack. */
	readonly include?: readonly string[] | undefined;
	readonly exclude?: readonly string[] | undefined;
	/** With `false`, a packed ref keeps its own file. */
	readonly prune?: boolean | undefined;
	/** Do it only if it is worth the while. */
	readonly auto?: boolean | undefined;
}

/** Moves refs from their own files into `packed-refs`, or merges the tables of a reftable. */
export function packRefs(repo: Repository, options: PackRefsOptions = {}): void {
	finish(packRefSteps(repo, options));
}
