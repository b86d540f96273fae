import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { usesBranch, worktreeUses } from "../branches/worktrees.js";

export const command: Command = defineCommand({
	name: "branch-worktree",
	summary: "Print the worktree that has a branch checked out, or is rebasing or bisecting it",
	usage: ["[--other] <branch>"],
	internal: true,
	options: { other: flag("leave out the current worktree") },
	run({ repo, options, operands: [branch, extra], stdout }) {
		if (branch === undefined || extra !== undefined) throw badUsage();
		const user = worktreeUses(repo).find(
			(worktree) => !(options.other && worktree.isCurrent) && usesBranch(worktree, `refs/heads/${branch}`),
		);
		if (user) stdout.line(user.path);
	},
});
