/** The whitespace errors that a patch would bring in: reporting them, and mending them. */

import { trimEnd } from "@gitplumb/core/internal";
import { COMPLAINTS, inspectLine, type WhitespaceRule } from "@gitplumb/diff/internal";
import type { FilePatch, HunkLine } from "./model.js";

export type WhitespaceAction = "nowarn" | "warn" | "fix" | "error" | "error-all";

const MOST_SHOWN = 5;

const isOldCrlf = ({ sign, text }: HunkLine): boolean => sign !== "+" && text.endsWith("\r\n");

export function allowingCr(rule: WhitespaceRule): WhitespaceRule {
	return rule.checks.has("cr-at-eol") ? rule : { ...rule, checks: new Set([...rule.checks, "cr-at-eol" as const]) };
}

/** Whether the old text has CRLF. Then the file is read as it is, and a CR is no error. */
export function expectsCrlf({ hunks }: FilePatch): boolean {
	return hunks.some(({ lines }) => lines.some(isOldCrlf));
}

export function mendLine(line: string, { checks, tabWidth }: WhitespaceRule): string {
	const ending = (checks.has("cr-at-eol") ? /\r?\n?$/ : /\n?$/).exec(line)?.[0] ?? "";
	const whole = line.slice(0, line.length - ending.length);
	const body = checks.has("blank-at-eol") ? trimEnd(whole) : whole;
	const indent = /^[ \t]*/.exec(body)?.[0] ?? "";
	const rest = body.slice(indent.length) + ending;
	const tabStop = " ".repeat(tabWidth);
	const wantsTabs = checks.has("indent-with-non-tab") && indent.includes(tabStop);
	if (wantsTabs || (checks.has("space-before-tab") && indent.includes(" \t"))) {
		const end = checks.has("indent-with-non-tab") ? indent.length : indent.lastIndexOf("\t") + 1;
		return indent.slice(0, end).replaceAll(tabStop, "\t").replace(/ +\t/g, "\t") + indent.slice(end) + rest;
	}
	if (!checks.has("tab-in-indent")) return indent + rest;
	let width = 0;
	for (const blank of indent) width += blank === " " ? 1 : tabWidth - (width % tabWidth);
	return " ".repeat(width) + rest;
}

/** Counts the errors of a whole run, and shows the first few. */
export class WhitespaceReport {
	readonly action: WhitespaceAction;
	private readonly say: (line: string) => void;
	private input = "";
	private errors = 0;
	private mended = 0;

	constructor(action: WhitespaceAction, say: (line: string) => void) {
		this.action = action;
		this.say = say;
	}

	get forbidsApplying(): boolean {
		return this.errors > 0 && this.action.startsWith("error");
	}

	inspect(input: string, patch: FilePatch, usual: WhitespaceRule): void {
		let rule = usual;
		this.input = input;
		if (this.action === "nowarn") return;
		for (const line of patch.hunks.flatMap(({ lines }) => lines)) {
			if (isOldCrlf(line)) rule = allowingCr(usual);
			if (line.sign === "-" || (line.sign === " " && this.action !== "fix")) continue;
			const kinds = inspectLine(line.text.replace(/\n$/, ""), rule).map(({ kind }) => kind);
			const complaints = COMPLAINTS.filter(([check]) => kinds.includes(check)).map(([, words]) => words);
			if (rule.checks.has("incomplete-line") && !line.text.endsWith("\n"))
				complaints.push("no newline at the end of file");
			if (complaints.length > 0) this.complain(line, complaints.join(", "));
		}
	}

	complain({ text, number }: HunkLine, complaint: string): void {
		if (++this.errors <= MOST_SHOWN || this.action === "error-all")
			this.say(`${this.input}:${number}: ${complaint}.\n${text.replace(/\n$/, "")}`);
	}

	/** The line as it is to be added. */
	admit(text: string, rule: WhitespaceRule): string {
		if (this.action !== "fix") return text;
		const isCompleted = rule.checks.has("incomplete-line") && !text.endsWith("\n");
		const mended = mendLine(isCompleted ? `${text}\n` : text, rule);
		if (mended !== text) this.mended++;
		return mended;
	}

	/** Returns the complaint that fails the run, if there is one. */
	conclude(wasApplied: boolean): string | undefined {
		const { errors, mended, say } = this;
		const hidden = this.action === "error-all" ? 0 : errors - MOST_SHOWN;
		if (hidden > 0) say(`warning: squelched ${hidden} whitespace error${hidden === 1 ? "" : "s"}`);
		const total = `${errors} ${errors === 1 ? "line adds" : "lines add"} whitespace errors.`;
		if (this.forbidsApplying) return total;
		if (mended > 0 && wasApplied)
			say(`warning: ${mended} line${mended === 1 ? "" : "s"} applied after fixing whitespace errors.`);
		else if (errors > 0) say(`warning: ${total}`);
		return undefined;
	}
}
