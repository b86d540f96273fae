/**
 * Which entries of trees and of the index are drawn when there is no room for all. Those that differ between
 * the commits come first, with a few that stay the same beside them: that is where sharing shows.
 */

import { Mode, type ObjectId, PriorityQueue, readIndex, type TreeEntry, typeOfMode } from "@gitplumb/core/internal";
import { printable, shortened } from "../printable.js";
import type { Drawing, GraphNode } from "./nodes.js";

const LONGEST_NAME = 40;
const FEW = 4;

/** One name in one directory, with the entry that each version of that directory has for it. */
type Candidate = Map<ObjectId, TreeEntry>;

function versionsOf(entries: Candidate): number {
	return new Set([...entries.values()].map(({ id }) => id)).size;
}

/** Draws up to `limit` entries below the trees, which are versions of one directory. */
export function drawEntries(drawing: Drawing, roots: readonly ObjectId[], limit: number): void {
	const chosen = new Map<ObjectId, Set<TreeEntry>>();
	const queue = new PriorityQueue<{ entries: Candidate; depth: number }>();
	const offer = (trees: readonly ObjectId[], depth: number): void => {
		const byName = new Map<string, Candidate>();
		for (const tree of trees) {
			if (!chosen.has(tree)) chosen.set(tree, new Set());
			for (const entry of drawing.contentsOf(tree).entries ?? [])
				byName.set(entry.name, (byName.get(entry.name) ?? new Map()).set(tree, entry));
		}
		// Directories take turns, so that one with many entries does not use up the room.
		const turns = { changed: 0, added: 0, same: 0 };
		const mostChangedFirst = [...byName.values()].sort((a, b) => versionsOf(b) - versionsOf(a));
		for (const entries of mostChangedFirst) {
			const isEverywhere = entries.size === trees.length;
			const rank =
				versionsOf(entries) > 1
					? 2 * turns.changed++
					: isEverywhere
						? 1 + 4 * (turns.same++ + depth)
						: 1 + 3 * turns.added++;
			queue.add({ entries, depth }, -rank);
		}
	};
	offer([...new Set(roots)], 0);
	for (let left = limit, next = queue.take(); next && left > 0; next = queue.take()) {
		const fresh = [...next.entries].filter(([tree, entry]) => !chosen.get(tree)?.has(entry));
		if (fresh.length === 0 || fresh.length > left) continue;
		left -= fresh.length;
		for (const [tree, entry] of fresh) chosen.get(tree)?.add(entry);
		const subtrees = [...next.entries.values()].filter(({ mode }) => mode === Mode.directory).map(({ id }) => id);
		offer([...new Set(subtrees)], next.depth + 1);
	}
	for (const [tree, shown] of chosen) {
		const node = drawing.addObject(tree, "tree");
		const entries = drawing.contentsOf(tree).entries ?? [];
		for (const entry of entries) if (shown.has(entry)) link(drawing, node, entry);
		node.omitted = entries.length - shown.size;
	}
}

/** Conflicts and staged changes come first, then the files whose blobs are drawn anyway. */
export function drawIndex(drawing: Drawing, limit: number): void {
	const { repo, nodes } = drawing;
	const { entries } = readIndex(repo);
	const head = repo.refs.resolve("HEAD").id;
	const listings = new Map<ObjectId, Map<string, ObjectId>>();
	const child = (tree: ObjectId | undefined, name: string): ObjectId | undefined => {
		if (tree === undefined || name === "") return tree;
		if (!listings.has(tree))
			listings.set(tree, new Map(drawing.contentsOf(tree).entries?.map((entry) => [entry.name, entry.id])));
		return listings.get(tree)?.get(name);
	};
	const top = head && drawing.contentsOf(head).commit?.tree;
	const ranked = entries.map((entry) => {
		const isCommitted = entry.stage === 0 && entry.path.split("/").reduce(child, top) === entry.id;
		return { entry, rank: !isCommitted ? 0 : nodes.has(entry.id) ? 1 : 2 };
	});
	const telling = entries.length <= limit ? limit : Math.max(ranked.filter(({ rank }) => rank < 2).length, FEW);
	const shown = new Set(ranked.toSorted((a, b) => a.rank - b.rank).slice(0, Math.min(telling, limit)));
	const node = drawing.add("index", "index", "index", entries.length === 0 ? "empty" : "");
	for (const { entry } of ranked.filter((each) => shown.has(each)))
		link(
			drawing,
			node,
			{ ...entry, name: entry.path.replace(/\/$/, "") },
			entry.stage ? ` (stage ${entry.stage})` : "",
		);
	node.omitted = entries.length - shown.size;
}

function link(drawing: Drawing, from: GraphNode, { mode, name, id }: TreeEntry, remark = ""): void {
	const marks: Readonly<Record<number, string>> = {
		[Mode.directory]: "/",
		[Mode.executable]: " (executable)",
		[Mode.symlink]: " (link)",
		[Mode.gitlink]: " (submodule)",
	};
	const node = mode === Mode.gitlink ? drawing.addSubmodule(id) : drawing.addObject(id, typeOfMode(mode));
	from.links.push({
		to: node.key,
		role: "entry",
		name: printable(shortened(name, LONGEST_NAME)) + (marks[mode] ?? "") + remark,
	});
}
