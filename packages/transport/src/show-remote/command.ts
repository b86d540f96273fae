import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { compareText } from "@gitplumb/core/internal";
import { listRemoteRefs } from "../remotes/contact.js";
import { headBranches } from "../remotes/head.js";
import { branchName } from "../remotes/refspec.js";
import { readRemote } from "../remotes/remote.js";
import { describeRemote } from "./sections.js";

export const command: Command = defineCommand({
	name: "show-remote",
	summary: "Describe a remote, and how its branches stand to the local ones",
	usage: ["[--cached | --head] <name>"],
	internal: true,
	streams: true,
	options: {
		cached: flag("do not ask the remote"),
		head: flag("only print the branches that its HEAD could be on"),
	},
	async run(call) {
		const { repo, options, operands, stdout } = call;
		if (operands.length !== 1) throw badUsage();
		repo.objects.fetchesOnDemand = false;
		const remote = readRemote(repo.config, operands[0] as string);
		const refs = options.cached ? undefined : await listRemoteRefs(call, remote);
		const heads = refs && headBranches(repo.config, refs).map(({ name }) => branchName(name));
		heads?.sort(compareText);
		for (const line of options.head ? (heads ?? []) : describeRemote(repo, remote, refs, heads)) stdout.line(line);
	},
});
