/** `--trailer`: adds lines to the block at the end of a message, as git-interpret-trailers(1) describes. */

import { badInput, type Config, type Context } from "@gitplumb/core/internal";
import {
	bareKey,
	nameStarting,
	parseTrailer,
	separatorAfter,
	splitAtTrailers,
	type Trailer,
	trailersIn,
} from "./trailer-block.js";
import { type TrailerRule, type TrailerRules, trailerRules } from "./trailer-rules.js";

/** Each is `<key>: <value>` or `<key>=<value>`. */
export function addTrailers(context: Context, config: Config, text: string, typed: readonly string[]): string {
	const rules = trailerRules(context, config);
	const [above, block, below] = splitAtTrailers(text, rules);
	const items = trailersIn(block, rules);
	for (const rule of rules.named.filter(({ isAutomatic }) => isAutomatic))
		apply(items, { key: rule.key ?? rule.alias, value: "", rule }, rules);
	const separators = `=${rules.separators}`;
	for (const each of typed) {
		if (each.trim() === "") throw badInput("empty --trailer argument");
		if (separators.includes(each.charAt(0))) throw badInput(`empty trailer token in trailer '${each.trim()}'`);
		const { key, value } = parseTrailer(each, { separators }) ?? { key: each.trim(), value: "" };
		const rule = nameStarting(bareKey(key), rules.named);
		apply(items, { key: rule?.key ?? key, value, rule }, rules);
	}
	const gap = /(^|\n)[ \t\r]*\n$/.test(above) ? "" : above === "" || above.endsWith("\n") ? "\n" : "\n\n";
	const spelled = ({ key, value }: Trailer): string =>
		`${key === undefined ? "" : key + separatorAfter(key, rules)}${value}\n`;
	return above + gap + items.map(spelled).join("") + below;
}

interface Addition {
	readonly key: string;
	readonly value: string;
	readonly rule: TrailerRule | undefined;
}

function apply(items: Trailer[], wanted: Addition, rules: TrailerRules): void {
	const { where, ifexists, ifmissing } = wanted.rule ?? rules.usual;
	const goesAfter = where === "end" || where === "after";
	const own = bareKey(wanted.key);
	const hasKey = ({ key }: Trailer): boolean =>
		key !== undefined && (bareKey(key).startsWith(own) || own.startsWith(bareKey(key)));
	const existing = goesAfter ? items.findLastIndex(hasKey) : items.findIndex(hasKey);
	if (existing < 0 ? ifmissing === "doNothing" : ifexists === "doNothing") return;
	const value = wanted.rule?.compute?.(wanted.value || (items[existing]?.value ?? "")) ?? wanted.value;
	const isSame = (item: Trailer | undefined): boolean =>
		item !== undefined && hasKey(item) && item.value.toLowerCase() === value.toLowerCase();
	const atEdge = goesAfter ? items.length - 1 : 0;
	const neighbour = existing >= 0 && (where === "after" || where === "before") ? existing : atEdge;
	if (ifexists === "addIfDifferent" && items.some(isSame)) return;
	if (ifexists === "addIfDifferentNeighbor" && isSame(items[neighbour])) return;
	const replaced = ifexists === "replace" ? items[existing] : undefined;
	items.splice(neighbour + Number(goesAfter), 0, { key: wanted.key, value });
	if (replaced) items.splice(items.indexOf(replaced), 1);
}
