/** The live graph of the repository, and in its place the bytes of whatever has been clicked. */

import { type Context, findRepository, PlumbError, relativePath } from "@gitplumb/core/internal";
import { buildGraph, type Graph, graphAsSvg, inspectRows, printable, type Row } from "@gitplumb/learn/internal";
import { byId, element } from "./dom.js";
import { currentTheme } from "./theme.js";

/** A picture shrinks to fit, but not so far that it cannot be read. */
const SMALLEST_SCALE = 0.8;

function failureOf(error: unknown): HTMLElement {
	if (!(error instanceof PlumbError)) throw error;
	return element("p", "empty", printable(error.message));
}

function tableRow({ kind, depth, offset, length, bytes, text }: Row): HTMLElement {
	if (kind !== "field" && kind !== "damage") {
		const words = kind === "heading" && depth > 0 ? `${text} (offsets start again)` : text;
		return element("tr", kind, Object.assign(element("td", "", words), { colSpan: 3 }));
	}
	const hex =
		Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ") + (bytes.length < length ? " …" : "");
	const meaning = kind === "damage" ? `Damaged: ${text}` : text;
	return element(
		"tr",
		kind,
		element("td", "offset", `${offset}`),
		element("td", "hex", hex),
		element("td", "", meaning),
	);
}

/** Among commits alone, a tree or blob that nothing leads to is only a riddle. */
function withoutStrays(graph: Graph): Graph {
	const all = [...graph.nodes];
	if (all.some(([, { kind, isUnreachable }]) => kind === "tag" && isUnreachable)) return graph;
	return { ...graph, nodes: new Map(all.filter(([, { kind, isUnreachable }]) => !isUnreachable || kind === "commit")) };
}

export class ObjectPanel {
	private readonly place: () => Context;
	/** A file or an object. */
	private target: string | undefined;
	private opener: Element | null = null;

	constructor(place: () => Context) {
		this.place = place;
		byId("graph-options").addEventListener("change", () => this.update());
		byId("back").addEventListener("click", () => this.close());
		byId("bytes").tabIndex = 0;
		byId("objects").addEventListener("keydown", (event) => event.key === "Escape" && this.close());
	}

	inspect(target: string | undefined): void {
		this.target = target;
		this.opener = document.activeElement;
		this.update();
		byId("bytes").scrollTop = 0;
	}

	update(): void {
		const { target } = this;
		for (const id of ["graph", "graph-options"]) byId(id).hidden = target !== undefined;
		for (const id of ["bytes", "back"]) byId(id).hidden = target === undefined;
		byId("view-title").textContent = target === undefined ? "Object graph" : "Bytes and their meaning";
		try {
			if (target === undefined) this.drawGraph();
			else byId("bytes").replaceChildren(this.tableOf(target));
		} catch (error) {
			byId(target === undefined ? "graph" : "bytes").replaceChildren(failureOf(error));
		}
	}

	private close(): void {
		const { opener } = this;
		this.inspect(undefined);
		(opener?.isConnected ? (opener as HTMLElement) : byId("graph").querySelector<SVGElement>(".node"))?.focus();
	}

	private tableOf(target: string): HTMLElement {
		const [title, ...rows] = inspectRows(this.place(), target, { limit: 100 });
		const head = element("tr", "", ...["offset", "bytes", "meaning"].map((name) => element("th", "", name)));
		return element("table", "", element("caption", "", title?.text ?? ""), head, ...rows.map(tableRow));
	}

	private drawGraph(): void {
		const isOn = (id: string): boolean => byId<HTMLInputElement>(id).checked;
		const repo = findRepository(this.place());
		const index = isOn("with-index") && repo.files.stat(repo.gitPath("index")) !== undefined;
		const whole = buildGraph(repo, { trees: isOn("with-trees"), index, unreachable: true });
		const graph = isOn("with-trees") ? whole : withoutStrays(whole);
		const picture = new DOMParser().parseFromString(graphAsSvg(graph, currentTheme()), "image/svg+xml").documentElement;
		picture.role = "group";
		picture.style.minWidth = `${Number(picture.getAttribute("width")) * SMALLEST_SCALE}px`;
		picture.style.minHeight = `${Number(picture.getAttribute("height")) * SMALLEST_SCALE}px`;
		for (const node of picture.querySelectorAll<SVGElement>(".node")) {
			const { id, ref } = node.dataset;
			const files = (ref === undefined ? ["index"] : [ref, "packed-refs"]).map((name) => repo.gitPath(name));
			const file = node.classList.contains("apart") ? undefined : files.find((path) => repo.files.stat(path));
			const target = id ?? (file && relativePath(this.place().cwd, file));
			if (target === undefined) continue;
			const open = (): void => {
				this.inspect(target);
				byId("back").focus();
			};
			Object.assign(node, { tabIndex: 0, role: "button" });
			node.addEventListener("click", open);
			node.addEventListener("keyup", (event) => event.key === " " && open());
			node.addEventListener("keydown", (event) => {
				if (event.key === "Enter" || event.key === " ") event.preventDefault();
				if (event.key === "Enter") open();
			});
		}
		const isEmpty = [...graph.nodes.values()].every(({ kind }) => kind === "ref");
		byId("graph").replaceChildren(
			picture,
			isEmpty ? element("p", "empty", "There are no objects yet. They appear here as you make them.") : "",
		);
	}
}
