/** `upload-pack` in versions 0 and 1: the other half of `client/fetch-v0.ts`. */

import {
	type CommitNode,
	CommitPool,
	type ObjectId,
	peelTo,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { formatAdvertisement, requireId } from "../../protocol/advertisement.js";
import { agentCapability } from "../../protocol/capabilities.js";
import { FLUSH, splitWord, unexpected } from "../../protocol/pkt-line.js";
import { BAND_SIZES } from "../../protocol/sideband.js";
import { cutHistory } from "../../shallow/cut.js";
import { readShallow } from "../../shallow/file.js";
import type { ServeOptions } from "../options.js";
import type { Peer } from "../peer.js";
import { Common } from "./common.js";
import { cutLines, deliverPack, NO_CUT } from "./deliver.js";
import { notOurs, Order } from "./order.js";

const ALWAYS =
	"multi_ack thin-pack side-band side-band-64k ofs-delta shallow deepen-since deepen-not deepen-relative no-progress include-tag multi_ack_detailed";

function allows({ config }: Repository, kind: "Tip" | "Reachable" | "Any"): boolean {
	return Boolean(
		config.boolean(`uploadpack.allow${kind}SHA1InWant`) || config.boolean("uploadpack.allowAnySHA1InWant"),
	);
}

function capabilitiesOf(repo: Repository, head: string | undefined, isStateless: boolean | undefined): string[] {
	return [
		ALWAYS,
		allows(repo, "Tip") && "allow-tip-sha1-in-want",
		allows(repo, "Reachable") && "allow-reachable-sha1-in-want",
		isStateless && "no-done",
		head !== undefined && `symref=HEAD:${head}`,
		repo.config.boolean("uploadpack.allowFilter") && "filter",
		`object-format=${repo.format.name}`,
		agentCapability(repo.context.env),
	].filter((word) => typeof word === "string");
}

export async function uploadInVersion0(repo: Repository, peer: Peer, options: ServeOptions): Promise<void> {
	const { advertiseOnly, stateless } = options;
	const order = new Order(repo);
	const listed = order.refs.list().map((ref) => order.refs.peeled(ref));
	if (advertiseOnly || !stateless) {
		const capabilities = capabilitiesOf(repo, listed[0]?.name === "HEAD" ? listed[0].target : undefined, advertiseOnly);
		const version = options.version === 1 ? ["version 1"] : [];
		await peer.send([...version, ...formatAdvertisement(listed, capabilities, readShallow(repo), repo.format)]);
	}
	if (advertiseOnly) return;
	const lines = await peer.reader.list();
	let cut = NO_CUT;
	await peer.refusing(async () => {
		for (const line of lines) {
			const words = line.startsWith("want ") ? line.split(" ") : [line];
			for (const flag of words.slice(2)) order.flags.add(flag);
			if (!order.take(words.slice(0, 2).join(" "))) throw unexpected(line, "a want");
		}
		await peer.perform(
			checkWants(
				order,
				listed.flatMap(({ id, peeled = id }) => [id, peeled]),
				stateless,
			),
		);
		if (order.deepens && order.wants.size > 0) cut = await peer.perform(cutHistory(repo, order));
	});
	if (order.wants.size === 0) return;
	if (order.deepens) await peer.send([...cutLines(cut), FLUSH]);
	const common = new Common(repo, order.wants);
	// A client without state may have asked only to learn where history will be cut.
	if ((await peer.hasEnded()) || !(await negotiate(peer, order, common, stateless))) return;
	const band = (["side-band-64k", "side-band"] as const).find((name) => order.flags.has(name));
	await deliverPack(peer, order, common.ids, cut, band && BAND_SIZES[band]);
}

/** Without state, a ref may have moved on since it was advertised, so what it reaches has to do. */
function* checkWants(
	{ repo, refs, wants }: Order,
	advertised: readonly ObjectId[],
	isStateless: boolean | undefined,
): Steps<void> {
	const hidden = allows(repo, "Tip") || allows(repo, "Reachable") ? refs.list([], true).map(({ id }) => id) : [];
	const tips = new Set([...advertised, ...hidden]);
	const strange = new Set([...wants].filter((id) => !repo.objects.has(id) || !(tips.has(id) || allows(repo, "Any"))));
	if (strange.size > 0 && (isStateless || allows(repo, "Reachable"))) {
		const pool = new CommitPool(repo);
		const met = new Set<CommitNode>(
			[...tips].flatMap((id) => peelTo(repo, id, "commit") ?? []).map((id) => pool.get(id)),
		);
		for (const node of met) {
			if (strange.delete(node.id) && strange.size === 0) break;
			for (const parent of pool.load(node).parents) met.add(parent);
			yield;
		}
	}
	for (const id of strange) throw notOurs(id);
}

/** Returns whether the pack is due. */
async function negotiate(
	peer: Peer,
	{ repo, flags }: Order,
	common: Common,
	isStateless: boolean | undefined,
): Promise<boolean> {
	const isDetailed = flags.has("multi_ack_detailed");
	const isMulti = isDetailed || flags.has("multi_ack");
	let last: ObjectId | undefined;
	for (let answers: string[] = []; ; ) {
		const line = await peer.reader.line();
		const [word, text] = splitWord(`${line}`);
		if (word === "have") {
			const id = requireId(text, repo.format);
			if (!common.offer(id)) continue;
			if (isMulti || common.ids.size === 1)
				answers.push(`ACK ${id}${isDetailed ? " common" : isMulti ? " continue" : ""}`);
			last = id;
			continue;
		}
		if (line !== FLUSH && line !== "done") throw unexpected(line, "a have");
		const isReady = line === FLUSH && isDetailed && common.isEnough();
		const isDue = line === "done" || (isReady && flags.has("no-done"));
		if (isReady) answers.push(`ACK ${last} ready`);
		if (last === undefined || (isMulti && line === FLUSH)) answers.push("NAK");
		if (isDue && isMulti && last !== undefined) answers.push(`ACK ${last}`);
		await peer.send(answers);
		answers = [];
		if (isDue || isStateless) return isDue;
	}
}
