/** All that `merge` has to know before it reads its options. Asking `rev-parse` and `config` would take some twenty calls. */

import { type Command, defineCommand } from "@gitplumb/cli";
import {
	type Config,
	PlumbError,
	parseBoolean,
	type Repository,
	readIndex,
	shellAssignments,
	shellQuote,
	splitWords,
} from "@gitplumb/core/internal";
import { hasHooks } from "@gitplumb/worktree/internal";
import { interruptedMerge } from "../checkout/state.js";
import { configuredLogLength } from "../message/message.js";

const HOOKS = ["pre-merge-commit", "prepare-commit-msg", "commit-msg", "post-merge"];

export const command: Command = defineCommand({
	name: "merge-facts",
	summary: "Print the state and the settings that bear on a merge, as assignments for a shell",
	usage: [""],
	internal: true,
	options: {},
	run({ repo, stdout }) {
		repo.requireWorkTree();
		const { config } = repo;
		const facts = {
			git_dir: repo.gitDir,
			real_index: repo.gitPath("index"),
			head: repo.refs.resolve("HEAD").id,
			unfinished: unfinishedWork(repo),
			has_conflicts: readIndex(repo).entries.some(({ stage }) => stage > 0),
			autostash: repo.refs.resolve("MERGE_AUTOSTASH").id,
			has_hooks: hasHooks(repo, HOOKS),
			branch_options: branchOptions(repo).map(shellQuote).join(" "),
			fast_forward: choice(config, ["merge.ff"], "only"),
			summary: choice(config, ["merge.stat", "merge.diffstat"], "compact"),
			log: configuredLogLength(config),
			wants_autostash: config.boolean("merge.autoStash"),
			verify_signatures: config.boolean("merge.verifySignatures"),
			sign: config.boolean("commit.gpgSign") && "--gpg-sign",
			cleanup: config.string("commit.cleanup") ?? "default",
			two_head_strategies: config.string("pull.twohead") ?? "ort",
			many_head_strategies: config.string("pull.octopus") ?? "octopus",
		};
		stdout.write(shellAssignments(facts));
	},
});

function unfinishedWork(repo: Repository): string | undefined {
	if (repo.files.stat(repo.gitPath("MERGE_HEAD"))) return "merge";
	if (interruptedMerge(repo)) return "interrupted";
	return repo.refs.resolve("CHERRY_PICK_HEAD").id && "cherry-pick";
}

function branchOptions({ config, refs }: Repository): string[] {
	const key = `branch.${refs.currentBranch() ?? "HEAD"}.mergeoptions`;
	const words = splitWords(config.string(key) ?? "");
	if (!words) throw new PlumbError("BAD_CONFIG", `Bad ${key} string: unclosed quote`);
	return words;
}

/** `yes`, `no` or the word. A value that a later Git may have added counts as `yes`. */
function choice(config: Config, keys: readonly string[], word: string): string {
	const value = config.entries.findLast(({ key }) => keys.includes(key))?.value ?? "yes";
	return value === word ? word : parseBoolean(value) === false ? "no" : "yes";
}
