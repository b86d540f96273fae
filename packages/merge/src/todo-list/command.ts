import { badUsage, type Command, defineCommand, fail, flag, text } from "@gitplumb/cli";
import {
	hasCode,
	type ObjectId,
	type Repository,
	readCommit,
	readText,
	shellAssignments,
	shellQuote,
} from "@gitplumb/core/internal";
import { recoded } from "../sequence/messages.js";
import { Progress, requireTodo } from "../sequence/progress.js";
import { requireHead, StateFolder, setMarker } from "../sequence/state.js";
import { doesNothing, isFold } from "../sequence/todo.js";
import { checkTodo, editTodo } from "./edit.js";
import { trackRefs } from "./updated-refs.js";

const STATUS = { sound: 0, unsound: 1, "editor failed": 2, empty: 3 };

const edit = defineCommand({
	name: "todo-list edit",
	summary:
		"Open the list in the editor; exit with 1 if it is then unsound, 2 if the editor fails, 3 if a new list is emptied",
	usage: ["[--range=<text>]"],
	options: { range: text("text", "what is being rebased, for a list that is new") },
	run({ repo, options, context }) {
		try {
			const verdict = editTodo(repo, options.range);
			if (verdict === "sound") trackRefs(repo, new Progress(repo));
			return STATUS[verdict];
		} catch (error) {
			if (!hasCode(error, "PROGRAM_FAILED")) throw error;
			return fail(context, error, STATUS["editor failed"]);
		}
	},
});

const check = defineCommand({
	name: "todo-list check",
	summary: "Report the bad lines, and note the refs that the list is going to update",
	usage: [""],
	options: {},
	run({ repo }) {
		requireTodo(repo);
		if (checkTodo(repo, false) !== "sound") return STATUS.unsound;
		return trackRefs(repo, new Progress(repo));
	},
});

const base = defineCommand({
	name: "todo-list base",
	summary: "Take the first steps that would only repeat the commits that are there, and print the commit to start from",
	usage: ["[--no-ff] <onto>"],
	options: { ff: flag("take such steps, as is the default") },
	run({ repo, options, operands: [onto], stdout }) {
		if (onto === undefined) throw badUsage();
		const progress = new Progress(repo);
		let start: ObjectId = progress.doneSteps().findLast(({ verb }) => verb === "pick")?.commit ?? onto;
		let count = 0;
		for (const step of options.ff === false ? [] : progress.steps()) {
			if (!doesNothing(step)) {
				if (step.verb !== "pick" || readCommit(repo, step.commit as ObjectId).parents.join() !== start) break;
				start = step.commit as ObjectId;
			}
			count++;
		}
		if (count > 0 && progress.foldFollows(count)) progress.state.writeLines("rewritten-pending", [start]);
		if (count > 0) progress.take(count);
		stdout.line(start);
	},
});

const next = defineCommand({
	name: "todo-list next",
	summary: "Print the next step as assignments for a shell; its verb is empty if there is none",
	usage: [""],
	options: {},
	run({ repo, stdout }) {
		const progress = new Progress(repo);
		const [step] = progress.steps();
		const facts = {
			position: `${progress.doneCount + 1}/${progress.total}`,
			verb: step?.verb,
			flag: step?.flag,
			commit: step?.commit,
			text: step?.text,
			fold_follows: progress.foldFollows(1) && "yes",
			fold_is_next: progress.foldFollows() && "yes",
			last_verb: progress.lastDone()?.verb,
		};
		stdout.write(shellAssignments(facts));
	},
});

const take = defineCommand({
	name: "todo-list take",
	summary: "Count the next step as done",
	usage: ["[--uncommitted]"],
	options: { uncommitted: flag("first note all that --continue needs to commit it, with the message in MERGE_MSG") },
	run({ repo, options }) {
		const progress = new Progress(repo);
		const { state } = progress;
		const [step] = progress.steps();
		if (step?.verb === "update-ref") trackRefs(repo, progress, { ref: step.text, at: requireHead(repo) });
		if (options.uncommitted) {
			if (step?.commit) noteCommit(repo, state, step.commit);
			if (isFold(step)) state.writeLines("amend", [requireHead(repo)]);
			state.write("message", readText(repo.files, repo.gitPath("MERGE_MSG")) ?? "");
		}
		progress.take();
		progress.writeCounts();
	},
});

const settle = defineCommand({
	name: "todo-list settle",
	summary: "Note that HEAD is what has become of the last step's commit, and forget all else about that step",
	usage: [""],
	options: {},
	run({ repo }) {
		const progress = new Progress(repo);
		const { state } = progress;
		const [old] = state.lines("stopped-sha");
		if (old) progress.noteRewritten(old, requireHead(repo));
		state.remove("stopped-sha", "message", "amend", "author-script", "patch");
		if (!progress.foldFollows()) state.remove("current-fixups", "message-squash", "message-fixup");
		new StateFolder(repo, ".").remove("MERGE_MSG", "SQUASH_MSG", "MERGE_HEAD", "MERGE_MODE");
		for (const name of ["CHERRY_PICK_HEAD", "REBASE_HEAD"]) setMarker(repo, name, undefined);
	},
});

const putBack = defineCommand({
	name: "todo-list put-back",
	summary: "Make the last step the next one again",
	usage: [""],
	options: {},
	run: ({ repo }) => new Progress(repo).putBack(),
});

export const command: Command = defineCommand({
	name: "todo-list",
	summary: "Work through the list of steps of the rebase that is under way",
	usage: [],
	internal: true,
	streams: ([action]) => action === "edit",
	options: {},
	subcommands: [edit, check, base, next, take, settle, putBack],
	run() {
		throw badUsage();
	},
});

function noteCommit(repo: Repository, state: StateFolder, id: ObjectId): void {
	const commit = readCommit(repo, id);
	if (commit.author) {
		const { name, email, seconds, zone } = commit.author;
		const facts = Object.entries({ NAME: name, EMAIL: email, DATE: `@${seconds} ${zone}` });
		state.writeLines(
			"author-script",
			facts.map(([key, value]) => `GIT_AUTHOR_${key}=${shellQuote(recoded(repo, commit, value))}`),
		);
	}
	state.writeLines("stopped-sha", [id]);
	setMarker(repo, "REBASE_HEAD", id);
}
