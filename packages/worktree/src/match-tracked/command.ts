import { type Command, defineCommand, flag } from "@gitplumb/cli";
import { badInput, Mode, Pathspec, type PathspecItem, readIndex } from "@gitplumb/core/internal";
import { givenPathspecs, pathspecFileOptions, writeList } from "../staging/lists.js";
import { SparseScope } from "../staging/sparse-scope.js";

export const command: Command = defineCommand({
	name: "match-tracked",
	summary: "List the tracked paths that are to be removed; exit with 1 if some were left out",
	usage: ["[<options>] [--] <pathspec>..."],
	internal: true,
	options: {
		r: flag("allow a directory to stand for all that it holds"),
		"ignore-unmatch": flag("allow pathspecs that match nothing"),
		sparse: flag("list paths outside the sparse checkout too"),
		...pathspecFileOptions,
	},
	async run(call) {
		const { repo, options } = call;
		const typed = await givenPathspecs(call);
		if (typed.length === 0) throw badInput("No pathspec was given. Which files should I remove?");
		const pathspec = new Pathspec(repo, typed);
		const index = readIndex(repo);
		index.expand(({ path }) => pathspec.mayMatchInside(path.slice(0, -1)));
		const scope = new SparseScope(repo, options.sparse);
		const paths = new Set<string>();
		const [matching, matchingSparse, namingFiles] = [
			new Set<PathspecItem>(),
			new Set<PathspecItem>(),
			new Set<PathspecItem>(),
		];
		for (const entry of index.entries) {
			const isSubmodule = entry.mode === Mode.gitlink;
			const items = pathspec.itemsMatching(entry.path, isSubmodule);
			const isCovered = items.length > 0 && scope.coversEntry(entry);
			for (const item of items) {
				(isCovered ? matching : matchingSparse).add(item);
				if (item.matchKind(entry.path, isSubmodule) !== "inside") namingFiles.add(item);
			}
			if (isCovered && !pathspec.excludes(entry.path, isSubmodule)) paths.add(entry.path);
		}
		for (const item of pathspec.items.filter(({ magic }) => !magic.has("exclude"))) {
			if (matching.has(item)) {
				if (!options.r && !namingFiles.has(item))
					throw badInput(`not removing '${item.original}' recursively without -r`);
			} else if (options["ignore-unmatch"]) continue;
			else if (matchingSparse.has(item)) scope.passOver(item.original);
			else throw badInput(`pathspec '${item.original}' did not match any files`);
		}
		writeList(call.stdout, paths);
		return scope.report() ? 1 : 0;
	},
});
