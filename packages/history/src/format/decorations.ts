/** The refs that point at a commit: `(HEAD -> main, tag: v1.0, origin/main)`. */

import { type ObjectId, peel } from "@gitplumb/core/internal";
import type { Style } from "./style.js";

export const DEFAULT_PUNCTUATION = { prefix: " (", suffix: ")", separator: ", ", pointer: " -> ", tag: "tag: " };

export type Punctuation = typeof DEFAULT_PUNCTUATION;

const KINDS = [
	{ start: "refs/heads/", slot: "branch", color: "bold green" },
	{ start: "refs/remotes/", slot: "remoteBranch", color: "bold red" },
	{ start: "refs/tags/", slot: "tag", color: "bold yellow" },
	{ start: "refs/stash", slot: "stash", color: "bold magenta" },
	{ start: "HEAD", slot: "HEAD", color: "bold cyan" },
] as const;

export class Decorations {
	private readonly style: Style;
	private names: Map<ObjectId, string[]> | undefined;

	constructor(style: Style) {
		this.style = style;
	}

	of(id: ObjectId, punctuation: Punctuation = DEFAULT_PUNCTUATION, mayPaint = true): string {
		const { style } = this;
		this.names ??= this.load();
		const names = this.names.get(id) ?? [];
		if (names.length === 0) return "";
		const plain = (text: string): string => (mayPaint ? style.paintId(text) : text);
		const label = (name: string): string => {
			const { start, slot, color } = KINDS.find((kind) => name.startsWith(kind.start)) as (typeof KINDS)[number];
			const parts = [
				slot === "tag" ? punctuation.tag : "",
				start.endsWith("/") && !style.settings.fullRefNames ? name.slice(start.length) : name,
			];
			return parts.map((part) => (mayPaint ? style.paint(part, `decorate.${slot}`, color) : part)).join("");
		};
		const current = names.includes("HEAD") ? `refs/heads/${style.repo.refs.currentBranch()}` : "";
		const labels = names
			.filter((name) => name !== current)
			.map(
				(name) =>
					label(name) + (name === "HEAD" && names.includes(current) ? plain(punctuation.pointer) + label(current) : ""),
			);
		return plain(punctuation.prefix) + labels.join(plain(punctuation.separator)) + plain(punctuation.suffix);
	}

	/** HEAD comes first, and the others in reverse order. */
	private load(): Map<ObjectId, string[]> {
		const { repo } = this.style;
		const names = new Map<ObjectId, string[]>();
		const refs = repo.refs
			.list()
			.filter(({ name }) => name === "refs/stash" || /^refs\/(heads|remotes|tags)\//.test(name));
		for (const { name, id } of [{ name: "HEAD", id: repo.refs.resolve("HEAD").id }, ...refs.reverse()]) {
			const commit = id && peel(repo, id)?.id;
			if (commit && !names.get(commit)?.push(name)) names.set(commit, [name]);
		}
		return names;
	}
}
