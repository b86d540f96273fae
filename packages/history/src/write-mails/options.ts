/** The command line of `format-patch`. */

import { type Call, flag, integer, list, optionalText, text } from "@gitplumb/cli";
import { diffOptions } from "@gitplumb/diff/internal";
import { formatOptions } from "../format/options.js";
import { walkOptions } from "../walk/options.js";
import { searchOptions } from "../walk/search.js";

const final = { final: true };

const { patch: _patch, "no-patch": _noPatch, binary: _binary, quiet: _quiet, ...diffs } = diffOptions;
const { graph: _graph, parents: _parents, children: _children, boundary: _boundary, ...walks } = walkOptions;

export const mailOptions = {
	stdout: flag("print one mailbox, and write no files"),
	"output-directory": list("directory", "write the files here", { short: "o", final: true }),
	"numbered-files": flag("name each by its number alone"),
	suffix: text("text", "end their names with this in place of .patch"),
	"filename-max-length": integer("n", "the most bytes in a name; 64 by default"),
	quiet: flag("do not print their names", { short: "q" }),
	numbered: flag("say [PATCH 1/1] even for a single patch", { short: "n" }),
	N: flag("the same as --no-numbered"),
	"start-number": integer("n", "the number of the first"),
	"subject-prefix": text("text", "say this in place of PATCH", final),
	rfc: optionalText("text", "RFC", "put this before that, or with a leading - after it"),
	"reroll-count": text("n", "mark the series as this version", { short: "v" }),
	"keep-subject": flag("leave the subject as it is", { short: "k", final: true }),
	signoff: flag("add a Signed-off-by line", { short: "s" }),
	notes: optionalText("ref", "", "put each commit's notes below its message"),
	"no-stat": flag("leave out the list of changed files", { short: "p", final: true }),
	binary: flag("include what binary files hold, as is the default"),
	"zero-commit": flag("give zeros for each commit's id"),
	root: flag("take a single commit for the end of the series, not for its base", final),
	always: flag("include commits that change nothing, as is always done", { final: true, hidden: true }),
	"ignore-if-in-upstream": flag("leave out commits whose change the other end of the range has"),
	base: text("commit", "record what the series applies to; auto asks the upstream branch"),
	interdiff: text("commit", "show how the series differs from the version that ended there"),
	"cover-letter": flag("begin with a mail about the whole series"),
	"cover-from-description": text("mode", "what the branch's description fills in: message, subject, auto or none"),
	"description-file": text("file", "take the description from this file"),
	"commit-list-format": text("format", "how it lists the commits: shortlog, modern or log:<format>"),
	to: list("address", "add a recipient"),
	cc: list("address", "add one who gets a copy"),
	"add-header": list("line", "add a header"),
	from: optionalText("sender", "", "send as the committer or as this person, and name the author in the body"),
	"force-in-body-from": flag("name the author there even if it is the sender"),
	"in-reply-to": text("message-id", "make the first mail a reply to this"),
	thread: optionalText("(shallow|deep)", "shallow", "make the others replies to the first, or each to the one before"),
	attach: optionalText("boundary", "", "make the patch an attachment"),
	inline: optionalText("boundary", "", "the same, to be shown in place", final),
	"encode-email-headers": flag("encode what is not ASCII in headers, as is the default"),
	signature: text("text", "end each mail with this"),
	"signature-file": text("file", "end it with what this file holds"),
	pretty: text("(email|mboxrd)", "with mboxrd, guard lines that begin with From", final),
	format: text("(email|mboxrd)", "the same as --pretty", { final: true, hidden: true }),
	encoding: formatOptions.encoding,
	...walks,
	"max-count": { ...walkOptions["max-count"], short: "" },
	...searchOptions,
	...diffs,
};

export type MailCall = Call<typeof mailOptions>;

/** The values of an option that adds to a list from the config, which `--no-<name>` empties. */
export function addedUp({ given }: MailCall, configured: readonly string[], name: string, clearedBy = name): string[] {
	let values = [...configured];
	for (const use of given) {
		if (use.kind !== "option") continue;
		if (use.negated && [name, clearedBy].includes(use.option.name)) values = [];
		else if (use.option.name === name) values.push(use.value ?? "");
	}
	return values;
}

/** The last of those options that was given: its name and value, or `false` if it came with `--no-`. */
export function lastOf({ given }: MailCall, ...names: string[]): { name: string; value: string } | false | undefined {
	const use = given.filter((each) => each.kind === "option").findLast(({ option }) => names.includes(option.name));
	return use && !use.negated && { name: use.option.name, value: use.value ?? "" };
}
