/** The paragraphs of the long format that say what is under way, and how to go on. */

import { abbreviate, commentPrefix, type Repository } from "@gitplumb/core/internal";
import type { Purpose, State } from "./model.js";
import {
	isSplittingCommit,
	type Operations,
	type Rebase,
	type Replay,
	rebaseCommands,
	stateFile,
} from "./operations.js";
import type { Page } from "./page.js";

const COMMANDS_SHOWN = 2;

export class ProgressReport {
	private readonly repo: Repository;
	private readonly page: Page;
	private readonly state: State;
	private readonly hasConflicts: boolean;

	constructor(repo: Repository, page: Page, state: State) {
		this.repo = repo;
		this.page = page;
		this.state = state;
		this.hasConflicts = state.paths.some(({ conflict }) => conflict);
	}

	print({ isMerging, am, rebase, cherryPick, revert, bisect }: Operations, purpose: Purpose): void {
		const { sparse } = this.state;
		if (isMerging) this.merge(rebase);
		else if (am) this.am(am.isPatchEmpty);
		else if (rebase) this.rebase(rebase, purpose);
		else if (cherryPick) this.replay(cherryPick, "cherry-pick");
		else if (revert) this.replay(revert, "revert");
		if (bisect) {
			const start = bisect.branch === undefined ? "" : `, started from branch '${bisect.branch}'`;
			this.paragraph(
				`You are currently bisecting${start}.`,
				'use "plumb bisect reset" to get back to the original branch',
			);
		}
		if (sparse) {
			const share = sparse.percent === undefined ? "" : ` with ${sparse.percent}% of tracked files present`;
			this.paragraph(`You are in a sparse checkout${share}.`);
		}
	}

	private paragraph(sentence: string, ...hints: (string | false)[]): void {
		this.page.line(sentence);
		this.page.hints(...hints);
		this.page.blank();
	}

	private merge(rebase: Rebase | undefined): void {
		if (rebase?.isInteractive) {
			this.commands();
			this.page.write("\n");
		}
		if (this.hasConflicts)
			this.paragraph(
				"You have unmerged paths.",
				'fix conflicts and run "plumb commit"',
				'use "plumb merge --abort" to abort the merge',
			);
		else this.paragraph("All conflicts fixed but you are still merging.", 'use "plumb commit" to conclude merge');
	}

	private am(isPatchEmpty: boolean): void {
		const sentence = "You are in the middle of an am session.";
		if (isPatchEmpty) this.page.line(sentence);
		this.paragraph(
			isPatchEmpty ? "The current patch is empty." : sentence,
			!isPatchEmpty && 'fix conflicts and then run "plumb am --continue"',
			'use "plumb am --skip" to skip this patch',
			isPatchEmpty && 'use "plumb am --allow-empty" to record this patch as an empty commit',
			'use "plumb am --abort" to restore the original branch',
		);
	}

	private rebase({ isInteractive, branch, onto }: Rebase, purpose: Purpose): void {
		const { repo } = this;
		const what = branch === undefined ? "" : ` branch '${branch}' on '${onto}'`;
		const during = branch === undefined ? "during a rebase" : `while rebasing${what}`;
		const maySplit = purpose.isAmending || purpose.isTemplate || this.state.paths.some(({ unstaged }) => unstaged);
		if (isInteractive) this.commands();
		if (this.hasConflicts) {
			this.paragraph(
				`You are currently rebasing${what}.`,
				'fix conflicts and then run "plumb rebase --continue"',
				'use "plumb rebase --skip" to skip this patch',
				'use "plumb rebase --abort" to check out the original branch',
			);
		} else if (!isInteractive || stateFile(repo, "MERGE_MSG") !== undefined)
			this.paragraph(`You are currently rebasing${what}.`, 'all conflicts fixed: run "plumb rebase --continue"');
		else if (maySplit && isSplittingCommit(repo))
			this.paragraph(
				`You are currently splitting a commit ${during}.`,
				'Once your working directory is clean, run "plumb rebase --continue"',
			);
		else {
			this.paragraph(
				`You are currently editing a commit ${during}.`,
				!purpose.isAmending && 'use "plumb commit --amend" to amend the current commit',
				!purpose.isAmending && 'use "plumb rebase --continue" once you are satisfied with your changes',
			);
		}
	}

	private commands(): void {
		const { repo, page } = this;
		const comment = commentPrefix(repo.config);
		const [done = [], todo] = ["done", "git-rebase-todo"].map((name) => rebaseCommands(repo, name, comment));
		const noun = (count: number): string => (count === 1 ? "command" : "commands");
		if (!todo) page.line("git-rebase-todo is missing.");
		page.line(
			done.length === 0
				? "No commands done."
				: `Last ${noun(done.length)} done (${done.length} ${noun(done.length)} done):`,
		);
		for (const line of done.slice(-COMMANDS_SHOWN)) page.line(`   ${line}`);
		page.hints(done.length > COMMANDS_SHOWN && `see more in file ${repo.spellGitPath("rebase-merge/done")}`);
		const left = todo?.length ?? 0;
		page.line(left === 0 ? "No commands remaining." : `Next ${noun(left)} to do (${left} remaining ${noun(left)}):`);
		for (const line of todo?.slice(0, COMMANDS_SHOWN) ?? []) page.line(`   ${line}`);
		page.hints(left > 0 && 'use "plumb rebase --edit-todo" to view and edit');
	}

	private replay({ commit }: Replay, verb: "cherry-pick" | "revert"): void {
		const goOn = `run "plumb ${verb} --continue"`;
		this.paragraph(
			commit
				? `You are currently ${verb}ing commit ${abbreviate(this.repo, commit)}.`
				: `${verb === "revert" ? "Revert" : "Cherry-pick"} currently in progress.`,
			this.hasConflicts ? `fix conflicts and ${goOn}` : commit ? `all conflicts fixed: ${goOn}` : `${goOn} to continue`,
			`use "plumb ${verb} --skip" to skip this patch`,
			`use "plumb ${verb} --abort" to cancel the ${verb} operation`,
		);
	}
}
