/** The todo list in the user's editor: with short ids and a key on the way in, and checked on the way out. */

import {
	abbreviate,
	commentOut,
	commentPrefix,
	editFile,
	PlumbError,
	type Repository,
	withoutBom,
} from "@gitplumb/core/internal";
import { TODO } from "../sequence/progress.js";
import { linesOf, rebaseState, textOf } from "../sequence/state.js";
import { commentTest, formatLine, isStep, parseStep, type TodoLine } from "../sequence/todo.js";
import { checkLines, checkMissing } from "./check.js";

const BACKUP = `${TODO}.backup`;

const KEY = `
Commands:
p, pick <commit>        make the commit again
r, reword <commit>      the same, and edit its message
e, edit <commit>        the same, and stop so that it can be amended
s, squash <commit>      fold it into the commit above, and join the messages
f, fixup <commit>       fold it into the commit above, and drop its message;
                        with -C, keep only its message; with -c, edit that too
d, drop <commit>        leave the commit out
x, exec <command>       run the rest of the line in a shell
b, break                stop here, until 'plumb rebase --continue'
l, label <label>        give HEAD a name
t, reset <label>        go back to a label
m, merge [-C <commit> | -c <commit>] <label> [# <subject>]
                        merge a label, with the message of that commit
u, update-ref <ref>     when the rebase is over, move the ref to this place

The lines are carried out from the top down, and may be put in another order.
A commit whose line is removed is left out.
`;

export type Verdict = "sound" | "unsound" | "empty";

/** `range` is given for the list with which a rebase begins. */
export function editTodo(repo: Repository, range: string | undefined): Verdict {
	const state = rebaseState(repo);
	const isComment = commentTest(repo);
	const lines = state.lines(TODO).map((line) => (isComment(line) ? line : stepOrText(repo, line)));
	const count = lines.filter(isStep).length;
	const help =
		range === undefined
			? `${KEY}\nThe rebase is under way. Go on with 'plumb rebase --continue'.\n`
			: `Rebase ${range} (${count} command${count === 1 ? "" : "s"})\n${KEY}If no line is left, the rebase is called off.\n`;
	const spelling = {
		id: (id: string) => abbreviate(repo, id),
		letters: repo.config.boolean("rebase.abbreviateCommands"),
	};
	const shown = lines.filter((line) => range !== undefined || isStep(line) || !isComment(line));

	// A list that was left unsound is no measure of what has gone missing. The one before it still is.
	if (state.read("dropped") === undefined && shown.every((line) => isStep(line) || isComment(line)))
		state.writeLines(
			BACKUP,
			shown.map((line) => formatLine(line)),
		);
	const text = textOf(shown.map((line) => formatLine(line, spelling)));
	state.write(TODO, `${text}\n${commentOut(help, commentPrefix(repo.config))}`);
	const editor = repo.context.env.GIT_SEQUENCE_EDITOR ?? repo.config.string("sequence.editor");
	const env = editor === undefined ? repo.context.env : { ...repo.context.env, GIT_EDITOR: editor };
	editFile({ ...repo.context, env }, repo.config, `${state.path}/${TODO}`);

	const edited = linesOf(withoutBom(state.read(TODO) ?? "")).filter((line) => !isComment(line));
	state.writeLines(TODO, edited);
	return range !== undefined && edited.length === 0 ? "empty" : checkTodo(repo, true);
}

/** A sound list is written again with whole ids, since a short one may not stay unique while commits are made. */
export function checkTodo(repo: Repository, wasEdited: boolean): Verdict {
	const state = rebaseState(repo);
	const lines = checkLines(repo, state.lines(TODO), state.lines("done").length > 0);
	if (!lines) return "unsound";
	if (wasEdited || state.read("dropped") !== undefined) {
		if (!checkMissing(repo, state.lines(BACKUP), lines)) {
			state.write("dropped", "");
			return "unsound";
		}
		state.remove("dropped");
	}
	state.writeLines(
		TODO,
		lines.map((line) => formatLine(line)),
	);
	return "sound";
}

function stepOrText(repo: Repository, line: string): TodoLine {
	try {
		return parseStep(repo, line);
	} catch (error) {
		if (error instanceof PlumbError) return line;
		throw error;
	}
}
