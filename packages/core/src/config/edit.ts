/** Changes to a config file's text that keep its comments, order and layout. */

import { badInput, PlumbError, rewording } from "../errors.js";
import { readText } from "../host/files.js";
import { LockError, takeLock } from "../storage/pending-file.js";
import type { Storage } from "../storage/storage.js";
import { lowerAscii } from "../text/encoding.js";
import { checkKey, splitKey } from "./key.js";
import { type ConfigItem, formatSection, formatVariable, parseConfig, type SectionItem } from "./syntax.js";

export interface ConfigChange {
	readonly key: string;
	/** Without a value, the variable is removed. */
	readonly value?: string | undefined;
	/** Which existing values give way. By default any does; if none matches, a line is added. */
	readonly replaces?: ((value: string | null) => boolean) | undefined;
	/** Whether more than one value may give way. */
	readonly all?: boolean | undefined;
	/** Text for the end of the line, with its `#`. */
	readonly comment?: string | undefined;
}

/** The new text, or why there is none. */
export type EditResult = { text: string } | "not-found" | "several-values";

export function changeVariable(text: string, source: string, change: ConfigChange): EditResult {
	const key = checkKey(change.key);
	const items = parseConfig(text, source);
	const matches = items.filter(
		(item) => item.kind === "variable" && item.key === key && (change.replaces?.(item.value) ?? true),
	);
	if (matches.length > 1 && !change.all) return "several-values";
	const sectionName = key.slice(0, key.lastIndexOf("."));
	if (change.value === undefined) {
		return matches.length > 0
			? { text: cut(text, withEmptiedSections(text, items, matches, sectionName), "") }
			: "not-found";
	}
	const { section, subsection, name } = splitKey(change.key);
	const line = formatVariable(name, change.value, change.comment);
	if (matches.length > 0) return { text: cut(text, matches, line) };
	const last = lastOfSection(items, sectionName);
	if (!last) return { text: `${endLine(text)}${formatSection(section, subsection)}\n${line}` };
	const at = last.end + (last.kind === "section" ? (/^\r?\n/.exec(text.slice(last.end))?.[0].length ?? 0) : 0);
	return { text: endLine(text.slice(0, at)) + line + text.slice(at) };
}

function endLine(text: string): string {
	return text === "" || text === "\ufeff" || text.endsWith("\n") ? text : `${text}\n`;
}

function isHeaderOf(item: SectionItem, name: string): boolean {
	return item.name === (item.dotted ? lowerAscii(name) : name);
}

/** The header or variable after which a new variable of that section belongs. */
function lastOfSection(items: readonly ConfigItem[], name: string): ConfigItem | undefined {
	let inside = false;
	let last: ConfigItem | undefined;
	for (const item of items) {
		if (item.kind === "section") inside = isHeaderOf(item, name);
		if (inside && item.kind !== "comment") last = item;
	}
	return last;
}

type Span = Pick<ConfigItem, "start" | "end">;

/** Removes the spans with their indentation, and puts `replacement` where the last one was. */
function cut(text: string, spans: readonly Span[], replacement: string): string {
	let result = "";
	let from = 0;
	for (const { start, end } of spans) {
		result = endLine(result + text.slice(from, start).replace(/[ \t\r]+$/, ""));
		from = end;
	}
	return result + replacement + text.slice(from);
}

/** Widens the removal to any section that it empties, unless a comment might be about that section. */
function withEmptiedSections(
	text: string,
	items: readonly ConfigItem[],
	removed: readonly ConfigItem[],
	name: string,
): Span[] {
	const spans: Span[] = [];
	for (let first = 0; first < items.length; ) {
		const item = items[first] as ConfigItem;
		const goes = (other: ConfigItem): boolean =>
			other.kind === "section" ? isHeaderOf(other, name) : removed.includes(other);
		let end = first;
		while (end < items.length && goes(items[end] as ConfigItem)) end++;
		const run = items.slice(first, end);
		const variables = run.filter((other) => other.kind === "variable");
		const next = items[end];
		const header = run.find((other) => other.kind === "section");
		const isUncommented = header !== item || items[first - 1]?.kind !== "comment";
		if (
			header &&
			isUncommented &&
			variables.some(({ start }) => start > header.start) &&
			(!next || next.kind === "section")
		) {
			spans.push(...variables.filter(({ start }) => start < header.start));
			spans.push({ start: header.start, end: next?.start ?? text.length });
		} else spans.push(...variables);
		first = Math.max(end, first + 1);
	}
	return spans;
}

/** Renames every section of that name, or without a new name removes it with all that it holds. */
export function changeSection(text: string, source: string, oldName: string, newName?: string): EditResult {
	if (newName !== undefined && !/^[a-z\d-]+(\.[^\n]*)?$/i.test(newName))
		throw badInput(`invalid section name: ${newName}`);
	const headers = parseConfig(text, source).filter((item) => item.kind === "section");
	const spelling = ({ start, name, dotted }: SectionItem): string => {
		const length = dotted ? name.length : name.indexOf(".");
		return text.slice(start + 1, start + 1 + length) + name.slice(length);
	};
	const lineStart = (at: number): number => text.slice(0, at).replace(/[ \t]+$/, "").length;
	let result = "";
	let from = 0;
	for (const [i, header] of headers.entries()) {
		if (spelling(header) !== oldName) continue;
		result += text.slice(from, lineStart(header.start));
		if (newName === undefined) {
			result = endLine(result);
			from = lineStart(headers[i + 1]?.start ?? text.length);
		} else {
			const [section = "", ...subsection] = newName.split(".");
			const gap = /^[ \t\r]*\n?/.exec(text.slice(header.end))?.[0] ?? "";
			from = header.end + gap.length;
			result += `${formatSection(section, subsection.length > 0 ? subsection.join(".") : undefined)}\n`;
			if (!gap.endsWith("\n") && from < text.length) result += "\t";
		}
	}
	return from === 0 ? "not-found" : { text: result + text.slice(from) };
}

/** Puts a copy under the new name after every section of that name. */
export function copySection(text: string, source: string, oldName: string, newName: string): EditResult {
	const headers = parseConfig(text, source).filter((item) => item.kind === "section");
	const parts = headers.map(({ start }, i) => {
		const section = text.slice(start, headers[i + 1]?.start);
		const copy = changeSection(section, source, oldName, newName);
		return typeof copy === "string" ? section : endLine(section) + copy.text;
	});
	const copied = text.slice(0, headers[0]?.start) + parts.join("");
	return copied === text ? "not-found" : { text: copied };
}

/** Applies an edit to a file under its lock. The file keeps its permissions, as it may hold secrets. */
export function editConfigFile(storage: Storage, path: string, edit: (text: string) => EditResult): EditResult {
	const lock = rewording(
		() => takeLock(storage, path, { followLinks: true }),
		(error) =>
			error instanceof LockError
				? new PlumbError(error.code, `could not lock config file ${path}: ${error.reason}`)
				: error,
	);
	try {
		const permissions = storage.files.stat(path)?.permissions;
		const result = edit(readText(storage.files, path) ?? "");
		if (typeof result === "string") return result;
		if (permissions !== undefined) storage.files.setPermissions(lock.path, permissions);
		lock.write(result.text);
		lock.commit();
		return result;
	} finally {
		lock.discard();
	}
}
