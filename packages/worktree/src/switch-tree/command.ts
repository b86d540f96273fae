import { badUsage, type Command, defineCommand, fail, flag } from "@gitplumb/cli";
import { lockIndex, progressOn, readIndex, refreshIndex, writeIndex } from "@gitplumb/core/internal";
import { Refusal } from "../checkout/refusal.js";
import { treeNamed } from "../checkout/tree-listing.js";
import { carryOut, planUnpack } from "../checkout/unpack.js";

/** The index has moved on, but some file could not be written. */
const INCOMPLETE_STATUS = 3;

export const command: Command = defineCommand({
	name: "switch-tree",
	summary: "Do what read-tree -m -u does, on a refreshed index, and name every file that is in the way",
	usage: ["[<options>] <from> <to>", "(--discard-changes | --force | --over-conflicts) [<options>] <to>"],
	internal: true,
	streams: (args) => args.includes("--progress"),
	options: {
		"discard-changes": flag("throw away conflicts and the changes to tracked files"),
		force: flag("throw away the untracked files that are in the way, too"),
		"over-conflicts": flag("throw away only conflicts and what is staged, and speak as read-tree does"),
		"overwrite-ignore": flag("let ignored files be overwritten, as is the default"),
		progress: flag("count the files, if writing them takes long"),
	},
	async run({ repo, options, operands, context, stdout, stderr, perform }) {
		const discard = options.force ? "everything" : options["discard-changes"] ? "changes" : undefined;
		const carriesChanges = !discard && !options["over-conflicts"];
		if (operands.length !== (carriesChanges ? 2 : 1)) throw badUsage();
		repo.requireWorkTree();
		// An unborn branch has no commit to name, so an empty operand stands for the empty tree.
		const trees = operands.map((name) => (name === "" ? repo.format.emptyTree : treeNamed(repo, name)));
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			const stale = carriesChanges ? await perform(refreshIndex(repo, index, { ignoreSubmodules: true })) : [];
			const unmerged = stale.filter(({ state }) => state === "unmerged");
			for (const { path } of unmerged) stdout.line(`${path}: needs merge`);
			if (unmerged.length > 0) return fail(context, "you need to resolve your current index first");

			const keepIgnored = options["overwrite-ignore"] === false;
			const unpacking = await perform(
				planUnpack(repo, index, trees, { merge: true, files: "update", discard, keepIgnored }),
			);
			const isComplete = await perform(carryOut(repo, unpacking, progressOn(stderr, options.progress ?? false)));
			writeIndex(repo, unpacking.next, lock, "files updated");
			return isComplete ? 0 : INCOMPLETE_STATUS;
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			if (!carriesChanges) return fail(context, error, discard ? 128 : 1);
			for (const line of error.report(repo)) context.notify(line);
			return 1;
		} finally {
			lock.discard();
		}
	},
});
