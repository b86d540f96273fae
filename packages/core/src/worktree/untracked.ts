/** The search of the work tree for what the index does not have. It never follows a symbolic link. */

import { hasCode, isFileError } from "../errors.js";
import { unlessRefused } from "../host/files.js";
import type { DirectoryEntry } from "../host/host.js";
import { joinPath } from "../host/path.js";
import type { IgnoreRules } from "../ignore/rules.js";
import type { Index } from "../index/index.js";
import type { Pathspec } from "../pathspec/pathspec.js";
import { foreignContext, gitDirAt } from "../repository/git-dir.js";
import type { Repository } from "../repository/repository.js";
import { compareText } from "../text/encoding.js";
import { type TrackedPaths, trackedPaths } from "./tracked.js";

export interface UntrackedQuery {
	readonly pathspec: Pathspec;
	/** Without rules, nothing is ignored. */
	readonly rules?: IgnoreRules | undefined;
	/** Name a directory without tracked files in place of what it holds. `"filled"` leaves out those with no files. */
	readonly directories?: "all" | "filled" | undefined;
	/**
	 * How ignored paths are listed, if at all. A directory that holds nothing but ignored files counts as
	 * ignored if they are `"summed up"`; `"matching"` lists only what a rule names; `"both"` lists both.
	 */
	readonly ignored?: "summed up" | "matching" | "both" | undefined;
	/** Leave nested repositories out, where each would be listed as one directory. */
	readonly skipRepositories?: boolean | undefined;
	/** List also a directory that stands where the index has a file. */
	readonly displacing?: boolean | undefined;
	/** Name an untracked directory only if all that it holds is untracked and wanted, so that it may be deleted whole. */
	readonly onlyWhole?: boolean | undefined;
}

/** Both in the order of the index. A directory has a final slash. */
export interface UntrackedPaths {
	readonly untracked: string[];
	readonly ignored: string[];
}

/** What a look at a path turned up, as bits. */
const NOTHING = 0;
const IGNORED = 1;
const UNTRACKED = 2;
const UNWANTED = 4;

export function findUntracked(repo: Repository, index: Index, query: UntrackedQuery): UntrackedPaths {
	index.expand(({ path }) => repo.files.lstat(joinPath(repo.requireWorkTree(), path)) !== undefined);
	const tracked = trackedPaths(repo, index);
	const search = new Search(repo, tracked, query);
	search.lookInside("", false);
	const tidy = (paths: string[]): string[] =>
		paths
			.filter((path) => query.displacing || !path.endsWith("/") || !tracked.has(path.slice(0, -1)))
			.sort(compareText);
	return { untracked: tidy(search.untracked), ignored: tidy(search.ignored) };
}

/** Whether a directory of the work tree is the work tree of another repository. */
export function isNestedRepository(repo: Repository, directory: string): boolean {
	const { files, context } = repo;
	const dotGit = joinPath(repo.requireWorkTree(), `${directory}/.git`);
	if (!unlessRefused(() => files.lstat(dotGit))) return false;
	try {
		const gitDir = gitDirAt(foreignContext(context, context.cwd), dotGit);
		return gitDir !== undefined && files.realPath(dotGit) !== files.realPath(repo.gitDir);
	} catch (error) {
		// A `.git` file that cannot be read may well be a repository's, and one that is nonsense is not.
		if (hasCode(error, "IO", "CORRUPT")) return error.code === "IO";
		throw error;
	}
}

class Search {
	readonly untracked: string[] = [];
	readonly ignored: string[] = [];
	private readonly repo: Repository;
	private readonly tracked: TrackedPaths;
	private readonly query: UntrackedQuery;
	/** macOS may list `é` as two characters where the index has one, and opens the same file by either name. */
	private readonly precomposes: boolean;

	constructor(repo: Repository, tracked: TrackedPaths, query: UntrackedQuery) {
		this.repo = repo;
		this.tracked = tracked;
		this.query = query;
		this.precomposes =
			repo.context.host.system.platform === "macos" && repo.config.boolean("core.precomposeUnicode") === true;
	}

	/** `base` has a final slash. It stops early if the first find that would be listed `isEnough`. */
	lookInside(base: string, isEnough: boolean): number {
		let found = NOTHING;
		for (const { name, kind } of this.list(base)) {
			if (kind === "other" || (name.length === 4 && this.tracked.fold(name) === ".git")) continue;
			found |= kind === "directory" ? this.lookAtDirectory(base + name) : this.lookAtFile(base + name);
			if (isEnough && found & (this.query.ignored ? UNTRACKED | IGNORED : UNTRACKED)) break;
		}
		return found;
	}

	private list(base: string): DirectoryEntry[] {
		try {
			const entries = this.repo.files.list(joinPath(this.repo.requireWorkTree(), base)) ?? [];
			return this.precomposes ? entries.map(({ name, kind }) => ({ name: name.normalize("NFC"), kind })) : entries;
		} catch (error) {
			if (!isFileError(error, "EACCES", "EPERM", "ENAMETOOLONG", "ELOOP")) throw error;
			this.repo.context.notify(`warning: could not open directory '${base || "."}': ${error.reason}`);
			return [];
		}
	}

	private lookAtFile(path: string): number {
		if (this.tracked.has(path)) return NOTHING;
		if (!this.query.pathspec.matches(path)) return UNWANTED;
		return this.record(path, this.query.rules?.isIgnored(path, false) ?? false);
	}

	private lookAtDirectory(path: string): number {
		const { pathspec, rules, directories, ignored, skipRepositories } = this.query;
		const base = `${path}/`;
		if (!pathspec.mayMatchInside(path)) return UNWANTED;
		const isIgnored = rules?.isIgnored(path, true) ?? false;
		if (isIgnored && !ignored) return IGNORED;
		if (this.tracked.isSubmodule(path)) return NOTHING;
		if (this.tracked.hasInside(path)) return this.lookInside(base, false);
		if (!isIgnored && pathspec.excludes(base)) return UNWANTED;

		const isNamed = this.isNamedWhole(path);
		if (isNestedRepository(this.repo, path))
			return skipRepositories || !(isNamed || isIgnored) ? NOTHING : this.record(base, isIgnored);
		if (isIgnored) return this.lookAtIgnoredDirectory(base, isNamed);
		return directories && isNamed ? this.sumUp(base) : this.lookInside(base, false);
	}

	/** False if the pathspec only leads through the directory, or asks for something in it by a pattern. */
	private isNamedWhole(path: string): boolean {
		const { pathspec } = this.query;
		const kinds = pathspec.itemsMatching(`${path}/`).map((item) => item.matchKind(`${path}/`));
		return kinds.some((kind) => kind !== "inside") || (kinds.length > 0 && !pathspec.leadsThrough(path));
	}

	private lookAtIgnoredDirectory(base: string, isNamed: boolean): number {
		const { directories, ignored, onlyWhole, pathspec } = this.query;
		if (ignored === "matching") return this.record(base, true);
		if (!directories) return this.lookInside(base, false);
		const isInDoubt = onlyWhole && !pathspec.matchesAll;
		if (directories === "all" && !isInDoubt) return this.record(base, true);
		const before = this.ignored.length;
		const found = this.lookInside(base, !isInDoubt);
		if (isInDoubt ? found & UNWANTED || !(isNamed || found & IGNORED) : !(found & IGNORED)) return found;
		this.ignored.length = before;
		return this.record(base, true);
	}

	/** An untracked directory is listed as what it holds is, and in its place. */
	private sumUp(base: string): number {
		const { directories, ignored, onlyWhole } = this.query;
		if (directories === "all" && !ignored && !onlyWhole) return this.record(base, false);
		const before = { untracked: this.untracked.length, ignored: this.ignored.length };
		const found = this.lookInside(base, !ignored && !onlyWhole);
		if (onlyWhole && found & (ignored ? UNWANTED : UNWANTED | IGNORED)) return found;
		if (found & UNTRACKED || (!(found & IGNORED) && directories === "all")) {
			this.untracked.length = before.untracked;
			return found | this.record(base, false);
		}
		if (!(found & IGNORED) || ignored === "matching") return found;
		if (ignored === "summed up") this.ignored.length = before.ignored;
		return this.record(base, true);
	}

	private record(path: string, isIgnored: boolean): number {
		if (!isIgnored) this.untracked.push(path);
		else if (this.query.ignored) this.ignored.push(path);
		return isIgnored ? IGNORED : UNTRACKED;
	}
}
