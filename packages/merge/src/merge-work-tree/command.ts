import { badUsage, type Command, defineCommand, flag, list, text } from "@gitplumb/cli";
import { applyRefUpdates, lockIndex, mergeBases, type ObjectId, readIndex, writeIndex } from "@gitplumb/core/internal";
import { collapseDirectories, Refusal } from "@gitplumb/worktree/internal";
import { checkoutMerge, requireCleanIndex } from "../checkout/merge.js";
import { combineBases, mergeTrees } from "../tree/merge.js";
import { commitToMerge, treeToMerge } from "../tree/names.js";
import { mergeSettings } from "../tree/settings.js";

const CONFLICT_STATUS = 1;
/** Nothing has changed. */
const REFUSED_STATUS = 2;

export const command: Command = defineCommand({
	name: "merge-work-tree",
	summary: "Merge into the index and the work tree, which stand at <ours>, unless that would lose local changes",
	usage: ["[<options>] [--base=<tree-ish>]... <ours> <theirs>"],
	internal: true,
	options: {
		base: list("tree-ish", "use this base, not the commits' own; several have to be commits"),
		"base-label": text("text", "what conflicts call the base"),
		"ours-label": text("text", "what they call our side"),
		"theirs-label": text("text", "what they call their side"),
		"strategy-option": list("option", "an option of the merge, as for merge-tree", { short: "X" }),
		"overwrite-ignore": flag("let ignored files be overwritten, as is the default"),
		quiet: flag("say nothing about a clean merge"),
	},
	async run({ repo, options, operands: [ours, theirs, extra], context, stdout, perform }) {
		if (ours === undefined || theirs === undefined || extra !== undefined) throw badUsage();
		repo.requireWorkTree();
		const settings = mergeSettings(repo, options["strategy-option"]);
		// An unborn branch has no commit to name, so an empty operand stands for the empty tree.
		const treeOf = (name: string): ObjectId => (name === "" ? repo.format.emptyTree : treeToMerge(repo, name));
		const commitOf = (name: string): ObjectId => commitToMerge(repo, name);
		const sides = { ours: treeOf(ours), theirs: treeOf(theirs) };
		const lock = lockIndex(repo);
		try {
			const index = readIndex(repo);
			requireCleanIndex(repo, index, sides.ours);
			const [only] = options.base?.length === 1 ? options.base : [];
			const base =
				only === undefined
					? await perform(
							combineBases(
								repo,
								options.base?.map(commitOf) ?? mergeBases(repo, commitOf(ours), commitOf(theirs)),
								settings,
							),
						)
					: { tree: treeOf(only), label: only };
			const labels = {
				base: options["base-label"] ?? base.label,
				ours: options["ours-label"] ?? ours,
				theirs: options["theirs-label"] ?? theirs,
			};
			const merge = await perform(mergeTrees(repo, { ...sides, base: base.tree }, labels, settings));
			const isComplete = await perform(checkoutMerge(repo, index, sides.ours, merge, options["overwrite-ignore"]));
			collapseDirectories(repo, index);
			writeIndex(repo, index, lock, "files updated");
			applyRefUpdates(repo, [{ name: "AUTO_MERGE", value: { id: merge.tree }, noDeref: true }]);
			for (const { text } of merge.clean && options.quiet ? [] : merge.messages) stdout.line(text);
			// A file that could not be written needs the user's hand, just as a conflict does.
			return merge.clean && isComplete ? 0 : CONFLICT_STATUS;
		} catch (error) {
			if (!(error instanceof Refusal)) throw error;
			for (const line of error.report(repo, "merge")) context.notify(line);
			return REFUSED_STATUS;
		} finally {
			lock.discard();
		}
	},
});
