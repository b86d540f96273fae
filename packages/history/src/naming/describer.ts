/** Naming a commit after the nearest tag behind it: `v1.0-14-g2414721`. */

import {
	abbreviate,
	type CommitNode,
	CommitPool,
	compileGlob,
	type ObjectId,
	PlumbError,
	PriorityQueue,
	peel,
	type Repository,
	readTag,
	type Tag,
} from "@gitplumb/core/internal";

export interface DescribeOptions {
	/** Which refs may lend their names. By default only annotated tags do. */
	readonly refs?: "annotated" | "tags" | "all" | undefined;
	/** Patterns of which a name has to match one. */
	readonly match?: readonly string[] | undefined;
	/** Patterns of which it may match none. */
	readonly exclude?: readonly string[] | undefined;
	/** The least number of digits in the id. With 0, only the name is given. */
	readonly abbrev?: number | undefined;
	/** Give the distance and the id even where a name fits exactly. */
	readonly long?: boolean | undefined;
	/** Where no name fits, give a short id. */
	readonly always?: boolean | undefined;
	/** How many of the nearest names to weigh: 10 by default. With 0, a name has to fit exactly. */
	readonly candidates?: number | undefined;
	readonly firstParent?: boolean | undefined;
}

interface Label {
	readonly name: string;
	readonly kind: "ref" | "lightweight" | "annotated";
	readonly tag: Tag | undefined;
}

interface Candidate {
	readonly label: Label;
	/** The mark of the commits that it reaches. */
	readonly bit: number;
	/** How many of the visited commits it does not reach. */
	distance: number;
}

const RANKS = { ref: 0, lightweight: 1, annotated: 2 } as const;
/** Each candidate takes one bit of an integer. */
const MOST_CANDIDATES = 27;

function outranks(label: Label, rival: Label | undefined): boolean {
	if (label.kind !== rival?.kind) return !rival || RANKS[label.kind] > RANKS[rival.kind];
	return (label.tag?.tagger?.seconds ?? 0) > (rival.tag?.tagger?.seconds ?? 0);
}

function readLabels(repo: Repository, { refs, match = [], exclude = [] }: DescribeOptions): Map<ObjectId, Label> {
	const [wanted = [], unwanted = []] = [match, exclude].map((patterns) =>
		patterns.map((pattern) => compileGlob(pattern)),
	);
	const labels = new Map<ObjectId, Label>();
	for (const { name, id } of repo.refs.list(refs === "all" ? "refs/" : "refs/tags/")) {
		const [, group, short] = /^refs\/(tags|heads|remotes)\/(.*)/s.exec(name) ?? [];
		const fits = (test: (name: string) => boolean): boolean => short === undefined || test(short);
		if (unwanted.some(fits) || (wanted.length > 0 && (short === undefined || !wanted.some(fits)))) continue;
		const target = peel(repo, id)?.id ?? id;
		const kind = target !== id ? "annotated" : group === "tags" ? "lightweight" : "ref";
		const shown = name.slice(refs === "all" ? "refs/".length : "refs/tags/".length);
		const label: Label = { name: shown, kind, tag: kind === "annotated" ? readTag(repo, id) : undefined };
		if (outranks(label, labels.get(target))) labels.set(target, label);
	}
	return labels;
}

export class Describer {
	private readonly pool: CommitPool;
	private readonly options: DescribeOptions;
	private readonly labels: ReadonlyMap<ObjectId, Label>;
	private readonly reported = new Set<Label>();

	constructor(repo: Repository, options: DescribeOptions) {
		this.pool = new CommitPool(repo);
		this.options = options;
		this.labels = readLabels(repo, options);
		if (this.labels.size === 0 && !options.always)
			throw new PlumbError("UNKNOWN_NAME", "No names found, cannot describe anything.");
	}

	describe(id: ObjectId): string {
		const { long, always, abbrev, candidates = 10 } = this.options;
		const exact = this.labels.get(id);
		if (exact && this.mayUse(exact)) return this.spell(exact, 0, exact.tag?.object ?? id, long ?? false);
		if (candidates <= 0) throw new PlumbError("UNKNOWN_NAME", `no tag exactly matches '${id}'`);
		const { best, passedUnannotated } = this.search(this.pool.get(id), Math.min(candidates, MOST_CANDIDATES));
		if (best) return this.spell(best.label, best.distance, id, abbrev !== 0);
		if (always) return this.short(id);
		throw new PlumbError(
			"UNKNOWN_NAME",
			passedUnannotated
				? `No annotated tags can describe '${id}'.\nHowever, there were unannotated tags: try --tags.`
				: `No tags can describe '${id}'.\nTry --always, or create some tags.`,
		);
	}

	private mayUse({ kind }: Label): boolean {
		return kind === "annotated" || (this.options.refs ?? "annotated") !== "annotated";
	}

	/** Walks until it has met enough names, takes the nearest, and then walks on to learn how near that is. */
	private search(start: CommitNode, limit: number): { best: Candidate | undefined; passedUnannotated: boolean } {
		const { pool, labels } = this;
		const queue = new PriorityQueue<CommitNode>();
		const reachedBy = new Map([[start, 0]]);
		const bitsOf = (node: CommitNode): number => reachedBy.get(node) ?? 0;
		const passOn = (node: CommitNode, parents: readonly CommitNode[]): void => {
			for (const parent of parents) {
				if (!reachedBy.has(parent)) queue.add(parent, pool.load(parent).time);
				reachedBy.set(parent, bitsOf(parent) | bitsOf(node));
			}
		};
		const found: Candidate[] = [];
		let passedUnannotated = false;
		queue.add(start, start.time);
		for (let visited = 0, node = queue.take(); node; visited++, node = queue.take()) {
			if (found.length === limit || found.length === labels.size) {
				queue.add(node, node.time);
				break;
			}
			const label = labels.get(node.id);
			if (label && this.mayUse(label)) {
				reachedBy.set(node, bitsOf(node) | (1 << found.length));
				found.push({ label, bit: 1 << found.length, distance: visited });
			} else if (label) passedUnannotated = true;
			const bits = bitsOf(node);
			for (const candidate of found) if (!(bits & candidate.bit)) candidate.distance++;
			if (queue.size === 0 && found.some((candidate) => candidate.label.kind === "annotated")) {
				const least = Math.min(...found.map(({ distance }) => distance));
				if (found.every(({ distance, bit }) => distance > least || bits & bit)) break;
			}
			passOn(node, this.options.firstParent ? node.parents.slice(0, 1) : node.parents);
		}
		const [best] = found.sort((a, b) => a.distance - b.distance);
		const isAhead = (node: CommitNode): boolean => !(bitsOf(node) & (best?.bit ?? 0));
		while (best && queue.some(isAhead)) {
			const node = queue.take() as CommitNode;
			if (isAhead(node)) best.distance++;
			passOn(node, node.parents);
		}
		return { best, passedUnannotated };
	}

	/** A tag goes by the name inside it. If its ref has another, only the id can lead back to the commit. */
	private spell(label: Label, distance: number, id: ObjectId, isLong: boolean): string {
		const prefix = this.options.refs === "all" ? "tags/" : "";
		const name = label.tag ? prefix + label.tag.name : label.name;
		if (name !== label.name && !this.reported.has(label))
			this.pool.repo.context.notify(`warning: tag '${label.name}' is externally known as '${label.tag?.name}'`);
		this.reported.add(label);
		return isLong || name !== label.name ? `${name}-${distance}-g${this.short(id)}` : name;
	}

	private short(id: ObjectId): string {
		const { abbrev } = this.options;
		return abbrev === 0 ? id : abbreviate(this.pool.repo, id, abbrev);
	}
}
