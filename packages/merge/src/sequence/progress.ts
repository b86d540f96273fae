/** How far a rebase has come. Each step moves from `git-rebase-todo` to `done`, and each new commit is noted beside its old one. */

import { badInput, type ObjectId, type Repository } from "@gitplumb/core/internal";
import { linesOf, rebaseState, type StateFolder } from "./state.js";
import { commentTest, doesNothing, formatLine, isFold, parseStep, type Step } from "./todo.js";

export const TODO = "git-rebase-todo";

export function requireTodo(repo: Repository): string[] {
	const text = rebaseState(repo).read(TODO);
	if (text === undefined)
		throw badInput("the rebase was stopped before it had a todo list; try 'plumb rebase --abort'");
	return linesOf(text);
}

export class Progress {
	readonly state: StateFolder;
	private readonly repo: Repository;
	private readonly isComment: (line: string) => boolean;
	private todo: string[];
	private readonly done: string[];

	constructor(repo: Repository) {
		this.repo = repo;
		this.state = rebaseState(repo);
		this.isComment = commentTest(repo);
		this.todo = requireTodo(repo);
		this.done = this.state.lines("done");
	}

	get doneCount(): number {
		return this.done.filter((line) => !this.isComment(line)).length;
	}

	get total(): number {
		return this.doneCount + this.todo.filter((line) => !this.isComment(line)).length;
	}

	/** A line is parsed only when it is reached. */
	*steps(): Iterable<Step> {
		for (const line of this.todo) if (!this.isComment(line)) yield parseStep(this.repo, line);
	}

	doneSteps(): Step[] {
		return this.done.filter((line) => !this.isComment(line)).map((line) => parseStep(this.repo, line));
	}

	lastDone(): Step | undefined {
		const line = this.done.findLast((each) => !this.isComment(each));
		return line === undefined ? undefined : parseStep(this.repo, line);
	}

	/** Whether the next step that does anything, after the first `skipped`, goes into the commit before it. */
	foldFollows(skipped = 0): boolean {
		let position = 0;
		for (const step of this.steps()) if (position++ >= skipped && !doesNothing(step)) return isFold(step);
		return false;
	}

	/** A step is in `done` before it leaves the list, so that it is never in neither. */
	take(count = 1): void {
		for (let left = count; left > 0; left--) {
			const position = this.todo.findIndex((line) => !this.isComment(line));
			if (position < 0) throw badInput("the todo list is empty");
			this.done.push(formatLine(parseStep(this.repo, this.todo[position] as string)));
			this.todo = this.todo.slice(position + 1);
		}
		this.state.appendLines("done", this.done.slice(this.done.length - count));
		this.state.writeLines(TODO, this.todo);
	}

	/** Prompts read these two. */
	writeCounts(): void {
		this.state.write("msgnum", `${this.doneCount}\n`);
		this.state.write("end", `${this.total}\n`);
	}

	/** As in Git, the step stays in `done` too. */
	putBack(): void {
		this.todo.unshift(...this.done.slice(-1));
		this.state.writeLines(TODO, this.todo);
	}

	/** For the post-rewrite hook. A commit waits until the last of those that are folded into it has been. */
	noteRewritten(old: ObjectId, replacement: ObjectId): void {
		const { state } = this;
		const waiting = state.lines("rewritten-pending");
		if (this.foldFollows()) {
			state.writeLines("rewritten-pending", [...waiting, old]);
			return;
		}
		state.appendLines(
			"rewritten-list",
			[...waiting, old].map((id) => `${id} ${replacement}`),
		);
		if (waiting.length > 0) state.remove("rewritten-pending");
	}
}
