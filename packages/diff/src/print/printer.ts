/** Shows changes in each of the formats that the settings ask for. */

import { Mode } from "@gitplumb/core/internal";
import { type Change, type CombinedChange, isUnchanged } from "../changes/change.js";
import { compareTexts, ignoresSomething } from "../content/compare.js";
import type { Differ } from "../differ.js";
import type { DiffFormat } from "../options/settings.js";
import { printCheck } from "./check.js";
import { printCombinedPatch } from "./combined.js";
import { printDirstat } from "./dirstat.js";
import { runExternalDiff } from "./external.js";
import { printCombinedRecord, printRecord, summaryOf } from "./listing.js";
import { Page, type Writer } from "./page.js";
import { PatchPrinter } from "./patch.js";
import { countChanges, printNumstat, printShortstat, printStat } from "./stat.js";

/**
 * Git's log shows a commit, and the blank line after its message, whenever it has any change, even if `-w`
 * then leaves nothing of the patch. So `changes.length` is what a log goes by, and `differs` is for the rest.
 */
export class DiffPrinter {
	private readonly page: Page;
	private foundChanges = false;
	private foundErrors = false;
	private externalRuns = 0;

	constructor({ contents, settings }: Differ, out: Writer) {
		this.page = new Page(contents, settings, out);
	}

	/** Whether the settings name any format that prints something. */
	get printsAnything(): boolean {
		return this.page.settings.formats.size > 0 && !this.wants("none");
	}

	/** What `--exit-code` and `--check` make of all that has been printed. */
	get status(): number {
		return Number(this.page.settings.exitCode && this.foundChanges) + 2 * Number(this.foundErrors);
	}

	/** Whether anything is left of a change once the whitespace and lines that are to be ignored are. */
	differs(change: Change): boolean {
		const { contents, settings } = this.page;
		const { before, after } = change;
		if (!ignoresSomething(settings)) return true;
		if ((before ?? after)?.mode === Mode.directory) return false;
		if (change.status !== "M" || before?.mode !== after?.mode) return true;
		if (!settings.text && [before, after].some((side) => contents.showsAsBinary(side, settings.textconv)))
			return !contents.areEqual(before, after);
		return compareTexts(contents, change, settings, "patch").hunks.length > 0;
	}

	/** `linePrefix` is asked for the start of each line, in place of `--line-prefix`: it draws the graph of a log. */
	print(all: readonly Change[], linePrefix?: () => string): void {
		const { page } = this;
		const changes = all.filter((change) => !isUnchanged(change));
		if (changes.length === 0) return;
		this.usePrefix(linePrefix);
		const isListed = this.wants("raw", "name-only", "name-status");
		if (isListed) for (const change of changes) if (this.differs(change)) printRecord(page, change);
		if (this.wants("check")) for (const change of changes) if (printCheck(page, change)) this.foundErrors = true;
		const isSummarized = this.printStatistics(changes);
		let differing = changes;
		if (this.wants("patch")) {
			if (isListed || isSummarized) this.separate();
			const patches = new PatchPrinter(page);
			differing = changes.filter((change) => {
				const found = this.runExternal(change, changes.length, false);
				if (found === undefined) patches.add(change);
				return found ?? true;
			});
			patches.finish();
		} else if (this.wants("none") && page.settings.exitCode)
			differing = changes.filter((change) => this.runExternal(change, changes.length, true) ?? true);
		this.foundChanges ||= page.settings.exitCode && differing.some((change) => this.differs(change));
	}

	/** A merge, as `-c` shows it or, if `dense`, as `--cc` does. `Differ.merge` gives what it takes. */
	printCombined(
		{ combined, fromFirstParent = [] }: { combined: readonly CombinedChange[]; fromFirstParent?: readonly Change[] },
		dense: boolean,
		linePrefix?: () => string,
	): void {
		const { page } = this;
		this.usePrefix(linePrefix);
		if (fromFirstParent.length > 0) this.printStatistics(fromFirstParent);
		if (combined.length === 0) return;
		this.foundChanges = true;
		const isListed = this.wants("raw", "name-only", "name-status");
		if (isListed) for (const change of combined) printCombinedRecord(page, change);
		if (!this.wants("patch")) return;
		if (isListed || this.wants("stat", "numstat", "shortstat", "dirstat", "summary")) this.separate();
		for (const change of combined) printCombinedPatch(page, change, dense, false);
	}

	/** A file of the work tree against both sides of its conflict. */
	printConflict(conflict: CombinedChange, dense: boolean): void {
		if (!conflict.path.startsWith(this.page.settings.relativeTo)) return;
		if (this.wants("raw", "name-only", "name-status")) printCombinedRecord(this.page, conflict);
		else if (this.wants("patch")) printCombinedPatch(this.page, conflict, dense, true);
	}

	private wants(...formats: DiffFormat[]): boolean {
		return formats.some((format) => this.page.settings.formats.has(format));
	}

	private runExternal(change: Change, total: number, isQuiet: boolean): boolean | undefined {
		return runExternalDiff(this.page, change, isQuiet, () => [++this.externalRuns, total]);
	}

	private usePrefix(linePrefix: (() => string) | undefined): void {
		this.page.prefix = linePrefix ?? ((): string => this.page.settings.linePrefix);
	}

	private separate(): void {
		this.page.line("", this.page.settings.nulTerminated ? "\0" : "\n");
	}

	/** Returns whether a blank line has to come before a patch. */
	private printStatistics(changes: readonly Change[]): boolean {
		const { page } = this;
		const isCounted =
			this.wants("stat", "numstat", "shortstat") || (this.wants("dirstat") && page.settings.dirstat.by === "lines");
		const counts = isCounted ? countChanges(page, changes) : [];
		if (this.wants("numstat")) printNumstat(page, counts);
		if (this.wants("stat")) printStat(page, counts);
		if (this.wants("shortstat")) printShortstat(page, counts);
		if (this.wants("dirstat")) printDirstat(page, changes, counts);
		const summary = this.wants("summary") ? changes.flatMap((change) => summaryOf(page, change)) : [];
		for (const line of summary) page.line(line);
		return isCounted || summary.length > 0;
	}
}
