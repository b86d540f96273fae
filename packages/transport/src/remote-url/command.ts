import { badUsage, type Command, defineCommand, fail, flag } from "@gitplumb/cli";
import { displayUrl } from "../address/url.js";
import { NO_SUCH_REMOTE } from "../remotes/names.js";
import { isOwnRemote, readRemote } from "../remotes/remote.js";

export const command: Command = defineCommand({
	name: "remote-url",
	summary: "Print the URL of one of the repository's remotes, with insteadOf applied",
	usage: ["[--push] [--all] <name>", "--display <url>"],
	standalone: true,
	internal: true,
	options: {
		push: flag("the one for pushing"),
		all: flag("every one, not only the first"),
		display: flag("print this URL without its user and password"),
	},
	run(call) {
		const {
			options,
			operands: [name, extra],
			context,
			stdout,
		} = call;
		if (name === undefined || extra !== undefined) throw badUsage();
		if (options.display) return stdout.line(displayUrl(name));
		const { repo } = call;
		if (!isOwnRemote(repo.config, name)) return fail(context, `No such remote '${name}'`, NO_SUCH_REMOTE);
		const { urls, pushUrls } = readRemote(repo.config, name);
		for (const url of (options.push ? pushUrls : urls).slice(0, options.all ? undefined : 1)) stdout.line(url);
		return 0;
	},
});
