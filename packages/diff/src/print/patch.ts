/** A patch: for each file a header, and then its hunks or a note that it is binary. */

import { formatMode, Mode } from "@gitplumb/core/internal";
import { type Change, type FileVersion, isSameType } from "../changes/change.js";
import { compareTexts, isRewrite } from "../content/compare.js";
import { compileWordPattern } from "../content/drivers.js";
import { whitespaceRule } from "../content/whitespace.js";
import { binaryPatch } from "./binary.js";
import { hunkHeader, hunkLines, type PatchLine, printLine } from "./hunk.js";
import { markMovedLines } from "./moved.js";
import { Page } from "./page.js";
import { printSubmodule } from "./submodule.js";
import { wordDiff } from "./words.js";

export class PatchPrinter {
	private readonly page: Page;
	private readonly omitsLoneSign: boolean;
	/** Moved lines are known only once all files have been compared, so until then nothing is printed. */
	private readonly held: (string | PatchLine)[] | undefined;

	constructor(page: Page) {
		const { color, colorMoved, wordDiff } = page.settings;
		this.page = page;
		this.omitsLoneSign = page.contents.config.boolean("diff.suppressBlankEmpty") ?? false;
		this.held = color && colorMoved && !wordDiff ? [] : undefined;
	}

	add(change: Change): void {
		const { status, path, before, after } = change;
		if (status === "U") this.emit(`* Unmerged path ${this.page.name(path)}`);
		else if (before?.mode === Mode.directory || after?.mode === Mode.directory) return;
		else if (before && after && !isSameType(before, after)) {
			this.addFile({ status: "D", path: before.path, before, after: undefined });
			this.addFile({ status: "A", path, before: undefined, after });
		} else this.addFile(change);
	}

	finish(): void {
		if (!this.held) return;
		markMovedLines(this.held, this.page.settings);
		for (const line of this.held) this.print(line);
	}

	private addFile(change: Change): void {
		const { page } = this;
		const { contents, settings } = page;
		const { status, path, before, after } = change;
		if (settings.submodules !== "short" && (before ?? after)?.mode === Mode.gitlink) {
			this.addSubmodule(change);
			return;
		}
		const prefixes = [settings.oldPrefix ?? "a/", settings.newPrefix ?? "b/"];
		if (settings.reverse) prefixes.reverse();
		const [oldName, newName] = [before?.path ?? path, path].map((name, i) =>
			page.quote(prefixes[i] + page.name(name).replace(/^\//, "")),
		);
		const labels = [before ? oldName : "/dev/null", after ? newName : "/dev/null"] as [string, string];
		const header = (): void => {
			for (const line of [
				`diff --git ${oldName} ${newName}`,
				...modeLines(before, after),
				...originLines(page, change),
			])
				this.emit(page.paint("meta", line));
		};
		const isNotable = status !== "M" || isRewrite(change) || before?.mode !== after?.mode;

		if (!after && settings.irreversibleDelete) header();
		else if (!settings.text && [before, after].some((side) => contents.showsAsBinary(side, settings.textconv))) {
			const differs = !contents.areEqual(before, after);
			if (differs || isNotable) header();
			if (differs && !settings.binary) this.emit(`Binary files ${labels[0]} and ${labels[1]} differ`);
			else if (differs) for (const line of binaryPatch(contents, before, after)) this.emit(line);
		} else this.addText(change, labels, header, isNotable);
	}

	private addSubmodule(change: Change): void {
		const emit = (line: string): void => this.emit(line);
		printSubmodule(this.page, change, emit, ({ contents, settings }, changes) => {
			const page = new Page(contents, settings, { write: (line) => emit(`${line}`.slice(0, -1)) });
			const inner = new PatchPrinter(page);
			for (const each of changes) inner.add(each);
			inner.finish();
		});
	}

	private addText(change: Change, labels: [string, string], header: () => void, isNotable: boolean): void {
		const { page } = this;
		const { contents, settings } = page;
		const diff = compareTexts(contents, change, settings, "patch");
		if (diff.hunks.length > 0 || isNotable) header();
		if (diff.hunks.length === 0) return;
		// The tab tells patch(1) where a name with blanks in it ends.
		for (const [i, label] of labels.entries())
			this.emit(page.paint("meta", `${i === 0 ? "---" : "+++"} ${label}`) + (label.includes(" ") ? "\t" : ""));
		const rule = whitespaceRule(contents, change.after ?? (change.before as FileVersion));
		const hidesOld = isRewrite(change) && settings.irreversibleDelete;
		for (const hunk of diff.hunks) {
			this.emit(hunkHeader(page, hunk, hidesOld));
			const lines = hunkLines(diff, hunk, rule);
			const shown = settings.wordDiff && !isRewrite(change) ? wordDiff(page, lines, this.wordPattern(change)) : lines;
			for (const line of hidesOld ? lines.filter(({ kind }) => kind === "new") : shown) this.emit(line);
		}
	}

	private wordPattern({ before, after }: Change): RegExp | undefined {
		const { contents, settings } = this.page;
		if (settings.wordRegex !== undefined) return compileWordPattern(settings.wordRegex);
		const ofDriver = (before && contents.driver(before).words) ?? (after && contents.driver(after).words);
		const configured = contents.config.string("diff.wordRegex");
		return ofDriver?.() ?? (configured === undefined ? undefined : compileWordPattern(configured));
	}

	private emit(line: string | PatchLine): void {
		if (this.held) this.held.push(line);
		else this.print(line);
	}

	private print(line: string | PatchLine): void {
		if (typeof line === "string") this.page.line(line);
		else printLine(this.page, line, this.omitsLoneSign);
	}
}

function modeLines(before: FileVersion | undefined, after: FileVersion | undefined): string[] {
	if (!before || !after) return [`${after ? "new" : "deleted"} file mode ${formatMode((after ?? before)?.mode ?? 0)}`];
	return before.mode === after.mode
		? []
		: [`old mode ${formatMode(before.mode)}`, `new mode ${formatMode(after.mode)}`];
}

/** The lines of a header that say where the content came from. */
export function originLines(page: Page, change: Change): string[] {
	const { contents, settings } = page;
	const { status, score, path, before, after } = change;
	const lines = isRewrite(change) ? [`dissimilarity index ${score}%`] : [];
	if (before && (status === "R" || status === "C")) {
		const verb = status === "R" ? "rename" : "copy";
		const [from, to] = [before.path, path].map((name) => page.quote(page.name(name)));
		lines.push(`similarity index ${score}%`, `${verb} from ${from}`, `${verb} to ${to}`);
	}
	const ids = [contents.id(before), contents.id(after)];
	if (ids[0] === ids[1]) return lines;
	const isExact = settings.binary && (contents.isBinary(before) || contents.isBinary(after));
	const mode = before && before.mode === after?.mode ? ` ${formatMode(before.mode)}` : "";
	return [...lines, `index ${ids.map((id) => (isExact ? id : page.indexId(id))).join("..")}${mode}`];
}
