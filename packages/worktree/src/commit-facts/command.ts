/** All that `commit` has to know before it starts. Asking `rev-parse`, `config` and `var` would take a dozen calls. */

import { type Command, defineCommand } from "@gitplumb/cli";
import {
	attempt,
	currentIdentity,
	formatIdentity,
	isMaintenanceDue,
	parseBooleanWord,
	parseId,
	picksCommentPrefix,
	type Repository,
	type Role,
	readCommit,
	shellAssignments,
} from "@gitplumb/core/internal";
import { hasHooks } from "../state/hooks.js";
import { operationsInProgress, stateFile } from "../state/operations.js";

const HOOKS = ["pre-commit", "prepare-commit-msg", "commit-msg", "post-commit"];

export const command: Command = defineCommand({
	name: "commit-facts",
	summary: "Print the state and the settings that bear on a new commit, as assignments for a shell",
	usage: [""],
	internal: true,
	options: {},
	run({ repo, stdout }) {
		repo.requireWorkTree();
		const { config } = repo;
		const head = repo.refs.resolve("HEAD").id;
		const facts = {
			git_dir: repo.gitDir,
			real_index: repo.gitPath("index"),
			head,
			head_tree: head && readCommit(repo, head).tree,
			unfinished: unfinished(repo),
			merged_tags: mergedTags(repo).join(" "),
			autostash: repo.refs.resolve("MERGE_AUTOSTASH").id,
			has_hooks: hasHooks(repo, HOOKS) && "yes",
			upkeep_due: isMaintenanceDue(repo) && "yes",
			authored: identity(repo, "author"),
			committed: identity(repo, "committer"),
			sign: config.boolean("commit.gpgSign") && "--gpg-sign",
			lists_changes: (config.boolean("commit.status") ?? true) && "yes",
			cleanup: config.string("commit.cleanup") ?? "default",
			template: config.path("commit.template"),
			picks_comment: picksCommentPrefix(config) && "yes",
			verbosity_setting: `${verbosity(repo)}`,
		};
		stdout.write(shellAssignments(facts));
	},
});

/** What the commit is going to conclude. Between two commits of a series, that is nothing. */
function unfinished(repo: Repository): string | undefined {
	const { isMerging, rebase, revert } = operationsInProgress(repo);
	if (isMerging) return "merge";
	const picked = repo.refs.resolve("CHERRY_PICK_HEAD").id;
	if (picked) return rebase && repo.refs.resolve("REBASE_HEAD").id === picked ? "rebase" : "cherry-pick";
	return revert?.commit && "revert";
}

function mergedTags(repo: Repository): string[] {
	const ids = stateFile(repo, "MERGE_HEAD")?.split("\n") ?? [];
	return ids.filter((id) => parseId(id, repo.format) && repo.objects.info(id)?.type === "tag");
}

/** Nothing if there is none. An option may yet give one. */
function identity(repo: Repository, role: Role): string | undefined {
	let text: string | undefined;
	attempt(() => {
		text = formatIdentity(currentIdentity(repo, role, "strict"));
	});
	return text;
}

function verbosity({ config }: Repository): number {
	const entry = config.entry("commit.verbose");
	return entry ? Number(parseBooleanWord(entry.value) ?? config.integer("commit.verbose")) : 0;
}
