import type { Repository } from "@gitplumb/core";
import { mergeMessage } from "../message/message.js";

export interface FmtMergeMsgOptions {
	/** Stands in place of the title. */
	readonly message?: string | undefined;
	/** List at most so many commits of each head. By default `merge.log` decides. */
	readonly log?: number | undefined;
	/** The branch that the title names, if not the current one. */
	readonly intoName?: string | undefined;
}

/** The message for merging into HEAD what `listing` names, which has the format of FETCH_HEAD. */
export function fmtMergeMsg(repo: Repository, listing: string, options: FmtMergeMsgOptions = {}): string {
	return mergeMessage(repo, listing, options);
}
