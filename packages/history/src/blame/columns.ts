/** The format for people: each line of the file after its commit, author, date and number. */

import {
	abbreviate,
	COLOR_RESET,
	type CommitNode,
	clockOf,
	type DateStyle,
	displayWidth,
	encodeText,
	formatDate,
	type Repository,
} from "@gitplumb/core/internal";
import type { View } from "./porcelain.js";
import type { Verdict } from "./trace.js";

export interface Columns {
	readonly path: string;
	readonly abbrev: number | "auto" | "full";
	readonly blanksBoundary: boolean;
	readonly showsPath: boolean;
	readonly showsSourceLine: boolean;
	readonly showsAuthor: boolean;
	readonly showsEmail: boolean;
	/** The layout of `annotate`, with tabs. */
	readonly usesTabs: boolean;
	readonly date: DateStyle;
	/** The colour for a line's columns. It is told whether the line above has the same commit. */
	colorOf(seconds: number, isRepeat: boolean): string;
}

/** The longest date of each style. */
const DATE_WIDTHS = {
	default: 30,
	relative: 22,
	human: 16,
	iso: 25,
	"iso-strict": 25,
	rfc: 31,
	short: 10,
	raw: 16,
	unix: 10,
};

export function printColumns(repo: Repository, view: View, verdicts: readonly Verdict[], columns: Columns): void {
	const { abbrev, date, showsEmail, usesTabs } = columns;
	const clock = clockOf(repo.context);
	const widest = (measure: (verdict: Verdict) => number): number =>
		verdicts.reduce((width, verdict) => Math.max(width, measure(verdict)), 0);
	const pad = (text: string, width: number): string => text + " ".repeat(Math.max(width - displayWidth(text), 0));
	const nameOf = (commit: CommitNode): string => {
		const { name, email } = view.factsOf(commit).author;
		return showsEmail ? `<${email}>` : name;
	};
	// One more digit than is needed leaves room for the mark of a boundary.
	const digits = abbrev === "auto" ? widest(({ origin }) => abbreviate(repo, origin.commit.id).length) : abbrev;
	const idWidth = Math.min(
		digits === "full" ? Number.POSITIVE_INFINITY : Math.max(digits, 4) + 1,
		repo.format.hexLength,
	);
	const showsPath = columns.showsPath || verdicts.some(({ origin }) => origin.version.path !== columns.path);
	const pathWidth = widest(({ origin }) => encodeText(origin.version.path).length);
	const nameWidth = widest(({ origin }) => displayWidth(nameOf(origin.commit)));
	const sourceWidth = widest(({ source, count }) => `${source + count}`.length);
	const finalWidth = widest(({ final, count }) => `${final + count}`.length);
	const dateWidth =
		date.kind === "format" ? formatDate({ seconds: 0, zone: "+0000" }, date, clock).length : DATE_WIDTHS[date.kind];

	for (const verdict of verdicts) {
		const { origin, final, source, count } = verdict;
		const { commit, version } = origin;
		const { author } = view.factsOf(commit);
		const id = idOf(view, verdict, columns, idWidth);
		const when = pad(formatDate(author, date, clock), dateWidth).padStart(10);
		const path = showsPath ? ` ${version.path}${" ".repeat(pathWidth - encodeText(version.path).length)}` : "";
		const who = columns.showsAuthor ? ` (${pad(nameOf(commit), nameWidth)} ${when}` : "";
		for (const [i, line] of view.text.texts(final, final + count).entries()) {
			const sourceLine = columns.showsSourceLine ? ` ${`${source + i + 1}`.padStart(sourceWidth)}` : "";
			const label = usesTabs
				? `${id}\t(${nameOf(commit).padStart(10)}\t${when}\t${final + i + 1})`
				: `${id}${path}${sourceLine}${who} ${`${final + i + 1}`.padStart(finalWidth)}) `;
			const color = columns.colorOf(author.seconds, i > 0);
			view.out.line(color + label + (color && COLOR_RESET) + line);
		}
	}
}

/** Marks take the place of the last digits. */
function idOf(
	view: View,
	{ origin: { commit }, ignored, unblamable }: Verdict,
	columns: Columns,
	width: number,
): string {
	const isBoundary = view.isBoundary(commit);
	const isBlank = isBoundary && columns.blanksBoundary;
	const marks =
		(isBoundary && !isBlank && !columns.usesTabs ? "^" : "") +
		(unblamable && view.marksUnblamable ? "*" : "") +
		(ignored && view.marksIgnored ? "?" : "");
	return (marks + (isBlank ? " ".repeat(commit.id.length) : commit.id)).slice(0, width);
}
