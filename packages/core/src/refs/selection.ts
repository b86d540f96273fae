/** Sets of refs as `--all`, `--branches`, `--glob` and their kin select them, less what is excluded. */

import { badInput } from "../errors.js";
import type { Repository } from "../repository/repository.js";
import { compileGlob, hasWildcard } from "../text/glob.js";
import type { Ref } from "./refs.js";

export type RefGroup = "all" | "glob" | "branches" | "tags" | "remotes";

export interface SelectedRef extends Ref {
	/** Its name within the group: `main` for a branch, but `refs/heads/main` among all refs. */
	readonly shortName: string;
}

const PREFIXES = { all: "", glob: "", branches: "refs/heads/", tags: "refs/tags/", remotes: "refs/remotes/" } as const;

export function isRefGroup(name: string): name is RefGroup {
	return Object.hasOwn(PREFIXES, name);
}

/** Exclusions gather until the next selection, and hold only for that. */
export class RefSelector {
	private readonly repo: Repository;
	private excluded: ((name: string) => boolean)[] = [];
	private hidden: ((name: string) => boolean) | undefined;

	constructor(repo: Repository) {
		this.repo = repo;
	}

	exclude(pattern: string): void {
		this.excluded.push(compileGlob(pattern));
	}

	/** Leaves out what `transfer.hideRefs` and `<section>.hideRefs` hide. */
	excludeHidden(section: string): void {
		if (!["fetch", "receive", "uploadpack"].includes(section))
			throw badInput(`unsupported section for hidden refs: ${section}`);
		if (this.hidden) throw badInput("--exclude-hidden= passed more than once");
		this.hidden = hiddenRefTest(this.repo, section);
	}

	/** Hidden refs are named in full, so they cannot be told among short names. */
	canSelect(group: RefGroup): boolean {
		return !this.hidden || PREFIXES[group] === "";
	}

	select(group: RefGroup, pattern?: string): SelectedRef[] {
		const prefix = PREFIXES[group];
		const full =
			pattern === undefined ? "*" : prefix || pattern.startsWith("refs/") ? prefix + pattern : `refs/${pattern}`;
		const matches = compileGlob(hasWildcard(full) ? full : full.replace(/\/?$/, "/*"));
		const selected = this.repo.refs
			.list(prefix || "refs/")
			.map((ref) => ({ ...ref, shortName: ref.name.slice(prefix.length) }))
			.filter(
				({ name, shortName }) =>
					(pattern === undefined || matches(name)) &&
					!this.hidden?.(name) &&
					!this.excluded.some((test) => test(shortName)),
			);
		this.excluded = [];
		this.hidden = undefined;
		return selected;
	}
}

/** What `GIT_NAMESPACE` puts before the name of every ref that is served. */
export function namespacePrefix({ context }: Repository): string {
	const parts = context.env.GIT_NAMESPACE?.split("/").filter((part) => part !== "") ?? [];
	return parts.map((part) => `refs/namespaces/${part}/`).join("");
}

/** The last rule that covers a ref decides. `!` shows it again, and `^` looks at its name with the namespace. */
export function hiddenRefTest(repo: Repository, section: string): (name: string) => boolean {
	const keys = ["transfer.hiderefs", `${section}.hiderefs`];
	const rules = repo.config.entries.flatMap(({ key, value }) =>
		keys.includes(key) && value ? value.replace(/\/+$/, "") : [],
	);
	const namespace = namespacePrefix(repo);
	return (name) => {
		const rule = rules.findLast((text) => {
			const subject = /^!?\^/.test(text) ? name : name.startsWith(namespace) ? name.slice(namespace.length) : undefined;
			return subject !== undefined && `${subject}/`.startsWith(`${text.replace(/^!?\^?/, "")}/`);
		});
		return rule !== undefined && !rule.startsWith("!");
	};
}
