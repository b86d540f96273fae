import { badOption, type Command, defineCommand, flag, optionalText } from "@gitplumb/cli";
import {
	attempt,
	badInput,
	environmentFlag,
	type FileStat,
	type Index,
	isSameVersion,
	lockIndex,
	Pathspec,
	type Repository,
	readIndex,
	writeIndex,
} from "@gitplumb/core/internal";
import { parseScore } from "@gitplumb/diff/internal";
import { headCommit } from "../state/collect.js";
import { renameSettings } from "../state/settings.js";
import { formatOptions, showStatus } from "../state/show.js";

export const command: Command = defineCommand({
	name: "status",
	summary: "Show what is staged, what is not, and what is untracked",
	usage: ["[<options>] [--] [<pathspec>...]"],
	options: {
		...formatOptions,
		ignored: optionalText("mode", "traditional", "list ignored files too: traditional, matching or no"),
		"ignore-submodules": optionalText("when", "all", "leave out changes in submodules: none, untracked, dirty or all"),
		"no-renames": flag("do not look for renames"),
		"find-renames": optionalText("n", "", "look for renames of files that are at least this alike", {
			short: "M",
			final: true,
		}),
	},
	deviations: ["Every directory is searched each time: the untracked cache and core.fsmonitor are not used."],
	run(call) {
		const { repo, options, operands } = call;
		repo.requireWorkTree();
		const { ignored = "no", "ignore-submodules": ignoreSubmodules, "find-renames": score } = options;
		if (ignored !== "no" && ignored !== "traditional" && ignored !== "matching")
			throw badInput(`Invalid ignored mode '${ignored}'`);
		if (!/^(none|untracked|dirty|all)$/.test(ignoreSubmodules ?? "none"))
			throw badInput(`bad --ignore-submodules argument: ${ignoreSubmodules}`);
		const renames = { ...renameSettings(repo.config) };
		if (options["no-renames"] !== undefined) renames.renames = !options["no-renames"] && "renames";
		if (score !== undefined) {
			const renameScore = parseScore(score.replace(/^=/, ""));
			if (renameScore === undefined) throw badOption("invalid argument to find-renames");
			renames.renames ||= "renames";
			renames.renameScore = renameScore;
		}
		const version = repo.files.stat(repo.gitPath("index"));
		const index = readIndex(repo);
		showStatus(call, index, {
			pathspec: Pathspec.inWholeTree(repo, operands),
			base: headCommit(repo),
			ignored,
			ignoreSubmodules,
			renames,
			onRefreshed: () => saveRefreshed(repo, index, version),
		});
	},
});

/** It only spares the next command some reading, so it gives way to a lock, a newer index or any failure. */
function saveRefreshed(repo: Repository, index: Index, version: FileStat | undefined): void {
	if (!index.changed || !environmentFlag(repo.context.env, "GIT_OPTIONAL_LOCKS", true)) return;
	attempt(() => {
		const lock = lockIndex(repo);
		try {
			if (isSameVersion(version, repo.files.stat(repo.gitPath("index")))) writeIndex(repo, index, lock);
		} finally {
			lock.discard();
		}
	});
}
