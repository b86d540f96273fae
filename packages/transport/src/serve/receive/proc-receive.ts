/**
 * The hook that takes over the updates which `receive.procReceiveRefs` names, as a host does with `refs/for/main`.
 *
 *     server:  version=1 NUL <feature>...  0000        hook:  version=1 NUL <feature>...  0000
 *     server:  <old> <new> <ref>...  0000  [<option>...  0000]
 *     hook:    { ok <ref> [option ...]... | ng <ref> <reason> }...  0000
 */

import { PlumbError, type ProgramCall, type RunningProgram, stringOf } from "@gitplumb/core/internal";
import { networkOf } from "../../links/network.js";
import { encodePackets, FLUSH, PacketReader, printable, transportError } from "../../protocol/pkt-line.js";
import { formatCommand, parseReport, rewriteIn } from "../../protocol/report.js";
import { callsOf } from "./hooks.js";
import type { Push, Update } from "./push.js";

function isClaimed({ repo }: Push, { name, oldId, newId }: Update): boolean {
	const action = oldId === repo.format.zero ? "a" : newId === repo.format.zero ? "d" : "m";
	return repo.config.entries.some((entry) => {
		if (entry.key !== "receive.procreceiverefs") return false;
		const [, modifiers = "", prefix = ""] = /^(?:([^:]*):)?(.*?)\/*$/s.exec(stringOf(entry)) ?? [];
		const fitsAction = !/[adm]/.test(modifiers) || modifiers.includes(action);
		return fitsAction && `${name}/`.startsWith(`${prefix}/`) !== modifiers.includes("!");
	});
}

async function converse(push: Push, hook: RunningProgram, updates: readonly Update[]): Promise<string[]> {
	const reader = new PacketReader(hook.read);
	const features = [push.isAtomic ? "atomic" : [], push.options ? "push-options" : []].flat();
	await hook.write(encodePackets([features.length > 0 ? `version=1\0${features.join(" ")}` : "version=1", FLUSH]));
	const [version = "version=1", ...agreed] = (await reader.list()).join(" ").split(/[\0 ]/).filter(Boolean);
	if (!/^version=[01]$/.test(version))
		throw transportError(`proc-receive ${printable(version.replace("=", " '"))}' is not supported`);
	const options = push.options && agreed.includes("push-options") ? ([...push.options, FLUSH] as const) : [];
	await hook.write(encodePackets([...updates.map(formatCommand), FLUSH, ...options]));
	return reader.list();
}

function takeReport(push: Push, updates: readonly Update[], lines: readonly string[]): void {
	const entries = parseReport(lines);
	if (!entries) throw transportError("proc-receive reported a bad status");
	const reported = new Set<Update>();
	for (const entry of entries) {
		const update = updates.find(({ name }) => name === entry.name);
		if (!update) throw transportError(`proc-receive reported status on unexpected ref: ${printable(entry.name)}`);
		const rewrite = rewriteIn(entry);
		reported.add(update);
		update.refusal ??= entry.reason;
		update.isSettled = !entry.options.has("fall-through");
		if (rewrite) update.rewrites.push(rewrite);
	}
	for (const update of updates) if (!reported.has(update)) update.refusal = "proc-receive failed to report status";
	if (push.isAtomic && updates.some(({ refusal }) => refusal !== undefined))
		push.refuseAll("fail to run proc-receive hook");
}

async function run(push: Push, call: ProgramCall | undefined, updates: readonly Update[]): Promise<void> {
	if (!call) throw transportError("cannot find hook 'proc-receive'");
	const hook = await (await networkOf(push.repo.context.host)).start(call, (data) => void push.peer.say(data));
	try {
		const lines = await push.peer.waitingFor(converse(push, hook, updates));
		hook.end();
		if ((await push.peer.waitingFor(hook.ended)) !== 0) throw transportError("the proc-receive hook failed");
		takeReport(push, updates, lines);
	} finally {
		hook.abort();
	}
}

export async function runProcReceive(push: Push): Promise<void> {
	const updates = push.standing.filter((update) => isClaimed(push, update));
	if (updates.length === 0) return;
	try {
		await run(push, callsOf(push, "proc-receive").at(-1), updates);
	} catch (error) {
		if (!(error instanceof PlumbError)) throw error;
		push.tell("error", error.message);
		for (const update of push.isAtomic ? push.standing : updates) update.refusal ??= "fail to run proc-receive hook";
	}
}
