import type { Command } from "@gitplumb/cli";
import { Mode, PlumbError, readTag, readTree } from "@gitplumb/core/internal";
import { personLines } from "../format/named-formats.js";
import { Log } from "../log/log.js";
import type { LogCall } from "../log/options.js";
import { defineLogCommand, selectionOrHead } from "../log/run.js";
import type { Tip } from "../walk/settings.js";

export const command: Command = defineLogCommand("show", {
	name: "show-objects",
	summary: "Print commits with their changes, and tags, trees and blobs",
	usage: ["[<options>] [<object>...] [[--] <path>...]"],
	internal: true,
	async run(call) {
		const selection = await selectionOrHead(call, "unsorted");
		const log = new Log(call, selection, "show");
		const shown = new Set<string>();
		if (!selection.noWalk) log.list();
		else for (const tip of selection.tips) showObject(call, log, tip, shown);
		return log.finish();
	},
});

/** A commit is shown only once, however many names lead to it. */
function showObject(call: LogCall, log: Log, tip: Tip, shownCommits: Set<string>): void {
	const { repo, stdout } = call;
	const { entries, format } = log;
	const { id, name = id, path } = tip;
	const object = repo.objects.open(id);
	if (!object) throw new PlumbError("MISSING_OBJECT", `could not read object ${id}`);
	const heading = (text: string): void => {
		stdout.line((entries.hasWritten ? "\n" : "") + format.style.paintId(text));
		entries.hasWritten = true;
	};
	if (object.type === "commit") {
		if (!shownCommits.has(id)) log.list([tip]);
		shownCommits.add(id);
	} else if (object.type === "tree") {
		heading(`tree ${name}`);
		stdout.line("");
		for (const entry of readTree(repo, id)) stdout.line(entry.name + (entry.mode === Mode.directory ? "/" : ""));
	} else if (object.type === "tag") {
		const tag = readTag(repo, id);
		const { spec } = format.settings;
		heading(`tag ${tag.name}`);
		if (tag.tagger && spec.name !== "oneline") stdout.write(personLines(spec.name, "Tagger", format.style, tag.tagger));
		if (tag.message !== undefined) stdout.write(`\n${tag.message}`);
		showObject(call, log, { ...tip, id: tag.object }, shownCommits);
	} else if (call.options.textconv && path !== undefined) stdout.write(log.converted({ id, path, mode: Mode.file }));
	else stdout.content(object);
}
