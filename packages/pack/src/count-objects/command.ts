import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { humanSize, quotePath } from "@gitplumb/core/internal";
import { countObjects } from "./index.js";

export const command: Command = defineCommand({
	name: "count-objects",
	summary: "Count the loose objects and the room that they take",
	usage: ["[-v] [-H]"],
	options: {
		verbose: flag("and the packs, and stray files", { short: "v" }),
		"human-readable": flag("give sizes with a unit", { short: "H" }),
	},
	run({ repo, options, operands, stdout, context }) {
		if (operands.length > 0) throw badUsage();
		const { loose, looseSize, packed, packs, packSize, prunable, garbage, alternates } = countObjects(repo);
		const size = (bytes: number, unit = ""): string =>
			options["human-readable"] ? humanSize(bytes) : Math.floor(bytes / 1024) + unit;
		if (!options.verbose) return stdout.line(`${loose} objects, ${size(looseSize, " kilobytes")}`);
		for (const { path, reason } of garbage) context.notify(`warning: ${reason}: ${path}`);
		const figures = {
			count: loose,
			size: size(looseSize),
			"in-pack": packed,
			packs,
			"size-pack": size(packSize),
			"prune-packable": prunable,
			garbage: garbage.length,
			"size-garbage": size(garbage.reduce((sum, file) => sum + file.size, 0)),
		};
		for (const [name, value] of Object.entries(figures)) stdout.line(`${name}: ${value}`);
		for (const path of alternates) stdout.line(`alternate: ${quotePath(path)}`);
	},
});
