import type { ObjectId, Repository } from "@gitplumb/core";
import { PlumbError } from "@gitplumb/core/internal";
import { rewritePushUrl, rewriteUrl } from "../address/url.js";
import { callerAt } from "../client/caller.js";
import { hasFailed } from "../pushing/send.js";
import { sendRefs } from "./send.js";

export interface SendPackOptions {
	/** Let the other repository lose commits. */
	readonly force?: boolean | undefined;
	/** Change all refs or none. */
	readonly atomic?: boolean | undefined;
	readonly dryRun?: boolean | undefined;
}

export interface SentRef {
	/** The ref in the other repository. */
	readonly name: string;
	/** Each is all zeros where there is no ref. */
	readonly oldId: ObjectId;
	readonly newId: ObjectId;
	/** Present if this side or the other has refused it. */
	readonly refusal: string | undefined;
}

/** Pushes refspecs such as `main` or `HEAD:refs/heads/topic`. A refused ref is no failure: look at each one's `refusal`. */
export async function sendPack(
	repo: Repository,
	url: string,
	refspecs: readonly string[],
	options: SendPackOptions = {},
): Promise<SentRef[]> {
	const target = rewritePushUrl(repo.config, url) ?? rewriteUrl(repo.config, url);
	const sent = await sendRefs(callerAt(repo), repo, target, refspecs, options);
	if (!sent) throw new PlumbError("UNKNOWN_NAME", `cannot tell what to push for ${refspecs.join(" ")}`);
	return sent.pushes.map((push) => {
		const { name, oldId, newId, reason, state } = push;
		return { name, oldId, newId, refusal: hasFailed(push) ? (reason ?? state) : undefined };
	});
}
