import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { badInput, changeSection, copySection, editConfigFile, PlumbError } from "@gitplumb/core/internal";
import { worktreeUses } from "../branches/worktrees.js";
import { BranchMover } from "./move.js";

export const command: Command = defineCommand({
	name: "rename-branch",
	summary: "Give a branch another name, with its reflog, its config and every HEAD that is on it",
	usage: ["[--copy] [--force] <old> <new>"],
	internal: true,
	options: {
		copy: flag("keep the old branch too"),
		force: flag("replace a branch that has the new name"),
	},
	run({ repo, options: { copy = false, force = false }, operands: [oldName, newName, extra] }) {
		if (oldName === undefined || newName === undefined || extra !== undefined) throw badUsage();
		const [from, to] = [`refs/heads/${oldName}`, `refs/heads/${newName}`];
		const worktrees = worktreeUses(repo);
		for (const { head, rebasing, bisecting, path } of worktrees) {
			if (head === undefined && (rebasing === from || bisecting === from))
				throw badInput(`branch ${from} is being ${rebasing === from ? "rebased" : "bisected"} at ${path}`);
		}
		if (!repo.refs.read(from)) {
			const isUnborn = worktrees.some(({ refs }) => refs.resolve("HEAD").name === from);
			if (!isUnborn) throw new PlumbError("UNKNOWN_NAME", `no branch named '${oldName}'`);
			if (copy) throw new PlumbError("UNKNOWN_NAME", `no commit on branch '${oldName}' yet`);
		}

		const mover = new BranchMover(repo, `Branch: ${copy ? "copied" : "renamed"} ${from} to ${to}`);
		const path = repo.gitPath("config");
		const change = copy ? copySection : changeSection;
		try {
			// The config's lock is held throughout, which also keeps a signal waiting until all is done.
			editConfigFile(repo.storage, path, (text) => {
				const edited =
					from === to ? "not-found" : change(text, `file ${path}`, `branch.${oldName}`, `branch.${newName}`);
				mover.move(from, to, { copy, force });
				return edited;
			});
		} catch (error) {
			const isRestored = mover.rollBack();
			if (!(error instanceof PlumbError)) throw error;
			const outcome = isRestored ? "" : `; look for it as ${from}, as ${to} and under refs/renaming/`;
			throw error.causing(`branch ${copy ? "copy" : "rename"} failed${outcome}`);
		}
	},
});
