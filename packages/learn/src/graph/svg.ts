/** A graph as a picture. A tree is a box that lists its names, since that is where names are kept. */

import { displayWidth } from "@gitplumb/core/internal";
import { printable } from "../printable.js";
import { placeBranches } from "./branch-layout.js";
import { DARK, LIGHT, type Palette } from "./colors.js";
import { type Box, type Placement, placeGraph } from "./layout.js";
import { countHolders, type Graph, type GraphNode, type Link, omissionOf } from "./nodes.js";

const CHARACTER_WIDTH = 7.3;
const LINE_HEIGHT = 17;
const PADDING = { x: 9, y: 4 } as const;
const MARGIN = 14;
const ARROW_LENGTH = 7;

interface Line {
	readonly style: "title" | "detail" | "remark";
	readonly text: string;
	readonly link?: Link;
}

/** With the theme `auto`, it is light or dark as the viewer prefers. */
export function graphAsSvg(graph: Graph, theme: "auto" | "light" | "dark" = "auto"): string {
	const nodes = [...graph.nodes.values()];
	const holders = countHolders(graph);
	const contents = new Map(nodes.map((node) => [node, linesOf(node, holders.get(node.key) ?? 0)]));
	const linesIn = (node: GraphNode): Line[] => contents.get(node) ?? [];
	const sizeOf = (node: GraphNode): Pick<Box, "width" | "height"> => ({
		width: widthOf(linesIn(node).map(({ text }) => text)) + 2 * PADDING.x,
		height: linesIn(node).length * LINE_HEIGHT + 2 * PADDING.y,
	});
	const placement = placeBranches(graph, sizeOf) ?? placeGraph(graph, sizeOf);
	const hasParents = nodes.some(({ links }) => links.some(({ role }) => role === "parent"));
	const notes = [
		...(hasParents ? ["A thick arrow leads from a commit to its parent."] : []),
		...([...holders.values()].some((count) => count > 1)
			? ["×2 marks an object that is stored once and used twice."]
			: []),
		...graph.notes,
	];
	const width = Math.max(placement.width, widthOf(notes)) + 2 * MARGIN;
	const height = Math.ceil(placement.height) + (notes.length && 10 + notes.length * LINE_HEIGHT) + 2 * MARGIN;
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" class="plumb-graph" width="${width}" height="${height}" viewBox="${-MARGIN} ${-MARGIN} ${width} ${height}" role="img" aria-label="Refs and the objects that they lead to">`,
		`<style>${styleOf(theme)}</style>`,
		`<rect class="paper" x="${-MARGIN}" y="${-MARGIN}" width="${width}" height="${height}"/>`,
		...nodes.flatMap((node) => node.links.map((link) => arrow(placement, node, link, linesIn(node)))),
		...nodes.map((node) => box(node, placement.boxes.get(node.key) as Box, linesIn(node))),
		...notes.map((note, i) => text("remark", 0, placement.height + 10 + i * LINE_HEIGHT, note)),
		"</svg>\n",
	].join("\n");
}

function linesOf(node: GraphNode, holders: number): Line[] {
	const lines: Line[] = [
		{ style: "title", text: holders > 1 ? `${node.title} ×${holders}` : node.title },
		{ style: node.isAbsent ? "remark" : "detail", text: node.detail },
		...node.links.map((link): Line => ({ style: "detail", text: link.name ?? "", link })),
		{ style: "remark", text: omissionOf(node) },
		{ style: "remark", text: node.isUnreachable ? "unreachable" : "" },
	];
	return lines.filter((line) => line.text !== "");
}

function widthOf(texts: readonly string[]): number {
	return Math.ceil(texts.reduce((widest, each) => Math.max(widest, displayWidth(each)), 0) * CHARACTER_WIDTH);
}

function escaped(content: string): string {
	return content.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function text(style: Line["style"], x: number, top: number, content: string): string {
	return `<text class="${style}" x="${x}" y="${top + 12.5}">${escaped(content)}</text>`;
}

function box(node: GraphNode, { x, y, width, height }: Box, lines: readonly Line[]): string {
	const { kind, key } = node;
	const name = kind === "index" ? "" : ` data-${kind === "ref" ? "ref" : "id"}="${escaped(printable(key))}"`;
	const rule = lines.some(({ link }) => link) ? `<path d="M${x} ${y + PADDING.y + LINE_HEIGHT}h${width}"/>` : "";
	return [
		`<g class="node ${kind}${node.isAbsent || node.isUnreachable ? " apart" : ""}"${name}>`,
		`<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${kind === "ref" ? 12 : 4}"/>${rule}`,
		...lines.map((line, i) => text(line.style, x + PADDING.x, y + PADDING.y + i * LINE_HEIGHT, line.text)),
		"</g>",
	].join("");
}

function arrow({ boxes, passages, detours }: Placement, node: GraphNode, link: Link, lines: readonly Line[]): string {
	const [from, to] = [boxes.get(node.key) as Box, boxes.get(link.to) as Box];
	const draw = (path: string, head: string): string =>
		`<g class="link ${link.role === "parent" ? "parent" : `from-${node.kind}`}"><path d="${path}"/><path class="head" d="${head}"/></g>`;
	const rightwards = (y: number): string => `M${to.x} ${y}l${-ARROW_LENGTH} -4v8z`;
	const detour = detours.get(link);
	if (detour !== undefined) {
		const [start, end, turn] = [from.y + from.height - 6, to.y + 6, Math.sign(to.y - from.y) * 8];
		const path = `M${from.x} ${start}h${8 - detour}q-8 0 -8 ${turn}V${end - turn}q0 ${turn} 8 ${turn}H${to.x - ARROW_LENGTH}`;
		return draw(path, rightwards(end));
	}
	if (link.role === "parent") {
		const bands = passages.get(link) ?? [];
		const x = bands.at(-1)?.x ?? from.x + 30;
		const bends = bands.slice(1).map((next, i) => {
			const last = bands[i] as Box;
			const [start, end] = [last.y + last.height, next.y - ARROW_LENGTH];
			return `V${start}C${last.x} ${end} ${next.x} ${start} ${next.x} ${end}`;
		});
		return draw(
			`M${bands[0]?.x ?? x} ${from.y + from.height}${bends.join("")}V${to.y - ARROW_LENGTH}`,
			`M${x} ${to.y}l-5 ${-ARROW_LENGTH - 1}h10z`,
		);
	}
	const row = lines.findIndex((line) => line.link === link);
	let [x, y] = [from.x + from.width, from.y + (row < 0 ? from.height / 2 : PADDING.y + (row + 0.5) * LINE_HEIGHT)];
	const end =
		to.y + (link.role !== "target" && to.height > 4 * LINE_HEIGHT ? PADDING.y + LINE_HEIGHT / 2 : to.height / 2);
	let path = `M${x} ${y}`;
	for (const next of [...(passages.get(link) ?? []), { x: to.x - ARROW_LENGTH, y: end, width: 0 }]) {
		const middle = (x + next.x) / 2;
		path += `C${middle} ${y} ${middle} ${next.y} ${next.x} ${next.y}h${next.width}`;
		[x, y] = [next.x + next.width, next.y];
	}
	return draw(path, rightwards(end));
}

function styleOf(theme: "auto" | "light" | "dark"): string {
	const scoped = (rules: readonly string[]): string => rules.map((rule) => `.plumb-graph ${rule}`).join("");
	const colors = ({ paper, ink, faint, kinds }: Palette): string =>
		scoped([
			`.paper{fill:${paper}}`,
			`text{fill:${ink}}`,
			`.remark{fill:${faint}}`,
			`.parent{color:${kinds.commit[1]}}`,
			...Object.entries(kinds).flatMap(([kind, [fill, outline]]) => [
				`.${kind} rect{fill:${fill}}`,
				`.node.${kind}{color:${outline}}`,
				`.from-${kind}{color:${outline}}`,
			]),
		]);
	const shapes = scoped([
		"text{font:12px ui-monospace,Menlo,Consolas,DejaVu Sans Mono,monospace;white-space:pre}",
		".title{font-weight:700}",
		".remark{font-style:italic}",
		".node rect{stroke:currentColor;stroke-width:1.2}",
		".node.apart rect{stroke-dasharray:4 3;fill-opacity:.35}",
		"path{fill:none;stroke:currentColor;stroke-width:1.2}",
		".node path{stroke-opacity:.4}",
		".parent path{stroke-width:2.6}",
		".link .head{fill:currentColor;stroke:none}",
	]);
	const preferred = theme === "auto" ? `@media (prefers-color-scheme:dark){${colors(DARK)}}` : "";
	return shapes + colors(theme === "dark" ? DARK : LIGHT) + preferred;
}
