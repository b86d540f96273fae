import {
	badOption,
	badUsage,
	type Call,
	type Command,
	defineCommand,
	flag,
	list,
	optionalText,
	text,
	UsageError,
} from "@gitplumb/cli";
import { parseObjectType } from "@gitplumb/core/internal";
import { Batch, DEFAULT_FORMAT } from "./batch.js";
import { serveCommands } from "./batch-command.js";
import { parseFilter } from "./filter.js";
import { Presenter } from "./objects.js";
import { SingleObject } from "./single.js";

const mode = { group: "mode", final: true };

const options = {
	e: flag("say by the exit status whether the object exists", mode),
	p: flag("print the content, and a tree as a table", mode),
	t: flag("print the type", mode),
	s: flag("print the size in bytes", mode),
	"use-mailmap": flag("show people under their proper names"),
	mailmap: flag("the same as --use-mailmap"),
	batch: optionalText("format", DEFAULT_FORMAT, "for each name on standard input, print a line and the content", {
		final: true,
	}),
	"batch-check": optionalText("format", DEFAULT_FORMAT, "the same, without the content", { final: true }),
	"batch-command": optionalText("format", DEFAULT_FORMAT, "read contents, info, mailmap and flush requests", {
		final: true,
	}),
	"batch-all-objects": flag("take every object in place of standard input", mode),
	Z: flag("end requests and answers with NUL"),
	z: flag("end requests with NUL", { hidden: true }),
	buffer: flag("let --batch-command wait for flush"),
	"follow-symlinks": flag("follow symbolic links within the tree"),
	unordered: flag("take all objects in the order that is quickest"),
	textconv: flag("pass a blob through its textconv program", mode),
	filters: flag("convert a blob as a checkout would", mode),
	path: text("path", "the path whose attributes --textconv and --filters go by"),
	filter: list("spec", "leave objects out: blob:none, blob:limit=<n> or object:type=<type>"),
};

type CatCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "cat-file",
	summary: "Print an object's content, type or size",
	usage: [
		"<type> <object>",
		"(-e | -p | -t | -s) <object>",
		"(--textconv | --filters) (<rev>:<path> | --path=<path> <rev>)",
		"(--batch | --batch-check | --batch-command) [--batch-all-objects] [<options>]",
	],
	streams: true,
	options,
	run(call) {
		const { options: chosen } = call;
		const uses = call.given.filter((argument) => argument.kind === "option");
		const batchModes = uses.filter(({ option }) => /^batch(-check|-command)?$/.test(option.name));
		if (batchModes.length > 1) throw badOption("only one batch option may be specified");
		if (chosen.path !== undefined && !chosen.textconv && !chosen.filters)
			throw badUsage("'--path=<path|tree-ish>' needs '--filters' or '--textconv'");
		const presenter = new Presenter(
			call.repo,
			uses.findLast(({ option }) => option.name.endsWith("mailmap"))?.negated === false,
		);
		return batchModes.length > 0 ? runBatch(call, presenter) : runSingle(call, presenter);
	},
});

async function runBatch(
	{ repo, options: chosen, operands, stdin, stdout }: CatCall,
	presenter: Presenter,
): Promise<void> {
	const filter = parseFilter(chosen.filter ?? []);
	const question = (["e", "p", "t", "s"] as const).find((letter) => chosen[letter]);
	if (question) throw badUsage(`'-${question}' is incompatible with batch mode`);
	if (operands.length > 0) throw badUsage("batch modes take no arguments");
	const format = chosen.batch ?? chosen["batch-check"] ?? chosen["batch-command"] ?? DEFAULT_FORMAT;
	const conversion = (["textconv", "filters"] as const).find((name) => chosen[name]);
	const batch = new Batch(
		repo,
		{
			format,
			filter,
			conversion,
			terminator: chosen.Z ? "\0" : "\n",
			followsLinks: chosen["follow-symlinks"] ?? false,
		},
		presenter,
		stdout,
	);
	const withContent = chosen.batch !== undefined;
	const lines = stdin.records(chosen.Z || chosen.z ? "\0" : "\n");
	if (chosen["batch-all-objects"])
		for (const id of repo.objects.allIds(chosen.unordered ? "stored" : "sorted")) batch.list(id, withContent);
	else if (chosen["batch-command"] !== undefined) await serveCommands(batch, lines, chosen.buffer ?? false);
	else for await (const line of lines) batch.answer(line, withContent);
}

function runSingle({ repo, options: chosen, operands, stdout }: CatCall, presenter: Presenter): number {
	if (parseFilter(chosen.filter ?? []))
		throw new UsageError("usage: objects filter only supported in batch mode", false);
	const spell = (name: string): string => (name.length > 1 ? `--${name}` : `-${name}`);
	const stray = (["follow-symlinks", "buffer", "batch-all-objects", "z", "Z"] as const).find(
		(name) => chosen[name] !== undefined,
	);
	if (stray) throw badUsage(`'${spell(stray)}' requires a batch mode`);
	const question = (["e", "p", "t", "s", "textconv", "filters"] as const).find((name) => chosen[name]);
	if (!question && operands.length !== 2) {
		throw badUsage(
			operands.length === 0 ? undefined : `only two arguments allowed in <type> <object> mode, not ${operands.length}`,
		);
	}
	if (question && operands.length !== 1) {
		throw badUsage(
			operands.length > 1
				? "too many arguments"
				: `${question.length > 1 ? "<rev>" : "<object>"} required with '${spell(question)}'`,
		);
	}
	const object = new SingleObject(repo, operands.at(-1) as string, presenter, stdout);
	if (question === "e") return object.exists() ? 0 : 1;
	if (question === "t") stdout.line(object.info().type);
	else if (question === "s") stdout.line(`${object.info().size}`);
	else if (question === "p") object.printPretty();
	else if (question) object.printConverted(question, chosen.path);
	else object.printRaw(parseObjectType(operands[0] as string));
	return 0;
}
