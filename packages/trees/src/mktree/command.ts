import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import {
	badInput,
	canonicalMode,
	type IdFormat,
	parseId,
	parseObjectType,
	typeOfMode,
	unquote,
} from "@gitplumb/core/internal";
import { type MktreeEntry, mktree } from "./index.js";

export const command: Command = defineCommand({
	name: "mktree",
	summary: "Store the tree that standard input lists, in the format of ls-tree, and print its id",
	usage: ["[-z] [--missing] [--batch]"],
	deviations: ["An entry without a name is refused, since no Git could read the tree."],
	streams: (args) => args.some((word) => word.startsWith("--b")),
	options: {
		z: flag("entries end in NUL, and are not quoted"),
		missing: flag("allow entries whose objects are absent"),
		batch: flag("make one tree after another, each ended by an empty line"),
	},
	async run({ repo, options, operands, stdin, stdout }) {
		if (operands.length > 0) throw badUsage();
		const entries: MktreeEntry[] = [];
		const store = (): void => stdout.line(mktree(repo, entries.splice(0), options));
		for await (const record of stdin.records(options.z ? "\0" : "\n", true)) {
			if (record !== "") entries.push(parseEntry(record, repo.format, !options.z));
			else if (options.batch) store();
			else throw badInput("input format error: (blank line only valid in batch mode)");
		}
		if (entries.length > 0 || !options.batch) store();
	},
});

function parseEntry(record: string, format: IdFormat, mayBeQuoted: boolean): MktreeEntry {
	const [, octal = "", type = "", hex = "", spelled = ""] = /^\s*([0-7]+) ([^ ]*) (\w+)\t(.*)$/s.exec(record) ?? [];
	const id = parseId(hex, format);
	if (!id) throw badInput(`input format error: ${record}`);
	const name = mayBeQuoted && spelled.startsWith('"') ? unquote(spelled)?.value : spelled;
	if (name === undefined) throw badInput("invalid quoting");
	const mode = Number.parseInt(octal, 8);
	const implied = typeOfMode(canonicalMode(mode));
	if (parseObjectType(type) !== implied)
		throw badInput(`entry '${name}' object type (${type}) doesn't match mode type (${implied})`);
	return { name, mode, id };
}
