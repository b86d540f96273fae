/** The end of every fetch: where history is cut off, and the pack. */

import type { ObjectId } from "@gitplumb/core/internal";
import { planPack } from "@gitplumb/pack/internal";
import type { Cut } from "../../shallow/cut.js";
import type { Peer } from "../peer.js";
import type { Order } from "./order.js";

export const NO_CUT: Cut = { shallow: [], unshallow: [], uncovered: [] };

export function cutLines({ shallow, unshallow }: Cut): string[] {
	return [...shallow.map((id) => `shallow ${id}`), ...unshallow.map((id) => `unshallow ${id}`)];
}

/** `bandSize` is absent for a client that takes its pack bare. */
export async function deliverPack(
	peer: Peer,
	order: Order,
	common: Iterable<ObjectId>,
	cut: Cut,
	bandSize: number | undefined,
): Promise<void> {
	const { repo, flags, filter } = order;
	if (bandSize) peer.openBand(bandSize, repo.config.integer("uploadpack.keepAlive") ?? 5);
	await peer.reporting("upload-pack", async () => {
		const plan = await peer.perform(
			planPack(repo, {
				wants: [...order.wants, ...cut.uncovered],
				haves: [...common, ...cut.unshallow],
				shallow: [...order.shallow, ...cut.shallow],
				thin: flags.has("thin-pack"),
				offsetDeltas: flags.has("ofs-delta"),
				includeTags: flags.has("include-tag"),
				filter,
				progress: flags.has("no-progress") ? undefined : peer.progress(),
			}),
		);
		for (const chunk of plan.chunks()) await peer.data(chunk);
	});
	await peer.closeBand();
}
