import { badUsage, type Command, defineCommand, flag, text } from "@gitplumb/cli";
import type { Config } from "@gitplumb/core/internal";
import { isFreeName, REMOTE_EXISTS } from "../remotes/names.js";
import {
	defaultRemote,
	groupMembers,
	readRemote,
	remoteNames,
	skipsFetchAll,
	sortedRemoteNames,
} from "../remotes/remote.js";

function withUrls(config: Config, name: string): string[] {
	const { urls, pushUrls } = readRemote(config, name);
	const filter = config.string(`remote.${name}.partialCloneFilter`);
	const pushes = pushUrls.map((url) => `${name}\t${url} (push)`);
	if (!config.entry(`remote.${name}.url`))
		return [`${name}\t`, ...(config.entry(`remote.${name}.pushurl`) ? pushes : [])];
	return [`${name}\t${urls[0]} (fetch)${filter === undefined ? "" : ` [${filter}]`}`, ...pushes];
}

export const command: Command = defineCommand({
	name: "list-remotes",
	summary: "Print the names of remotes",
	usage: ["[--verbose | --for-all]", "--expand <name>...", "--default=(fetch|push)", "--check-new=<name>"],
	internal: true,
	options: {
		verbose: flag("with their URLs"),
		"for-all": flag("those that fetch --all takes, in its order"),
		expand: flag("those that the operands name, with each group's members in its place"),
		"prefer-remote": flag("unless a remote has the group's name"),
		default: text("direction", "the one that fetch or push takes if none is named, or nothing"),
		"check-new": text("name", "only fail if a new remote cannot have this name"),
	},
	run({ repo, options, operands, stdout }) {
		const { config } = repo;
		const direction = options.default;
		if (direction !== undefined && direction !== "fetch" && direction !== "push") throw badUsage();
		if (options["check-new"] !== undefined) return isFreeName(repo, options["check-new"]) ? 0 : REMOTE_EXISTS;
		const expanded = (name: string): string[] => {
			const members = groupMembers(config, name);
			const itself = remoteNames(config).filter((known) => known === name);
			return members.length === 0 || (options["prefer-remote"] && itself.length > 0) ? itself : members;
		};
		let lines: string[];
		if (direction) lines = [defaultRemote(config, repo.refs.currentBranch(), direction) ?? []].flat();
		else if (options.expand) lines = operands.flatMap(expanded);
		else if (options["for-all"]) lines = remoteNames(config).filter((name) => !skipsFetchAll(config, name));
		else lines = sortedRemoteNames(config).flatMap((name) => (options.verbose ? withUrls(config, name) : name));
		for (const line of lines) stdout.line(line);
		return 0;
	},
});
