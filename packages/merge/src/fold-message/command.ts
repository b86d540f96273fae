/**
 * A run of `squash` and `fixup` steps builds one message, in three files:
 *
 *     current-fixups   the steps so far
 *     message-squash   every message of the run, with those that are not wanted as comments; for the editor
 *     message-fixup    the one message that is wanted; absent once a squash has made it several
 */

import { badUsage, type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { commentOut, commentPrefix, type Repository, readCommit, trimEnd } from "@gitplumb/core/internal";
import { messageOf, withAdditions, withFinalNewline } from "../sequence/messages.js";
import { rebaseState, requireHead } from "../sequence/state.js";
import { commitNamed } from "../sequence/todo.js";

const KEPT = /This is the (1st commit message|commit message #\d+):$/;

export const command: Command = defineCommand({
	name: "fold-message",
	summary: "Add a commit's message to that of the commits which a rebase is folding into HEAD",
	usage: ["[--replace] [<options>] (squash | fixup) <commit>", "--undo"],
	internal: true,
	options: {
		replace: flag("with fixup, keep this message in place of the others"),
		signoff: flag("add a Signed-off-by line to such a message"),
		trailers: text("lines", "add these lines to it"),
		undo: flag("forget the last commit, which has been skipped"),
	},
	run({ repo, options, operands: [verb, name, extra] }) {
		const state = rebaseState(repo);
		const earlier = state.lines("current-fixups");
		const current = messageOf(repo, readCommit(repo, requireHead(repo)));
		if (options.undo) {
			// Between two steps of a run, HEAD has the text for the editor as its message.
			state.write("message-squash", current);
			state.write("current-fixups", earlier.slice(0, -1).join("\n"));
			return;
		}
		if ((verb !== "squash" && verb !== "fixup") || name === undefined || extra !== undefined) throw badUsage();
		const id = commitNamed(repo, name);
		// A rebase that was killed may come to the same step again.
		if (earlier.at(-1) === `${verb} ${id}`) return;
		const comment = (lines: string): string => commentOut(lines, commentPrefix(repo.config));
		const squashes = verb === "squash" || earlier.some((line) => line.startsWith("squash"));
		const number = earlier.length + 2;
		let before =
			earlier.length === 0
				? `${comment("This is the 1st commit message:")}\n${withFinalNewline(current)}`
				: (state.read("message-squash") ?? "").replace(/^.*This is a combination of \d+ commits\.\n/, "");
		let message = messageOf(repo, readCommit(repo, id));
		let added = `${comment(`The commit message #${number} will be skipped:`)}\n${comment(message)}`;

		if (verb === "squash" || options.replace) {
			if (options.replace && !squashes) message = withAdditions(repo, message, options);
			// A subject such as `amend! …` has served its purpose.
			const marker = squashes ? /^(amend|squash|fixup)!.*?(\n(?=[ \t\r]*\n)|$)/s : /^amend!.*?(\n(?=[ \t\r]*\n)|$)/s;
			const subject = marker.exec(message)?.[0] ?? "";
			message = message.slice(subject.length);
			added = `${comment(`This is the commit message #${number}:`)}\n${comment(subject)}${message}`;
		}
		if (squashes) state.remove("message-fixup");
		else if (options.replace) {
			before = allSkipped(repo, before);
			state.write("message-fixup", message.replace(/^(?:[ \t\r]*\n)+/, ""));
		} else if (earlier.length === 0) state.write("message-fixup", current);
		state.write("message-squash", `${comment(`This is a combination of ${number} commits.`)}${before}\n${added}`);
		state.write("current-fixups", [...earlier, `${verb} ${id}`].join("\n"));
	},
});

function allSkipped(repo: Repository, message: string): string {
	const prefix = commentPrefix(repo.config);
	const skip = (line: string): string => {
		if (line.startsWith(prefix)) return line.replace(KEPT, "The $1 will be skipped:");
		return trimEnd(line) === "" ? line : commentOut(line, prefix).slice(0, -1);
	};
	return message.split("\n").map(skip).join("\n");
}
