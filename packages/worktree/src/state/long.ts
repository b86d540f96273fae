/** The long format, for people. */

import { type ColumnStyle, inColumns } from "@gitplumb/cli";
import { COLOR_RESET, commentOut, displayWidth, type Repository } from "@gitplumb/core/internal";
import type { Change } from "@gitplumb/diff/internal";
import { describeDetachment, upstreamReport } from "@gitplumb/refs/internal";
import { conflictKind, isCommittable, type PathState, type Purpose, type State } from "./model.js";
import type { Operations } from "./operations.js";
import type { Page, Slot } from "./page.js";
import { ProgressReport } from "./progress.js";

export interface LongOptions extends Purpose {
	readonly showPath: (path: string) => string;
	readonly showsUntracked: boolean;
	readonly countsAheadBehind: boolean;
	/** What `status.submoduleSummary` adds. */
	readonly summary: string;
	readonly columns: ColumnStyle | undefined;
}

const LABELS = {
	A: "new file",
	C: "copied",
	D: "deleted",
	M: "modified",
	R: "renamed",
	T: "typechange",
	U: "unmerged",
};
const CHANGE_WIDTH = "typechange: ".length;
const CONFLICT_WIDTH = "deleted by them: ".length;

export class LongReport {
	private readonly repo: Repository;
	private readonly page: Page;
	private readonly state: State;
	private readonly operations: Operations;
	private readonly options: LongOptions;

	constructor(repo: Repository, page: Page, state: State, operations: Operations, options: LongOptions) {
		this.repo = repo;
		this.page = page;
		this.state = state;
		this.operations = operations;
		this.options = options;
	}

	/** All that comes before the diff of `--verbose`. */
	printLists(): void {
		const { page, state, options } = this;
		this.branch();
		new ProgressReport(this.repo, page, state).print(this.operations, options);
		if (!state.base) {
			page.blank();
			page.line(options.isForCommit ? "Initial commit" : "No commits yet");
			page.blank();
		}
		this.staged(state.paths.filter(({ staged }) => staged));
		this.conflicts(state.paths.filter(({ conflict }) => conflict));
		this.unstaged(state.paths.filter(({ unstaged }) => unstaged));
		const { comment } = page.style;
		page.write(comment === undefined ? options.summary : commentOut(options.summary, comment));
		this.others("Untracked files:", "add", state.untracked);
		this.others("Ignored files:", "add -f", state.ignored);
		if (!options.showsUntracked && isCommittable(state, this.operations.isMerging))
			page.plainLine(
				`Untracked files not listed${page.style.givesHints ? " (use -u option to show untracked files)" : ""}`,
			);
	}

	/** Says why there is nothing to commit, if that is so. */
	printConclusion(): void {
		const { page, state, options } = this;
		const conclude = (sentence: string, hint?: string): void =>
			page.write(`${sentence}${hint && page.style.givesHints ? ` (${hint})` : ""}\n`);
		if (isCommittable(state, this.operations.isMerging)) return;
		if (options.isAmending) page.plainLine("No changes");
		else if (options.isTemplate) return;
		else if (state.paths.length > 0) conclude("no changes added to commit", 'use "plumb add" and/or "plumb commit -a"');
		else if (state.untracked.length > 0)
			conclude("nothing added to commit but untracked files present", 'use "plumb add" to track');
		else if (!state.base) conclude("nothing to commit", 'create/copy files and use "plumb add" to track');
		else if (!options.showsUntracked) conclude("nothing to commit", "use -u to show untracked files");
		else conclude("nothing to commit, working tree clean");
	}

	private branch(): void {
		const { repo, page, options } = this;
		const { name, isBroken } = repo.refs.resolve("HEAD");
		if (isBroken) return;
		const branch = name.replace(/^refs\/heads\//, "");
		const [words, place] = name === "HEAD" ? this.detachment() : ["On branch ", branch];
		page.write(
			`${page.start()}${page.paint(name === "HEAD" ? "nobranch" : "header", words)}${page.paint("branch", place)}\n`,
		);
		if (!this.state.base || branch === name) return;
		const report = upstreamReport(repo, branch, {
			count: options.countsAheadBehind,
			divergenceHint: !options.isForCommit,
		});
		if (report === "") return;
		for (const line of report.split("\n").slice(0, -1)) page.line(line);
		if (page.style.comment === undefined) page.write("\n");
		else page.blank();
	}

	private detachment(): [words: string, place: string] {
		const { rebase } = this.operations;
		if (rebase) return [`${rebase.isInteractive ? "interactive " : ""}rebase in progress; onto `, rebase.onto ?? ""];
		const [, words, place = ""] = /^(HEAD detached \w+ )(.*)/.exec(describeDetachment(this.repo) ?? "") ?? [];
		return [words ?? "Not currently on any branch.", place];
	}

	/** Part of a merge or cherry-pick is not to be unstaged lightly. */
	private unstageHint(): string | false {
		if (this.operations.isMerging || this.repo.refs.resolve("CHERRY_PICK_HEAD").id) return false;
		const source = this.options.isAmending ? "--source=HEAD^1 " : "";
		return `use "plumb ${this.state.base ? `restore ${source}--staged` : "rm --cached"} <file>..." to unstage`;
	}

	private staged(paths: readonly PathState[]): void {
		if (paths.length === 0) return;
		this.page.line("Changes to be committed:");
		this.page.hints(this.unstageHint());
		for (const { staged } of paths) this.change("updated", staged as Change, []);
		this.page.blank();
	}

	private conflicts(paths: readonly PathState[]): void {
		const { page } = this;
		if (paths.length === 0) return;
		const kinds = paths.map(({ path, conflict }) => ({ path, ...conflictKind(conflict?.stages ?? []) }));
		page.line("Unmerged paths:");
		page.hints(
			this.unstageHint(),
			kinds.every(({ code }) => code === "DD")
				? 'use "plumb rm <file>..." to mark resolution'
				: kinds.some(({ code }) => code.includes("D"))
					? 'use "plumb add/rm <file>..." as appropriate to mark resolution'
					: 'use "plumb add <file>..." to mark resolution',
		);
		for (const { path, label } of kinds) {
			const text = `${label}:`.padEnd(CONFLICT_WIDTH) + this.options.showPath(path);
			page.write(`${page.start("\t")}${page.paint("unmerged", text)}\n`);
		}
		page.blank();
	}

	private unstaged(paths: readonly PathState[]): void {
		if (paths.length === 0) return;
		const hasDeletions = paths.some(({ unstaged }) => unstaged?.status === "D");
		this.page.line("Changes not staged for commit:");
		this.page.hints(
			`use "plumb ${hasDeletions ? "add/rm" : "add"} <file>..." to update what will be committed`,
			'use "plumb restore <file>..." to discard changes in working directory',
			paths.some(({ submodule }) => submodule?.modified || submodule?.untracked) &&
				"commit or discard the untracked or modified content in submodules",
		);
		for (const { unstaged, submodule } of paths) {
			this.change("changed", unstaged as Change, [
				...(submodule?.newCommits ? ["new commits"] : []),
				...(submodule?.modified ? ["modified content"] : []),
				...(submodule?.untracked ? ["untracked content"] : []),
			]);
		}
		this.page.blank();
	}

	private change(slot: Slot, { status, path, before }: Change, remarks: readonly string[]): void {
		const { page, options } = this;
		const origin = before && before.path !== path ? `${options.showPath(before.path)} -> ` : "";
		const text = `${LABELS[status]}:`.padEnd(CHANGE_WIDTH) + origin + options.showPath(path);
		const remark = remarks.length > 0 ? page.paint("header", ` (${remarks.join(", ")})`) : "";
		page.write(`${page.start("\t")}${page.paint(slot, text)}${remark}\n`);
	}

	private others(heading: string, command: string, paths: readonly string[]): void {
		const { page } = this;
		const { columns, showPath } = this.options;
		if (paths.length === 0) return;
		page.line(heading);
		page.hints(`use "plumb ${command} <file>..." to include in what will be committed`);
		if (columns) {
			const indent = `${page.colorOf("header")}${page.style.comment ?? ""}\t${page.colorOf("untracked")}`;
			const style = { ...columns, lineWidth: columns.lineWidth - indent.length };
			for (const row of inColumns(paths.map(showPath), style, displayWidth))
				page.write(`${indent}${row}${page.style.isColored ? COLOR_RESET : ""}\n`);
		} else for (const path of paths) page.write(`${page.start("\t")}${page.paint("untracked", showPath(path))}\n`);
		page.plainLine("");
	}
}
