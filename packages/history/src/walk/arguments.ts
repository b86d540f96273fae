/** The revisions and paths on a command line. Options such as `--not` and `--all` count where they stand. */

import type { Call } from "@gitplumb/cli";
import {
	ambiguousArgument,
	badInput,
	checkIsFile,
	compileGlob,
	existsOnDisk,
	isRefGroup,
	Pathspec,
	PlumbError,
	RefSelector,
	type Repository,
} from "@gitplumb/core/internal";
import type { Tip } from "./settings.js";
import { badRevision, bisectTips, conflictRange, findTips, groupTips, headTips, reflogTips } from "./tips.js";

export interface Selection {
	readonly tips: readonly Tip[];
	readonly paths: readonly string[];
	/** Whether the user chose any revisions, even if the choice came to nothing. */
	readonly isChosen: boolean;
	readonly noWalk: "sorted" | "unsorted" | undefined;
}

type SelectingCall = Pick<Call, "repo" | "given" | "stdin">;

/** `noWalk` is what holds until an option or a range says otherwise. */
export async function readSelection(call: SelectingCall, noWalk?: "unsorted"): Promise<Selection> {
	const reader = new SelectionReader(call, noWalk);
	const { given } = call;
	const separator = given.findIndex(({ kind, value }) => kind !== "option" && value === "--");
	for (const [i, argument] of given.entries()) {
		if (argument.kind === "option") {
			if (argument.option.name === "stdin") await reader.readInput(call);
			else reader.option(argument.option.name, argument.value);
		} else if (separator >= 0 && i >= separator) {
			if (i > separator) reader.paths.push(argument.value);
		} else if (argument.kind === "operand") reader.operand(argument.value, separator >= 0);
	}
	return reader.finish();
}

class SelectionReader {
	readonly paths: string[] = [];
	private readonly repo: Repository;
	private readonly selector: RefSelector;
	private readonly tips: Tip[] = [];
	private readonly flags = new Set<string>();
	private excludesHead = false;
	private isNegated = false;
	private isChosen = false;
	private isPastRevisions = false;
	private noWalk: Selection["noWalk"];

	constructor({ repo }: SelectingCall, noWalk: Selection["noWalk"]) {
		this.repo = repo;
		this.selector = new RefSelector(repo);
		this.noWalk = noWalk;
	}

	/** Returns whether it is one of the options that select. */
	option(name: string, value: string | undefined): boolean {
		const { repo, selector, flags } = this;
		if (isRefGroup(name)) {
			if (!selector.canSelect(name))
				throw badInput(`options '--exclude-hidden' and '--${name}' cannot be used together`);
			this.add(groupTips(selector, name, value));
			if (name === "all" && !this.excludesHead) this.add(headTips(repo, flags.has("single-worktree")));
			this.excludesHead = false;
		} else if (name === "exclude") {
			selector.exclude(value ?? "");
			this.excludesHead ||= compileGlob(value ?? "")("HEAD");
		} else if (name === "exclude-hidden") selector.excludeHidden(value ?? "");
		else if (name === "reflog") this.add(reflogTips(repo, flags.has("single-worktree")));
		else if (name === "bisect") this.add(bisectTips(repo));
		else if (name === "not") this.isNegated = !this.isNegated;
		else if (name === "do-walk" || name === "max-count" || name === "max-count-oldest") this.noWalk = undefined;
		else if (name === "no-walk") {
			if (value !== undefined && value !== "sorted" && value !== "unsorted")
				throw badInput("invalid argument to --no-walk");
			this.noWalk = value ?? "sorted";
		} else if (["single-worktree", "ignore-missing", "merge"].includes(name)) flags.add(name);
		else return false;
		return true;
	}

	/** Without a `--` to go by, the first word that names no revision starts the paths, and those have to exist. */
	operand(word: string, isRevision: boolean): void {
		const { repo } = this;
		const tips = this.isPastRevisions ? undefined : this.find(word);
		if (tips) {
			if (!isRevision && repo.workTree !== undefined && existsOnDisk(repo, repo.prefix + word))
				throw ambiguousArgument(word, "both revision and filename");
			this.add(tips);
			return;
		}
		if (isRevision || (word.startsWith("^") && !this.isPastRevisions)) throw badRevision(word);
		checkIsFile(repo, word, !this.isPastRevisions);
		this.isPastRevisions = true;
		this.paths.push(word);
	}

	async readInput({ stdin }: SelectingCall): Promise<void> {
		if (this.flags.has("stdin")) throw badInput("--stdin given twice?");
		this.flags.add("stdin");
		const { isNegated } = this;
		this.isNegated = false;
		let expects: "anything" | "revisions" | "paths" = "anything";
		for await (const line of stdin.records("\n")) {
			if (expects === "paths") this.paths.push(line);
			else if (line === "") break;
			else if (line === "--") expects = "paths";
			else if (expects === "revisions" || !line.startsWith("-")) this.operand(line, true);
			else if (line === "--end-of-options") expects = "revisions";
			else {
				const [, name = "", value] = /^--([^=]*)(?:=(.*))?$/s.exec(line) ?? [];
				if (name === "glob" && value === undefined) throw badInput("Option '--glob' requires a value");
				if (name.startsWith("max-count") || !this.option(name, value))
					throw badInput(`invalid option '${line}' in --stdin mode`);
			}
		}
		this.isNegated = isNegated;
	}

	finish(): Selection {
		const { repo, tips, paths } = this;
		if (!this.flags.has("merge")) return { tips, paths, isChosen: this.isChosen, noWalk: this.noWalk };
		const conflict = conflictRange(repo);
		const wanted = Pathspec.inWholeTree(repo, paths);
		return {
			tips: [...tips, ...conflict.tips],
			paths: conflict.paths.filter((path) => wanted.matches(path)).map((path) => `:(top,literal)${path}`),
			isChosen: true,
			noWalk: undefined,
		};
	}

	private find(word: string): Tip[] | undefined {
		const tips = findTips(this.repo, word);
		const absent = tips?.find(({ id }) => !this.repo.objects.has(id));
		if (this.flags.has("ignore-missing")) return tips && !absent ? tips : [];
		if (!absent) return tips;
		const isRange = word.includes("..");
		throw new PlumbError("MISSING_OBJECT", isRange ? `Invalid revision range ${word}` : `bad object ${absent.name}`);
	}

	private add(tips: readonly Tip[]): void {
		this.isChosen = true;
		for (const tip of tips) {
			const excluded = (tip.excluded ?? false) !== this.isNegated;
			if (excluded) this.noWalk = undefined;
			this.tips.push({ ...tip, excluded });
		}
	}
}
