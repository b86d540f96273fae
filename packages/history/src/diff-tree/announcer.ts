/** What `diff-tree` prints above a commit's changes: its id, or on request its entry in a log. */

import { type Call, flag } from "@gitplumb/cli";
import type { ObjectId } from "@gitplumb/core/internal";
import type { DiffSettings } from "@gitplumb/diff/internal";
import type { CommitFormat } from "../format/commit-format.js";
import { commitFormatOf, formatOptions, logFormatOptions } from "../format/options.js";
import type { ShownCommit } from "../format/style.js";
import { Margin } from "../graph/margin.js";
import { EntryWriter, gapBeforeChanges } from "../log/entry.js";

export const announcerOptions = {
	v: flag("show each commit's author and message too"),
	...formatOptions,
	notes: logFormatOptions.notes,
	"show-signature": flag("check each commit's signature"),
};

type AnnouncerCall = Pick<Call<typeof announcerOptions>, "repo" | "stdout" | "options"> & Pick<Call, "given">;

export class Announcer {
	private readonly call: AnnouncerCall;
	private readonly diff: DiffSettings;
	private readonly format: CommitFormat;
	private readonly entries: EntryWriter | undefined;
	private readonly margin: Margin;

	constructor(call: AnnouncerCall, diff: DiffSettings) {
		const { v, pretty, format, oneline, "show-signature": showsSignature = false } = call.options;
		this.call = call;
		this.diff = diff;
		this.format = commitFormatOf(call, {
			format: "medium",
			isPorcelain: false,
			isColored: diff.color,
			digits: "full",
			hasNotes: true,
		});
		const isVerbose = v || oneline || (pretty ?? format) !== undefined;
		const settings = { nulTerminated: diff.nulTerminated, showsSignature, showsSource: false, showsSize: false };
		this.entries = isVerbose ? new EntryWriter(this.format, settings) : undefined;
		this.margin = new Margin(undefined, diff.linePrefix);
	}

	/** `from` is the parent of a merge with which it is being compared. */
	announce({ id, commit }: ShownCommit, changes: "none" | "plain" | "combined", from?: ObjectId): void {
		const { call, diff, entries, format, margin } = this;
		if (!entries) {
			const name = format.settings.abbreviates ? format.style.short(id) : id;
			call.stdout.write(diff.linePrefix + name + (diff.nulTerminated ? "\0" : "\n"));
			return;
		}
		const entry = entries.entry({ id, commit: format.decode(commit) }, { mark: "", relatives: [], from }, margin);
		call.stdout.write(format.encode(entry));
		if (changes !== "none") call.stdout.write(gapBeforeChanges(format, diff, changes === "combined", margin));
	}
}
