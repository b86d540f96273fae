import { badUsage, type Command, defineCommand, fail } from "@gitplumb/cli";
import { applyRefUpdates, currentIdentity, type RefUpdate, type Repository } from "@gitplumb/core/internal";
import { isFreeName, NO_SUCH_REMOTE, REMOTE_EXISTS } from "../remotes/names.js";
import { isOwnRemote } from "../remotes/remote.js";
import { added, changeSettings, pushDefaultAfter, type Setting } from "../remotes/settings.js";

/** Moves every ref below one prefix to another, all or none, and then gives each its reflog back. */
function moveRefs(repo: Repository, from: string, to: string): void {
	const { refs, format } = repo;
	const renamed = (name: string): string => (name.startsWith(from) ? to + name.slice(from.length) : name);
	const moves = [...refs.store.list(from)].flatMap(([name, value]) =>
		value === "broken" ? [] : { name, value, log: refs.hasLog(name) ? refs.readLog(name) : undefined },
	);
	applyRefUpdates(
		repo,
		moves.flatMap(({ name, value }): RefUpdate[] => [
			{ name, value: null, expected: value, noDeref: true },
			{
				name: renamed(name),
				value: "target" in value ? { target: renamed(value.target) } : value,
				expected: null,
				noDeref: true,
			},
		]),
	);
	const committer = currentIdentity(repo, "committer", "lenient");
	for (const { name, value, log } of moves) {
		const id = "id" in value ? value.id : format.zero;
		const entry = { oldId: id, newId: id, committer, message: `remote: renamed ${name} to ${renamed(name)}` };
		if (log) refs.store.replaceLog(renamed(name), [...log, entry]);
		else if (refs.hasLog(renamed(name))) refs.store.deleteLog(renamed(name));
	}
}

export const command: Command = defineCommand({
	name: "rename-remote",
	summary: "Give a remote another name, in the config and in its remote-tracking branches",
	usage: ["<old> <new>"],
	internal: true,
	options: {},
	run({ repo, operands: [name, newName, extra], context }) {
		if (name === undefined || newName === undefined || extra !== undefined) throw badUsage();
		const { config } = repo;
		if (!isOwnRemote(config, name)) return fail(context, `No such remote: '${name}'`, NO_SUCH_REMOTE);
		if (!isFreeName(repo, newName, name)) return REMOTE_EXISTS;
		const [from, to] = [`refs/remotes/${name}/`, `refs/remotes/${newName}/`];
		const refspecs = config.strings(`remote.${name}.fetch`);
		const others = refspecs.filter((text) => !text.includes(`:${from}`));
		const key = `remote.${newName}.fetch`;
		const mentions = config
			.subsections("branch")
			.flatMap((branch) => [`branch.${branch}.remote`, `branch.${branch}.pushRemote`])
			.filter((mention) => config.string(mention) === name);
		const settings: Setting[] = [
			{ section: `remote.${name}`, newName: `remote.${newName}` },
			{ key },
			...refspecs.map((text) =>
				added(
					key,
					text.replace(`:${from}`, () => `:${to}`),
				),
			),
			...[...mentions, ...(config.string("extensions.partialClone") === name ? ["extensions.partialClone"] : [])].map(
				(mention) => ({ key: mention, value: newName }),
			),
			...pushDefaultAfter(repo, name, newName),
		];
		changeSettings(repo, settings, () => others.length < refspecs.length && moveRefs(repo, from, to));
		for (const text of others) {
			context.notify(
				`warning: Not updating non-default fetch refspec\n\t${text}\n\tPlease update the configuration manually if necessary.`,
			);
		}
		return 0;
	},
});
