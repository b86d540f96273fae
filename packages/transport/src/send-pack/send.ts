import type { Repository } from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import { connect } from "../client/connection.js";
import { type MatchOptions, matchPush, type Push } from "../pushing/match.js";
import { type SendOptions, sendPushes } from "../pushing/send.js";
import { judgePushes, type Permissions } from "../pushing/verdict.js";
import { parseRefspec } from "../remotes/refspec.js";

export interface Sent {
	readonly succeeded: boolean;
	readonly pushes: readonly Push[];
}

/** Without refspecs, it pushes the branches that both sides have. Nothing if a refspec is at fault, which has been reported. */
export async function sendRefs(
	caller: Caller,
	repo: Repository,
	url: string,
	refspecs: readonly string[],
	options: MatchOptions & Permissions & SendOptions & { readonly program?: string | undefined },
): Promise<Sent | undefined> {
	const parsed = (refspecs.length > 0 ? refspecs : [":"]).map((text) => parseRefspec(text, "push"));
	const connection = await connect(caller, url, "receive-pack", { program: options.program });
	try {
		const pushes = matchPush(repo, (await connection.listRefs()).refs, parsed, options);
		if (!pushes) return undefined;
		judgePushes(repo, pushes, options);
		return { succeeded: await sendPushes(connection, repo, pushes, options), pushes };
	} finally {
		await connection.close();
	}
}
