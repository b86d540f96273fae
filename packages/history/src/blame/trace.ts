/**
 * Every line starts out suspected of the newest version. A version passes on to its parents the lines that
 * they have too, and is to blame for the rest. Newer commits go first, so that each is seldom visited twice.
 */

import { type CommitNode, type CommitPool, lowerBound, type ObjectId, PriorityQueue } from "@gitplumb/core/internal";
import { diffLines, type Edit, type FileVersion, type LineOptions } from "@gitplumb/diff/internal";
import { guessSources } from "./likeness.js";
import { MoveFinder, type MoveSettings } from "./moves.js";
import { type Origin, type Origins, part, type Span } from "./origins.js";

export interface TraceSettings {
	readonly lines: LineOptions;
	readonly firstParent: boolean;
	readonly moves: MoveSettings | undefined;
	/** Commits whose changes are put down to the lines that they replaced. */
	readonly ignored: ReadonlySet<ObjectId>;
	/** Whether the search stops at a commit, which then takes the blame for all that is older. */
	isBoundary(commit: CommitNode): boolean;
}

export interface Verdict extends Span {
	readonly origin: Origin;
}

export class Tracer {
	private readonly pool: CommitPool;
	private readonly origins: Origins;
	private readonly settings: TraceSettings;
	private readonly queue = new PriorityQueue<CommitNode>();
	private finder: MoveFinder | undefined;

	constructor(pool: CommitPool, origins: Origins, settings: TraceSettings) {
		this.pool = pool;
		this.origins = origins;
		this.settings = settings;
	}

	/** In the order in which they are settled. */
	*verdicts(start: Origin, spans: Span[]): Iterable<Verdict> {
		const { moves, lines } = this.settings;
		this.finder = moves && new MoveFinder(this.origins.linesOf(start), lines);
		this.suspect(start, spans);
		for (let commit = this.queue.take(); commit; commit = this.queue.take()) {
			for (const origin of this.origins.in(commit).toReversed()) {
				if (origin.suspected.length === 0) continue;
				if (!this.settings.isBoundary(commit)) this.passOn(origin);
				for (const span of origin.suspected) yield { ...span, origin };
				origin.suspected = [];
				origin.lines = undefined;
			}
		}
	}

	private suspect(origin: Origin, spans: Span[]): void {
		if (spans.length === 0) origin.lines = origin.suspected.length > 0 ? origin.lines : undefined;
		else if (origin.suspected.length === 0) this.queue.add(origin.commit, origin.commit.time);
		origin.suspected = [...origin.suspected, ...spans].sort((a, b) => a.source - b.source);
	}

	private passOn(origin: Origin): void {
		const { origins, settings } = this;
		const parents = origin.commit.parents.slice(0, settings.firstParent ? 1 : undefined);
		const found: (Origin | undefined)[] = parents.map(() => undefined);
		for (const way of ["inParent", "renamedFrom"] as const) {
			for (const [i, parent] of parents.entries()) {
				const older = found[i] ?? origins[way](this.pool.load(parent), origin);
				found[i] = older;
				if (older?.version.id !== origin.version.id) continue;
				older.lines ??= origin.lines;
				this.suspect(older, origin.suspected.splice(0));
				return;
			}
		}
		const distinct = found.filter(
			(older, i): older is Origin =>
				older !== undefined && found.findIndex((other) => other?.version.id === older.version.id) === i,
		);
		if (distinct[0]) origin.previous = distinct[0];
		for (const guesses of settings.ignored.has(origin.commit.id) ? [false, true] : [false])
			for (const older of distinct) if (origin.suspected.length > 0) this.compare(origin, older, guesses);
		if (settings.moves)
			this.passOnMoved(
				origin,
				parents,
				found.map((older) => distinct.find((other) => other === older)),
				settings.moves,
			);
	}

	/** `versions` has the file as it was in each of the parents. */
	private passOnMoved(
		origin: Origin,
		parents: readonly CommitNode[],
		versions: readonly (Origin | undefined)[],
		{ leastMoved, leastCopied, copyEffort }: MoveSettings,
	): void {
		const { origins } = this;
		const search = (parent: CommitNode, files: readonly FileVersion[], least: number): void => {
			const { found, left } = (this.finder as MoveFinder).search(
				origin.suspected,
				files,
				(file) => origins.read(file),
				least,
			);
			origin.suspected = left;
			for (const { place, span } of found) this.suspect(origins.find(parent, place.path) as Origin, [span]);
		};
		for (const older of versions) if (older) search(older.commit, [older.version], leastMoved);
		for (const [i, parent] of parents.entries()) {
			if (copyEffort === 0 || origin.suspected.length === 0) return;
			const own = versions[i]?.version.path;
			const files = origins.filesIn(parent, origin.commit, copyEffort > (own === origin.version.path ? 2 : 1));
			search(
				parent,
				files.filter(({ path }) => path !== own),
				leastCopied,
			);
		}
	}

	private compare(origin: Origin, older: Origin, guesses: boolean): void {
		const [a, b] = [this.origins.linesOf(older), this.origins.linesOf(origin)];
		const { edits } = diffLines(a, b, { ...this.settings.lines, withoutContext: true });
		const sources = guesses ? guessSources(a, b, edits) : undefined;
		const kept: Span[] = [];
		const passed: Span[] = [];
		for (const span of origin.suspected) {
			for (const { piece, shift } of cutAtEdits(span, edits)) {
				if (shift !== undefined) passed.push({ ...piece, source: piece.source + shift });
				else if (sources) distribute(piece, sources, kept, passed);
				else kept.push(piece);
			}
		}
		origin.suspected = kept.sort((x, y) => x.source - y.source);
		this.suspect(older, passed);
	}
}

/** A piece that no edit touches has a `shift`, which leads to its place in the old text. */
function* cutAtEdits(span: Span, edits: readonly Edit[]): Iterable<{ piece: Span; shift?: number }> {
	const end = span.source + span.count;
	let next = lowerBound(edits.length, (i) => (edits[i] as Edit).bEnd <= span.source);
	for (let at = span.source; at < end; next++) {
		const { bStart = end, bEnd = end } = edits[next] ?? {};
		const { aEnd: oldPlace = 0, bEnd: newPlace = 0 } = edits[next - 1] ?? {};
		const [from, to] = [Math.max(Math.min(bStart, end), at), Math.min(bEnd, end)];
		if (from > at) yield { piece: part(span, at, from), shift: oldPlace - newPlace };
		if (to > from) yield { piece: part(span, from, to) };
		at = to;
	}
}

/** Passes on the lines that resemble old ones, and keeps the others as unblamable. */
function distribute(span: Span, sources: ReadonlyMap<number, number>, kept: Span[], passed: Span[]): void {
	const end = span.source + span.count;
	for (let start = span.source, stop = start + 1; start < end; start = stop++) {
		const source = sources.get(start);
		while (stop < end && sources.get(stop) === (source === undefined ? undefined : source + stop - start)) stop++;
		const piece = part(span, start, stop);
		if (source === undefined) kept.push({ ...piece, unblamable: true });
		else passed.push({ ...piece, source, ignored: true });
	}
}

/** In the order of the file, with neighbours from the same place joined. */
export function inFileOrder(verdicts: Iterable<Verdict>): Verdict[] {
	const joined: Verdict[] = [];
	for (const next of [...verdicts].sort((a, b) => a.final - b.final)) {
		const last = joined.at(-1);
		const continues =
			last?.origin === next.origin &&
			last.source + last.count === next.source &&
			last.final + last.count === next.final &&
			last.ignored === next.ignored &&
			last.unblamable === next.unblamable;
		if (continues) joined[joined.length - 1] = { ...last, count: last.count + next.count };
		else joined.push(next);
	}
	return joined;
}
