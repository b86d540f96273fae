/** Which commits are sent, and what they stand on. */

import {
	attempt,
	badInput,
	type CommitNode,
	isAncestor,
	mergeBases,
	type ObjectId,
	type Pathspec,
	type Repository,
	readCommit,
	upstreamOf,
} from "@gitplumb/core/internal";
import { Differ, DiffPrinter, defaultSettings, patchId } from "@gitplumb/diff/internal";
import { requireCommit } from "../commits.js";
import type { CommitFormat } from "../format/commit-format.js";
import type { ShownCommit } from "../format/style.js";
import { Listing } from "../listing.js";
import { readSelection } from "../walk/arguments.js";
import { copiedCommits } from "../walk/cherry.js";
import { walkSettingsOf } from "../walk/options.js";
import { Search } from "../walk/search.js";
import type { Tip } from "../walk/settings.js";
import { defaultTip } from "../walk/tips.js";
import { Walk } from "../walk/walk.js";
import { Draft } from "./draft.js";
import { lastOf, type MailCall } from "./options.js";
import { switchOr } from "./settings.js";

export interface Series {
	/** Oldest first. */
	readonly commits: readonly ShownCommit[];
	readonly paths: Pathspec | undefined;
	/** The commit that all of them grow from, if there is just one. */
	readonly origin: ObjectId | undefined;
	/** The name by which the user gave its tip. */
	readonly tipName: string | undefined;
}

export async function chooseSeries(call: MailCall, format: CommitFormat): Promise<Series> {
	const { repo, options } = call;
	const selection = await readSelection(call);
	const [only, second] = selection.isChosen ? selection.tips : [defaultTip(repo)];
	const isSince = only && !second && options["max-count"] === undefined && !options.root;
	const tips = isSince ? [{ ...only, excluded: true }, defaultTip(repo)] : second || !only ? selection.tips : [only];
	const settings = { ...walkSettingsOf(call, { ...selection, tips }), maxParents: 1 };
	const listing = new Listing(call, settings, new Search(call), format, false);
	const listed = Array.from(listing, ({ node }) => node);
	const copied = options["ignore-if-in-upstream"] ? copiedUpstream(repo, listed, tips) : new Set();
	const inRange = new Set(listed);
	const [origin, rival] = new Set(listed.flatMap(({ parents }) => parents.filter((parent) => !inRange.has(parent))));
	const included = tips.filter(({ excluded }) => !excluded);
	return {
		commits: listed
			.filter((node) => !copied.has(node))
			.map((node) => listing.describe({ node }))
			.reverse(),
		paths: settings.paths,
		origin: rival ? undefined : origin?.id,
		tipName: included.length === 1 ? included[0]?.name : undefined,
	};
}

function copiedUpstream(repo: Repository, commits: readonly CommitNode[], tips: readonly Tip[]): Set<CommitNode> {
	if (tips.length !== 2) throw badInput("need exactly one range");
	if (tips[0]?.excluded === tips[1]?.excluded) throw badInput("not a range");
	const reversed = tips.map(({ id, excluded }) => ({ id, excluded: !excluded, isLeft: excluded }));
	return copiedCommits(repo, commits, new Walk(repo, { tips: reversed }));
}

/** The lines that tell a reader where to apply the series: on a known commit, after some other patches. */
export function baseLines(call: MailCall, { commits }: Series): string {
	const { repo } = call;
	const use = lastOf(call, "base");
	const configured = use === undefined && switchOr(repo.config, "format.useAutoBase");
	const ids = commits.map(({ id }) => id);
	let base: ObjectId | undefined;
	const find = (): void => {
		base = findBase(repo, use ? use.value : "auto", ids);
	};
	if (typeof configured === "string") attempt(find);
	else if (use || configured) find();
	if (base === undefined) return "";
	const tips = [...ids.map((id) => ({ id })), { id: base, excluded: true }];
	const needed = Array.from(new Walk(repo, { tips, order: "topo", maxParents: 1, reverse: true }), ({ node }) => node);
	const prerequisites = needed.filter(({ id }) => !ids.includes(id)).map((node) => idOfChange(repo, node));
	return `\nbase-commit: ${base}\n${prerequisites.map((id) => `prerequisite-patch-id: ${id}\n`).join("")}`;
}

function findBase(repo: Repository, name: string, ids: readonly ObjectId[]): ObjectId {
	const base =
		name === "auto"
			? forkFromUpstream(repo, ids.at(-1) as ObjectId)
			: requireCommit(repo, name, `unknown commit ${name}`);
	if (!ids.every((id) => isAncestor(repo, base, id)))
		throw badInput("base commit should be the ancestor of revision list");
	if (ids.includes(base)) throw badInput("base commit shouldn't be in revision list");
	return base;
}

function forkFromUpstream(repo: Repository, tip: ObjectId): ObjectId {
	let upstream: string | undefined;
	attempt(() => {
		upstream = upstreamOf(repo, repo.refs.currentBranch() ?? "HEAD");
	});
	if (upstream === undefined)
		throw badInput("failed to get upstream: set one with 'plumb branch --set-upstream-to', or give --base=<commit>");
	const [fork, rival] = mergeBases(repo, requireCommit(repo, upstream), tip);
	if (!fork || rival) throw badInput("could not find exact merge base");
	return fork;
}

function idOfChange(repo: Repository, { parents: [parent], tree }: CommitNode): string {
	const differ = new Differ(repo, { ...defaultSettings(), formats: new Set(["patch"]), fullIndex: true });
	const draft = new Draft();
	new DiffPrinter(differ, draft).print(differ.trees(parent && readCommit(repo, parent.id).tree, tree, undefined));
	return patchId(repo, draft.bytes())[0]?.patchId ?? repo.format.zero;
}
