import { badUsage, type Command, defineCommand, flag, integer, text } from "@gitplumb/cli";
import {
	abbreviate,
	clockOf,
	commentPrefix,
	formatDate,
	type ObjectId,
	type Repository,
	readCommit,
	splitMessage,
} from "@gitplumb/core/internal";
import { withTrailer } from "@gitplumb/history/internal";
import { firstLine, messageOf, withAdditions } from "../sequence/messages.js";
import { commitNamed } from "../sequence/todo.js";

export const command: Command = defineCommand({
	name: "pick-message",
	summary: "Print the message for a commit that repeats another, or undoes it",
	usage: ["[<options>] <commit>"],
	internal: true,
	options: {
		"record-origin": flag("say which commit it was picked from"),
		revert: flag("say that the commit is undone"),
		reference: flag("name it by its short id, subject and date"),
		mainline: integer("n", "the parent that a reverted merge is measured against"),
		signoff: flag("add a Signed-off-by line"),
		trailers: text("lines", "add these lines"),
	},
	run({ repo, options, operands: [name, extra], stdout }) {
		if (name === undefined || extra !== undefined) throw badUsage();
		const id = commitNamed(repo, name);
		let message = options.revert
			? revertMessage(repo, id, options.mainline ?? 1, options.reference ?? false)
			: messageOf(repo, readCommit(repo, id));
		if (options["record-origin"]) message = withTrailer(repo.config, message, `(cherry picked from commit ${id})`);
		stdout.write(withAdditions(repo, message, options));
	},
});

function revertMessage(repo: Repository, id: ObjectId, mainline: number, byReference: boolean): string {
	const commit = readCommit(repo, id);
	const subject = firstLine(messageOf(repo, commit));
	const refer = (other: ObjectId): string => (byReference ? referenceTo(repo, other) : other);
	const title = byReference
		? `${commentPrefix(repo.config)} *** SAY WHY WE ARE REVERTING ON THE TITLE LINE ***`
		: /^Revert "(?!Revert ")/.test(subject)
			? `Reapply ${subject.slice("Revert ".length)}`
			: `Revert "${subject}"`;
	const parent = commit.parents.length > 1 ? commit.parents[mainline - 1] : undefined;
	return `${title}\n\nThis reverts commit ${refer(id)}${parent ? `, reversing\nchanges made to ${refer(parent)}` : ""}.\n`;
}

function referenceTo(repo: Repository, id: ObjectId): string {
	const commit = readCommit(repo, id);
	const date = commit.author ? formatDate(commit.author, { kind: "short" }, clockOf(repo.context)) : "";
	return `${abbreviate(repo, id)} (${splitMessage(messageOf(repo, commit)).subject}, ${date})`;
}
