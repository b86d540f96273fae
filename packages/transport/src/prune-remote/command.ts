import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { applyRefUpdates } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { listRemoteRefs } from "../remotes/contact.js";
import { readRemote } from "../remotes/remote.js";
import { staleRefs, symrefsTo } from "../remotes/stale.js";

export const command: Command = defineCommand({
	name: "prune-remote",
	summary: "Delete the remote-tracking branches whose branch a remote no longer has",
	usage: ["[--dry-run] <name>"],
	internal: true,
	streams: true,
	options: { "dry-run": flag("only say which") },
	async run(call) {
		const { repo, options, operands, stdout } = call;
		if (operands.length !== 1) throw badUsage();
		const remote = readRemote(repo.config, operands[0] as string);
		const stale = staleRefs(repo, remote.fetch, await listRemoteRefs(call, remote));
		if (stale.length === 0) return;
		const dangling = symrefsTo(repo, stale);
		const isTrial = options["dry-run"];
		const deletions = stale.map(({ name, id }) => ({ name, value: null, expected: { id }, noDeref: true }));
		if (!isTrial) applyRefUpdates(repo, deletions);
		stdout.line(`Pruning ${remote.name}\nURL: ${displayUrl(remote.urls[0])}`);
		for (const { name } of stale)
			stdout.line(` * [${isTrial ? "would prune" : "pruned"}] ${name.replace(/^refs\/remotes\//, "")}`);
		for (const { name, target } of dangling)
			stdout.line(
				` ${name} ${isTrial ? "will" : "has"} become dangling after ${target} ${isTrial ? "is" : "was"} deleted`,
			);
	},
});
