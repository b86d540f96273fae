/**
 * Pairs new files with the files that they came from. The cheap ways go first: equal content, then a file
 * name that is unique on both sides, and only then every source against every target.
 */

import { basename, isRegularMode } from "@gitplumb/core/internal";
import type { Contents } from "../content/contents.js";
import type { DiffSettings } from "../options/settings.js";
import { type Change, changeOf, type FileVersion, isSameType, isUnchanged } from "./change.js";
import { findRewrites } from "./rewrites.js";
import { FULL_SCORE, percentOf, Similarity } from "./similarity.js";

export type RenameSettings = Pick<
	DiffSettings,
	"renames" | "copiesHarder" | "renameScore" | "renameLimit" | "renameEmpty" | "rewrites"
> & {
	/** Look for the origin of this path alone. */
	readonly only?: string;
	/** Whether a shared file name is tried before the full search, as it is by default. */
	readonly byName?: boolean;
};

/** The search was cut short: wholly, or by leaving out unchanged sources. */
export interface Shortfall {
	readonly neededLimit: number;
	readonly skipped: "all" | "unchanged";
}

interface Source {
	readonly change: Change;
	readonly version: FileVersion;
	readonly name: string;
	/** How many files hold its content afterwards, counting itself if it stays. */
	heirs: number;
}

interface Target {
	readonly change: Change;
	readonly version: FileVersion;
	readonly name: string;
	match?: Match;
}

interface Match {
	readonly source: Source;
	readonly target: Target;
	readonly score: number;
	readonly sameName: number;
}

const CANDIDATES_PER_TARGET = 4;
const MOST_TWINS_TRIED = 100;

export function findRenames(
	contents: Contents,
	changes: readonly Change[],
	settings: RenameSettings,
	onShortfall?: (shortfall: Shortfall) => void,
): Change[] {
	const similarity = new Similarity(contents);
	const rewrites = settings.rewrites ? findRewrites(similarity, changes, settings.rewrites) : new Map<Change, number>();
	const sources: Source[] = [];
	const targets: Target[] = [];
	const counts = (version: FileVersion): boolean => settings.renameEmpty || contents.size(version) > 0;
	for (const change of settings.renames ? changes : []) {
		const { before, after, status } = change;
		if (status === "U") continue;
		const isGone = !after || Boolean(rewrites.get(change));
		if (before && (isGone || rewrites.has(change) || settings.renames === "copies") && counts(before))
			sources.push({ change, version: before, name: basename(before.path), heirs: isGone ? 0 : 1 });
		if (after && (!before || rewrites.has(change)) && (settings.only ?? after.path) === after.path && counts(after))
			targets.push({ change, version: after, name: basename(after.path) });
	}
	if (sources.length > 0 && targets.length > 0) {
		const copies = settings.renames === "copies";
		matchTwins(contents, sources, targets, copies);
		if (settings.renameScore < FULL_SCORE)
			matchSimilar(similarity, sources, targets, settings, copies || rewrites.size > 0, onShortfall);
	}
	return rewrite(changes, sources, targets, rewrites);
}

function matchOf(source: Source, target: Target, score: number): Match {
	return { source, target, score, sameName: Number(source.name === target.name) };
}

function accept(match: Match): void {
	match.target.match = match;
	match.source.heirs++;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
	const groups = new Map<string, Item[]>();
	for (const item of items) {
		const key = keyOf(item);
		if (!groups.get(key)?.push(item)) groups.set(key, [item]);
	}
	return groups;
}

function matchTwins(contents: Contents, sources: Source[], targets: Target[], copies: boolean): void {
	const byId = groupBy(sources, ({ version }) => contents.id(version));
	const merit = ({ source, sameName }: Match): number => Number(source.heirs === 0) + sameName;
	for (const target of targets) {
		let best: Match | undefined;
		let tried = 0;
		for (const source of byId.get(contents.id(target.version)) ?? []) {
			if (!isSameType(source.version, target.version) || (source.heirs > 0 && !copies)) continue;
			const match = matchOf(source, target, FULL_SCORE);
			if (!best || merit(match) > merit(best)) best = match;
			if (++tried === MOST_TWINS_TRIED) break;
		}
		if (best) accept(best);
	}
}

function matchSimilar(
	similarity: Similarity,
	allSources: Source[],
	allTargets: Target[],
	{ renames, renameScore, renameLimit, copiesHarder, byName = true }: RenameSettings,
	keepsUsedSources: boolean,
	onShortfall: ((shortfall: Shortfall) => void) | undefined,
): void {
	const compare = (source: Source, target: Target, least: number): Match => {
		const areFiles = isRegularMode(source.version.mode) && isRegularMode(target.version.mode);
		return matchOf(source, target, areFiles ? similarity.score(source.version, target.version, least) : 0);
	};
	const openSources = (): Source[] => allSources.filter(({ heirs }) => keepsUsedSources || heirs === 0);
	const openTargets = (): Target[] => allTargets.filter(({ match }) => !match);
	if (byName && !keepsUsedSources) {
		// A shared name spares the search for a better source, so more likeness is asked of it.
		const least = renameScore + Math.floor((FULL_SCORE - renameScore) / 2);
		const nameOf = ({ name }: Source | Target): string => name;
		const named = groupBy(openTargets(), nameOf);
		for (const [name, [source, rival]] of groupBy(openSources(), nameOf)) {
			const [target, other] = named.get(name) ?? [];
			const match = source && target && !rival && !other && compare(source, target, least);
			if (match && match.score >= least) accept(match);
		}
	}
	let sources = openSources();
	const targets = openTargets();
	const isTooMany = (): boolean => renameLimit > 0 && sources.length * targets.length > renameLimit ** 2;
	if (isTooMany()) {
		const neededLimit = Math.max(sources.length, targets.length);
		if (copiesHarder) sources = sources.filter(({ change }) => !isUnchanged(change));
		onShortfall?.({ neededLimit, skipped: isTooMany() ? "all" : "unchanged" });
		if (isTooMany()) return;
	}
	const candidates = targets
		.flatMap((target) => bestFew(sources.map((source) => compare(source, target, renameScore))))
		.filter(({ score }) => score >= renameScore)
		.sort(byMerit);
	for (const match of candidates) if (!match.target.match && match.source.heirs === 0) accept(match);
	if (renames === "copies") for (const match of candidates) if (!match.target.match) accept(match);
}

function byMerit(a: Match, b: Match): number {
	return b.score - a.score || b.sameName - a.sameName;
}

/** A better one takes the place of the worst. Their order decides between equals later on. */
function bestFew(matches: readonly Match[]): Match[] {
	const kept = matches.slice(0, CANDIDATES_PER_TARGET);
	for (const match of matches.slice(CANDIDATES_PER_TARGET)) {
		const worst = kept.reduce((a, b) => (byMerit(b, a) > 0 ? b : a));
		if (byMerit(worst, match) > 0) kept[kept.indexOf(worst)] = match;
	}
	return kept;
}

/** Of the files that came from one that is gone, the last is its rename and the others are copies. */
function rewrite(
	changes: readonly Change[],
	sources: readonly Source[],
	targets: readonly Target[],
	rewrites: ReadonlyMap<Change, number>,
): Change[] {
	const matches = new Map(targets.map(({ change, match }) => [change, match]));
	const moved = new Set(sources.filter(({ change, heirs }) => !change.after && heirs > 0).map(({ change }) => change));
	for (const source of sources) if (rewrites.has(source.change) && !matches.get(source.change)) source.heirs++;
	return changes.flatMap((change): Change | Change[] => {
		const match = matches.get(change);
		const loss = rewrites.get(change);
		if (match?.source.change === change) return loss ? { ...change, score: percentOf(loss) } : change;
		if (match) {
			const status = --match.source.heirs > 0 ? "C" : "R";
			return { ...changeOf(match.source.version, change.after), status, score: percentOf(match.score) };
		}
		if (moved.has(change) || isUnchanged(change)) return [];
		return loss ? { ...change, score: percentOf(loss) } : change;
	});
}
