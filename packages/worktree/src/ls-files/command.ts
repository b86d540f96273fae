import {
	type Command,
	compileTemplate,
	defineCommand,
	entryFields,
	type Fields,
	fail,
	idPrinter,
	pathPrinter,
} from "@gitplumb/cli";
import { type IndexEntry, Mode, Pathspec, readIndex, type StagedFile } from "@gitplumb/core/internal";
import { EolReport } from "./eol.js";
import { checkOptions, options } from "./options.js";
import { select } from "./select.js";

const STAGE_COLUMNS = "%(objectmode) %(objectname) %(stage)%x09";

export const command: Command = defineCommand({
	name: "ls-files",
	summary: "List the files of the index and of the work tree",
	usage: ["[<options>] [--] [<pathspec>...]"],
	options,
	deviations: [
		"Only `-f` asks the file system monitor, and only one that is a hook: with Git's daemon no path counts as valid.",
	],
	run({ repo, options: chosen, operands, stdout, context }) {
		checkOptions(chosen);
		const index = readIndex(repo);
		const eol = new EolReport(repo, index);
		const showPath = pathPrinter(repo, chosen["full-name"] ? "" : repo.prefix, chosen.z ?? false);
		const fields: Fields<StagedFile> = {
			...entryFields(repo, idPrinter(repo, chosen.abbrev), showPath),
			stage: ({ stage }) => stage,
			"eolinfo:index": (file) => eol.inIndex(file),
			"eolinfo:worktree": ({ path }) => eol.inWorkTree(path),
			eolattr: ({ path }) => eol.attribute(path),
		};
		const compile = (format: string): ((file: StagedFile) => string) =>
			compileTemplate(format, fields, { command: "ls-files", escapes: true });
		const custom = chosen.format === undefined ? undefined : compile(chosen.format);
		const stageColumns = compile(STAGE_COLUMNS);
		const showsTags = chosen.t || chosen.v || chosen.f;
		const showsStages = chosen.stage || chosen.unmerged;

		const pathspec = new Pathspec(repo, operands);
		const checked = chosen["error-unmatch"] ? pathspec.items.slice(0, operands.length) : [];
		const unmatched = new Set(checked.filter(({ magic }) => !magic.has("exclude")));
		let previous: string | undefined;
		for (const { tag, path, entry } of select(repo, index, pathspec, chosen)) {
			if (unmatched.size > 0)
				for (const item of pathspec.itemsMatching(path, entry?.mode === Mode.gitlink)) unmatched.delete(item);
			if (chosen.deduplicate && !showsTags && !showsStages && entry && tag !== "U" && path === previous) continue;
			previous = path;
			if (entry && custom) stdout.write(custom(entry));
			else {
				if (showsTags) stdout.write(`${tag} `);
				if (entry && (showsStages || tag === "U")) stdout.write(stageColumns(entry));
				if (chosen.eol && tag !== "U") stdout.write(eol.columns(path, entry));
				stdout.write(showPath(path));
			}
			stdout.write(chosen.z ? "\0" : "\n");
			if (chosen.debug && entry && tag !== "U") stdout.write(debugLines(entry));
		}
		if (unmatched.size === 0) return 0;
		for (const { original } of unmatched)
			fail(context, `pathspec '${original}' did not match any file(s) known to git`);
		context.notify("Did you forget to 'plumb add'?");
		return 1;
	},
});

function debugLines({ stat, stage, assumeUnchanged, intentToAdd, skipWorktree }: IndexEntry): string {
	const extended = (intentToAdd ? 1 << 29 : 0) | (skipWorktree ? 1 << 30 : 0);
	const flags = (stage << 12) | (extended ? 0x4000 : 0) | (assumeUnchanged ? 0x8000 : 0) | extended;
	return [
		`  ctime: ${stat.ctime}:${stat.ctimeNanos}\n`,
		`  mtime: ${stat.mtime}:${stat.mtimeNanos}\n`,
		`  dev: ${stat.dev}\tino: ${stat.ino}\n`,
		`  uid: ${stat.uid}\tgid: ${stat.gid}\n`,
		`  size: ${stat.size}\tflags: ${flags.toString(16)}\n`,
	].join("");
}
