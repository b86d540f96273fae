/** What is wrong with a todo list that a person has edited. */

import { abbreviate, badInput, type ObjectId, PlumbError, type Repository, readCommit } from "@gitplumb/core/internal";
import {
	commentTest,
	commitNamed,
	doesNothing,
	isFold,
	isStep,
	parseStep,
	type Step,
	type TodoLine,
} from "../sequence/todo.js";

/** Reports every bad line, and then returns nothing. `hasBegun` says whether there is a commit to fold into. */
export function checkLines(repo: Repository, lines: readonly string[], hasBegun: boolean): TodoLine[] | undefined {
	const { notify } = repo.context;
	const isComment = commentTest(repo);
	let isSound = true;
	const parsed = lines.map((line, position): TodoLine => {
		try {
			return isComment(line) ? line : checkCommit(repo, parseStep(repo, line));
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			notify(`error: ${error.message}`);
			notify(`error: invalid line ${position + 1}: ${line}`);
			isSound = false;
			return line;
		}
	});
	const first = parsed.filter(isStep).find((step) => !doesNothing(step));
	if (!isSound) return undefined;
	if (hasBegun || !isFold(first)) return parsed;
	notify(`error: cannot '${first?.verb}' without a previous commit`);
	return undefined;
}

function checkCommit(repo: Repository, step: Step): Step {
	if (step.commit === undefined) return step;
	const commit = commitNamed(repo, step.commit);
	if (step.verb === "merge" || step.verb === "drop" || readCommit(repo, commit).parents.length < 2)
		return { ...step, commit };
	throw badInput(
		isFold(step) ? "cannot squash merge commit into another commit" : `'${step.verb}' does not accept merge commits`,
	);
}

/** Warns of lines that have gone, if `rebase.missingCommitsCheck` asks for that. Returns whether the rebase may go on. */
export function checkMissing(repo: Repository, before: readonly string[], after: readonly TodoLine[]): boolean {
	const { notify } = repo.context;
	const level = repo.config.string("rebase.missingCommitsCheck")?.toLowerCase() ?? "ignore";
	if (level !== "warn" && level !== "error") {
		if (level !== "ignore")
			notify(`warning: unrecognized setting ${level} for option rebase.missingCommitsCheck. Ignoring.`);
		return true;
	}
	const kept = new Set<ObjectId | undefined>(after.filter(isStep).map(({ commit }) => commit));
	const isComment = commentTest(repo);
	const missing = before
		.filter((line) => !isComment(line))
		.map((line) => parseStep(repo, line))
		.flatMap(({ commit, text }) => (commit && !kept.has(commit) ? ` - ${abbreviate(repo, commit)} ${text}` : []));
	if (missing.length === 0) return true;
	notify(`Warning: some commits may have been dropped accidentally.
Dropped commits (newer to older):
${missing.reverse().join("\n")}
To avoid this message, use "drop" to explicitly remove a commit.

Use 'plumb config rebase.missingCommitsCheck' to change the level of warnings.
The possible behaviours are: ignore, warn, error.
`);
	return level === "warn";
}
