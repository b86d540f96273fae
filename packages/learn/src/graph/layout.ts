/**
 * Where a picture's boxes and arrows go. dagre lays the graph out in columns, from left to right:
 *
 *     HEAD → branch → commit → tree → blob
 *                       ↓
 *                     commit → tree
 *
 * It would give each generation of commits a column of its own. So it is not told of parents, and an unseen
 * node holds all commits at one distance. The arrows to parents then run down the left of that column.
 */

import dagre from "@dagrejs/dagre";
import { badInput } from "@gitplumb/core/internal";
import type { Graph, GraphNode, Link } from "./nodes.js";

export interface Box {
	x: number;
	y: number;
	width: number;
	height: number;
}

export interface Placement {
	readonly boxes: ReadonlyMap<string, Box>;
	/** For each link that skips columns, a flat box in each of them through which it passes. */
	readonly passages: ReadonlyMap<Link, readonly Box[]>;
	/** For each link to a parent that is not directly below, how far left of the commits it runs. */
	readonly detours: ReadonlyMap<Link, number>;
	readonly width: number;
	readonly height: number;
}

const ANCHOR = "anchor";
const TRACK_GAP = 11;
/** A few thousand take dagre many minutes. */
const MOST_LINKS = 800;

export function placeGraph(graph: Graph, sizeOf: (node: GraphNode) => Pick<Box, "width" | "height">): Placement {
	const nodes = [...graph.nodes.values()];
	if (nodes.flatMap(({ links }) => links).length > MOST_LINKS)
		throw badInput(`a picture holds at most ${MOST_LINKS} arrows: draw less, or use --format=dot`);
	const held = new Set(nodes.flatMap(({ links }) => links.flatMap(({ to, role }) => (role === "parent" ? [] : to))));
	const inEntries = new Set(
		nodes.flatMap(({ links }) => links.flatMap(({ to, role }) => (role === "entry" ? to : []))),
	);
	const commits = nodes.filter(({ kind, key }) => kind === "commit" && !inEntries.has(key));
	const detours = assignTracks(commits);
	const sheet = new dagre.graphlib.Graph().setGraph({ rankdir: "LR", nodesep: 24, edgesep: 8, ranksep: 10 });
	const nameOf = (key: string): string => `node ${key}`;
	sheet.setNode(ANCHOR, { width: 1, height: 1 });
	for (const node of nodes) sheet.setNode(nameOf(node.key), { ...sizeOf(node) });

	// dagre keeps the order in which it first meets nodes, so the newest commit is met first.
	const sources = nodes.filter(({ key }) => !held.has(key)).map((node) => ({ node, ...follow(graph, node) }));
	const rowOf = (end: GraphNode): number =>
		commits.includes(end)
			? commits.indexOf(end)
			: end.kind === "ref"
				? -1
				: commits.length + Number(end.kind === "index");
	const commitColumn = 1 + sources.reduce((most, { steps }) => Math.max(most, steps), 0);
	for (const { node, end, steps } of sources.sort((a, b) => rowOf(a.end) - rowOf(b.end))) {
		const beyond = { ref: -1, commit: 0, tag: 0, tree: 1, index: 1, blob: 2 }[end.kind];
		sheet.setEdge(ANCHOR, nameOf(node.key), { minlen: Math.max(commitColumn + beyond - steps, 1), weight: 1000 });
	}
	for (const { key, links } of nodes) {
		for (const { to, role } of links)
			if (role !== "parent") sheet.setEdge(nameOf(key), nameOf(to), { weight: role === "target" ? 1000 : 1 });
	}
	dagre.layout(sheet, { disableOptimalOrderHeuristic: true });

	const centres = [...new Set(nodes.map(({ key }) => sheet.node(nameOf(key)).x))].sort((a, b) => a - b);
	const columns = new Map<number, Pick<Box, "x" | "width">>();
	let width = 0;
	for (const centre of centres) {
		const members = nodes.filter(({ key }) => sheet.node(nameOf(key)).x === centre);
		const isPointedAt = members.some(({ kind }) => kind === "ref" || kind === "tag" || kind === "commit");
		const tracks = members.includes(commits[0] as GraphNode) ? Math.max(0, ...detours.values()) : 0;
		const x = width + tracks + (width === 0 ? 0 : isPointedAt ? 34 : members.length > 4 ? 110 : 70);
		width = x + Math.max(...members.map((node) => sizeOf(node).width));
		columns.set(centre, { x, width: width - x });
	}
	const boxes = new Map<string, Box>();
	const passages = new Map<Link, Box[]>();
	for (const { key, links } of nodes) {
		const { x, y, height } = sheet.node(nameOf(key));
		boxes.set(key, { ...(columns.get(x) as Box), y: y - height / 2, height });
		for (const link of links.filter(({ role }) => role !== "parent")) {
			const points = sheet.edge(nameOf(key), nameOf(link.to)).points.slice(1, -1);
			const crossed = points.filter((point) => columns.has(point.x));
			passages.set(
				link,
				crossed.map((point) => ({ ...(columns.get(point.x) as Box), y: point.y, height: 0 })),
			);
		}
	}
	return { boxes, passages, detours, width, height: closeGaps([...boxes.values(), ...[...passages.values()].flat()]) };
}

/** What a ref or a tag leads to in the end, and in how many steps. */
function follow({ nodes }: Graph, start: GraphNode): { end: GraphNode; steps: number } {
	let [end, steps] = [start, 0];
	for (; end.links[0]?.role === "target" && steps < nodes.size; steps++) end = nodes.get(end.links[0].to) as GraphNode;
	return { end, steps };
}

/** The shortest arrows get the innermost tracks, and two share one only if they never run side by side. */
function assignTracks(commits: readonly GraphNode[]): Map<Link, number> {
	const rows = new Map(commits.map(({ key }, row) => [key, row]));
	const spans = commits
		.flatMap(({ links }, from) => links.map((link) => ({ link, from, to: rows.get(link.to) ?? from, track: 0 })))
		.filter(({ link, from, to }) => link.role === "parent" && to !== from + 1)
		.sort((a, b) => a.to - a.from - (b.to - b.from));
	for (const span of spans) {
		const taken = spans.filter(({ from, to }) => from < span.to && span.from < to).map(({ track }) => track);
		do span.track++;
		while (taken.includes(span.track));
	}
	return new Map(spans.map(({ link, track }) => [link, (track + 1) * TRACK_GAP]));
}

/** Takes out the empty bands that the unseen node's edges have left, and returns the height that remains. */
function closeGaps(boxes: Box[]): number {
	const LARGEST_GAP = 28;
	let [bottom, shift] = [-LARGEST_GAP, 0];
	for (const box of boxes.sort((a, b) => a.y - b.y)) {
		shift += Math.max(box.y - shift - bottom - LARGEST_GAP, 0);
		box.y -= shift;
		bottom = Math.max(bottom, box.y + box.height);
	}
	return Math.max(bottom, 0);
}
