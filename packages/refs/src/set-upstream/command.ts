import { badOption, badUsage, type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { badInput, type ConfigChange, changeVariable, editConfigFile, type Repository } from "@gitplumb/core/internal";
import { startCommit } from "../branches/start-point.js";
import { planUpstream, type Upstream } from "./plan.js";

/** All under one lock, so that a branch never has the remote of one upstream and the name of another. */
function changeConfig(repo: Repository, changes: readonly ConfigChange[]): void {
	const path = repo.gitPath("config");
	const apply = (text: string, change: ConfigChange): string => {
		const result = changeVariable(text, `file ${path}`, { ...change, all: true });
		return typeof result === "string" ? text : result.text;
	};
	editConfigFile(repo.storage, path, (text) => ({ text: changes.reduce(apply, text) }));
}

function changesFor(branch: string, { remote, merges, rebases }: Upstream): ConfigChange[] {
	const key = `branch.${branch}.merge`;
	return [
		{ key: `branch.${branch}.remote`, value: remote },
		{ key },
		...merges.map((value) => ({ key, value, replaces: () => false })),
		...(rebases ? [{ key: `branch.${branch}.rebase`, value: "true" }] : []),
	];
}

function announcement(branch: string, { remote, merges, rebases }: Upstream): string {
	const names = merges.map((ref) => (remote === "." ? "" : `${remote}/`) + ref.replace(/^refs\/heads\//, ""));
	const what = names.length > 1 ? [":", ...names].join("\n  ") : ` '${names[0]}'${rebases ? " by rebasing" : ""}.`;
	return `branch '${branch}' set up to track${what}`;
}

export const command: Command = defineCommand({
	name: "set-upstream",
	summary: "Record the upstream that a branch gets from its start point",
	usage: ["[-q] [--track=(direct|inherit)] <branch> <start-point>", "--unset <branch>"],
	internal: true,
	options: {
		quiet: flag("do not say what was set up", { short: "q" }),
		track: text("mode", "track the start itself, or what it tracks; by default branch.autoSetupMerge decides"),
		unset: flag("forget the upstream"),
	},
	run({ repo, options: { quiet, track, unset }, operands: [branch, start, extra], stdout }) {
		if (branch === undefined || (unset ? start !== undefined : start === undefined) || extra !== undefined)
			throw badUsage();
		if (track !== undefined && track !== "direct" && track !== "inherit")
			throw badOption('option `--track\' expects "direct" or "inherit"');
		if (start === undefined) {
			const keys = [`branch.${branch}.remote`, `branch.${branch}.merge`];
			if (!keys.every((key) => repo.config.entry(key)))
				throw badInput(`branch '${branch}' has no upstream information`);
			return changeConfig(
				repo,
				keys.map((key) => ({ key })),
			);
		}
		if (track === "direct") startCommit(repo, start, true);
		const upstream = planUpstream(repo, branch, start, track);
		if (!upstream) return;
		changeConfig(repo, changesFor(branch, upstream));
		if (!quiet) stdout.line(announcement(branch, upstream));
	},
});
