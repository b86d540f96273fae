import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { lockIndex, readIndex, removeIfPresent, replaceFile, writeIndex } from "@gitplumb/core/internal";
import { collapseDirectories } from "@gitplumb/worktree/internal";
import { forgetMerge, interruptedMerge } from "../checkout/state.js";
import { treeToMerge } from "../tree/names.js";
import { undoCheckout } from "./undo.js";

export const command: Command = defineCommand({
	name: "merge-state",
	summary: "Note how a merge stands, once merge-commits has changed the work tree",
	usage: ["(await [--no-ff] <head>... | squashed | forget | undo)"],
	internal: true,
	options: { ff: flag("let the commit leave out a parent that another contains, as is the default") },
	async run({ repo, options, operands: [action, ...heads], perform }) {
		if ((action === "await") !== heads.length > 0) throw badUsage();
		if (action === "await") {
			replaceFile(repo.storage, repo.gitPath("MERGE_MODE"), options.ff === false ? "no-ff" : "");
			replaceFile(repo.storage, repo.gitPath("MERGE_HEAD"), heads.map((id) => `${id}\n`).join(""));
		} else if (action === "squashed") removeIfPresent(repo.files, repo.gitPath("MERGE_MODE"));
		else if (action === "forget") forgetMerge(repo);
		else if (action === "undo") {
			const tree = interruptedMerge(repo);
			if (tree === undefined) return;
			const lock = lockIndex(repo);
			try {
				const index = readIndex(repo);
				await perform(undoCheckout(repo, index, treeToMerge(repo, repo.refs.resolve("HEAD").id ?? ""), tree));
				collapseDirectories(repo, index);
				writeIndex(repo, index, lock, "files updated");
			} finally {
				lock.discard();
			}
			forgetMerge(repo);
		} else throw badUsage();
	},
});
