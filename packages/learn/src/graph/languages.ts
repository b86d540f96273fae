/** A graph in the languages of Graphviz and of Mermaid, which lay it out themselves. */

import { LIGHT } from "./colors.js";
import { type Graph, type GraphNode, type Link, omissionOf } from "./nodes.js";

/** Nodes are numbered, so that no name from the repository ever stands outside a quoted label. */
function numbered({ nodes }: Graph): (key: string) => string {
	const numbers = new Map([...nodes.keys()].map((key, i) => [key, i]));
	return (key) => `n${numbers.get(key)}`;
}

function linesOf(node: GraphNode): string[] {
	return [node.title, node.detail, omissionOf(node), node.isUnreachable ? "unreachable" : ""].filter(
		(line) => line !== "",
	);
}

function labelOf({ role, name }: Link): string | undefined {
	return role === "parent" ? role : name;
}

export function graphAsDot(graph: Graph): string {
	const nameOf = numbered(graph);
	// Graphviz reads entities such as `&lt;` even in a plain label.
	const label = (lines: readonly string[]): string =>
		`"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
	const nodes = [...graph.nodes.values()];
	const inHistory = nodes.filter(({ links }) => links.some(({ role }) => role === "tree"));
	const statements = [
		`graph [rankdir=LR, fontname=monospace, fontsize=11, label=${label(graph.notes)}]`,
		"node [shape=box, fontname=monospace, fontsize=11]",
		"edge [fontname=monospace, fontsize=10]",
		...nodes.map((node) => {
			const [fill, outline] = LIGHT.kinds[node.kind];
			const style = `filled${node.kind === "ref" ? ",rounded" : ""}${node.isAbsent || node.isUnreachable ? ",dashed" : ""}`;
			return `${nameOf(node.key)} [label=${label(linesOf(node))}, style="${style}", fillcolor="${fill}", color="${outline}"]`;
		}),
		...nodes.flatMap(({ key, links }) =>
			links.map((link) => {
				const text = labelOf(link);
				const settings =
					text === undefined ? "" : ` [label=${label([text])}${link.role === "parent" ? ", penwidth=2" : ""}]`;
				return `${nameOf(key)} -> ${nameOf(link.to)}${settings}`;
			}),
		),
		...(inHistory.length > 1 ? [`{ rank=same; ${inHistory.map(({ key }) => nameOf(key)).join("; ")} }`] : []),
	];
	return `digraph repository {\n${statements.map((statement) => `\t${statement};\n`).join("")}}\n`;
}

export function graphAsMermaid(graph: Graph): string {
	const nameOf = numbered(graph);
	// Mermaid reads HTML, Markdown and its own directives in labels, so all punctuation that could be one is an entity.
	// It even takes an entity's backslash and an `n` for a line break, unless a word joiner parts them.
	const plain = (line: string): string =>
		line.replace(/[!-'*+:-@[-`{-~]/g, (mark) => `#${mark.charCodeAt(0)};`).replaceAll("#92;n", "#92;#8288;n");
	const label = (lines: readonly string[]): string => `"${lines.map(plain).join("<br>")}"`;
	const nodes = [...graph.nodes.values()];
	const statements = [
		...nodes.map((node) => {
			const text = label(linesOf(node));
			return `${nameOf(node.key)}${node.kind === "ref" ? `([${text}])` : `[${text}]`}:::${node.kind}`;
		}),
		...nodes.flatMap(({ key, links }) =>
			links.map((link) => {
				const text = labelOf(link);
				return `${nameOf(key)} ${link.role === "parent" ? "==>" : "-->"}${text ? `|${label([text])}|` : ""} ${nameOf(link.to)}`;
			}),
		),
		...(graph.notes.length > 0 ? [`notes[${label(graph.notes)}]`] : []),
		...Object.entries(LIGHT.kinds).map(
			([kind, [fill, outline]]) => `classDef ${kind} fill:${fill},stroke:${outline},color:${LIGHT.ink}`,
		),
	];
	return `flowchart LR\n${statements.map((statement) => `\t${statement}\n`).join("")}`;
}
