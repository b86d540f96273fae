/** `receive-pack`, from the advertisement to the last hook. No ref moves before the objects behind it are complete. */

import {
	attempt,
	isMaintenanceDue,
	type ObjectId,
	programCall,
	type Ref,
	type Repository,
	removeIfPresent,
	scratchFile,
} from "@gitplumb/core/internal";
import { alternateTips, Quarantine, writeServerInfo } from "@gitplumb/pack/internal";
import { formatAdvertisement } from "../../protocol/advertisement.js";
import { agentCapability } from "../../protocol/capabilities.js";
import { encodePackets, type Packet } from "../../protocol/pkt-line.js";
import { BAND_SIZES } from "../../protocol/sideband.js";
import { readShallow } from "../../shallow/file.js";
import type { ServeOptions } from "../options.js";
import type { Peer } from "../peer.js";
import { applyUpdates } from "./apply.js";
import { callsOf, relay, relayAll, runListHook } from "./hooks.js";
import { checkHistories, type Intake, takePack } from "./intake.js";
import { runProcReceive } from "./proc-receive.js";
import { Push } from "./push.js";
import { refuseBadNames } from "./verdict.js";

export interface ReceiveOptions extends ServeOptions {
	readonly quiet?: boolean | undefined;
}

function advertisementOf({ repo, refs }: Push): Packet[] {
	const { config } = repo;
	const seen = new Set<ObjectId>();
	const listed: Ref[] = [];
	// What lies outside the namespace, or in a repository that this one borrows from, need not be sent again.
	for (const { name, id } of [...repo.refs.list(), ...alternateTips(repo).map((id) => ({ name: undefined, id }))]) {
		const own = name?.startsWith(refs.namespace) ? name.slice(refs.namespace.length) : undefined;
		if (own === undefined ? seen.has(id) : refs.isHidden(own)) continue;
		listed.push({ name: own ?? ".have", id });
		seen.add(id);
	}
	const capabilities = [
		"report-status report-status-v2 delete-refs side-band-64k quiet",
		config.boolean("receive.advertiseAtomic") !== false && "atomic",
		config.boolean("repack.useDeltaBaseOffset") !== false && "ofs-delta",
		config.boolean("receive.advertisePushOptions") && "push-options",
		`object-format=${repo.format.name}`,
		agentCapability(repo.context.env),
	].filter((word) => typeof word === "string");
	return formatAdvertisement(listed, capabilities, readShallow(repo), repo.format);
}

export async function serveReceivePack(repo: Repository, peer: Peer, options: ReceiveOptions): Promise<void> {
	const push = new Push(repo, peer);
	if (options.advertiseOnly || !options.stateless)
		await peer.send([...(options.version === 1 ? ["version 1"] : []), ...advertisementOf(push)]);
	if (options.advertiseOnly) return;
	await push.read();
	if (push.updates.length === 0) return;
	const { capabilities } = push;
	if (capabilities.has("side-band-64k"))
		peer.openBand(BAND_SIZES["side-band-64k"], repo.config.integer("receive.keepAlive") ?? 5);
	const unpackError = await peer.reporting("receive-pack", () =>
		carryOut(push, Boolean(options.quiet) || capabilities.has("quiet")),
	);
	try {
		if (capabilities.has("report-status") || capabilities.has("report-status-v2"))
			await peer.data(encodePackets(push.report(unpackError)));
	} finally {
		// The refs have moved, whether or not the client is still there to hear of it.
		await followUp(push);
	}
	await peer.closeBand();
}

/** Returns what was wrong with the pack, if anything. */
async function carryOut(push: Push, isQuiet: boolean): Promise<string | undefined> {
	const { repo } = push;
	const quarantine = push.updates.every((update) => push.deletes(update)) ? undefined : new Quarantine(repo);
	const leftovers: string[] = [];
	try {
		const intake: Intake = quarantine ? await takePack(push, quarantine, isQuiet) : {};
		refuseBadNames(push);
		if (quarantine) await checkHistories(push, quarantine.repo);
		if (push.standing.length === 0) return intake.error;
		showRootsToHooks(push, leftovers);
		if (!(await runListHook(push, "pre-receive", push.standing, quarantine?.env))) {
			push.refuseAll("pre-receive hook declined");
			return undefined;
		}
		if (quarantine && intake.keepFile !== undefined) leftovers.push(quarantine.finalPath(intake.keepFile));
		for (const path of leftovers) repo.context.host.system.removeOnSignal(path);
		quarantine?.migrate();
		await runProcReceive(push);
		await applyUpdates(push);
		return undefined;
	} finally {
		quarantine?.discard();
		push.hookEnv = {};
		for (const path of leftovers) {
			attempt(() => removeIfPresent(repo.files, path));
			repo.context.host.system.keepOnSignal(path);
		}
	}
}

/** A hook that walks the new history has to stop where it does, before the real `shallow` file says so. */
function showRootsToHooks(push: Push, leftovers: string[]): void {
	const roots = push.standing.flatMap(({ roots = [] }) => roots);
	if (roots.length === 0) return;
	const file = scratchFile(push.repo.context, "shallow");
	leftovers.push(file.path);
	file.write([...readShallow(push.repo), ...roots].map((id) => `${id}\n`).join(""));
	file.close();
	push.hookEnv = { GIT_SHALLOW_FILE: file.path };
}

async function followUp(push: Push): Promise<void> {
	const { repo } = push;
	const done = push.standing.filter(({ isVoid }) => !isVoid);
	if (done.length === 0) return;
	await runListHook(push, "post-receive", done);
	await relayAll(
		push,
		callsOf(
			push,
			"post-update",
			done.map(({ name }) => name),
		),
	);
	if (repo.config.boolean("receive.autogc") !== false && repo.context.host.permitNetwork && isMaintenanceDue(repo))
		await relay(push, programCall(repo.context, "plumb", ["maintenance", "run", "--auto", "--quiet"]));
	if (repo.config.boolean("receive.updateServerInfo")) writeServerInfo(repo);
}
