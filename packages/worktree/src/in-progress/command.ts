import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { applyRefUpdates, type Repository, readIndex, readText, removeIfPresent } from "@gitplumb/core/internal";

const hasFile = (repo: Repository, name: string): boolean => repo.files.lstat(repo.gitPath(name)) !== undefined;
const hasRef = (repo: Repository, name: string): boolean => repo.refs.resolve(name).id !== undefined;
const stepsLeft = (repo: Repository): string[] =>
	readText(repo.files, repo.gitPath("sequencer/todo"))?.match(/^.+/gm) ?? [];

const SIGNS: ReadonlyMap<string, (repo: Repository) => boolean> = new Map([
	["merge", (repo: Repository) => hasFile(repo, "MERGE_HEAD")],
	["am", (repo) => hasFile(repo, "rebase-apply/applying")],
	["rebase", (repo) => hasFile(repo, "rebase-apply") || hasFile(repo, "rebase-merge")],
	["cherry-pick", (repo) => hasRef(repo, "CHERRY_PICK_HEAD") || /^p(ick)? /.test(stepsLeft(repo)[0] ?? "")],
	["revert", (repo) => hasRef(repo, "REVERT_HEAD") || /^revert /.test(stepsLeft(repo)[0] ?? "")],
	["bisect", (repo) => hasFile(repo, "BISECT_LOG")],
	["conflicts", (repo) => readIndex(repo).entries.some(({ stage }) => stage > 0)],
]);

const MERGE_FILES = ["MERGE_HEAD", "MERGE_RR", "MERGE_MSG", "MERGE_MODE", "SQUASH_MSG"];

export const command: Command = defineCommand({
	name: "in-progress",
	summary: "Print the first of these operations that has been begun and not finished, or give up a merge",
	usage: [`(${[...SIGNS.keys()].join(" | ")})...`, "--give-up [--quiet]"],
	internal: true,
	options: {
		"give-up": flag("forget the merge, cherry-pick or revert that waits for its commit"),
		quiet: flag("do not say which"),
	},
	run({ repo, options, operands, stdout }) {
		if (operands.some((name) => !SIGNS.has(name)) || operands.length > 0 === Boolean(options["give-up"]))
			throw badUsage();
		const found = operands.find((name) => SIGNS.get(name)?.(repo));
		if (found) stdout.line(found);
		if (options["give-up"]) giveUp(repo, options.quiet ?? false);
	},
});

function giveUp(repo: Repository, quiet: boolean): void {
	const { files, context } = repo;
	const drop = (name: string): boolean => {
		const exists = hasRef(repo, name);
		if (exists) applyRefUpdates(repo, [{ name, value: null, noDeref: true }]);
		return exists;
	};
	const [picked, reverted] = ["CHERRY_PICK_HEAD", "REVERT_HEAD", "AUTO_MERGE"].map(drop);
	if (picked && !quiet) context.notify("warning: cancelling a cherry picking in progress");
	if (reverted && !quiet) context.notify("warning: cancelling a revert in progress");
	// A series goes on to its next commit, so it ends only if this was its last.
	if ((picked || reverted) && stepsLeft(repo).length === 1) {
		const directory = repo.gitPath("sequencer");
		for (const { name } of files.list(directory) ?? []) files.remove(`${directory}/${name}`);
		files.removeDirectory(directory);
	}
	for (const name of MERGE_FILES) removeIfPresent(files, repo.gitPath(name));

	// The changes that the merge put aside exist nowhere else.
	const { id } = repo.refs.resolve("MERGE_AUTOSTASH");
	if (id === undefined) return;
	applyRefUpdates(repo, [{ name: "refs/stash", value: { id }, message: "autostash", createReflog: true }]);
	drop("MERGE_AUTOSTASH");
	context.notify("Autostash exists; creating a new stash entry.\nYour changes are safe in the stash.");
}
