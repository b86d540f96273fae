/** The mail that goes before a series: what it is about, and which commits it has. */

import { badInput, encodeText, splitMessage } from "@gitplumb/core/internal";
import { wrap } from "../format/columns.js";
import type { CommitFormat } from "../format/commit-format.js";
import { Summary } from "../shortlog/summary.js";
import type { MailCall } from "./options.js";
import type { Series } from "./series.js";
import { readNamedFile } from "./settings.js";

const LONGEST_SUBJECT = 100;

export function wantsCover({ repo, options }: MailCall, { commits }: Series): boolean {
	if (options["commit-list-format"] !== undefined) return options["cover-letter"] ?? true;
	const configured = repo.config.booleanOr("format.coverLetter", "auto");
	const isNeeded =
		commits.length > 1 && (configured === "auto" || (options.interdiff !== undefined && configured !== false));
	return options["cover-letter"] ?? (configured === true || isNeeded);
}

/** As a commit's message. */
export function coverMessage(call: MailCall, { tipName }: Series): string {
	const { repo, options } = call;
	const mode = options["cover-from-description"] ?? repo.config.string("format.coverFromDescription") ?? "default";
	if (!/^(default|message|subject|auto|none)$/.test(mode))
		throw badInput(`${mode}: invalid cover from description mode`);
	const branch = tipName === "HEAD" ? repo.refs.currentBranch() : tipName?.replace(/^(refs\/)?heads\//, "");
	const file = options["description-file"];
	const description =
		mode === "none"
			? ""
			: file
				? readNamedFile(call, "description", file)
				: branch && repo.config.string(`branch.${branch}.description`);
	const isShort = encodeText(splitMessage(description).subject).length <= LONGEST_SUBJECT;
	if (description && (mode === "subject" || (mode === "auto" && isShort))) return description;
	return `*** SUBJECT HERE ***\n\n${description || "*** BLURB HERE ***"}`;
}

export function commitList({ repo, options }: MailCall, { commits }: Series, format: CommitFormat): string {
	const name = options["commit-list-format"] ?? repo.config.string("format.commitListFormat") ?? "shortlog";
	if (name === "shortlog") {
		const summary = new Summary();
		for (const shown of commits.toReversed())
			summary.add(format.expand("%aN", shown), format.expand("%s", shown) || "<none>");
		const item = (subject: string): string => `${wrap(subject, { width: 72, firstIndent: 2, indent: 4 })}\n`;
		return summary
			.groups()
			.map(({ name, subjects }) => `${name} (${subjects.length}):\n${subjects.map(item).join("")}\n`)
			.join("");
	}
	if (name !== "modern" && !/^log:|%/.test(name)) throw badInput(`'${name}' is not a valid format string`);
	const text = name === "modern" ? "%w(72)[%(count)/%(total)] %s" : name.replace(/^log:/, "");
	const total = `${commits.length}`;
	const numbered = (count: number): string =>
		text.replaceAll("%(count)", `${count}`.padStart(total.length, "0")).replaceAll("%(total)", total);
	return `${commits.map((shown, i) => `${format.expand(numbered(i + 1), shown)}\n`).join("")}\n`;
}
