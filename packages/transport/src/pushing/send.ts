/** Sends the pushes that nothing speaks against, and notes what the remote made of each. */

import type { Repository } from "@gitplumb/core/internal";
import type { Connection } from "../client/connection.js";
import { pushUpdates } from "../client/push.js";
import type { Push } from "./match.js";

export interface SendOptions {
	readonly atomic?: boolean | undefined;
	readonly options?: readonly string[] | undefined;
	readonly thin?: boolean | undefined;
	readonly progress?: boolean | undefined;
	readonly quiet?: boolean | undefined;
	readonly dryRun?: boolean | undefined;
}

const STATES = { ok: "ok", rejected: "remote rejected", unreported: "remote failure" } as const;

export function hasFailed({ state }: Push): boolean {
	return state !== "ok" && state !== "up to date";
}

/** Returns whether all went well. A push that the remote has put elsewhere is replaced by what it did. */
export async function sendPushes(
	connection: Connection,
	repo: Repository,
	pushes: Push[],
	options: SendOptions,
): Promise<boolean> {
	const pending = (): Push[] => pushes.filter(({ state }) => state === "pending");
	const reject = (push: Push, reason: Push["reason"]): void => void Object.assign(push, { state: "rejected", reason });
	for (const push of connection.can("delete-refs") ? [] : pending())
		if (push.source === undefined) reject(push, "remote does not support deleting refs");
	const blocker = options.atomic && pushes.find(({ state }) => state === "rejected");
	if (blocker) {
		repo.context.notify(`error: atomic push failed for ref ${blocker.name}`);
		for (const push of pending()) reject(push, "atomic push failed");
	}

	const updates = options.dryRun ? [] : pending();
	const { outcomes, unpackError, endedBadly } = await pushUpdates(connection, repo, { ...options, updates });
	const settled = pushes.flatMap((push): Push | Push[] => {
		if (push.state !== "pending") return push;
		if (options.dryRun) return { ...push, state: "ok" };
		const { status = "unreported", reason, rewrites = [] } = outcomes.get(push.name) ?? {};
		const why = status === "unreported" ? "remote failed to report status" : status === "ok" ? undefined : reason;
		return (rewrites.length > 0 ? rewrites : [undefined]).map((rewrite) => ({
			...push,
			name: rewrite?.name ?? push.name,
			oldId: rewrite?.oldId ?? push.oldId,
			newId: rewrite?.newId ?? push.newId,
			wasForced: rewrite?.forced || push.wasForced,
			state: STATES[status],
			reason: why,
		}));
	});
	pushes.length = 0;
	for (const push of settled) pushes.push(push);
	return unpackError === undefined && !endedBadly && !pushes.some(hasFailed);
}
