import { type Command, defineCommand, FATAL_STATUS, fail } from "@gitplumb/cli";
import { badInput, compareText, decodeText, PlumbError, quotePath, resolvePath } from "@gitplumb/core/internal";
import { Application } from "../patch/application.js";
import type { FilePatch } from "../patch/model.js";
import { writeAncestor } from "./ancestor.js";
import { type ApplyCall, applyOptions, applySettingsOf } from "./options.js";
import { numstatLine, statLines, summaryLines } from "./statistics.js";

export const command: Command = defineCommand({
	name: "apply",
	summary: "Make the changes that a patch describes, to files or to the index",
	usage: ["[--index | --cached] [--check] [-R] [--3way] [<options>] [<patch>...]"],
	options: applyOptions,
	lacks: ["--unsafe-paths"],
	deviations: [
		"If a file cannot be written, those already changed are put back.",
		"--index takes a file that was only touched for one that matches the index.",
		"Of several patch files, each that applies is recorded in the index, even if a later one fails.",
		"Damaged binary data fails the whole patch, where Git applies the files before it.",
	],
	standalone: true,
	async run(call) {
		const { options, context } = call;
		const settings = applySettingsOf(call);
		const say = options.quiet ? (): void => {} : context.notify;
		try {
			const repo = call.findRepo();
			const needy = (["3way", "index", "cached"] as const).find((name) => options[name]);
			if (options.reject && options["3way"]) throw badInput("options '--reject' and '--3way' cannot be used together");
			if (needy && !repo) throw badInput(`'--${needy}' outside a repository`);
			const application = new Application(repo ?? context, settings, say);
			const names = call.operands.length > 0 ? call.operands : ["-"];
			// The command server starts a call again once it asks for input, so that comes before any change.
			const input = names.includes("-") ? decodeText(await call.stdin.bytes()) : "";
			let hasConflicts = false;
			for (const name of names) {
				const patches =
					name === "-" ? application.read(input, "<stdin>") : application.read(readPatch(call, name), name);
				if (options.check || !(settings.check || application.whitespace.forbidsApplying)) {
					const { failed, results } = await call.perform(application.apply(patches));
					if (failed) return 1;
					const unmerged = [...results.keys()].filter((path) => results.get(path)?.stages && !settings.check);
					for (const path of unmerged.sort(compareText)) say(`U ${path}`);
					hasConflicts ||= unmerged.length > 0;
					if (unmerged.length > 0) continue;
				}
				describe(call, application, patches);
			}
			const complaint = application.whitespace.conclude(!settings.check);
			if (complaint) throw badInput(complaint);
			return Number(hasConflicts);
		} catch (error) {
			if (!(error instanceof PlumbError) || error.code === "LOCKED") throw error;
			return fail({ ...context, notify: say }, error, FATAL_STATUS);
		}
	},
});

function readPatch({ context }: ApplyCall, name: string): string {
	const bytes = context.host.files.read(resolvePath(context.cwd, name));
	if (!bytes) throw new PlumbError("IO", `can't open patch '${name}': No such file or directory`);
	return decodeText(bytes);
}

function describe(call: ApplyCall, { target }: Application, patches: readonly FilePatch[]): void {
	const { options, stdout } = call;
	const ancestor = options["build-fake-ancestor"];
	if (ancestor) writeAncestor(call.repo, patches, resolvePath(call.context.cwd, ancestor));
	if (options.quiet) return;
	const quote = (path: string): string => quotePath(path, target.config.boolean("core.quotePath"));
	for (const line of options.stat ? statLines(patches, quote) : []) stdout.line(line);
	for (const patch of options.numstat ? patches : [])
		stdout.write(options.z ? `${numstatLine(patch, (path) => path)}\0` : `${numstatLine(patch, quote)}\n`);
	for (const line of options.summary ? patches.flatMap(summaryLines) : []) stdout.line(line);
}
