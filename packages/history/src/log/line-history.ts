/** `log -L`: follows lines of files back through history, and keeps the commits that changed them. */

import {
	badInput,
	type CommitNode,
	type CommitPool,
	compareText,
	findInTree,
	isRegularMode,
	Mode,
	Pathspec,
	type Repository,
	repositoryPath,
} from "@gitplumb/core/internal";
import {
	type Change,
	type Differ,
	diffLines,
	type Edit,
	type FileVersion,
	headingAt,
	type LineRange,
	Lines,
} from "@gitplumb/diff/internal";
import { joinRanges, parseRanges, splitRangeAndPath } from "../line-ranges.js";
import { isExcluded } from "../walk/marks.js";
import { PathComparer } from "../walk/paths.js";
import type { Visit, WalkSettings } from "../walk/settings.js";

/** The lines that are followed, as one commit has them. */
type Followed = Map<string, { readonly version: FileVersion; readonly ranges: readonly LineRange[] }>;

/** What became of the lines between a parent and its child. */
interface Step {
	readonly parent: CommitNode | undefined;
	readonly changes: Change[];
	readonly earlier: Followed;
}

/** The options of the patches have no say in which lines are the same. */
const PLAINLY = { withoutContext: true, indentHeuristic: false };

export class LineHistory {
	private readonly repo: Repository;
	private readonly differ: Differ;
	private readonly comparers = new Map<string, PathComparer>();
	private readonly pending = new Map<string, Followed>();
	private readonly found = new Map<CommitNode, Change[]>();

	/** Each of `specs` is a value of `-L`. */
	constructor(repo: Repository, differ: Differ, start: CommitNode, specs: readonly string[]) {
		this.repo = repo;
		this.differ = differ;
		const followed: Followed = new Map();
		const wanted = specs.map(splitRangeAndPath);
		for (const typed of new Set(wanted.map(({ path }) => path).sort(compareText))) {
			const path = repositoryPath(repo, typed);
			const version = versionIn(repo, start, path);
			if (!version) throw badInput(`There is no path ${path} in the commit`);
			const text = this.linesOf(version);
			const { findHeading } = differ.contents.driver(version);
			const own = wanted.filter((each) => each.path === typed).map(({ range }) => range);
			const ranges = parseRanges(own, text, typed, (line) => headingAt(text, line, findHeading) !== undefined);
			follow(followed, version, ranges);
		}
		this.pending.set(start.id, followed);
	}

	/** Of commits that come children first, those that changed the lines. */
	*sift(visits: Iterable<Visit>, pool: CommitPool, settings: WalkSettings): Iterable<Visit> {
		const kept = this.changing(visits, pool, settings.firstParent ?? false);
		if (!settings.rewritesParents) return yield* kept;
		const all = [...kept];
		for (const { node } of all) node.parents = [...new Set(node.parents.flatMap((parent) => this.nearest(parent)))];
		yield* all;
	}

	/** A merge has none to show. */
	changesOf(node: CommitNode): Change[] {
		return this.differ.refine(this.found.get(node) ?? []);
	}

	private *changing(visits: Iterable<Visit>, pool: CommitPool, firstParent: boolean): Iterable<Visit> {
		for (const visit of visits) {
			const { node } = visit;
			const followed = this.pending.get(node.id);
			if (!followed) continue;
			this.pending.delete(node.id);
			const parents = node.parents.slice(0, firstParent ? 1 : undefined).map((parent) => pool.load(parent));
			const steps: Step[] = [];
			for (const parent of parents.length > 0 ? parents : [undefined]) {
				steps.push(this.step(pool.load(node), parent, followed));
				if (steps.at(-1)?.changes.length === 0) break;
			}
			// A parent that has the lines as they are explains them alone.
			const source = steps.find(({ changes }) => changes.length === 0);
			if (source?.parent) node.parents = [source.parent];
			for (const step of source ? [source] : steps) this.handOn(step);
			if (source) continue;
			this.found.set(node, node.parents.length > 1 ? [] : (steps[0] as Step).changes);
			yield visit;
		}
	}

	private handOn({ parent, earlier }: Step): void {
		if (!parent || earlier.size === 0) return;
		const others = this.pending.get(parent.id);
		for (const { version, ranges } of others?.values() ?? []) follow(earlier, version, ranges);
		this.pending.set(parent.id, others ? new Map([...earlier].sort(([a], [b]) => compareText(a, b))) : earlier);
	}

	private step(node: CommitNode, parent: CommitNode | undefined, followed: Followed): Step {
		const step: Step = { parent, changes: [], earlier: new Map() };
		for (const [path, { version: after, ranges }] of followed) {
			const before = parent && this.earlierVersion(parent, node, after);
			const edits = before?.id === after.id ? [] : diffLines(this.linesOf(before), this.linesOf(after), PLAINLY).edits;
			const touching = edits.filter(({ bStart, bEnd }) =>
				ranges.some(({ start, end }) => bStart < end && start < bEnd),
			);
			if (touching.length > 0) step.changes.push({ status: before ? "M" : "A", path, before, after, lines: ranges });
			const replaced = touching.map(({ aStart, aEnd }) => ({ start: aStart, end: aEnd }));
			if (before) follow(step.earlier, before, [...commonLines(ranges, edits), ...replaced]);
		}
		return step;
	}

	private earlierVersion(parent: CommitNode, node: CommitNode, version: FileVersion): FileVersion | undefined {
		const { repo, differ, comparers } = this;
		const { path } = version;
		const comparer = comparers.get(path) ?? new PathComparer(repo, new Pathspec(repo, [`:(top,literal)${path}`]));
		comparers.set(path, comparer);
		if (comparer.isSame(parent.tree, node.tree)) return version;
		const found = versionIn(repo, parent, path);
		return found || !differ.settings.renames ? found : differ.origin(parent.tree, node.tree, path, "renames")?.before;
	}

	private linesOf(version: FileVersion | undefined): Lines {
		return new Lines(this.differ.contents.shown(version, false));
	}

	private nearest(start: CommitNode): CommitNode[] {
		for (let node: CommitNode | undefined = start; node; node = node.parents[0])
			if (this.found.has(node) || isExcluded(node)) return [node];
		return [];
	}
}

function versionIn(repo: Repository, { tree }: CommitNode, path: string): FileVersion | undefined {
	const entry = findInTree(repo, tree, path);
	const isFile = entry && (isRegularMode(entry.mode) || entry.mode === Mode.symlink);
	return isFile ? { path, mode: entry.mode, id: entry.id } : undefined;
}

function follow(followed: Followed, version: FileVersion, more: readonly LineRange[]): void {
	const ranges = joinRanges([...(followed.get(version.path)?.ranges ?? []), ...more]);
	if (ranges.length > 0) followed.set(version.path, { version, ranges });
}

/** Where the old text has those lines of the ranges that no edit brought. Some of the results are empty. */
function commonLines(ranges: readonly LineRange[], edits: readonly Edit[]): LineRange[] {
	return ranges.flatMap(({ start, end }) =>
		[undefined, ...edits].map((above, i) => {
			const { aEnd = 0, bEnd = 0 } = above ?? {};
			const shift = aEnd - bEnd;
			return { start: Math.max(start, bEnd) + shift, end: Math.min(end, edits[i]?.bStart ?? end) + shift };
		}),
	);
}
