/** The command reference and the table of differences from Git, from the commands' own declarations. */

import { type Description, declaredOptions, spellOption, usageLines } from "@gitplumb/cli";
import type { Page } from "../../packages/plumb/src/catalog/catalog.js";
import { commands } from "../workspace.js";

const code = (text: string): string => `\`${text.replaceAll("|", "\\|")}\``;
const prose = (text: string): string => text.replace(/(`[^`]*`)|[|<*_]/g, (match, quoted) => quoted ?? `\\${match}`);

function optionTable(command: Description): string[] {
	const rows = declaredOptions(command).map((option) => `| ${code(spellOption(option))} | ${prose(option.help)} |`);
	return rows.length > 0 ? [["| Option | Meaning |", "| --- | --- |", ...rows].join("\n")] : [];
}

export function commandReference(pages: readonly Page[]): string {
	const homes = new Map(commands().map(({ name, owner }) => [name, code(owner.manifest.name)]));
	const home = ({ name, kind }: Page): string =>
		kind === "porcelain" ? "a script" : (homes.get(name) ?? "the dispatcher");
	const index = pages.map((page) => `| [${page.name}](#${page.name}) | ${prose(page.summary)} | ${home(page)} |`);
	const sections = pages.flatMap((page) => [
		`## ${page.name}`,
		`${prose(page.summary)}.`,
		["```", ...usageLines(page), "```"].join("\n"),
		...optionTable(page),
		...(page.subcommands ?? []).flatMap((sub) => [`### ${sub.name}`, `${prose(sub.summary)}.`, ...optionTable(sub)]),
	]);
	return `${[["| Command | What it does | Where it is |", "| --- | --- | --- |", ...index].join("\n"), ...sections].join("\n\n")}\n`;
}

export function compatibilityTable(pages: readonly Page[]): string {
	const rows = pages
		.filter(({ kind }) => kind !== "own")
		.map((page) => {
			const parts = [page, ...(page.subcommands ?? [])];
			const lacks = [...new Set(parts.flatMap((part) => part.lacks ?? []))].map(code).join(" ");
			return `| ${page.name} | ${lacks || "none"} | ${prose(parts.flatMap((part) => part.deviations ?? []).join(" "))} |`;
		});
	return `${["| Command | Options that are refused by name | Deliberate differences |", "| --- | --- | --- |", ...rows].join("\n")}\n`;
}
