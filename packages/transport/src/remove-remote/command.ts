import { badUsage, type Command, defineCommand, fail } from "@gitplumb/cli";
import { applyRefUpdates, type Config, compareText } from "@gitplumb/core/internal";
import { NO_SUCH_REMOTE } from "../remotes/names.js";
import { branchName, sourcesOf } from "../remotes/refspec.js";
import { isOwnRemote, readRemote, remoteNames } from "../remotes/remote.js";
import { changeSettings, pushDefaultAfter, type Setting } from "../remotes/settings.js";

function forgottenByBranches(config: Config, name: string): Setting[] {
	return config.subsections("branch").flatMap((branch) => {
		const names = (variable: string): boolean => config.string(`branch.${branch}.${variable}`) === name;
		const variables = [...(names("remote") ? ["remote", "merge"] : []), ...(names("pushRemote") ? ["pushRemote"] : [])];
		return variables.map((variable) => ({ key: `branch.${branch}.${variable}` }));
	});
}

export const command: Command = defineCommand({
	name: "remove-remote",
	summary: "Forget a remote, with the remote-tracking branches that no other remote feeds",
	usage: ["<name>"],
	internal: true,
	options: {},
	run({ repo, operands: [name, extra], context }) {
		if (name === undefined || extra !== undefined) throw badUsage();
		const { config } = repo;
		if (!isOwnRemote(config, name)) return fail(context, `No such remote: '${name}'`, NO_SUCH_REMOTE);
		const own = readRemote(config, name).fetch;
		const others = remoteNames(config).flatMap((other) => (other === name ? [] : readRemote(config, other).fetch));
		const fed = [...repo.refs.store.list("refs/").keys()]
			.filter((ref) => sourcesOf(own, ref).length > 0 && sourcesOf(others, ref).length === 0)
			.sort(compareText);
		const deletions = fed
			.filter((ref) => ref.startsWith("refs/remotes/"))
			.map((ref) => ({ name: ref, value: null, noDeref: true }));
		changeSettings(
			repo,
			[...forgottenByBranches(config, name), { section: `remote.${name}` }, ...pushDefaultAfter(repo, name)],
			() => applyRefUpdates(repo, deletions),
		);
		const kept = fed.filter((ref) => ref.startsWith("refs/heads/"));
		if (kept.length === 0) return 0;
		context.notify(
			kept.length === 1
				? "Note: A branch outside the refs/remotes/ hierarchy was not removed;\nto delete it, use:"
				: "Note: Some branches outside the refs/remotes/ hierarchy were not removed;\nto delete them, use:",
		);
		for (const ref of kept) context.notify(`  plumb branch -d ${branchName(ref)}`);
		return 0;
	},
});
