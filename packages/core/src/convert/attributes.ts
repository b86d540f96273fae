/**
 * gitattributes(5). Each line gives a pattern and what holds for the paths that match it:
 *
 *     *.txt   text  -diff  eol=crlf  !filter          set, unset, a value, unspecified again
 *     [attr]binary  -diff -merge -text                a macro
 */

import { userConfigPath } from "../config/values.js";
import { environmentFlag } from "../context.js";
import { badInput } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import { joinPath, leadingDirectories, resolvePath } from "../host/path.js";
import type { Index } from "../index/index.js";
import { isRegularMode } from "../objects/mode.js";
import type { ObjectId } from "../objects/object.js";
import { findInTree, peelTo } from "../objects/read.js";
import { compileFilePattern, type FilePattern } from "../pathspec/file-pattern.js";
import type { Repository } from "../repository/repository.js";
import { findObject } from "../revision/resolve.js";
import { bytewise, decodeText, encodeText, withoutBom } from "../text/encoding.js";
import { unquote } from "../text/quoting.js";

/** `true` if set, `false` if unset, `undefined` if unspecified. */
export type AttributeValue = string | boolean | undefined;

type Assignment = readonly [name: string, value: AttributeValue];

interface AttributeFile {
	/** The directory to which its patterns are relative, with a final slash. */
	readonly base: string;
	readonly rules: { readonly matches: FilePattern; readonly assignments: readonly Assignment[] }[];
	readonly macros: Map<string, readonly Assignment[]>;
}

const MAX_LINE_LENGTH = 2048;
const MAX_FILE_SIZE = 100 * 1024 * 1024;
const BUILT_IN = "[attr]binary -diff -merge -text";

export class Attributes {
	private readonly repo: Repository;
	private readonly index: Index | undefined;
	private readonly tree: ObjectId | undefined;
	private readonly outer: readonly AttributeFile[];
	private readonly info: AttributeFile;
	private readonly directories = new Map<string, AttributeFile>();

	/** With an index, its copy of a `.gitattributes` stands in for one that the work tree lacks. */
	constructor(repo: Repository, index?: Index) {
		const { context, config } = repo;
		this.repo = repo;
		this.index = index;
		this.tree = sourceTree(repo);
		const read = (path: string | undefined): AttributeFile =>
			this.parse(
				path ? unlessRefused(() => repo.files.read(resolvePath(context.cwd, path))) : undefined,
				path ?? "",
				"",
			);
		const system = environmentFlag(context.env, "GIT_ATTR_NOSYSTEM") ? undefined : "/etc/gitattributes";
		const user = config.path("core.attributesFile") ?? userConfigPath(context, "attributes");
		this.outer = [this.parse(encodeText(BUILT_IN), "[builtin]", ""), read(system), read(user)];
		this.info = read(repo.spellGitPath("info/attributes"));
	}

	/** `path` starts at the top of the work tree. */
	of(path: string): ReadonlyMap<string, AttributeValue> {
		const bases = ["", ...[...leadingDirectories(path)].map((directory) => `${directory}/`)];
		// Nearer files, later lines and later words win, so the first assignment met in reverse stands.
		const files = [...this.outer, ...bases.map((base) => this.fileIn(base)), this.info].reverse();
		const values = new Map<string, AttributeValue>();
		const assign = (assignments: readonly Assignment[]): void => {
			for (const [name, value] of assignments.toReversed()) {
				if (values.has(name)) continue;
				values.set(name, value);
				if (value === true) assign(files.find(({ macros }) => macros.has(name))?.macros.get(name) ?? []);
			}
		};
		for (const { base, rules } of files) {
			for (const rule of rules.toReversed()) if (rule.matches(path.slice(base.length), false)) assign(rule.assignments);
		}
		return values;
	}

	private fileIn(base: string): AttributeFile {
		const path = `${base}.gitattributes`;
		const file = this.directories.get(base) ?? this.parse(this.readTracked(path), path, base);
		this.directories.set(base, file);
		return file;
	}

	private readTracked(path: string): Uint8Array | undefined {
		const { repo, tree } = this;
		if (tree === undefined) {
			if (repo.workTree === undefined) return undefined;
			const file = joinPath(repo.workTree, path);
			const kind = unlessRefused(() => repo.files.lstat(file))?.kind;
			if (kind === "file") return repo.files.read(file);
			if (kind === "symlink")
				repo.context.notify(`warning: unable to access '${path}': Too many levels of symbolic links`);
		}
		const entry =
			tree === undefined ? (this.index?.get(path) ?? this.index?.get(path, 2)) : findInTree(repo, tree, path);
		return entry && isRegularMode(entry.mode) && repo.objects.has(entry.id)
			? repo.objects.read(entry.id).data
			: undefined;
	}

	private parse(data: Uint8Array | undefined, source: string, base: string): AttributeFile {
		const { notify } = this.repo.context;
		const file: AttributeFile = { base, rules: [], macros: new Map() };
		if (!data) return file;
		if (data.length >= MAX_FILE_SIZE) {
			notify(`warning: ignoring overly large gitattributes file '${source}'`);
			return file;
		}
		const ignoreCase = this.repo.config.boolean("core.ignoreCase") ?? false;
		for (const [i, whole] of withoutBom(decodeText(data)).split("\n").entries()) {
			const line = (whole.split("\0", 1)[0] as string).replace(/^[ \t\r]+/, "");
			if (line === "" || line.startsWith("#")) continue;
			const quoted = unquote(line);
			const pattern = quoted?.value ?? (line.split(/[ \t\r]/, 1)[0] as string);
			const assignments = (quoted?.rest ?? line.slice(pattern.length))
				.split(/[ \t\r]+/)
				.filter((word) => word !== "")
				.map(parseAssignment);
			const macro = /^\[attr\](.+)/s.exec(pattern)?.[1];
			const invalid = [...assignments.map(([name]) => name), macro ?? []]
				.flat()
				.find((name) => !/^(?!builtin_|-)[\w.-]+$/.test(name));
			if (bytewise(whole).length >= MAX_LINE_LENGTH) notify(`warning: ignoring overly long attributes line ${i + 1}`);
			else if (macro !== undefined && base !== "") notify(`${line} not allowed: ${source}:${i + 1}`);
			else if (invalid !== undefined) notify(`${invalid} is not a valid attribute name: ${source}:${i + 1}`);
			else if (macro !== undefined) file.macros.set(macro, assignments);
			else if (pattern.startsWith("!"))
				notify("warning: Negative patterns are ignored in git attributes\nUse '\\!' for literal leading exclamation.");
			else file.rules.push({ matches: compileFilePattern(pattern, ignoreCase), assignments });
		}
		return file;
	}
}

function parseAssignment(word: string): Assignment {
	const [, sign, name = "", value] = /^([-!]?)([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
	return [name, sign === "-" ? false : sign === "!" ? undefined : (value ?? true)];
}

/** The tree to read `.gitattributes` from in place of the work tree, if the user has named one. */
function sourceTree(repo: Repository): ObjectId | undefined {
	const demanded = repo.context.env.GIT_ATTR_SOURCE;
	const name = demanded ?? repo.config.string("attr.tree");
	const id = name ? findObject(repo, name, { prefer: "treeish" })?.id : undefined;
	const tree = id && peelTo(repo, id, "tree");
	if (demanded !== undefined && !tree) throw badInput("bad --attr-source or GIT_ATTR_SOURCE");
	return tree;
}
