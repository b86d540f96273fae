/** Changes to the repository's config that belong together, and so are made under one lock. */

import {
	type ConfigChange,
	changeSection,
	changeVariable,
	editConfigFile,
	type Repository,
} from "@gitplumb/core/internal";

/** A change to every value of a variable, or a section's new name. Without a new name the section goes. */
export type Setting = ConfigChange | { readonly section: string; readonly newName?: string };

export function added(key: string, value: string): Setting {
	return { key, value, replaces: () => false };
}

/** If `alongside` fails, the config stays as it was. */
export function changeSettings(repo: Repository, settings: readonly Setting[], alongside?: () => void): void {
	const path = repo.gitPath("config");
	const apply = (text: string, setting: Setting): string => {
		const result =
			"section" in setting
				? changeSection(text, `file ${path}`, setting.section, setting.newName)
				: changeVariable(text, `file ${path}`, { ...setting, all: true });
		return typeof result === "string" ? text : result.text;
	};
	editConfigFile(repo.storage, path, (original) => {
		const text = settings.reduce(apply, original);
		alongside?.();
		return { text };
	});
	repo.reloadConfig();
}

/** Makes `merge`, a full name at the remote, the upstream of a branch. Returns whether it is to be rebased onto. */
export function recordUpstream(repo: Repository, branch: string, remote: string, merge: string): boolean {
	const mode = repo.config.string("branch.autoSetupRebase");
	const rebases = mode === "always" || mode === (remote === "." ? "local" : "remote");
	changeSettings(repo, [
		{ key: `branch.${branch}.remote`, value: remote },
		{ key: `branch.${branch}.merge`, value: merge },
		...(rebases ? [{ key: `branch.${branch}.rebase`, value: "true" }] : []),
	]);
	return rebases;
}

/** `remote.pushDefault` follows a remote that is renamed or removed, if it is the repository's own to change. */
export function pushDefaultAfter({ config, context }: Repository, name: string, newName?: string): Setting[] {
	const entry = config.entries.findLast(({ key, scope }) => key === "remote.pushdefault" && scope !== "command");
	if (entry?.value !== name) return [];
	if (entry.scope === "local" || entry.scope === "worktree") return [{ key: "remote.pushDefault", value: newName }];
	context.notify(
		`warning: The ${entry.scope} configuration remote.pushDefault in:\n\t${entry.origin.name}:${entry.line}\n` +
			`now names the non-existent remote '${name}'`,
	);
	return [];
}
