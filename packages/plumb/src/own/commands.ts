/** The commands that are plumb's own. They owe Git nothing, so cac reads their arguments. */

import { badUsage, type Call, type Command, defineCommand, fail, flag, manualOf, UsageError } from "@gitplumb/cli";
import type { Launch } from "@gitplumb/cli/node";
import { cac } from "cac";
import manifest from "../../package.json";
import { aliasFor, configOf } from "../alias.js";
import type { Catalog, Page } from "../catalog/catalog.js";
import { completionFor, SHELLS } from "../catalog/completions.js";
import { unknownCommandMessage } from "../suggest.js";
import { USAGE } from "../usage.js";

const own = { standalone: true, parsing: "own", options: {} } as const;

const HEADINGS: Readonly<Record<Page["kind"], string>> = {
	porcelain: "Everyday commands, which are shell scripts",
	plumbing: "Commands in TypeScript",
	own: "About plumb itself",
};

/** At most one operand, and no options but `flags`. */
function operandOf({ operands }: Pick<Call, "operands">, ...flags: string[]): string | undefined {
	const parser = cac();
	for (const name of flags) parser.option(name, "");
	const { args, options } = parser.parse(["", "", ...operands], { run: false });
	const unknown = Object.keys(options).find((name) => name !== "--" && !parser.globalCommand.hasOption(name));
	if (unknown !== undefined) throw new UsageError(`error: unknown option \`${unknown}'`, true);
	if (args.length > 1) throw badUsage();
	return args[0];
}

function overview(pages: readonly Page[]): string {
	const groups = Object.entries(HEADINGS).map(([kind, heading]) => {
		const lines = pages
			.filter((page) => page.kind === kind)
			.map(({ name, summary }) => `   ${name.padEnd(20)}${summary}\n`);
		return `\n${heading}:\n${lines.join("")}`;
	});
	return `${USAGE}${groups.join("")}\nSee 'plumb help <command>' for a command's options.\n`;
}

/** `runShell` is what `plumb sh` does, which depends on where plumb runs. */
export function ownCommands(catalog: Catalog, runShell: (launch: Launch) => Promise<never>): Command[] {
	const help = defineCommand({
		...own,
		name: "help",
		summary: "List the commands, or explain one",
		usage: ["[--all] [<command>]"],
		paged: true,
		options: { all: flag("list every command, as is the default", { short: "a", final: true }) },
		run(call) {
			const name = operandOf(call, "-a, --all");
			const page = name === undefined ? undefined : catalog.page(name);
			const alias = name === undefined || page ? undefined : aliasFor(configOf(call.context).config, name);
			if (name === undefined) call.stdout.write(overview(catalog.pages()));
			else if (page) call.stdout.write(manualOf(page));
			else if (alias !== undefined) call.stdout.line(`'${name}' is aliased to '${alias}'`);
			else {
				call.stderr.write(
					unknownCommandMessage(
						name,
						catalog.pages().map((each) => each.name),
					),
				);
				return 1;
			}
			return 0;
		},
	});
	const source = defineCommand({
		...own,
		name: "source",
		summary: "Print the script behind an everyday command",
		usage: ["<command>", "lib/<name>"],
		paged: true,
		run(call) {
			const name = operandOf(call);
			if (name === undefined) throw badUsage();
			const shared = /^lib\/([a-z-]+)(\.sh)?$/.exec(name)?.[1];
			const path = shared === undefined ? catalog.scriptPath(name) : `${catalog.layout.scripts}/lib/${shared}.sh`;
			const script = path && call.context.host.files.read(path);
			if (!script)
				return fail(
					call.context,
					catalog.page(name) ? `'${name}' is written in TypeScript, not as a script` : `there is no script '${name}'`,
				);
			call.stdout.write(script);
			return 0;
		},
	});
	const completion = defineCommand({
		...own,
		name: "completion",
		summary: "Print completions for a shell",
		usage: [`(${SHELLS.join(" | ")})`],
		run(call) {
			const shell = SHELLS.find((name) => name === operandOf(call));
			if (!shell) throw badUsage();
			call.stdout.write(completionFor(shell, catalog.pages()));
		},
	});
	const sh = defineCommand({
		...own,
		name: "sh",
		summary: "Run a shell script in which calls of plumb start no process",
		usage: ["[-e] [-u] [-x] -c <commands> [<name> [<argument>...]]", "[-e] [-u] [-x] [<file> [<argument>...]]"],
		run: ({ operands, context }) => runShell({ ...context, args: operands }),
	});
	const version = defineCommand({
		...own,
		name: "version",
		summary: "Print plumb's version",
		usage: [""],
		run(call) {
			if (operandOf(call) !== undefined) throw badUsage();
			call.stdout.line(`plumb version ${manifest.version}`);
		},
	});
	return [help, source, completion, sh, version];
}
