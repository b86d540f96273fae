/** The refs that point at a commit: `(HEAD -> main, tag: v1.0, origin/main)`. */

import { compileGlob, hasWildcard, type ObjectId, peel, type Repository } from "@gitplumb/core/internal";
import type { Style } from "./style.js";

export const DEFAULT_PUNCTUATION = { prefix: " (", suffix: ")", separator: ", ", pointer: " -> ", tag: "tag: " };

export type Punctuation = typeof DEFAULT_PUNCTUATION;

const KINDS = [
	{ start: "refs/heads/", slot: "branch", color: "bold green" },
	{ start: "refs/remotes/", slot: "remoteBranch", color: "bold red" },
	{ start: "refs/tags/", slot: "tag", color: "bold yellow" },
	{ start: "refs/stash", slot: "stash", color: "bold magenta" },
	{ start: "HEAD", slot: "HEAD", color: "bold cyan" },
	{ start: "grafted", slot: "grafted", color: "bold blue" },
	{ start: "replaced", slot: "grafted", color: "bold blue" },
	{ start: "", slot: "none", color: "reset" },
] as const;

function replaceRefs({ context }: Repository): string {
	return context.env.GIT_REPLACE_REF_BASE ?? "refs/replace/";
}

/** The refs that decorate unless others are asked for. */
export function usualDecorations(repo: Repository): string[] {
	return ["HEAD", "refs/heads", "refs/remotes", "refs/tags", "refs/stash", replaceRefs(repo)];
}

/** Patterns, or the starts of names. An empty `include` admits every ref that is not excluded. */
export interface DecorationFilter {
	readonly include: readonly string[];
	readonly exclude: readonly string[];
	/** It gives way to `include`. */
	readonly excludeByDefault: readonly string[];
}

function anyOf(patterns: readonly string[]): (name: string) => boolean {
	const tests = patterns.map((typed) => {
		const pattern = (/^(refs\/|HEAD$)/.test(typed) ? typed : `refs/${typed}`).replace(/\/$/, "");
		return hasWildcard(pattern) ? compileGlob(pattern) : (name: string) => `${name}/`.startsWith(`${pattern}/`);
	});
	return (name) => tests.some((test) => test(name));
}

export class Decorations {
	private readonly style: Style;
	private readonly filter: DecorationFilter;
	private names: Map<ObjectId, string[]> | undefined;

	constructor(style: Style, filter: DecorationFilter) {
		this.style = style;
		this.filter = filter;
	}

	has(id: ObjectId): boolean {
		this.names ??= this.load();
		return this.names.has(id);
	}

	of(id: ObjectId, punctuation: Punctuation = DEFAULT_PUNCTUATION, mayPaint = true): string {
		const { style } = this;
		if (!this.has(id)) return "";
		const names = this.names?.get(id) ?? [];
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
		const { include, exclude, excludeByDefault } = this.filter;
		const [isIncluded, isExcluded, isUnwanted] = [anyOf(include), anyOf(exclude), anyOf(excludeByDefault)];
		const names = new Map([...repo.grafts.keys()].map((id) => [id, ["grafted"]]));
		const replaces =
			repo.context.env.GIT_NO_REPLACE_OBJECTS === undefined && repo.config.boolean("core.useReplaceRefs") !== false;
		for (const { name, id } of [{ name: "HEAD", id: repo.refs.resolve("HEAD").id }, ...repo.refs.list().reverse()]) {
			if (!id || isExcluded(name) || (include.length > 0 ? !isIncluded(name) : isUnwanted(name))) continue;
			const isReplacement = name.startsWith(replaceRefs(repo));
			const commit = isReplacement ? replaces && name.slice(replaceRefs(repo).length) : peel(repo, id)?.id;
			if (commit) names.set(commit, [...(names.get(commit) ?? []), isReplacement ? "replaced" : name]);
		}
		return names;
	}
}
