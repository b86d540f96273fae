import {
	badInput,
	emptyIndex,
	type IgnoreRule,
	IgnoreRules,
	type Index,
	Mode,
	Pathspec,
	type PathspecItem,
	type Repository,
	readIndex,
	unlessRefused,
	WorkTree,
} from "@gitplumb/core/internal";
import { refuseBeyondSymlink, refuseInsideSubmodule } from "../staging/pathspec-checks.js";

/** Finds the rule that decides about each path as the user typed it. */
export class IgnoreChecker {
	private readonly repo: Repository;
	private readonly index: Index;
	private readonly workTree: WorkTree;
	private readonly rules: IgnoreRules;

	/** No rule applies to a tracked path, unless the index is left out. */
	constructor(repo: Repository, usesIndex: boolean) {
		this.repo = repo;
		this.index = usesIndex ? readIndex(repo) : emptyIndex(repo);
		this.workTree = new WorkTree(repo, this.index);
		this.rules = new IgnoreRules(repo, this.index);
	}

	/** It refuses all of the paths if one is bad. */
	check(typed: readonly string[]): (IgnoreRule | undefined)[] {
		const items = new Pathspec(this.repo, typed).items.slice(0, typed.length);
		for (const item of items) {
			const magic = [...item.magic].filter((word) => word !== "top");
			if (magic.length > 0) {
				const words = magic.map((word) => (word === "exclude" ? "'exclude' (mnemonic: '!')" : `'${word}'`));
				throw badInput(`${item.original}: pathspec magic not supported by this command: ${words.join(", ")}`);
			}
			refuseBeyondSymlink(this.workTree, item);
			refuseInsideSubmodule(this.index, item);
		}
		return items.map((item) => {
			if (this.isTracked(item)) return undefined;
			const stat = unlessRefused(() => this.repo.files.lstat(this.workTree.pathOf(item.path)));
			return this.rules.ruleFor(item.path, stat?.kind === "directory");
		});
	}

	private isTracked(item: PathspecItem): boolean {
		const { index } = this;
		const path = item.path.replace(/\/$/, "");
		const candidates = item.isPattern || path === "" ? index.entries : [...index.stagesOf(path), ...index.under(path)];
		return candidates.some((entry) => item.matches(entry.path, entry.mode === Mode.gitlink));
	}
}
