/** `--trailer`: adds lines to the block at the end of a message, as git-interpret-trailers(1) describes. */

import { badInput, type Config, type Context, commentPrefix } from "@gitplumb/core/internal";
import { type TrailerRule, type TrailerRules, trailerRules } from "./trailer-rules.js";
import { WRITTEN_BY_GIT } from "./trailers.js";

/** Without a key, it is a line of prose within the block. */
interface Item {
	readonly key: string | undefined;
	readonly value: string;
	readonly rule?: TrailerRule | undefined;
}

/** Each is `<key>: <value>` or `<key>=<value>`. */
export function addTrailers(context: Context, config: Config, text: string, typed: readonly string[]): string {
	const rules = trailerRules(context, config);
	const comment = commentPrefix(config);
	const [message, comments] = splitOffComments(text, comment);
	const lines = message.match(/[^\n]*\n|[^\n]+/g) ?? [];
	const start = blockStart(lines, rules, comment);
	const items = itemsIn(lines.slice(start), rules, comment);
	for (const rule of rules.named.filter(({ isAutomatic }) => isAutomatic))
		apply(items, { key: rule.key ?? rule.alias, value: "", rule }, rules);
	for (const each of typed) {
		if (each.trim() === "") throw badInput("empty --trailer argument");
		if (`=${rules.separators}`.includes(each.charAt(0)))
			throw badInput(`empty trailer token in trailer '${each.trim()}'`);
		apply(items, parse(each, rules, "=") ?? keyed(each.trim(), "", rules), rules);
	}
	const above = lines.slice(0, start).join("");
	const gap = /(^|\n)[ \t\r]*\n$/.test(above) ? "" : above === "" || above.endsWith("\n") ? "\n" : "\n\n";
	const spelled = ({ key, value }: Item): string => {
		if (key === undefined) return `${value}\n`;
		const hasSeparator = rules.separators.includes(key.trimEnd().slice(-1));
		return `${key}${hasSeparator ? "" : `${rules.separators.charAt(0)} `}${value}\n`;
	};
	return above + gap + items.map(spelled).join("") + comments;
}

/** Comments and empty lines at the end, such as a merge's list of conflicts, stay below the trailers. */
export function splitOffComments(text: string, comment: string): [message: string, comments: string] {
	const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
	const end = lines.findLastIndex((line) => line !== "\n" && !line.startsWith(comment)) + 1;
	return [lines.slice(0, end).join(""), lines.slice(end).join("")];
}

/** With the spaces after it. */
function keyIn(line: string): string {
	return /^[A-Za-z\d-]+[ \t]*/.exec(line)?.[0] ?? "";
}

function parse(line: string, rules: TrailerRules, alsoSeparator = ""): Item | undefined {
	const { length } = keyIn(line);
	const isTrailer =
		length > 0 && length < line.length && (alsoSeparator + rules.separators).includes(line.charAt(length));
	return isTrailer ? keyed(line.slice(0, length).trim(), line.slice(length + 1).trim(), rules) : undefined;
}

function bare(key: string): string {
	return key.replace(/[^A-Za-z\d]+$/, "").toLowerCase();
}

/** A key may be any start of a rule's alias or key. */
function ruleFor(start: string, { named }: TrailerRules): TrailerRule | undefined {
	return named.find(({ alias, key }) => [alias, key].some((name) => name?.toLowerCase().startsWith(start)));
}

function keyed(key: string, value: string, rules: TrailerRules): Item {
	const rule = ruleFor(bare(key), rules);
	return { key: rule?.key ?? key, value, rule };
}

/** The last paragraph, but never the first. It may be three quarters prose if Git or the config knows one key. */
function blockStart(lines: readonly string[], rules: TrailerRules, comment: string): number {
	const isBlank = (line: string): boolean => line.trim() === "";
	const end = lines.findLastIndex((line) => !isBlank(line) && !line.startsWith(comment));
	const start = lines.slice(0, Math.max(end, 0)).findLastIndex(isBlank) + 1;
	let [trailers, prose, isKnown, isInTrailer] = [0, 0, false, false];
	for (const line of start > 0 ? lines.slice(start, end + 1) : []) {
		if (isInTrailer && /^\s/.test(line)) continue;
		const item = parse(line, rules);
		isKnown ||= WRITTEN_BY_GIT.test(line) || Boolean(item && ruleFor(keyIn(line).toLowerCase(), rules));
		isInTrailer = WRITTEN_BY_GIT.test(line) || item !== undefined;
		if (isInTrailer) trailers++;
		else if (!line.startsWith(comment)) prose++;
	}
	return trailers > 0 && (prose === 0 || (isKnown && trailers * 3 >= prose)) ? start : lines.length;
}

function itemsIn(lines: readonly string[], rules: TrailerRules, comment: string): Item[] {
	const unfolded: string[] = [];
	for (const line of lines) {
		if (/^\s/.test(line) && parse(unfolded.at(-1) ?? "", rules)) unfolded[unfolded.length - 1] += line;
		else unfolded.push(line);
	}
	return unfolded
		.filter((text) => !text.startsWith(comment))
		.map((text) => parse(text, rules) ?? { key: undefined, value: text.replace(/\n$/, "") });
}

function apply(items: Item[], wanted: Item, rules: TrailerRules): void {
	const { where, ifexists, ifmissing } = wanted.rule ?? rules.usual;
	const goesAfter = where === "end" || where === "after";
	const own = bare(wanted.key ?? "");
	const hasKey = ({ key }: Item): boolean =>
		key !== undefined && (bare(key).startsWith(own) || own.startsWith(bare(key)));
	const existing = goesAfter ? items.findLastIndex(hasKey) : items.findIndex(hasKey);
	if (existing < 0 ? ifmissing === "doNothing" : ifexists === "doNothing") return;
	const value = wanted.rule?.compute?.(wanted.value || (items[existing]?.value ?? "")) ?? wanted.value;
	const isSame = (item: Item | undefined): boolean =>
		item !== undefined && hasKey(item) && item.value.toLowerCase() === value.toLowerCase();
	const atEdge = goesAfter ? items.length - 1 : 0;
	const neighbour = existing >= 0 && (where === "after" || where === "before") ? existing : atEdge;
	if (ifexists === "addIfDifferent" && items.some(isSame)) return;
	if (ifexists === "addIfDifferentNeighbor" && isSame(items[neighbour])) return;
	const replaced = ifexists === "replace" ? items[existing] : undefined;
	items.splice(neighbour + Number(goesAfter), 0, { ...wanted, value });
	if (replaced) items.splice(items.indexOf(replaced), 1);
}
