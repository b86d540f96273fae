/** Commits on the two sides of `a...b` that make the same change, whatever its line numbers and white space. */

import type { CommitNode, Pathspec, Repository } from "@gitplumb/core/internal";
import { type Change, compareTrees, Differ, diffLines } from "@gitplumb/diff/internal";
import { isExcluded, Mark } from "./marks.js";
import type { Visit } from "./settings.js";

const CONTEXT = 3;

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
	const groups = new Map<string, Item[]>();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return [...groups.values()];
}

function spansBothSides(nodes: readonly CommitNode[]): boolean {
	return new Set(nodes.map(({ marks }) => marks & Mark.left)).size === 2;
}

export function equivalentCommits(
	repo: Repository,
	commits: readonly CommitNode[],
	paths: Pathspec | undefined,
): CommitNode[] {
	const { contents } = new Differ(repo);
	const changesOf = ({ parents, tree }: CommitNode): Change[] => compareTrees(repo, parents[0]?.tree, tree, paths);
	const outline = ({ path, before, after }: Change): string =>
		`${path} ${before?.mode === after?.mode ? "" : `${before?.mode} ${after?.mode}`}`;
	const essence = ({ before, after }: Change): string => {
		if (contents.isBinary(before) || contents.isBinary(after)) return `${before?.id} ${after?.id}`;
		const { a, b, edits } = diffLines(contents.bytes(before), contents.bytes(after), { indentHeuristic: false });
		const lines = edits.flatMap(({ aStart, aEnd, bStart, bEnd }, i) => [
			...a.texts(Math.max(aStart - CONTEXT, Math.min((edits[i - 1]?.aEnd ?? -CONTEXT) + CONTEXT, aStart)), aStart),
			...a.texts(aStart, aEnd).map((line) => `-${line}`),
			...b.texts(bStart, bEnd).map((line) => `+${line}`),
			...a.texts(aEnd, Math.min(aEnd + CONTEXT, edits[i + 1]?.aStart ?? a.count)),
		]);
		return lines.join("").replace(/[ \t\r\n]+/g, "");
	};
	const patches = commits.filter((node) => node.parents.length < 2 && !isExcluded(node));
	if (!spansBothSides(patches)) return [];
	// The names of the files tell most commits apart, and cost no blob.
	return groupBy(patches, (node) => changesOf(node).map(outline).join("\0"))
		.filter(spansBothSides)
		.flatMap((alike) => groupBy(alike, (node) => changesOf(node).map(essence).join("\0")))
		.filter(spansBothSides)
		.flat();
}

/** Those of `commits` whose change is also made by one that `others` lists. That walk starts from left tips. */
export function copiedCommits(
	repo: Repository,
	commits: readonly CommitNode[],
	others: Iterable<Visit>,
): Set<CommitNode> {
	return new Set(equivalentCommits(repo, [...commits, ...Array.from(others, ({ node }) => node)], undefined));
}
