import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { forkPoint, independentCommits, isAncestor, mergeBase, octopusBase } from "./index.js";

const mode = { group: "mode", final: true };

export const command: Command = defineCommand({
	name: "merge-base",
	summary: "Find the best common ancestor of commits",
	usage: [
		"[-a] <commit> <commit>...",
		"[-a] --octopus <commit>...",
		"--is-ancestor <commit> <commit>",
		"--independent <commit>...",
		"--fork-point <ref> [<commit>]",
	],
	options: {
		all: flag("print every best ancestor, not just one", { short: "a" }),
		octopus: flag("find what all of the commits have in common", mode),
		independent: flag("list those of the commits that no other one reaches", mode),
		"is-ancestor": flag("say by the exit status whether the second commit reaches the first", mode),
		"fork-point": flag("find where the commit left the ref, with the help of its reflog", mode),
	},
	run({ repo, options, operands, stdout }) {
		const [first, second, third] = operands;
		const print = (ids: readonly string[]): number => {
			for (const id of options.all || options.independent ? ids : ids.slice(0, 1)) stdout.line(id);
			return ids.length > 0 ? 0 : 1;
		};
		if (options.independent && options.all)
			throw badInput("options '--independent' and '--all' cannot be used together");
		if (options.independent) return print(independentCommits(repo, operands));
		if (options.octopus) return print(octopusBase(repo, operands));
		if (first === undefined) throw badUsage();
		if (options["fork-point"]) {
			if (third !== undefined) throw badUsage();
			return print([forkPoint(repo, first, second) ?? []].flat());
		}
		if (second === undefined) throw badUsage();
		if (!options["is-ancestor"]) return print(mergeBase(repo, first, ...operands.slice(1)));
		if (options.all) throw badInput("options '--is-ancestor' and '--all' cannot be used together");
		if (third !== undefined) throw badInput("--is-ancestor takes exactly two commits");
		return isAncestor(repo, first, second) ? 0 : 1;
	},
});
