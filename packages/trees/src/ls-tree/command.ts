import {
	abbreviation,
	badUsage,
	type Command,
	compileTemplate,
	defineCommand,
	entryFields,
	flag,
	idPrinter,
	pathPrinter,
	text,
} from "@gitplumb/cli";
import { lsTree } from "./index.js";

const layout = { group: "layout", final: true };

const PLAIN_FORMAT = "%(objectmode) %(objecttype) %(objectname)%x09%(path)";

const FORMATS = {
	long: "%(objectmode) %(objecttype) %(objectname) %(objectsize:padded)%x09%(path)",
	"name-only": "%(path)",
	"name-status": "%(path)",
	"object-only": "%(objectname)",
} as const;

export const command: Command = defineCommand({
	name: "ls-tree",
	summary: "List what a tree holds",
	usage: ["[<options>] <tree-ish> [<path>...]"],
	options: {
		r: flag("go into subtrees"),
		t: flag("list the subtrees that are entered, too"),
		d: flag("list no files"),
		z: flag("end entries with NUL and, unless --format is given, quote nothing"),
		long: flag("show the sizes of blobs", { ...layout, short: "l" }),
		"name-only": flag("show only paths", layout),
		"name-status": flag("the same as --name-only", layout),
		"object-only": flag("show only ids", layout),
		format: text("format", "text with %(objectmode), %(objecttype), %(objectname), %(objectsize) and %(path)", {
			final: true,
		}),
		abbrev: abbreviation("shorten ids"),
		"full-name": flag("show paths from the top of the tree"),
		"full-tree": flag("list from the top of the tree, wherever you are"),
	},
	run({ repo, options, operands: [treeish, ...paths], stdout }) {
		const preset = (Object.keys(FORMATS) as (keyof typeof FORMATS)[]).find((name) => options[name]);
		if (preset && options.format !== undefined)
			throw badUsage("--format can't be combined with other format-altering options");
		if (treeish === undefined) throw badUsage();
		const format = options.format ?? (preset ? FORMATS[preset] : PLAIN_FORMAT);
		// Git quotes the paths in a format of the user's own even between NULs.
		const isVerbatim = options.z === true && [PLAIN_FORMAT, ...Object.values(FORMATS)].includes(format);
		const showPath = pathPrinter(repo, options["full-name"] || options["full-tree"] ? "" : repo.prefix, isVerbatim);
		const fields = entryFields(repo, idPrinter(repo, options.abbrev), showPath);
		const show = compileTemplate(format, fields, { command: "ls-tree", escapes: true });
		const settings = {
			paths,
			recursive: options.r,
			showTrees: options.t || (options.d && options.r),
			fullTree: options["full-tree"],
		};
		for (const item of lsTree(repo, treeish, settings))
			if (!options.d || item.type !== "blob") stdout.write(show(item) + (options.z ? "\0" : "\n"));
	},
});
