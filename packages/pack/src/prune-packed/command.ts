import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { progressOn } from "@gitplumb/core/internal";
import { loosePath, withInventory } from "../store/inventory.js";
import { removePackedLoose } from "../store/loose-removal.js";

export const command: Command = defineCommand({
	name: "prune-packed",
	summary: "Remove the loose objects that a pack holds too",
	usage: ["[-n] [-q]"],
	options: {
		"dry-run": flag("only say what would go", { short: "n" }),
		quiet: flag("show no progress", { short: "q" }),
	},
	deviations: ["A loose object stays if its packed copy is damaged, or lies in a cruft pack that is older than it."],
	async run({ repo, options: { "dry-run": dryRun = false, quiet }, operands, stdout, stderr, perform }) {
		if (operands.length > 0) throw badUsage("too many arguments");
		const progress = progressOn(stderr, quiet ? false : undefined);
		const removed = await perform(withInventory(repo, (inventory) => removePackedLoose(inventory, dryRun, progress)));
		if (dryRun) for (const id of removed) stdout.line(`rm -f ${loosePath(repo.spellGitPath("objects"), id)}`);
	},
});
