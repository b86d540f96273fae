/** A merge's first line, such as "Merge branches 'a' and 'b', tag 'v1' of <url> into next". */

import { type Config, matchGlob } from "@gitplumb/core/internal";

const PLURALS = {
	branch: "branches",
	"remote-tracking branch": "remote-tracking branches",
	tag: "tags",
	commit: "commits",
} as const;

type Kind = keyof typeof PLURALS;

/** A head's description, taken apart. */
export interface Origin {
	/** The repository. A description that names none stands here whole. */
	readonly source: string;
	/** Nothing for the source's HEAD. */
	readonly kind: Kind | undefined;
	/** With its quotes. */
	readonly name: string;
	/** How the rest of the message speaks of it. */
	readonly label: string;
}

export function originOf(description: string): Origin {
	const [, ref, source = description] = /^(.*?) of (.*)$/s.exec(description) ?? [];
	if (ref === undefined) return { source, kind: undefined, name: "HEAD", label: source };
	const [, kind, name = ref] = /^(branch|tag|remote-tracking branch) (.*)$/s.exec(ref) ?? [];
	if (kind === undefined) return { source, kind: "commit", name, label: source };
	const shown = kind === "tag" ? ref : name;
	const label = source === "." ? shown.replace(/^'(.*)'$/s, "$1") : `${shown} of ${source}`;
	return { source, kind: kind as Kind, name, label };
}

export function titleOf(config: Config, origins: readonly Origin[], into: string): string {
	const phrases = [...new Set(origins.map(({ source }) => source))].map((source) => {
		const own = origins.filter((origin) => origin.source === source);
		const lists = Object.entries(PLURALS).flatMap(([kind, plural]) => {
			const names = own.filter((origin) => origin.kind === kind).map(({ name }) => name);
			const last = names.pop();
			return last === undefined
				? []
				: names.length > 0
					? `${plural} ${names.join(", ")} and ${last}`
					: `${kind} ${last}`;
		});
		if (lists.length === 0) return source;
		if (own.some(({ kind }) => kind === undefined)) lists.unshift("HEAD");
		return lists.join(", ") + (source === "." ? "" : ` of ${source}`);
	});
	return `Merge ${phrases.join("; ")}${goesWithoutSaying(config, into) ? "" : ` into ${into}`}`;
}

function goesWithoutSaying(config: Config, branch: string): boolean {
	const given = config.strings("merge.suppressDest");
	const patterns = given.length > 0 ? given.slice(given.lastIndexOf("") + 1) : ["master", "main"];
	return patterns.some((pattern) => matchGlob(pattern, branch, { pathname: true }));
}
