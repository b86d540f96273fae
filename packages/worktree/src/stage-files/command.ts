import { type Call, type Command, defineCommand, fail, flag, text } from "@gitplumb/cli";
import { badInput, type Index, isRegularMode, Mode, refreshIndex, type Steps } from "@gitplumb/core/internal";
import { editIndex } from "../staging/edit-index.js";
import { readList } from "../staging/lists.js";
import { Stager } from "./stager.js";

const options = {
	"dry-run": flag("only say what would be done"),
	verbose: flag("say what is done"),
	"ignore-removal": flag("keep the entries whose files are gone"),
	"intent-to-add": flag("enter new paths without their content"),
	renormalize: flag("convert each file as if it had never been staged"),
	refresh: flag("stage nothing, and only record the look of files that were touched"),
	chmod: text("(+|-)x", "set or clear the executable bit in the index"),
	"ignore-errors": flag("go on past files that cannot be staged"),
	"no-warn-embedded-repo": flag("say nothing about nested repositories"),
};

const CHMOD_STATUS = 255;

export const command: Command = defineCommand({
	name: "stage-files",
	summary: "Make the index agree with the work tree at the paths on standard input",
	usage: ["[<options>]"],
	internal: true,
	options,
	async run(call) {
		const paths = await readList(call.stdin);
		const edit = call.options.refresh ? refresh : stage;
		return editIndex(call, (index) => edit(call, index, paths), call.options["dry-run"]);
	},
});

function* stage(call: Call<typeof options>, index: Index, paths: readonly string[]): Steps<number> {
	const { repo, options: chosen, stdout, context } = call;
	const stager = new Stager(repo, index, {
		dryRun: chosen["dry-run"],
		keepMissing: chosen["ignore-removal"],
		intentToAdd: chosen["intent-to-add"],
		renormalize: chosen.renormalize,
		quietAboutRepositories: chosen["no-warn-embedded-repo"],
	});
	const goesOn =
		chosen["ignore-errors"] ?? repo.config.boolean("add.ignoreErrors") ?? repo.config.boolean("add.ignore-errors");
	let status = 0;
	for (const path of paths) {
		const staged = yield* stager.stage(path);
		if (typeof staged === "object") {
			for (const problem of staged.problems) status = fail(context, problem);
			if (!goesOn) throw badInput(`${index.stagesOf(path).length > 0 ? "updating" : "adding"} files failed`);
		} else if (staged !== "nothing" && (chosen.verbose || chosen["dry-run"])) stdout.line(`${staged} '${path}'`);
		yield;
	}
	if (chosen.chmod === undefined) return status;
	for (const entry of paths.flatMap((path) => index.stagesOf(path.replace(/\/$/, "")))) {
		if (isRegularMode(entry.mode)) index.put({ ...entry, mode: chosen.chmod === "+x" ? Mode.executable : Mode.file });
		else status = fail(context, `cannot chmod ${chosen.chmod} '${entry.path}'`, CHMOD_STATUS);
	}
	return status;
}

function* refresh(
	{ repo, options: chosen, stdout }: Call<typeof options>,
	index: Index,
	paths: readonly string[],
): Steps<number> {
	const wanted = new Set(paths);
	const stale = yield* refreshIndex(repo, index, { only: ({ path }) => wanted.has(path) });
	if (chosen.verbose && stale.length > 0) {
		stdout.line("Unstaged changes after refreshing the index:");
		for (const { path, state } of stale)
			stdout.line(`${{ modified: "M", missing: "D", unmerged: "U" }[state]}\t${path}`);
	}
	return 0;
}
