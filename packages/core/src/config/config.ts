/** The variables of every config level, in the order in which they were read. The last one wins. */

import type { Context } from "../context.js";
import { PlumbError } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import { resolvePath } from "../host/path.js";
import { canonicalKey, splitKey } from "./key.js";
import { expandPath, parseBoolean, parseInteger } from "./values.js";

export type ConfigScope = "system" | "global" | "local" | "worktree" | "command";

export interface ConfigOrigin {
	readonly type: "file" | "blob" | "standard input" | "command line";
	/** The file's path or the blob's name. */
	readonly name: string;
}

export interface ConfigEntry {
	/** With the section and the variable's name in lower case. */
	readonly key: string;
	/** `null` if the name stands without `=`, which as a boolean means true. */
	readonly value: string | null;
	readonly scope: ConfigScope;
	readonly origin: ConfigOrigin;
	readonly line: number;
}

export class Config {
	readonly entries: readonly ConfigEntry[];
	private readonly context: Context;
	private readonly latest: ReadonlyMap<string, ConfigEntry>;
	/** By the keys as they were spelled, since some are asked for with each file or call. */
	private readonly answers = new Map<string, ConfigEntry | undefined>();

	constructor(context: Context, entries: readonly ConfigEntry[]) {
		this.context = context;
		this.entries = entries;
		this.latest = new Map(entries.map((entry) => [entry.key, entry]));
	}

	entry(key: string): ConfigEntry | undefined {
		if (!this.answers.has(key)) this.answers.set(key, this.latest.get(canonicalKey(key)));
		return this.answers.get(key);
	}

	string(key: string): string | undefined {
		const entry = this.entry(key);
		return entry && stringOf(entry);
	}

	/** Every value of a variable that may be given more than once. */
	strings(key: string): string[] {
		const wanted = canonicalKey(key);
		return this.entries.filter((entry) => entry.key === wanted).map(stringOf);
	}

	boolean(key: string): boolean | undefined {
		const entry = this.entry(key);
		return entry && booleanOf(entry);
	}

	/** A boolean that may also be one of a few words, as `core.autocrlf` may be `input`. */
	booleanOr<Word extends string>(key: string, ...words: Word[]): Word | boolean | undefined {
		const value = this.entry(key)?.value?.toLowerCase();
		return words.find((word) => word === value) ?? this.boolean(key);
	}

	integer(key: string): number | undefined {
		const entry = this.entry(key);
		return entry && Number(integerOf(entry));
	}

	/** With `~` expanded. It may still be relative. */
	path(key: string): string | undefined {
		const entry = this.entry(key);
		return entry && pathOf(this.context, entry);
	}

	/** The subsections that a section has, such as the names of all remotes. */
	subsections(section: string): string[] {
		const keys = this.entries.filter(({ key }) => key.startsWith(section)).map(({ key }) => splitKey(key));
		return [...new Set(keys.flatMap((key) => (key.section === section ? (key.subsection ?? []) : [])))];
	}
}

export function badEntry({ key, origin, line }: ConfigEntry, problem: string): PlumbError {
	const message =
		origin.type === "command line"
			? `unable to parse '${key}' from command-line config`
			: `bad config variable '${key}' in file '${origin.name}' at line ${line}`;
	return new PlumbError("BAD_CONFIG", message, [`error: ${problem}`]);
}

export function stringOf(entry: ConfigEntry): string {
	if (entry.value === null) throw badEntry(entry, `missing value for '${entry.key}'`);
	return entry.value;
}

export function booleanOf({ key, value }: ConfigEntry): boolean {
	const parsed = parseBoolean(value);
	if (parsed === undefined) throw new PlumbError("BAD_CONFIG", `bad boolean config value '${value}' for '${key}'`);
	return parsed;
}

export function integerOf({ key, value, origin }: ConfigEntry, bits = 64): bigint {
	const parsed = parseInteger(value ?? "");
	if (parsed !== undefined && parsed === BigInt.asIntN(bits, parsed)) return parsed;
	const place = origin.type === "command line" ? "" : ` in ${describeOrigin(origin)}`;
	const problem = parsed === undefined ? "invalid unit" : "out of range";
	throw new PlumbError("BAD_CONFIG", `bad numeric config value '${value ?? ""}' for '${key}'${place}: ${problem}`);
}

/** Returns nothing for a path that is marked `:(optional)` and does not exist. */
export function pathOf(context: Context, entry: ConfigEntry): string | undefined {
	const value = stringOf(entry);
	const required = value.replace(/^:\(optional\)/, "");
	const path = expandPath(context, required);
	if (required === value) return path;
	return unlessRefused(() => context.host.files.stat(resolvePath(context.cwd, path))) && path;
}

export function describeOrigin({ type, name }: ConfigOrigin): string {
	return name === "" ? type : `${type} ${name}`;
}
