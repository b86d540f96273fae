/** A graph for a terminal: history down the left, and under each commit its tree. A shared object is opened once. */

import { displayWidth } from "@gitplumb/core/internal";
import type { Paint } from "../paint.js";
import { Lanes } from "./lanes.js";
import { countHolders, type Graph, type GraphNode, omissionOf } from "./nodes.js";

const LEGEND = "A shared object is stored only once. ↑ says that it is drawn above.";

export function graphAsText(graph: Graph, paint: Paint): string {
	return new TextDrawing(graph, paint).draw();
}

class TextDrawing {
	private readonly graph: Graph;
	private readonly paint: Paint;
	private readonly holders: ReadonlyMap<string, number>;
	private readonly opened = new Set<GraphNode>();

	constructor(graph: Graph, paint: Paint) {
		this.graph = graph;
		this.paint = paint;
		this.holders = countHolders(graph);
	}

	draw(): string {
		const nodes = [...this.graph.nodes.values()];
		const sections = [this.history(nodes.filter(({ kind, key }) => kind === "commit" && !this.holders.has(key)))];
		const isHeld = ({ key }: GraphNode): boolean => this.holders.has(key);
		const isPointer = ({ links }: GraphNode): boolean => links[0]?.role === "target";
		const rest = nodes.filter((node) => !this.opened.has(node) && !isHeld(node) && !isPointer(node));
		// An unborn branch goes on top, where its commits will be.
		for (const node of rest) sections[node.kind === "ref" ? "unshift" : "push"](this.outline(node));
		const legend = [...this.holders.values()].some((count) => count > 1) ? [LEGEND] : [];
		sections.push([...legend, ...this.graph.notes].map((note) => this.paint("faint", note)));
		return sections.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
	}

	private history(commits: readonly GraphNode[]): string[] {
		const lanes = new Lanes();
		const rows: [margin: string, text: string][] = [];
		for (const commit of commits) {
			const parents = commit.links.filter(({ role }) => role === "parent").map(({ to }) => to);
			const { join, own, fork } = lanes.visit(commit.key, parents);
			const [first = "", ...rest] = this.outline(commit);
			if (join) rows.push([join, ""]);
			rows.push([own, first]);
			if (fork && rest.length === 0) rows.push([fork, ""]);
			for (const [i, line] of rest.entries()) rows.push([(i === 0 && fork) || lanes.passing(), line]);
			// Without a gap, a commit with no line to a parent would seem to stand on the next.
			if ((commit.links.length > parents.length || parents.length === 0) && commit !== commits.at(-1))
				rows.push([lanes.passing(), ""]);
		}
		const width = rows.reduce((widest, [margin]) => Math.max(widest, margin.length), 0);
		return rows.map(([margin, text]) => this.paint("commit", text ? margin.padEnd(width + 1) : margin) + text);
	}

	/** A node's own line, the refs that lead to it, and then all that it holds. A name takes `indented` columns. */
	private outline(node: GraphNode, indented = 0): string[] {
		const { paint } = this;
		const title = this.title(node);
		if (this.opened.has(node)) return [`${title}  ${paint("faint", "↑ shared")}`];
		this.opened.add(node);
		const holders = this.holders.get(node.key) ?? 0;
		const remarks = [
			holders > 1 && `shared ×${holders}`,
			node.isUnreachable && "unreachable",
			node.kind === "commit" && omissionOf(node),
		].filter(Boolean);
		const own = [title, node.detail, remarks.length > 0 && paint("faint", `(${remarks.join(", ")})`)]
			.filter(Boolean)
			.join("  ");
		const children = node.links.filter(({ role }) => role === "tree" || role === "entry");
		const nameWidth = children.reduce((widest, { name = "" }) => Math.max(widest, displayWidth(name)), 0);
		const blocks = children.map(({ to, name }) => {
			const [first, ...rest] = this.outline(this.graph.nodes.get(to) as GraphNode, nameWidth && nameWidth + 2);
			return [
				name === undefined ? `${first}` : `${name}${" ".repeat(nameWidth - displayWidth(name))}  ${first}`,
				...rest,
			];
		});
		if (node.kind !== "commit" && node.omitted > 0) blocks.push([paint("faint", omissionOf(node))]);
		const below = blocks.flatMap((block, i) => {
			const [branch, trunk] = i === blocks.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
			return block.map((line, j) => paint("faint", j === 0 ? branch : trunk) + line);
		});
		const [pointer, ...more] = this.pointersTo(node, new Set());
		const indent = (blocks.length > 0 ? paint("faint", "│") : " ") + " ".repeat(indented + displayWidth(own) - 1);
		return [pointer ? `${own} ${pointer}` : own, ...more.map((line) => `${indent} ${line}`), ...below];
	}

	/** A line for each way of reaching the node, such as `← refs/heads/main ← HEAD`. */
	private pointersTo(node: GraphNode, passed: Set<GraphNode>): string[] {
		passed.add(node);
		const pointsHere = ({ links: [link] }: GraphNode): boolean => link?.role === "target" && link.to === node.key;
		return [...this.graph.nodes.values()]
			.filter((other) => pointsHere(other) && !passed.has(other))
			.flatMap((other) => {
				const further = this.pointersTo(other, passed);
				return (further.length > 0 ? further : [""]).map((line) => ` ← ${this.title(other)}${line}`);
			});
	}

	private title({ kind, title }: GraphNode): string {
		return this.paint(kind === "index" || title === "HEAD" ? "strong" : kind, title);
	}
}
