import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { advise, badInput, mapThroughRefspecs } from "@gitplumb/core/internal";

export const command: Command = defineCommand({
	name: "guess-branch",
	summary: "Print the remote-tracking branch from which a missing branch of that name would start, if there is one",
	usage: ["<name>"],
	internal: true,
	options: {},
	run({ repo, operands: [name, extra], context, stdout }) {
		if (name === undefined || extra !== undefined) throw badUsage();
		const { config, refs } = repo;
		const found = config.subsections("remote").flatMap((remote) => {
			const ref = mapThroughRefspecs(config.strings(`remote.${remote}.fetch`), `refs/heads/${name}`);
			return ref !== undefined && refs.resolve(ref).id ? { remote, ref } : [];
		});
		const chosen =
			found.length > 1 ? found.find(({ remote }) => remote === config.string("checkout.defaultRemote")) : found[0];
		if (chosen) stdout.line(chosen.ref);
		else if (found.length > 1) {
			advise(context, config, "checkoutAmbiguousRemoteBranchName", [
				`Name the remote too, as in "plumb switch --track ${found[0]?.remote}/${name}",`,
				"or set checkout.defaultRemote to the one that should always win.",
			]);
			throw badInput(`'${name}' matched multiple (${found.length}) remote tracking branches`);
		}
	},
});
