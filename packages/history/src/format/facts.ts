/** The placeholders that stand for something about a commit, such as `%an` and `%h`. */

import {
	type DateStyle,
	decodeText,
	headerValue,
	type Identity,
	parseBoolean,
	splitMessage,
	verifySignature,
} from "@gitplumb/core/internal";
import { DEFAULT_PUNCTUATION, type Decorations } from "./decorations.js";
import type { ShownCommit, Style } from "./style.js";
import { formatTrailers, type PlaceholderOption } from "./trailers.js";

export const FACT =
	/[ac][nNeElLdDrtiIsh]|g[DdnNeEs]|G[G?SKFPT]|[HhTtPpdDSesfbBNm]|\((?:decorate|trailers|describe)(?::[^)]*)?\)/;

const DATE_KINDS: Readonly<Record<string, DateStyle["kind"]>> = {
	D: "rfc",
	r: "relative",
	t: "unix",
	i: "iso",
	I: "iso-strict",
	s: "short",
	h: "human",
};

export interface FactSource {
	readonly style: Style;
	readonly decorations: Decorations;
	readonly shown: ShownCommit;
	/** Whether `%C(auto)` is in force. */
	readonly paints: boolean;
}

/** `name` matches `FACT`. Returns nothing if its options make no sense, and the placeholder is then printed as it is. */
export function expandFact(name: string, source: FactSource): string | undefined {
	const { style, decorations, shown, paints } = source;
	const { id } = shown;
	if (name.startsWith("(")) return expandLongFact(name.slice(1, -1), source);
	if (name.length === 2) return expandPairFact(name.charAt(0), name.charAt(1), source);
	const paint = (text: string): string => (paints ? style.paintId(text) : text);
	switch (name) {
		case "H":
			return paint(id);
		case "h":
			return paint(style.short(id));
		case "d":
			return decorations.of(id, DEFAULT_PUNCTUATION, paints);
		case "D":
			return decorations.of(id, { ...DEFAULT_PUNCTUATION, prefix: "", suffix: "" }, paints);
		default:
			return PLAIN_FACTS[name]?.(shown, style);
	}
}

const PLAIN_FACTS: Readonly<Record<string, (shown: ShownCommit, style: Style) => string | undefined>> = {
	T: ({ commit }) => commit.tree,
	t: ({ commit }, style) => style.short(commit.tree),
	P: ({ commit }) => commit.parents.join(" "),
	p: ({ commit }, style) => commit.parents.map((parent) => style.short(parent)).join(" "),
	S: ({ source }) => source,
	e: ({ commit }) => headerValue(commit, "encoding") ?? "",
	s: ({ commit }) => splitMessage(commit.message).subject,
	f: ({ commit }) => fileNameOf(commit.message ?? ""),
	b: ({ commit }) => splitMessage(commit.message).body,
	B: ({ commit }) => commit.message ?? "",
	N: ({ id }, style) => style.settings.notes?.plain(id),
	m: ({ mark }) => mark ?? ">",
};

export function fileNameOf(message: string): string {
	const [firstLine = ""] = message.replace(/^\s*\n/, "").split("\n", 1);
	return firstLine
		.replace(/[^\w.]+/g, "-")
		.replace(/\.+/g, ".")
		.replace(/^-|[.-]+$/g, "");
}

function expandPairFact(subject: string, letter: string, { style, shown: { id, commit, reflog } }: FactSource): string {
	if (subject === "G") {
		const check = verifySignature(style.repo, style.repo.objects.read(id));
		const facts = {
			G: check?.output,
			"?": check?.grade ?? "N",
			S: check?.signer,
			K: check?.key,
			F: check?.fingerprint,
			P: check?.primaryFingerprint,
			T: check?.trust ?? "undefined",
		};
		return facts[letter as keyof typeof facts] ?? "";
	}
	if (subject !== "g") return personFact(style, subject === "a" ? commit.author : commit.committer, letter);
	if (!reflog) return "";
	if (letter === "d" || letter === "D") return style.selector(reflog, letter === "d");
	return letter === "s" ? reflog.entry.message : personFact(style, reflog.entry.committer, letter);
}

function personFact(style: Style, recorded: Identity | undefined, letter: string): string {
	if (!recorded) return "";
	const { name, email } = /[NEL]/.test(letter) ? style.proper(recorded) : recorded;
	const text = { n: name, e: email, l: email.split("@", 1)[0] }[letter.toLowerCase()];
	const kind = DATE_KINDS[letter];
	return text ?? (recorded.zone === "" ? "" : style.date(recorded, kind && { kind }));
}

function expandLongFact(text: string, { style, decorations, shown, paints }: FactSource): string | undefined {
	const [name, ...rest] = text.split(":");
	const options = rest
		.join(":")
		.split(",")
		.filter((option) => option !== "")
		.map(parseOption);
	if (name === "describe") return describeFact(style, shown, options);
	if (name === "trailers") return formatTrailers(style.repo.config, shown.commit.message ?? "", options);
	if (options.some(([key]) => !Object.hasOwn(DEFAULT_PUNCTUATION, key))) return undefined;
	return decorations.of(
		shown.id,
		{ ...DEFAULT_PUNCTUATION, ...Object.fromEntries(options.map(([key, value = ""]) => [key, value])) },
		paints,
	);
}

function describeFact(style: Style, { id }: ShownCommit, options: readonly PlaceholderOption[]): string | undefined {
	const isSound = ([name, value]: PlaceholderOption): boolean =>
		name === "tags"
			? parseBoolean(value ?? null) !== undefined
			: name === "abbrev"
				? /^-?\d+$/.test(value ?? "")
				: (name === "match" || name === "exclude") && Boolean(value);
	if (!options.every(isSound)) return undefined;
	const last = new Map(options);
	const all = (wanted: string): string[] => options.flatMap(([name, value = ""]) => (name === wanted ? value : []));
	return style.describe(id, {
		refs: last.has("tags") && parseBoolean(last.get("tags") ?? null) ? "tags" : "annotated",
		abbrev: last.has("abbrev") ? Number(last.get("abbrev")) : undefined,
		match: all("match"),
		exclude: all("exclude"),
	});
}

function parseOption(text: string): PlaceholderOption {
	const [name = "", ...value] = text.split("=");
	return [
		name,
		value.length > 0 ? value.join("=").replace(/%(n|x[\da-f]{2})/gi, (_, code: string) => literalOf(code)) : undefined,
	];
}

/** What `%n` or `%x2c` stands for. */
export function literalOf(code: string): string {
	return code === "n" ? "\n" : decodeText(Uint8Array.of(Number.parseInt(code.slice(1), 16)));
}
