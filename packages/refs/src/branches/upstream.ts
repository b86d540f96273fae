/** How a branch stands to its upstream, as numbers and as the sentences of `status` and `switch`. */

import {
	environmentFlag,
	NoTrackingError,
	peelTo,
	pushDestinationOf,
	type Repository,
	shortenRefName,
	upstreamOf,
} from "@gitplumb/core/internal";
import { aheadBehind } from "@gitplumb/history/internal";

export type Counterpart = "upstream" | "push";

export interface UpstreamState {
	/** The full name of the ref that the branch is compared with. */
	readonly name: string;
	/** Such as `origin/main`. */
	readonly shortName: string;
	/** That ref does not exist, or the branch has no commit yet. */
	readonly gone: boolean;
	readonly differs: boolean;
	readonly ahead: number;
	readonly behind: number;
}

export interface UpstreamOptions {
	/** With `false`, `ahead` and `behind` stay 0 and only `differs` tells. */
	readonly count?: boolean | undefined;
	readonly counterpart?: Counterpart | undefined;
}

/** The full name of `<branch>@{upstream}` or `<branch>@{push}`, if there is one. */
export function counterpartOf(repo: Repository, branch: string, counterpart: Counterpart): string | undefined {
	if (counterpart === "upstream" && !repo.config.entry(`branch.${branch}.merge`)) return undefined;
	try {
		return counterpart === "push" ? pushDestinationOf(repo, branch) : upstreamOf(repo, branch);
	} catch (error) {
		if (error instanceof NoTrackingError) return undefined;
		throw error;
	}
}

/** `branch` is a short name. Nothing if it has no upstream. */
export function upstreamState(
	repo: Repository,
	branch: string,
	options: UpstreamOptions = {},
): UpstreamState | undefined {
	const name = counterpartOf(repo, branch, options.counterpart ?? "upstream");
	if (name === undefined) return undefined;
	const [ours, theirs] = [`refs/heads/${branch}`, name].map((ref) => {
		const { id } = repo.refs.resolve(ref);
		return id && peelTo(repo, id, "commit");
	});
	const state = { name, shortName: shortenRefName(repo, name), ahead: 0, behind: 0, gone: false, differs: false };
	if (!ours || !theirs) return { ...state, gone: true };
	if (ours === theirs) return state;
	if (options.count === false) return { ...state, differs: true };
	return { ...state, differs: true, ...aheadBehind(repo, ours, theirs) };
}

export interface ReportOptions extends Pick<UpstreamOptions, "count"> {
	/** With `false`, do not suggest a pull where the two have diverged, as befits the template of a commit. */
	readonly divergenceHint?: boolean | undefined;
	/** With `false`, give no hints, whatever `advice.statusHints` says. */
	readonly hints?: boolean | undefined;
}

/** "Your branch is …" and its hints, each line with its newline. Empty if there is no upstream. */
export function upstreamReport(repo: Repository, branch: string, options: ReportOptions = {}): string {
	const { config, context } = repo;
	const givesHints =
		options.hints !== false &&
		config.boolean("advice.statusHints") !== false &&
		environmentFlag(context.env, "GIT_ADVICE", true);
	const states = comparedCounterparts(repo)
		.flatMap((counterpart) => upstreamState(repo, branch, { count: options.count, counterpart }) ?? [])
		.filter((state, i, all) => all.findIndex(({ name }) => name === state.name) === i);
	const upstream = counterpartOf(repo, branch, "upstream");
	const push = counterpartOf(repo, branch, "push");
	const paragraphs = states.flatMap((state) => {
		const isUpstream = state.name === upstream;
		if (state.gone && !isUpstream) return [];
		const [sentence, hint] = describe(state, {
			pull: isUpstream,
			push: !isUpstream || push === undefined || push === upstream,
			integrate: isUpstream && options.divergenceHint !== false,
		});
		return `${sentence}\n${givesHints && hint ? `  (use ${hint})\n` : ""}`;
	});
	return paragraphs.join("\n");
}

function comparedCounterparts({ config, context }: Repository): Counterpart[] {
	const words = (config.string("status.compareBranches") ?? "@{upstream}").split(" ").filter((word) => word !== "");
	return words.flatMap((word): Counterpart | [] => {
		if (word.toLowerCase() === "@{upstream}") return "upstream";
		if (word.toLowerCase() === "@{push}") return "push";
		const problem = "for status.compareBranches, only @{upstream} and @{push} are supported";
		context.notify(`warning: ignoring value '${word}' ${problem}`);
		return [];
	});
}

function describe(
	{ shortName, gone, differs, ahead, behind }: UpstreamState,
	suits: { pull: boolean; push: boolean; integrate: boolean },
): [sentence: string, hint: string | false] {
	const other = `'${shortName}'`;
	const commits = (count: number): string => `${count} commit${count === 1 ? "" : "s"}`;
	if (gone)
		return [`Your branch is based on ${other}, but the upstream is gone.`, '"plumb branch --unset-upstream" to fixup'];
	if (!differs) return [`Your branch is up to date with ${other}.`, false];
	if (ahead + behind === 0)
		return [`Your branch and ${other} refer to different commits.`, '"plumb status --ahead-behind" for details'];
	if (behind === 0) {
		const hint = suits.push && '"plumb push" to publish your local commits';
		return [`Your branch is ahead of ${other} by ${commits(ahead)}.`, hint];
	}
	if (ahead === 0) {
		const hint = suits.pull && '"plumb pull" to update your local branch';
		return [`Your branch is behind ${other} by ${commits(behind)}, and can be fast-forwarded.`, hint];
	}
	return [
		`Your branch and ${other} have diverged,\nand have ${ahead} and ${behind} different commits each, respectively.`,
		suits.integrate && '"plumb pull" if you want to integrate the remote branch with yours',
	];
}
