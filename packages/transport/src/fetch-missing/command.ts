import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { badInput, type ObjectId, parseId } from "@gitplumb/core/internal";
import { fetchObjects } from "../client/fetch.js";
import { withRemote } from "../remotes/contact.js";
import { readRemote } from "../remotes/remote.js";

export const command: Command = defineCommand({
	name: "fetch-missing",
	summary: "Get the objects that standard input lists from the remote that has promised them",
	usage: ["<remote>"],
	internal: true,
	streams: true,
	options: {},
	async run(call) {
		const { repo, operands, stdin, stderr } = call;
		if (operands.length !== 1) throw badUsage();
		repo.objects.fetchesOnDemand = false;
		const remote = readRemote(repo.config, operands[0] as string);
		const wants: ObjectId[] = [];
		for await (const line of stdin.records("\n")) {
			const id = parseId(line, repo.format);
			if (id === undefined) throw badInput(`not an object id: ${line}`);
			wants.push(id);
		}
		// To name a commit that is here would tell the remote that its files are here too.
		const request = { wants, negotiationTips: [], filter: "blob:none", progress: stderr.isTerminal };
		await withRemote(call, repo, remote, {}, (connection) => fetchObjects(connection, repo, request));
	},
});
