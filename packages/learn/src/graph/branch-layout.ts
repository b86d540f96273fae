/**
 * A picture of commits without their trees, where history forks. One column would tangle its arrows, so dagre
 * lays the commits out from top to bottom, and each has what points at it on its left:
 *
 *     HEAD → main → commit     topic → commit
 *                       ↘            ↙
 *                     v1 → commit
 */

import dagre from "@dagrejs/dagre";
import type { Box, Placement } from "./layout.js";
import type { Graph, GraphNode, Link } from "./nodes.js";

type Size = Pick<Box, "width" | "height">;

const GAP = { pointer: 24, stacked: 6, lanes: 28, generations: 30 } as const;
const MOST_NODES = 200;

/** Nothing for any other graph. `passages` has the bands through which an arrow to a parent runs straight down. */
export function placeBranches(graph: Graph, sizeOf: (node: GraphNode) => Size): Placement | undefined {
	const nodes = [...graph.nodes.values()];
	const commits = nodes.filter(({ kind }) => kind === "commit");
	const isOnlyHistory = nodes.every(({ kind, links }) => kind === "commit" || links[0]?.role === "target");
	const forks = commits.some(({ links }, i) => links.some(({ to }) => to !== commits[i + 1]?.key));
	if (!isOnlyHistory || !forks || nodes.length > MOST_NODES) return undefined;

	const pointersAt = ({ key }: GraphNode): GraphNode[] =>
		nodes.filter(({ kind, links }) => kind !== "commit" && links[0]?.to === key);
	const stackHeight = (sizes: readonly Size[]): number =>
		sizes.reduce((sum, { height }) => sum + height + GAP.stacked, -GAP.stacked);
	const blockOf = (node: GraphNode): Size => {
		const [own, stack] = [sizeOf(node), pointersAt(node).map(blockOf)];
		const left = Math.max(0, ...stack.map(({ width }) => width + GAP.pointer));
		return { width: left + own.width, height: Math.max(own.height, stackHeight(stack)) };
	};
	const sheet = new dagre.graphlib.Graph().setGraph({
		nodesep: GAP.lanes,
		edgesep: GAP.lanes,
		ranksep: GAP.generations,
	});
	for (const commit of commits) sheet.setNode(`node ${commit.key}`, blockOf(commit));
	for (const { key, links } of commits) for (const { to } of links) sheet.setEdge(`node ${key}`, `node ${to}`, {});
	dagre.layout(sheet);

	const boxes = new Map<string, Box>();
	const put = (node: GraphNode, right: number, middle: number): void => {
		const { width, height } = sizeOf(node);
		boxes.set(node.key, { x: right - width, y: middle - height / 2, width, height });
		let top = middle - stackHeight(pointersAt(node).map(blockOf)) / 2;
		for (const pointer of pointersAt(node)) {
			put(pointer, right - width - GAP.pointer, top + blockOf(pointer).height / 2);
			top += blockOf(pointer).height + GAP.stacked;
		}
	};
	/** The height of each generation, by its middle. */
	const rows = new Map<number, number>();
	for (const commit of commits) {
		const { x, y, width, height } = sheet.node(`node ${commit.key}`);
		put(commit, x + width / 2, y);
		rows.set(y, Math.max(rows.get(y) ?? 0, height));
	}
	// Refs that name each other in a ring lead to no commit.
	if (boxes.size < nodes.length) return undefined;

	const band = ({ x, y }: Pick<Box, "x" | "y">): Box => ({
		x,
		y: y - (rows.get(y) ?? 0) / 2,
		width: 0,
		height: rows.get(y) ?? 0,
	});
	const bandAt = (key: string): Box => {
		const { x, width } = boxes.get(key) as Box;
		return band({ x: x + width / 2, y: sheet.node(`node ${key}`).y });
	};
	const passages = new Map<Link, Box[]>();
	for (const { key, links } of commits) {
		for (const link of links) {
			const crossed = sheet
				.edge(`node ${key}`, `node ${link.to}`)
				.points.slice(1, -1)
				.filter(({ y }) => rows.has(y));
			passages.set(link, [bandAt(key), ...crossed.map(band), bandAt(link.to)]);
		}
	}
	const all = [...boxes.values(), ...[...passages.values()].flat()];
	const [width, height] = [
		Math.max(...all.map((box) => box.x + box.width)),
		Math.max(...all.map((box) => box.y + box.height)),
	];
	return { boxes, passages, detours: new Map(), width: Math.ceil(width), height };
}
