/** What a pathspec finds to stage, and what it asks for in vain. No file is read here. */

import {
	advise,
	badInput,
	compareText,
	findUntracked,
	Gitmodules,
	IgnoreRules,
	type Index,
	type IndexEntry,
	isNestedRepository,
	leadingDirectories,
	Mode,
	type Pathspec,
	type PathspecItem,
	type Repository,
	readIndex,
	WorkTree,
} from "@gitplumb/core/internal";
import { refuseBeyondSymlink, refuseInsideSubmodule, submoduleAbove } from "../staging/pathspec-checks.js";
import { SparseScope } from "../staging/sparse-scope.js";

export interface SurveyOptions {
	readonly force: boolean | undefined;
	readonly sparse: boolean | undefined;
	readonly unchanged: boolean | undefined;
}

export class Survey {
	private readonly repo: Repository;
	private readonly pathspec: Pathspec;
	private readonly options: SurveyOptions;
	private readonly index: Index;
	private readonly workTree: WorkTree;
	private readonly scope: SparseScope;
	private readonly newFileScope: SparseScope;
	private readonly unmatched: Set<PathspecItem>;
	private readonly matchingSparse = new Set<PathspecItem>();
	private readonly ignored = new Set<string>();
	private rules: IgnoreRules | undefined;
	private modules: Gitmodules | undefined;

	constructor(repo: Repository, pathspec: Pathspec, options: SurveyOptions) {
		this.repo = repo;
		this.pathspec = pathspec;
		this.options = options;
		this.index = readIndex(repo);
		this.workTree = new WorkTree(repo, this.index);
		this.scope = new SparseScope(repo, options.sparse);
		this.newFileScope = new SparseScope(repo, options.sparse);
		this.unmatched = new Set(pathspec.items.filter(({ magic }) => !magic.has("exclude")));
		const around = submoduleAbove(this.index, repo.prefix);
		if (around !== undefined) throw badInput(`in unpopulated submodule '${around}'`);
		for (const item of pathspec.items) {
			refuseBeyondSymlink(this.workTree, item);
			refuseInsideSubmodule(this.index, item);
		}
		this.index.expand(({ path }) => pathspec.mayMatchInside(path.slice(0, -1)));
	}

	tracked(): Set<string> {
		const paths = new Set<string>();
		for (const entry of this.index.entries) {
			const isSubmodule = entry.mode === Mode.gitlink;
			const isCovered = this.scope.coversEntry(entry);
			if (this.unmatched.size > 0) {
				for (const item of this.pathspec.itemsMatching(entry.path, isSubmodule))
					if (entry.skipWorktree || !isCovered) this.matchingSparse.add(item);
					else this.unmatched.delete(item);
			}
			if (!isCovered || !this.pathspec.matches(entry.path, isSubmodule)) continue;
			if (this.options.unchanged || (this.mayDiffer(entry) && !(isSubmodule && this.isHeldBack(entry.path))))
				paths.add(entry.path);
		}
		return paths;
	}

	/** A nested repository has a final slash. */
	untracked(): string[] {
		const { repo, index, pathspec } = this;
		this.rules = this.options.force ? undefined : new IgnoreRules(repo, index);
		for (const item of pathspec.items) this.noteIfIgnored(item);
		return findUntracked(repo, index, { pathspec, rules: this.rules }).untracked.filter((path) => {
			if (this.unmatched.size > 0) for (const item of pathspec.itemsMatching(path)) this.unmatched.delete(item);
			const isCovered = this.newFileScope.covers(path.replace(/\/$/, ""));
			if (!isCovered) this.newFileScope.passOver(path);
			return isCovered;
		});
	}

	/** Refuses a pathspec that names nothing at all, and returns those that name only what cannot be staged. */
	checkUnmatched(allowsMissing: boolean): string[] {
		const unknown: string[] = [];
		for (const item of this.unmatched) {
			const { path, magic, original } = item;
			if (this.matchingSparse.has(item)) {
				if (!this.options.sparse) this.scope.passOver(original);
				continue;
			}
			const exists = path === "" || (!magic.has("glob") && !magic.has("icase") && this.workTree.stat(path));
			if (!exists && !allowsMissing) throw badInput(`pathspec '${original}' did not match any files`);
			if (!exists && this.rules?.isIgnored(path, false)) this.ignored.add(path);
			unknown.push(original);
		}
		return unknown;
	}

	/** Says whether anything that was asked for by name has been left out. */
	reportLeftOut(): boolean {
		const { context, config } = this.repo;
		const isSparse = [this.scope.report(), this.newFileScope.report()].includes(true);
		if (this.ignored.size === 0) return isSparse;
		context.notify("The following paths are ignored by one of your .gitignore files:");
		for (const path of [...this.ignored].sort(compareText)) context.notify(path);
		advise(context, config, "addIgnoredFile", ["Use -f if you really want to add them."]);
		return true;
	}

	private mayDiffer(entry: IndexEntry): boolean {
		if (entry.stage > 0) return true;
		if (entry.assumeUnchanged || entry.skipWorktree) return false;
		const stat = this.workTree.statOrWarn(entry.path);
		if (stat === "unreachable") return false;
		return !stat || this.workTree.appearance(entry, stat) !== "same" || this.workTree.isRacy(entry);
	}

	/** A submodule that `.gitmodules` says to ignore moves on only if it is named and forced. */
	private isHeldBack(path: string): boolean {
		const { repo } = this;
		this.modules ??= new Gitmodules(repo, this.index);
		if (this.modules.declared(path, "ignore") !== "all" || !this.workTree.stat(path)) return false;
		const isNamed = this.pathspec.items.some((item) => item.matchKind(path, true) === "exact");
		if (isNamed && !this.options.force) {
			advise(repo.context, repo.config, "addIgnoredFile", [
				`Skipping submodule due to ignore=all: ${path}`,
				"Use --force if you really want to add the submodule.",
			]);
		}
		return !(isNamed && this.options.force);
	}

	/** What counts is the plain start of the item: the path that it names, or a directory on the way. */
	private noteIfIgnored({ path, isPattern }: PathspecItem): void {
		const plain = isPattern ? path.slice(0, path.search(/[*?[\\]/)) : path;
		for (const step of [...leadingDirectories(plain), ...(/(^|\/)$/.test(plain) ? [] : [plain])]) {
			const kind = this.workTree.stat(step)?.kind;
			const isDirectory = kind === "directory";
			if (!kind || (!isDirectory && this.index.stagesOf(step).length > 0)) return;
			if (this.rules?.isIgnored(step, isDirectory)) this.ignored.add(step);
			if (this.ignored.has(step) || !isDirectory || isNestedRepository(this.repo, step)) return;
		}
	}
}
