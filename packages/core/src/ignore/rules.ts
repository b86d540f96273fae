/**
 * Which untracked paths are ignored. The first of these sources that has a matching rule decides, and
 * within a source the last such rule:
 *
 *     the command line  >  .gitignore, nearest first  >  info/exclude  >  core.excludesFile
 *
 * Nothing inside an ignored directory can be brought back, so its ignore files are never read.
 */

import { userConfigPath } from "../config/values.js";
import { badInput, isFileError } from "../errors.js";
import { isDirectory, readText, unlessRefused } from "../host/files.js";
import { joinPath, resolvePath } from "../host/path.js";
import type { Index } from "../index/index.js";
import { isRegularMode } from "../objects/mode.js";
import type { Repository } from "../repository/repository.js";
import { decodeText } from "../text/encoding.js";
import { type IgnoreRule, parseIgnoreFile, parseIgnoreRule } from "./syntax.js";

export interface IgnoreSources {
	/** Whether to read `.gitignore` files, `info/exclude` and the user's own file. They are read unless this is false. */
	readonly standard?: boolean | undefined;
	/** Rules that outrank all others. */
	readonly patterns?: readonly string[] | undefined;
	/** Further files of rules, which rank just above `info/exclude`. They must exist. */
	readonly files?: readonly string[] | undefined;
	/** The name to look for in each directory, in place of `.gitignore`. */
	readonly perDirectory?: string | undefined;
}

interface RuleList {
	/** The directory to which its patterns are relative, with a final slash. */
	readonly base: string;
	readonly rules: readonly IgnoreRule[];
}

interface DirectoryRules {
	/** The rule that ignores the directory, or one above it. */
	readonly ignoredBy: IgnoreRule | undefined;
	/** In order of rank. */
	readonly lists: readonly RuleList[];
}

const MAX_FILE_SIZE = 100 * 1024 * 1024;

export class IgnoreRules {
	private readonly repo: Repository;
	private readonly index: Index | undefined;
	private readonly ignoreCase: boolean;
	private readonly perDirectory: string | undefined;
	private readonly commandLine: RuleList;
	private readonly outer: RuleList;
	private readonly directories = new Map<string, DirectoryRules>();

	/** With an index, its copy stands in for an ignore file that a sparse checkout leaves out. */
	constructor(repo: Repository, index?: Index, sources: IgnoreSources = {}) {
		const { standard = true, patterns = [], files = [] } = sources;
		const { config, context } = repo;
		this.repo = repo;
		this.index = index;
		this.ignoreCase = config.boolean("core.ignoreCase") ?? false;
		this.perDirectory = sources.perDirectory ?? (standard ? ".gitignore" : undefined);
		this.commandLine = {
			base: "",
			rules: patterns.map((pattern, i) => parseIgnoreRule(pattern, "--exclude option", i + 1, this.ignoreCase)),
		};
		const usual = standard
			? [config.path("core.excludesFile") ?? userConfigPath(context, "ignore"), repo.spellGitPath("info/exclude")]
			: [];
		this.outer = {
			base: "",
			rules: [
				...usual.flatMap((path) => (path ? this.readOuter(path, false) : [])),
				...files.flatMap((path) => this.readOuter(path, true)),
			],
		};
	}

	/** `path` starts at the top of the work tree, and has no final slash. Whether it is tracked makes no difference. */
	isIgnored(path: string, isDirectory: boolean): boolean {
		return this.ruleFor(path, isDirectory)?.ignores ?? false;
	}

	/** The rule that decides about a path. It may be one that brings the path back. */
	ruleFor(path: string, isDirectory: boolean): IgnoreRule | undefined {
		const { ignoredBy, lists } = this.rulesIn(path.slice(0, path.lastIndexOf("/") + 1));
		let decisive = ignoredBy ?? lastMatch(this.commandLine, path, isDirectory);
		for (const list of lists) decisive ??= lastMatch(list, path, isDirectory);
		return decisive;
	}

	private rulesIn(base: string): DirectoryRules {
		const known = this.directories.get(base);
		if (known) return known;
		const directory = base.slice(0, -1);
		const rule = base === "" ? undefined : this.ruleFor(directory, true);
		let found: DirectoryRules = { ignoredBy: rule, lists: [] };
		if (!rule?.ignores) {
			const above = base === "" ? [this.outer] : this.rulesIn(directory.slice(0, directory.lastIndexOf("/") + 1)).lists;
			const rules = this.perDirectory ? this.readInner(base + this.perDirectory) : [];
			found = { ignoredBy: undefined, lists: rules.length > 0 ? [{ base, rules }, ...above] : above };
		}
		this.directories.set(base, found);
		return found;
	}

	private readOuter(path: string, isRequired: boolean): IgnoreRule[] {
		const { files, context } = this.repo;
		const file = resolvePath(context.cwd, path);
		const text = this.orWarn(path, () => readText(files, file));
		if (text === undefined && (isRequired || isDirectory(files, file)))
			throw badInput(`cannot use ${path} as an exclude file`);
		return parseIgnoreFile(text ?? "", path, this.ignoreCase);
	}

	/** A link is not followed, since it could not be followed in the index or in a tree either. */
	private readInner(path: string): IgnoreRule[] {
		const { files, context, workTree = context.cwd, objects } = this.repo;
		const file = joinPath(workTree, path);
		const stat = unlessRefused(() => files.lstat(file));
		let text: string | undefined;
		if (!stat) {
			const entry = this.index?.get(path);
			if (entry?.skipWorktree && isRegularMode(entry.mode) && objects.has(entry.id))
				text = decodeText(objects.read(entry.id).data);
		} else if (stat.kind === "symlink")
			context.notify(`warning: unable to access '${path}': Too many levels of symbolic links`);
		else if (stat.size > MAX_FILE_SIZE) context.notify(`warning: ignoring excessively large pattern file: ${path}`);
		else if (stat.kind === "file") text = this.orWarn(path, () => readText(files, file));
		return text === undefined ? [] : parseIgnoreFile(text, path, this.ignoreCase);
	}

	private orWarn(path: string, read: () => string | undefined): string | undefined {
		try {
			return read();
		} catch (error) {
			if (!isFileError(error, "EACCES", "EPERM", "ELOOP", "EISDIR", "ENAMETOOLONG")) throw error;
			if (error.errno !== "EISDIR") this.repo.context.notify(`warning: unable to access '${path}': ${error.reason}`);
			return undefined;
		}
	}
}

function lastMatch({ base, rules }: RuleList, path: string, isDirectory: boolean): IgnoreRule | undefined {
	const below = path.slice(base.length);
	return rules.findLast((rule) => rule.matches(below, isDirectory));
}
