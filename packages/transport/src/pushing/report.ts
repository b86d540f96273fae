/** What became of each push: a table for people, or with `porcelain` fields for programs. */

import { abbreviate, advise, type Repository } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { plainName } from "../remotes/refspec.js";
import type { Push } from "./match.js";

export interface ReportOptions {
	/** List what is up to date too. */
	readonly verbose?: boolean | undefined;
	readonly porcelain?: boolean | undefined;
}

export function pushReport(repo: Repository, url: string, pushes: readonly Push[], options: ReportOptions): string[] {
	const rank = ({ state }: Push): number => (state === "up to date" ? 0 : state === "ok" ? 1 : 2);
	const shown = pushes
		.filter((push) => options.verbose || options.porcelain || rank(push) > 0)
		.sort((a, b) => rank(a) - rank(b));
	const digits = shown
		.flatMap(({ oldId, newId }) => [oldId, newId])
		.reduce((most, id) => Math.max(most, abbreviate(repo, id).length), 0);
	const lines = shown.map((push) => {
		const [flag, summary, reason] = describe(repo, push);
		const why = reason === undefined ? "" : ` (${reason})`;
		const source = push.source ?? (push.state === "rejected" && !/^remote does/.test(`${reason}`) ? "(delete)" : "");
		if (options.porcelain) return `${flag}\t${source}:${push.name}\t${summary}${why}`;
		return ` ${flag} ${summary.padEnd(2 * digits + 3)} ${source && `${plainName(source)} -> `}${plainName(push.name)}${why}`;
	});
	return lines.length === 0 ? [] : [`To ${displayUrl(url)}`, ...lines];
}

function describe(repo: Repository, push: Push): [flag: string, summary: string, reason?: string | undefined] {
	const { name, state, oldId, newId } = push;
	if (state === "up to date") return ["=", "[up to date]"];
	if (state !== "ok") return ["!", `[${state}]`, push.reason];
	if (push.source === undefined) return ["-", "[deleted]"];
	if (oldId === repo.format.zero) {
		const kind = name.startsWith("refs/tags/") ? "tag" : name.startsWith("refs/heads/") ? "branch" : "reference";
		return ["*", `[new ${kind}]`];
	}
	const ends = [oldId, newId].map((id) => abbreviate(repo, id));
	return push.wasForced ? ["+", ends.join("..."), "forced update"] : [" ", ends.join("..")];
}

const PULL_FIRST = "Take its commits in with 'plumb pull', and push again.";

/** For each reason, in the order of their weight: the `advice.*` variable, the cause, and the way out. */
const HINTS: readonly (readonly [reason: string, topic: string, cause: string, remedy: string])[] = [
	["behind", "pushNonFFCurrent", "the tip of your current branch is behind", `the remote's. ${PULL_FIRST}`],
	["non-fast-forward", "pushNonFFMatching", "a pushed branch tip is behind its remote", `counterpart. ${PULL_FIRST}`],
	["already exists", "pushAlreadyExists", "the tag already exists in the remote.", "Only --force replaces a tag."],
	["fetch first", "pushFetchFirst", "the remote contains work that you do not", `have locally. ${PULL_FIRST}`],
	["needs force", "pushNeedsForce", "one side is not a commit.", "Only --force makes such a change."],
	[
		"remote ref updated since checkout",
		"pushRefNeedsUpdate",
		"the remote-tracking branch has commits",
		`that your branch has never had. ${PULL_FIRST}`,
	],
];

export function adviseOnRejections({ refs, context, config }: Repository, pushes: readonly Push[]): void {
	const current = refs.resolve("HEAD").name;
	const reasons = pushes
		.filter(({ state }) => state === "rejected")
		.map(({ name, reason }) => (reason === "non-fast-forward" && name === current ? "behind" : reason));
	const hint = HINTS.find(([reason]) => reasons.includes(reason));
	const isMuted = ["pushUpdateRejected", "pushNonFastForward"].some((key) => config.boolean(`advice.${key}`) === false);
	if (hint && !isMuted) advise(context, config, hint[1], [`Updates were rejected because ${hint[2]}`, hint[3]]);
}
