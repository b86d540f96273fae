import {
	abbreviation,
	badUsage,
	type Call,
	type Command,
	compileTemplate,
	defineCommand,
	entryFields,
	fail,
	flag,
	idPrinter,
	pathPrinter,
	text,
} from "@gitplumb/cli";
import {
	compareText,
	finish,
	type Index,
	type IndexEntry,
	Mode,
	Pathspec,
	readIndex,
	type StagedFile,
	WorkTree,
} from "@gitplumb/core/internal";

const options = {
	cached: flag("list what is in the index, as is the default", { short: "c" }),
	stage: flag("show modes, ids and stages", { short: "s" }),
	unmerged: flag("list only conflicts, with their stages", { short: "u" }),
	deleted: flag("list the paths whose files are gone", { short: "d" }),
	modified: flag("list the paths whose files differ or are gone", { short: "m" }),
	"resolve-undo": flag("list the stages of the conflicts that were resolved"),
	t: flag("put a letter for its state before each path"),
	v: flag("the same, in lower case for assume-unchanged paths"),
	z: flag("end entries with NUL, and quote nothing"),
	deduplicate: flag("list a path only once"),
	sparse: flag("list the directories of a sparse index, not their files"),
	"full-name": flag("show paths from the top of the work tree", { final: true }),
	"error-unmatch": flag("fail if a pathspec matches nothing"),
	abbrev: abbreviation("shorten ids"),
	format: text("format", "text with %(objectmode), %(objecttype), %(objectname), %(objectsize), %(stage) and %(path)", {
		final: true,
	}),
};

const STAGE_FORMAT = "%(objectmode) %(objectname) %(stage)%x09%(path)";

export const command: Command = defineCommand({
	name: "ls-files",
	summary: "List what the index holds",
	usage: ["[<options>] [--] [<pathspec>...]"],
	options,
	lacks:
		"-o -i -k -x -X -f --others --ignored --killed --directory --empty-directory --no-empty-directory --exclude --exclude-from --exclude-per-directory --exclude-standard --with-tree --recurse-submodules --eol --debug".split(
			" ",
		),
	run(call) {
		const { repo, options: chosen, stdout, context } = call;
		const showsTags = chosen.t || chosen.v;
		const showsStages = chosen.stage || chosen.unmerged;
		if (chosen.format !== undefined && (chosen.stage || chosen.t || chosen["resolve-undo"] || chosen.deduplicate)) {
			throw badUsage("--format cannot be used with -s, -o, -k, -t, --resolve-undo, --deduplicate, --eol");
		}
		const showPath = pathPrinter(repo, chosen["full-name"] ? "" : repo.prefix, chosen.z ?? false);
		const fields = {
			...entryFields(repo, idPrinter(repo, chosen.abbrev), showPath),
			stage: ({ stage }: StagedFile) => stage,
		};
		const compile = (format: string): ((file: StagedFile) => string) =>
			compileTemplate<StagedFile>(format, fields, { command: "ls-files", escapes: true });
		const [show, showStages] = [
			compile(chosen.format ?? (showsStages ? STAGE_FORMAT : "%(path)")),
			compile(STAGE_FORMAT),
		];
		const pathspec = new Pathspec(repo, call.operands);
		const unmatched = new Set(chosen["error-unmatch"] && call.operands.length > 0 ? pathspec.items : []);
		let previous: string | undefined;
		for (const { tag, file } of select(call, readIndex(repo), pathspec)) {
			for (const item of unmatched)
				if (item.magic.has("exclude") || item.matches(file.path, file.mode === Mode.gitlink)) unmatched.delete(item);
			if (chosen.deduplicate && !showsTags && !showsStages && file.path === previous) continue;
			previous = file.path;
			stdout.write((showsTags ? `${tag} ` : "") + (tag === "U" ? showStages : show)(file) + (chosen.z ? "\0" : "\n"));
		}
		for (const { original } of unmatched)
			fail(context, `pathspec '${original}' did not match any file(s) known to git`);
		return unmatched.size > 0 ? 1 : 0;
	},
});

function* select(
	{ repo, options: chosen }: Call<typeof options>,
	index: Index,
	pathspec: Pathspec,
): Iterable<{ tag: string; file: StagedFile }> {
	const workTree = chosen.deleted || chosen.modified ? new WorkTree(repo, index) : undefined;
	const listsIndex = chosen.cached || chosen.stage || chosen.unmerged || !(workTree || chosen["resolve-undo"]);
	const tagged = (tag: string, file: IndexEntry): { tag: string; file: StagedFile } => ({
		tag: chosen.v && file.assumeUnchanged ? tag.toLowerCase() : tag,
		file,
	});
	if (!chosen.sparse) index.expand();
	for (const entry of index.entries) {
		if (!pathspec.matches(entry.path, entry.mode === Mode.gitlink)) continue;
		if (listsIndex && (entry.stage > 0 || !chosen.unmerged))
			yield tagged(entry.stage > 0 ? "M" : entry.skipWorktree ? "S" : "H", entry);
		if (!workTree || entry.skipWorktree) continue;
		const stat = workTree.stat(entry.path);
		if (chosen.deleted && !stat) yield tagged("R", entry);
		if (chosen.modified && (!stat || (!entry.assumeUnchanged && finish(workTree.isModified(entry, stat)))))
			yield tagged("C", entry);
	}
	const resolved = chosen["resolve-undo"] ? [...index.resolveUndo].sort(([a], [b]) => compareText(a, b)) : [];
	for (const [path, stages] of resolved) if (pathspec.matches(path)) yield* stages.map((file) => ({ tag: "U", file }));
}
