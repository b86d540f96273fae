import { type Command, defineCommand } from "@gitplumb/cli";
import { hasCode, mergeBases, type Repository, readTag, shellAssignments, shellQuote } from "@gitplumb/core/internal";
import { formatHeads, type Head, independentHeads } from "../heads/heads.js";
import { headsNamed } from "./names.js";

export const command: Command = defineCommand({
	name: "merge-heads",
	summary: "Print which of these commits HEAD lacks and how they stand to it, as assignments for a shell",
	usage: ["[<commit>... | FETCH_HEAD]"],
	internal: true,
	options: {},
	run({ repo, operands, context, stdout }) {
		try {
			const ours = repo.refs.resolve("HEAD").id;
			const others = headsNamed(repo, operands).filter(({ commit }) => commit !== ours);
			const { heads, containsOurs } = independentHeads(repo, ours, others);
			const isUnrelated =
				ours && !containsOurs && heads.some(({ commit }) => mergeBases(repo, ours, commit).length === 0);
			const facts = {
				heads: heads.map(({ id }) => id).join(" "),
				commits: heads.map(({ commit }) => commit).join(" "),
				names: heads.map(({ name }) => name).join(" "),
				listing: formatHeads(heads),
				contains_head: containsOurs,
				unrelated: isUnrelated,
				stray_tag: heads.some((head) => isStrayTag(repo, head)),
			};
			stdout.write(shellAssignments(facts));
			stdout.line(["set --", ...heads.map(({ commit, name }) => shellQuote(`${commit}=${name}`))].join(" "));
			return 0;
		} catch (error) {
			if (!hasCode(error, "UNKNOWN_NAME")) throw error;
			for (const line of [...error.details, `merge: ${error.message}`]) context.notify(line);
			return 1;
		}
	},
});

/** A tag that this repository does not keep, such as that of a pull request. Only a merge commit would preserve it. */
function isStrayTag(repo: Repository, { id, commit }: Head): boolean {
	return id !== commit && repo.refs.resolve(`refs/tags/${readTag(repo, id).name}`).id !== id;
}
