/** All that a script has to know to make a commit again. Asking `rev-parse` and `rev-list` would take five calls. */

import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { abbreviate, readCommit, shellAssignments } from "@gitplumb/core/internal";
import { firstLine, messageOf, recoded } from "../sequence/messages.js";
import { labelsOf, parentTree } from "../sequence/picks.js";
import { commitNamed } from "../sequence/todo.js";

export const command: Command = defineCommand({
	name: "pick-facts",
	summary: "Print the facts about a commit and about HEAD, as assignments for a shell",
	usage: ["<commit>"],
	internal: true,
	options: {},
	run({ repo, operands: [name, extra], stdout }) {
		if (name === undefined || extra !== undefined) throw badUsage();
		const id = commitNamed(repo, name);
		const commit = readCommit(repo, id);
		const { author } = commit;
		const head = repo.refs.resolve("HEAD").id;
		const [label, parentLabel] = labelsOf(repo, id, commit);
		const facts = {
			label,
			parent_label: parentLabel,
			commit: id,
			short: abbreviate(repo, id),
			subject: firstLine(messageOf(repo, commit)),
			parents: commit.parents.join(" "),
			author_name: author && recoded(repo, commit, author.name),
			author_email: author && recoded(repo, commit, author.email),
			author_date: author && `@${author.seconds} ${author.zone}`,
			was_empty: commit.tree === parentTree(repo, commit),
			head,
			head_tree: head ? readCommit(repo, head).tree : repo.format.emptyTree,
			empty_tree: repo.format.emptyTree,
		};
		stdout.write(shellAssignments(facts));
	},
});
