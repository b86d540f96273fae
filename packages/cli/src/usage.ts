/** What `-h` prints. The layout is Git's, because `rev-parse --parseopt` lends it to other people's scripts. */

import type { OptionSyntax } from "./parser.js";

export interface DescribedOption extends OptionSyntax {
	readonly help: string;
	readonly hint?: string | undefined;
	readonly hidden?: boolean | undefined;
	readonly stuck?: boolean | undefined;
}

/** An option, or the heading of a group of them. */
export type UsageItem = DescribedOption | string;

const HELP_COLUMN = 26;

/** `lines` are the forms of the command and then, after an empty line, any further text. */
export function formatUsage(lines: readonly string[], items: readonly UsageItem[], showHidden = false): string {
	const textStart = lines.includes("") ? lines.indexOf("") : lines.length;
	const head = lines.map((line, i) =>
		i < textStart ? `${i === 0 ? "usage" : "   or"}: ${line.replaceAll("\n", "\n       ")}` : line && `    ${line}`,
	);
	const shown = items.filter((item) => typeof item === "string" || showHidden || !item.hidden);
	const body = shown.flatMap((item) =>
		typeof item === "string" ? ["", ...(item ? [item] : [])] : describe(item, items),
	);
	return [...head, ...(typeof shown[0] === "object" ? [""] : []), ...body, "", ""].join("\n");
}

/** Such as `-t, --[no-]type <type>`. */
export function spellOption({ short, long, negatable, takes, hint, stuck }: DescribedOption): string {
	const negation = negatable && !long?.startsWith("no-") ? "[no-]" : "";
	const names = [short && `-${short}`, long && `--${negation}${long}`].filter(Boolean).join(", ");
	const value = !hint ? "..." : /[()<>[\]|]/.test(hint) ? hint : `<${hint}>`;
	return (
		names +
		{ nothing: "", value: `${stuck ? "=" : " "}${value}`, "optional value": `[${long ? "=" : ""}${value}]` }[takes]
	);
}

function describe(option: DescribedOption, all: readonly UsageItem[]): string[] {
	const row = (names: string, help: string): string => {
		const start = `    ${names}`;
		if (help === "") return start;
		return (start.length < HELP_COLUMN ? start.padEnd(HELP_COLUMN) : `${start}\n${" ".repeat(HELP_COLUMN)}`) + help;
	};
	const positive = option.negatable && /^no-(.*)/.exec(option.long ?? "")?.[1];
	const isImplied = positive && !all.some((other) => typeof other === "object" && other.long === positive);
	return [
		row(spellOption(option), option.help),
		...(isImplied ? [row(`--${positive}`, `opposite of --no-${positive}`)] : []),
	];
}
