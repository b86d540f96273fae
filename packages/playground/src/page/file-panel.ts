/** The repository's files, `.git` included. Those that the last line has touched are marked. */

import { type Context, compareText, joinPath } from "@gitplumb/core/internal";
import { printable } from "@gitplumb/learn/internal";
import { button, byId, element } from "./dom.js";

const MOST_ENTRIES = 200;

export class FilePanel {
	private readonly place: () => Context;
	private readonly onOpen: (path: string) => void;
	private readonly closed = new Set<string>();
	/** When each file was last written, by its whole path. */
	private versions = new Map<string, string>();
	private root = "";

	constructor(place: () => Context, onOpen: (path: string) => void) {
		this.place = place;
		this.onOpen = onOpen;
	}

	update(isNewLesson: boolean): void {
		const { cwd } = this.place();
		const before = isNewLesson || cwd !== this.root ? undefined : this.versions;
		[this.versions, this.root] = [new Map(), cwd];
		byId("files").replaceChildren(this.listOf("", before));
		const mark = byId("files").querySelector<HTMLElement>(".new, .changed");
		if (mark) byId("files").scrollTop = mark.offsetTop - byId("files").clientHeight / 2;
	}

	private listOf(folder: string, before: ReadonlyMap<string, string> | undefined): HTMLElement {
		const entries = (this.place().host.files.list(joinPath(this.root, folder)) ?? []).sort(
			(a, b) => Number(a.kind === "directory") - Number(b.kind === "directory") || compareText(a.name, b.name),
		);
		const items = entries.slice(0, MOST_ENTRIES).map(({ name, kind }) => {
			const path = joinPath(folder, name);
			return kind === "directory" ? this.folder(name, path, before) : this.file(name, path, before);
		});
		if (entries.length > MOST_ENTRIES) items.push(element("span", "aside", `${entries.length - MOST_ENTRIES} more`));
		return element("ul", "", ...items.map((item) => element("li", "", item)));
	}

	private folder(name: string, path: string, before: ReadonlyMap<string, string> | undefined): HTMLElement {
		const entries = this.place().host.files.list(joinPath(this.root, path)) ?? [];
		const [only] = entries;
		if (!only) return element("span", "hollow", `${printable(name)}/`);
		// One line is enough for a folder of objects that holds a single one.
		if (entries.length === 1 && only.kind === "file" && /objects\/..$/.test(path))
			return this.file(`${name}/${only.name}`, `${path}/${only.name}`, before);
		const details = element("details", "", element("summary", "", `${printable(name)}/`), this.listOf(path, before));
		details.open = !this.closed.has(path);
		details.addEventListener("toggle", () => (details.open ? this.closed.delete(path) : this.closed.add(path)));
		return details;
	}

	private file(name: string, path: string, before: ReadonlyMap<string, string> | undefined): HTMLElement {
		const stat = this.place().host.files.lstat(joinPath(this.root, path));
		// An object never changes, though storing it again renews its time.
		const version = path.includes("objects/") ? `${stat?.size}` : `${stat?.mtime}.${stat?.mtimeNanos}`;
		this.versions.set(path, version);
		const news = !before || before.get(path) === version ? "" : before.has(path) ? "changed" : "new";
		const entry = button(`file ${news}`, "", () => this.onOpen(path));
		// With its id cut short, the name of a pack has room for its extension.
		entry.append(
			element("span", "name", printable(name).replace(/([\da-f]{5})[\da-f]{33,}/, "$1…")),
			news && element("span", "badge", news),
		);
		return Object.assign(entry, { title: printable(path) });
	}
}
