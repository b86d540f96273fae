import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { applyRefUpdates, type Repository, readIndex, removeIfPresent } from "@gitplumb/core/internal";
import { type Operations, operationsInProgress, stateFile } from "../state/operations.js";

const SIGNS: Readonly<Record<string, (operations: Operations, repo: Repository) => unknown>> = {
	merge: ({ isMerging }) => isMerging,
	am: ({ am }) => am,
	rebase: ({ rebase }) => rebase,
	"cherry-pick": ({ cherryPick }) => cherryPick,
	revert: ({ revert }) => revert,
	bisect: ({ bisect }) => bisect,
	conflicts: (_, repo) => readIndex(repo).entries.some(({ stage }) => stage > 0),
};

const MERGE_FILES = ["MERGE_HEAD", "MERGE_RR", "MERGE_MSG", "MERGE_MODE", "SQUASH_MSG"];

export const command: Command = defineCommand({
	name: "in-progress",
	summary: "Print the first of these operations that has been begun and not finished, or give up a merge",
	usage: [`(${Object.keys(SIGNS).join(" | ")})...`, "--give-up [--quiet]"],
	internal: true,
	options: {
		"give-up": flag("forget the merge, cherry-pick or revert that waits for its commit"),
		quiet: flag("do not say which"),
		"keep-autostash": flag("leave the changes that it put aside to the caller, and not to the stash list"),
	},
	run({ repo, options, operands, stdout }) {
		if (operands.some((name) => !Object.hasOwn(SIGNS, name)) || operands.length > 0 === Boolean(options["give-up"]))
			throw badUsage();
		const found = operands.find((name) => SIGNS[name]?.(operationsInProgress(repo), repo));
		if (found) stdout.line(found);
		if (options["give-up"]) giveUp(repo, options.quiet ?? false, options["keep-autostash"] ?? false);
	},
});

function giveUp(repo: Repository, quiet: boolean, keepsAutostash: boolean): void {
	const { files, context } = repo;
	const drop = (name: string): boolean => {
		const exists = repo.refs.resolve(name).id !== undefined;
		if (exists) applyRefUpdates(repo, [{ name, value: null, noDeref: true }]);
		return exists;
	};
	const [picked, reverted] = ["CHERRY_PICK_HEAD", "REVERT_HEAD", "AUTO_MERGE"].map(drop);
	if (picked && !quiet) context.notify("warning: cancelling a cherry picking in progress");
	if (reverted && !quiet) context.notify("warning: cancelling a revert in progress");
	// A series goes on to its next commit, so it ends only if this was its last.
	if ((picked || reverted) && stateFile(repo, "sequencer/todo")?.match(/^.+/gm)?.length === 1) {
		const directory = repo.gitPath("sequencer");
		for (const { name } of files.list(directory) ?? []) files.remove(`${directory}/${name}`);
		files.removeDirectory(directory);
	}
	for (const name of MERGE_FILES) removeIfPresent(files, repo.gitPath(name));

	// The changes that the merge put aside exist nowhere else.
	const { id } = repo.refs.resolve("MERGE_AUTOSTASH");
	if (id === undefined || keepsAutostash) return;
	applyRefUpdates(repo, [{ name: "refs/stash", value: { id }, message: "autostash", createReflog: true }]);
	drop("MERGE_AUTOSTASH");
	context.notify("Autostash exists; creating a new stash entry.\nYour changes are safe in the stash.");
}
