/** Manual pages, in the man(7) macros. */

import { type Description, declaredOptions, spellOption, usageLines } from "@gitplumb/cli";
import { USAGE } from "../usage.js";
import type { Page } from "./catalog.js";

function text(line: string): string {
	return line.replaceAll("\\", "\\e").replaceAll("-", "\\-").replace(/^[.']/gm, "\\&$&");
}

function document(name: string, summary: string, synopsis: readonly string[], body: readonly string[]): string {
	const head = [
		`.TH ${text(name.toUpperCase())} 1 "" plumb "plumb manual"`,
		".SH NAME",
		`${text(name)} \\- ${text(summary)}`,
	];
	return [...head, ".SH SYNOPSIS", ".nf", ...synopsis.map(text), ".fi", ...body, ""].join("\n");
}

function optionList(page: Description): string[] {
	return declaredOptions(page).flatMap((option) => [".TP", `\\fB${text(spellOption(option))}\\fR`, text(option.help)]);
}

export function manualPage(page: Page): string {
	const parts = [page, ...(page.subcommands ?? [])];
	const section = (heading: string, lines: readonly string[]): string[] =>
		lines.length > 0 ? [`.SH ${heading}`, ...lines] : [];
	const lacks = parts.flatMap((part) => part.lacks ?? []);
	const differences = [
		...parts.flatMap((part) => part.deviations ?? []),
		...(lacks.length > 0 ? [`Not supported: ${lacks.join(" ")}`] : []),
	];
	return document(`plumb-${page.name}`, page.summary, usageLines(page), [
		...section("OPTIONS", optionList(page)),
		...(page.subcommands ?? []).flatMap((sub) => [
			`.SH ${text(sub.name.toUpperCase())}`,
			text(`${sub.summary}.`),
			...optionList(sub),
		]),
		...section(
			"UNLIKE GIT",
			differences.flatMap((line) => [".PP", text(line)]),
		),
		...section("SEE ALSO", [page.kind === "own" ? "plumb(1)" : text(`plumb(1), git-${page.name}(1)`)]),
	]);
}

export function overviewPage(pages: readonly Page[]): string {
	const commands = pages.flatMap(({ name, summary }) => [".TP", `\\fB${text(name)}\\fR`, text(summary)]);
	return document(
		"plumb",
		"Git taken apart",
		USAGE.replace(/^(usage:| {6}) /gm, "")
			.trimEnd()
			.split("\n"),
		[".SH COMMANDS", ...commands],
	);
}
