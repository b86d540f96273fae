/** The options that every command which walks history has, and the settings that they come to. */

import { type Call, flag, list, type OptionUse, optionalText, text } from "@gitplumb/cli";
import { approximateDate, badInput, clockOf, type Repository } from "@gitplumb/core/internal";
import { pathspecOf } from "@gitplumb/diff/internal";
import { requireCommit } from "../commits.js";
import type { Selection } from "./arguments.js";
import { equivalentCommits } from "./cherry.js";
import type { WalkSettings } from "./settings.js";

const final = { final: true };
const rare = { final: true, hidden: true };

export const walkOptions = {
	all: flag("start from HEAD and from every ref", final),
	branches: optionalText("pattern", "", "start from the branches", final),
	tags: optionalText("pattern", "", "start from the tags", final),
	remotes: optionalText("pattern", "", "start from the remote-tracking branches", final),
	glob: list("pattern", "start from the refs that match", final),
	exclude: list("pattern", "leave these refs out of the next such option", final),
	"exclude-hidden": text("section", "leave out the refs that fetch, receive or uploadpack would hide", rare),
	reflog: flag("start from all that the reflogs mention", final),
	bisect: flag("show the commits that a bisection still suspects", rare),
	"single-worktree": flag("--all and --reflog look at no other worktree", rare),
	not: flag("turn the revisions that follow into exclusions, and back", final),
	stdin: flag("read more revisions from standard input", final),
	"ignore-missing": flag("pass over names that mean nothing", rare),
	merge: flag("show what both sides did to the files that are in conflict", final),
	"no-walk": optionalText("(sorted|unsorted)", "sorted", "show the commits that are named, and no ancestors", final),
	"do-walk": flag("undo --no-walk", rare),
	"walk-reflogs": flag("follow the reflog in place of the parents", { short: "g", final: true }),
	"first-parent": flag("follow only the first parent of a merge", final),
	"exclude-first-parent-only": flag("the same, for what is excluded", rare),
	"maximal-only": flag("show only commits that no other in the range reaches", rare),
	"ancestry-path": optionalText(
		"commit",
		"",
		"show only what is on a line through it, or from the range's start",
		final,
	),
	boundary: flag("also show the parents at which the list stops", final),
	"left-right": flag("mark the two sides of a...b with < and >", final),
	"left-only": flag("show only the left side of a...b", final),
	"right-only": flag("show only the right side of a...b", final),
	"cherry-pick": flag("leave out commits whose patch is on both sides", final),
	"cherry-mark": flag("mark such commits with =, and others with +", final),
	cherry: flag("the same as --right-only --cherry-mark --no-merges", final),

	"max-count": text("n", "show no more than this many; also -<n>", { short: "n", numeric: true, final: true }),
	"max-count-oldest": text("n", "show only the last so many", final),
	skip: text("n", "leave out the first so many", final),
	since: text("date", "stop at what is older", final),
	after: text("date", "the same as --since", rare),
	"since-as-filter": text("date", "leave out what is older, and go on", rare),
	until: text("date", "leave out what is newer", final),
	before: text("date", "the same as --until", rare),
	"max-age": text("seconds", "--since, in seconds since 1970", rare),
	"min-age": text("seconds", "--until, in seconds since 1970", rare),
	merges: flag("show only merges, or with --no- none"),
	"min-parents": text("n", "show only commits with at least this many parents"),
	"max-parents": text("n", "show only commits with at most this many parents"),

	"topo-order": flag("children first, and one line of history at a time", final),
	"date-order": flag("children first, and otherwise the newest commit", final),
	"author-date-order": flag("the same, by the author's date", final),
	reverse: flag("show the list backwards", final),

	"full-history": flag("follow every parent of a merge, whichever the paths came from", final),
	"simplify-merges": flag("the same, without the merges that explain nothing", final),
	"simplify-by-decoration": flag("show only commits that a ref points at, and what connects them", final),
	"show-pulls": flag("also show the merges that brought a change in", final),
	dense: flag("undo --sparse", rare),
	sparse: flag("show the commits that leave the paths alone, too", rare),
	"remove-empty": flag("stop where the paths did not exist yet", rare),
	parents: flag("show the ids of each commit's parents", final),
	children: flag("show the ids of each commit's children", final),
	graph: flag("draw the lines of history on the left"),
};

export const WALK_LACKS: readonly string[] = ["--alternate-refs", "--graph-lane-limit", "--unpacked"];

type Effect = (value: string, settings: WalkSettings, use: OptionUse) => Partial<WalkSettings>;

function effectsIn(repo: Repository): Partial<Record<keyof typeof walkOptions, Effect>> {
	const clock = clockOf(repo.context);
	const timeOf = (date: string): number => approximateDate(date, clock) ?? clock.now;
	const numberOf = (text: string): number => {
		if (!/^[+-]?\d{1,15}$/.test(text)) throw badInput(`'${text}': not an integer`);
		return Number(text);
	};
	const limitOf = (text: string): number | undefined => (numberOf(text) < 0 ? undefined : numberOf(text));
	const cherry = (action: "omit" | "mark", { paths }: WalkSettings): Partial<WalkSettings> => ({
		cherry: { action, find: (commits) => equivalentCommits(repo, commits, paths) },
	});
	const simplifying = { simplifyMerges: true, fullHistory: true, rewritesParents: true };
	return {
		"walk-reflogs": () => ({ walksReflogs: true }),
		"first-parent": () => ({ firstParent: true }),
		"exclude-first-parent-only": () => ({ excludeFirstParentOnly: true }),
		"maximal-only": () => ({ maximalOnly: true }),
		"ancestry-path": (name, { ancestryPath = [] }) => ({
			ancestryPath: [
				...ancestryPath,
				name === ""
					? "bottoms"
					: requireCommit(repo, name, `could not get commit for --ancestry-path argument ${name}`),
			],
			fullHistory: true,
		}),
		boundary: () => ({ boundary: true }),
		"left-only": () => ({ side: "left" }),
		"right-only": () => ({ side: "right" }),
		"cherry-pick": (_, settings) => cherry("omit", settings),
		"cherry-mark": (_, settings) => cherry("mark", settings),
		cherry: (_, settings) => ({ ...cherry("mark", settings), side: "right", maxParents: 1 }),
		"max-count": (value) => ({ maxCount: limitOf(value) }),
		"max-count-oldest": (value) => ({ maxCount: limitOf(value), countsOldest: true }),
		skip: (value) => ({ skip: numberOf(value) }),
		since: (date) => ({ since: timeOf(date) }),
		after: (date) => ({ since: timeOf(date) }),
		"since-as-filter": (date) => ({ earliest: timeOf(date) }),
		until: (date) => ({ latest: timeOf(date) }),
		before: (date) => ({ latest: timeOf(date) }),
		"max-age": (value) => ({ since: limitOf(value) }),
		"min-age": (value) => ({ latest: limitOf(value) }),
		merges: (_, __, { negated }) => (negated ? { maxParents: 1 } : { minParents: 2 }),
		"min-parents": (value, _, { negated }) => ({ minParents: negated ? 0 : numberOf(value) }),
		"max-parents": (value, _, { negated }) => ({ maxParents: negated ? undefined : limitOf(value) }),
		"topo-order": () => ({ order: "topo" }),
		"date-order": () => ({ order: "date" }),
		"author-date-order": () => ({ order: "author-date" }),
		reverse: (_, { reverse }) => ({ reverse: !reverse }),
		"full-history": () => ({ fullHistory: true }),
		"simplify-merges": (_, { order = "topo" }) => ({ ...simplifying, order }),
		"simplify-by-decoration": (_, { order = "topo" }) => ({ ...simplifying, order }),
		"show-pulls": () => ({ showPulls: true }),
		dense: () => ({ sparse: false }),
		sparse: () => ({ sparse: true }),
		"remove-empty": () => ({ removeEmpty: true }),
		parents: () => ({ rewritesParents: true }),
		children: () => ({ tracksChildren: true }),
	};
}

/** The pairs of options that make no sense together. */
const CONFLICTS: readonly (readonly [string, string])[] = [
	["parents", "children"],
	["graph", "reverse"],
	["reverse", "walk-reflogs"],
	["no-walk", "graph"],
	["show-linear-break", "graph"],
	["cherry-pick", "cherry-mark"],
	["cherry", "cherry-pick"],
	["right-only", "left-only"],
	["left-only", "cherry"],
	["boundary", "maximal-only"],
	["max-count", "max-count-oldest"],
	["skip", "max-count-oldest"],
];

export function walkSettingsOf(
	{ repo, given, options }: Pick<Call, "repo" | "given" | "options">,
	selection: Selection,
	walksReflogs = false,
): WalkSettings {
	const { tips, paths, noWalk } = selection;
	const settings: WalkSettings = { tips, noWalk, walksReflogs, paths: pathspecOf(repo, paths) };
	const effects: Partial<Record<string, Effect>> = effectsIn(repo);
	for (const use of given)
		if (use.kind === "option") Object.assign(settings, effects[use.option.name]?.(use.value ?? "", settings, use));
	const implied: Record<string, unknown> = {
		parents: settings.rewritesParents || options.graph,
		"no-walk": noWalk,
		reverse: settings.reverse,
		"walk-reflogs": settings.walksReflogs,
	};
	const isOn = (name: string): boolean => Boolean(name in implied ? implied[name] : options[name]);
	for (const [one, other] of CONFLICTS)
		if (isOn(one) && isOn(other)) throw badInput(`options '--${one}' and '--${other}' cannot be used together`);
	if (options.graph) Object.assign(settings, { order: settings.order ?? "topo", rewritesParents: true });
	if (settings.walksReflogs) {
		const { order, ancestryPath, cherry, side, tracksChildren } = settings;
		const excluded = tips.find((tip) => tip.excluded);
		if (excluded) throw badInput(`cannot walk reflogs for ${excluded.name ?? excluded.id}`);
		if (order || ancestryPath || cherry || side || tracksChildren)
			throw badInput("cannot combine --walk-reflogs with history-limiting options");
	}
	return settings;
}
