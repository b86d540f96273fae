/** Naming a commit by the way to it from a ref ahead of it: `tags/v1.0~3^2`. */

import {
	type CommitNode,
	CommitPool,
	compileGlob,
	type ObjectId,
	peel,
	type Repository,
	readTag,
	shortenRefName,
} from "@gitplumb/core/internal";

export interface NameRevOptions {
	/** Start only from tags. */
	readonly tags?: boolean | undefined;
	/** Start only from refs that match one of these patterns, in full or from some slash on. */
	readonly refs?: readonly string[] | undefined;
	/** Start from no ref that matches one of these. */
	readonly exclude?: readonly string[] | undefined;
	/** Give each ref its shortest name: `v1.0` for `tags/v1.0`. */
	readonly shortNames?: boolean | undefined;
}

interface Origin {
	readonly name: string;
	readonly id: ObjectId;
	readonly isTag: boolean;
	readonly commit: CommitNode | undefined;
	/** The tagger's time, or else the committer's. */
	readonly time: number;
}

/** `<base>~<steps>`. */
interface Route {
	readonly origin: Origin;
	readonly base: string;
	readonly steps: number;
	readonly length: number;
}

/** A turn into a merged branch counts for more than any number of steps along first parents. */
const TURN = 65535;
/** How far behind the oldest wanted commit the walk goes on, in case a clock was wrong. */
const SPARE_SECONDS = 86400;

function costOf({ length, steps }: Route): number {
	return length + (steps > 0 ? TURN : 0);
}

function isBetter(route: Route, known: Route | undefined): boolean {
	if (route.origin.isTag !== known?.origin.isTag) return !known || route.origin.isTag;
	if (route.origin.isTag || costOf(route) !== costOf(known)) return costOf(route) < costOf(known);
	return route.origin.time < known.origin.time;
}

function spell({ base, steps }: Route): string {
	return steps === 0 ? base : `${base.replace(/\^0$/, "")}~${steps}`;
}

export class Namer {
	private readonly pool: CommitPool;
	private readonly origins: readonly Origin[];
	private readonly routes = new Map<ObjectId, Route>();

	/** If the `wanted` commits are known, history that is much older is not walked. */
	constructor(repo: Repository, options: NameRevOptions, wanted?: readonly ObjectId[]) {
		this.pool = new CommitPool(repo);
		this.origins = this.readOrigins(options);
		const cutoff = wanted ? Math.min(...wanted.map((id) => this.pool.get(id).time)) - SPARE_SECONDS : -Infinity;
		const preferred = this.origins.toSorted((a, b) => Number(b.isTag) - Number(a.isTag) || a.time - b.time);
		for (const origin of preferred) this.spread(origin, cutoff);
	}

	/** The commits that have a name. */
	get commits(): ObjectId[] {
		return [...this.routes.keys()];
	}

	/** Anything but a commit has a name only if a ref points right at it. */
	nameOf(id: ObjectId): string | undefined {
		const route = this.routes.get(id);
		return route ? spell(route) : this.origins.find((origin) => origin.id === id)?.name;
	}

	private spread(origin: Origin, cutoff: number): void {
		const { pool, routes } = this;
		const claim = (node: CommitNode, route: Route): boolean => {
			const wins = pool.load(node).time >= cutoff && isBetter(route, routes.get(node.id));
			if (wins) routes.set(node.id, route);
			return wins;
		};
		const { commit, name, id } = origin;
		const base = commit?.id === id ? name : `${name}^0`;
		const waiting = commit && claim(commit, { origin, base, steps: 0, length: 0 }) ? [commit] : [];
		for (let node = waiting.pop(); node; node = waiting.pop()) {
			const route = routes.get(node.id) as Route;
			const onward = (i: number): Route =>
				i === 0
					? { origin, base: route.base, steps: route.steps + 1, length: route.length + 1 }
					: {
							origin,
							base: `${route.steps > 0 ? spell(route) : route.base.replace(/\^0$/, "")}^${i + 1}`,
							steps: 0,
							length: route.length + TURN,
						};
			waiting.push(...node.parents.filter((parent, i) => claim(parent, onward(i))).reverse());
		}
	}

	private readOrigins({ tags, refs = [], exclude = [], shortNames }: NameRevOptions): Origin[] {
		const { repo } = this.pool;
		const [wanted = [], unwanted = []] = [refs, exclude].map((patterns) =>
			patterns.map((pattern) => compileGlob(pattern)),
		);
		return repo.refs.list(tags ? "refs/tags/" : "refs/").flatMap(({ name, id }) => {
			const tails = name.split("/").map((_, i, parts) => parts.slice(i).join("/"));
			const matches = wanted.map((test) => tails.findIndex((tail) => test(tail))).filter((at) => at >= 0);
			if (unwanted.some((test) => tails.some((tail) => test(tail))) || (wanted.length > 0 && matches.length === 0))
				return [];
			const target = peel(repo, id);
			const commit = target?.type === "commit" ? this.pool.get(target.id) : undefined;
			const isShort = shortNames || matches.some((at) => at > 0);
			return {
				name: isShort ? shortenRefName(repo, name) : name.replace(/^refs\/(heads\/)?/, ""),
				id,
				isTag: name.startsWith("refs/tags/"),
				commit,
				time: commit && commit.id !== id ? taggedAt(repo, id, commit.id) : (commit?.time ?? 0),
			};
		});
	}
}

/** The time of the last tag on the way to a commit. */
function taggedAt(repo: Repository, id: ObjectId, commit: ObjectId): number {
	let tag = readTag(repo, id);
	while (tag.object !== commit) tag = readTag(repo, tag.object);
	return tag.tagger?.seconds ?? 0;
}
