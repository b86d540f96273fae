/**
 * gitattributes(5). Each line gives a pattern and what holds for the paths that match it:
 *
 *     *.txt   text  -diff  eol=crlf  !filter          set, unset, a value, unspecified again
 *     [attr]binary  -diff -merge -text                a macro
 */

import { userConfigPath } from "../config/values.js";
import { environmentFlag } from "../context.js";
import { badInput, FileError } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import { joinPath, resolvePath } from "../host/path.js";
import type { Index } from "../index/index.js";
import { canonicalMode, formatMode, isRegularMode, Mode } from "../objects/mode.js";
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

export interface AttributeSources {
	/** A checkout goes by the index before the work tree. `"only"` leaves the work tree out. */
	readonly indexFirst?: boolean | "only" | undefined;
	/** The tree to read `.gitattributes` from, in place of both. */
	readonly tree?: ObjectId | undefined;
}

export function isValidAttributeName(name: string): boolean {
	return /^(?!-)[\w.-]+$/.test(name);
}

export class Attributes {
	/** Every attribute that has been read so far, in the order of its first mention. */
	readonly names: Set<string> = new Set();
	private readonly repo: Repository;
	private readonly index: Index | undefined;
	private readonly tree: ObjectId | undefined;
	private readonly indexFirst: boolean | "only";
	private readonly info: AttributeFile;
	/** For each directory the files that hold in it, nearest first, without `info/attributes`. */
	private readonly stacks = new Map<string, readonly AttributeFile[]>();

	/** With an index, its copy of a `.gitattributes` stands in for one that the work tree lacks. */
	constructor(repo: Repository, index?: Index, sources: AttributeSources = {}) {
		const { context, config } = repo;
		this.repo = repo;
		this.index = index;
		this.tree = sources.tree ?? sourceTree(repo);
		this.indexFirst = sources.indexFirst ?? false;
		const read = (path: string | undefined): AttributeFile =>
			this.parse(
				path ? unlessRefused(() => repo.files.read(resolvePath(context.cwd, path))) : undefined,
				path ?? "",
				"",
			);
		const system = environmentFlag(context.env, "GIT_ATTR_NOSYSTEM") ? undefined : "/etc/gitattributes";
		const user = config.path("core.attributesFile") ?? userConfigPath(context, "attributes");
		const outer = [this.parse(encodeText(BUILT_IN), "[builtin]", ""), read(system), read(user)];
		this.stacks.set("", [...outer, this.fileIn("")].reverse());
		this.info = read(repo.spellGitPath("info/attributes"));
	}

	/** `path` starts at the top of the work tree. A final slash marks a directory. */
	of(path: string): ReadonlyMap<string, AttributeValue> {
		const isDirectory = path.endsWith("/");
		const plain = isDirectory ? path.slice(0, -1) : path;
		// Nearer files, later lines and later words win, so the first assignment met in reverse stands.
		const files = [this.info, ...this.stackAbove(plain)];
		const values = new Map<string, AttributeValue>();
		const assign = (assignments: readonly Assignment[]): void => {
			const waiting = [...assignments];
			for (let next = waiting.pop(); next; next = waiting.pop()) {
				const [name, value] = next;
				if (values.has(name)) continue;
				values.set(name, value);
				if (value === true) waiting.push(...(files.find(({ macros }) => macros.has(name))?.macros.get(name) ?? []));
			}
		};
		for (const { base, rules } of files) {
			const below = plain.slice(base.length);
			for (const rule of rules.toReversed()) if (rule.matches(below, isDirectory)) assign(rule.assignments);
		}
		return values;
	}

	/** One attribute, which may also be the one that no file assigns: `builtin_objectmode`. */
	get(path: string, name: string): AttributeValue {
		if (name !== "builtin_objectmode") return this.of(path).get(name);
		const { files, workTree } = this.repo;
		const staged = this.index?.get(path)?.mode;
		if (this.indexFirst || workTree === undefined) return staged === undefined ? undefined : formatMode(staged);
		const file = joinPath(workTree, path);
		const stat = files.lstat(file);
		if (!stat) throw new FileError("ENOENT", "stat", path);
		if (stat.kind === "symlink") return formatMode(Mode.symlink);
		if (stat.kind !== "directory") return formatMode(canonicalMode(0o100000 | stat.permissions));
		return formatMode(staged === Mode.gitlink || files.lstat(`${file}/.git`) ? Mode.gitlink : Mode.directory);
	}

	private stackAbove(path: string): readonly AttributeFile[] {
		const base = path.slice(0, path.lastIndexOf("/") + 1);
		let stack = this.stacks.get(base);
		if (!stack) {
			const above = this.stackAbove(base.slice(0, -1));
			const file = this.fileIn(base);
			stack = file.rules.length > 0 ? [file, ...above] : above;
			this.stacks.set(base, stack);
		}
		return stack;
	}

	private fileIn(base: string): AttributeFile {
		const path = `${base}.gitattributes`;
		return this.parse(this.readTracked(path), path, base);
	}

	private readTracked(path: string): Uint8Array | undefined {
		const { repo, tree, index, indexFirst } = this;
		if (tree !== undefined) return this.readBlob(findInTree(repo, tree, path));
		const staged = (): Uint8Array | undefined => this.readBlob(index?.get(path) ?? index?.get(path, 2));
		if (indexFirst === "only") return staged();
		if (repo.workTree === undefined) return undefined;
		const file = joinPath(repo.workTree, path);
		return indexFirst ? (staged() ?? this.readFile(file, path)) : (this.readFile(file, path) ?? staged());
	}

	private readFile(file: string, path: string): Uint8Array | undefined {
		const { files, context } = this.repo;
		const kind = unlessRefused(() => files.lstat(file))?.kind;
		if (kind === "symlink") context.notify(`warning: unable to access '${path}': Too many levels of symbolic links`);
		const data = kind === "file" ? unlessRefused(() => files.read(file)) : undefined;
		if (kind === "file" && !data) context.notify(`warning: unable to access '${path}': Permission denied`);
		return data;
	}

	private readBlob(entry: { mode: number; id: ObjectId } | undefined): Uint8Array | undefined {
		const { objects } = this.repo;
		return entry && isRegularMode(entry.mode) && objects.has(entry.id) ? objects.read(entry.id).data : undefined;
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
			const names = [macro ?? [], assignments.map(([name]) => name)].flat();
			const invalid = names.find((name) => !isValidAttributeName(name) || name.startsWith("builtin_"));
			if (invalid === undefined) for (const name of names) this.names.add(name);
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
