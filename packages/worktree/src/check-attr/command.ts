import {
	type Call,
	type Command,
	defineCommand,
	fail,
	flag,
	pathPrinter,
	readPaths,
	text,
	UsageError,
} from "@gitplumb/cli";
import { isValidAttributeName } from "@gitplumb/core/internal";
import { attributeChecker } from "./checker.js";

const options = {
	all: flag("show every attribute that is specified for a path", { short: "a" }),
	cached: flag("read .gitattributes files from the index alone"),
	source: text("tree-ish", "read them from this tree"),
	stdin: flag("read the paths from standard input, one on each line"),
	z: flag("end paths and fields with NUL, and quote nothing"),
};

const BAD_NAME_STATUS = 255;

export const command: Command = defineCommand({
	name: "check-attr",
	summary: "Show the attributes of paths",
	usage: [
		"[--source <tree-ish>] [-a | --all | <attr>...] [--] <pathname>...",
		"--stdin [-z] [--source <tree-ish>] [-a | --all | <attr>...]",
	],
	options,
	streams: (args) => args.includes("--stdin"),
	async run(call) {
		const { repo, options: chosen, stdout } = call;
		const { z = false } = chosen;
		if (!repo.isBare) repo.requireWorkTree();
		const { names, paths } = splitOperands(call);
		const invalid = names?.find((name) => !isValidAttributeName(name));
		if (invalid !== undefined) return fail(call.context, `${invalid}: not a valid attribute name`, BAD_NAME_STATUS);
		const check = attributeChecker(repo, { names, cached: chosen.cached, source: chosen.source });
		const show = pathPrinter(repo, "", z);
		for await (const path of chosen.stdin ? readPaths(call.stdin, z, true) : paths) {
			for (const [name, value] of check(path)) {
				const word = value === true ? "set" : value === false ? "unset" : (value ?? "unspecified");
				stdout.write(z ? `${path}\0${name}\0${word}\0` : `${show(path)}: ${name}: ${word}\n`);
			}
		}
		return 0;
	},
});

/** Names come before `--`. Without one, only the first operand is a name, unless the paths come from elsewhere. */
function splitOperands({ given, operands, options: chosen }: Call<typeof options>): {
	names: readonly string[] | undefined;
	paths: readonly string[];
} {
	const refuse = (problem: string): Error => new UsageError(`error: ${problem}`, true);
	const separator = given.filter(({ kind }) => kind !== "option").findIndex(({ kind }) => kind === "separator");
	const count = separator >= 0 ? separator : chosen.all ? 0 : chosen.stdin ? operands.length : 1;
	const [names, paths] = [operands.slice(0, count), operands.slice(count)];
	if (chosen.all && names.length > 0) throw refuse("Attributes and --all both specified");
	if (!chosen.all && names.length === 0) throw refuse("No attribute specified");
	if (chosen.stdin && paths.length > 0) throw refuse("Can't specify files with --stdin");
	if (!chosen.stdin && paths.length === 0) throw refuse("No file specified");
	return { names: chosen.all ? undefined : names, paths };
}
