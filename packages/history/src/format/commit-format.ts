/** One way of showing commits: what follows the line with the id, or with placeholders all of the text. */

import {
	badInput,
	type Commit,
	decodeCharset,
	encodeCharset,
	encodeText,
	formatHeaders,
	hasRawBytes,
	headerValue,
	isUtf8,
	parseCommit,
	type Repository,
	splitMessage,
} from "@gitplumb/core/internal";
import type { Decorations } from "./decorations.js";
import { formatEmail } from "./email.js";
import { formatHeaded, type HeadedFormat, type Layout } from "./named-formats.js";
import type { ShownCommit, Style } from "./style.js";
import { expandFormat } from "./user-format.js";

const NAMES = ["raw", "medium", "short", "email", "mboxrd", "fuller", "full", "oneline"] as const;

export interface FormatSpec {
	readonly name: HeadedFormat | "oneline" | "email" | "mboxrd" | "user";
	/** The text with placeholders. */
	readonly text?: string;
	/** Whether a newline follows each commit, and does not just stand between two. */
	readonly isTerminated: boolean;
	readonly date?: string;
}

/** A name may be cut short, and may be one that `pretty.<name>` defines in terms of another. */
export function parseFormat({ config }: Repository, typed: string): FormatSpec {
	const aliases = config.entries.flatMap(({ key }) => /^pretty\.(.*)/s.exec(key)?.[1] ?? []);
	const seen = new Set<string>();
	for (let spec = typed; !seen.has(spec); ) {
		seen.add(spec);
		if (spec === "" || /^t?format:|%/.test(spec))
			return { name: "user", text: spec.replace(/^t?format:/, ""), isTerminated: !spec.startsWith("format:") };
		const candidates = [...NAMES, "reference", ...aliases].filter((name) => name.startsWith(spec.toLowerCase()));
		const [name] = candidates.sort((a, b) => a.length - b.length);
		const builtIn = NAMES.find((known) => known === name);
		if (name === undefined) throw badInput(`invalid --pretty format: ${typed}`);
		if (builtIn) return { name: builtIn, isTerminated: builtIn === "oneline" };
		if (name === "reference") return { name: "user", text: "%C(auto)%h (%s, %ad)", isTerminated: true, date: "short" };
		spec = config.string(`pretty.${name}`) ?? "";
	}
	throw badInput(`invalid --pretty format: '${typed}' references an alias which points to itself`);
}

export interface FormatSettings extends Layout {
	readonly spec: FormatSpec;
	readonly abbreviates: boolean;
	/** Whether refs are named after the id. */
	readonly decorates: boolean;
	readonly encoding: string;
	/** Whether the subject of a mail starts with `[PATCH]`. */
	readonly tagsSubjects: boolean;
}

export class CommitFormat {
	readonly settings: FormatSettings;
	readonly style: Style;
	readonly decorations: Decorations;

	constructor(settings: FormatSettings, style: Style, decorations: Decorations) {
		this.settings = settings;
		this.style = style;
		this.decorations = decorations;
	}

	/** The commit as it would be in UTF-8, if its `encoding` header names another. */
	decode(commit: Commit): Commit {
		const from = headerValue(commit, "encoding");
		const { encoding } = this.settings;
		if (from === undefined || encoding === "none" || encoding === "") return commit;
		const decoded = isUtf8(from) ? undefined : decodeCharset(formatHeaders(commit), from);
		if (decoded === undefined && !isUtf8(from)) return commit;
		const fresh = decoded === undefined ? commit : parseCommit(encodeText(decoded), this.style.repo.format);
		if (this.settings.spec.name !== "raw") return { ...fresh, parents: commit.parents };
		const headers = fresh.headers.flatMap((header) =>
			header.name !== "encoding" ? header : isUtf8(encoding) ? [] : { name: "encoding", value: encoding },
		);
		return { ...fresh, headers, parents: commit.parents };
	}

	encode(text: string): string | Uint8Array {
		const { encoding } = this.settings;
		return (!isUtf8(encoding) && encoding !== "none" && !hasRawBytes(text) && encodeCharset(text, encoding)) || text;
	}

	/** `oneline` and placeholders bring no final newline of their own. */
	text(shown: ShownCommit): string {
		const { settings, style } = this;
		const { name, text = "" } = settings.spec;
		if (name === "user") return this.expand(text, shown);
		if (name === "oneline") return splitMessage(shown.commit.message).subject;
		if (name !== "email" && name !== "mboxrd") return formatHeaded(name, settings, style, shown);
		const mail = { ...settings, quotesFrom: name === "mboxrd", charset: settings.encoding };
		return formatEmail(mail, style, shown.commit, settings.tagsSubjects ? {} : { tag: "" });
	}

	expand(text: string, shown: ShownCommit): string {
		return expandFormat(text, this.style, this.decorations, shown);
	}
}
