/**
 * Every object that some tips reach, less what others do. It follows objects as they are stored: a replacement
 * changes nothing, and a graft only adds parents, so that nothing is lost which comes back into view without them.
 */

import {
	bytesOf,
	checkTreeDepth,
	joinPath,
	type ObjectId,
	type ObjectType,
	PlumbError,
	promisorRemote,
	type Repository,
	readGrafts,
	type Steps,
} from "@gitplumb/core/internal";
import { IdTable } from "../store/id-table.js";
import { commitRange, type RangeNode, readShallow } from "./commits.js";
import { NO_FILTER, type ObjectFilter } from "./filter.js";
import { type CommitLinks, commitLinks, TreeCursor, tagLink } from "./links.js";

export interface Reached {
	readonly id: ObjectId;
	readonly type: ObjectType;
	/** Where it was first met. */
	readonly path: string;
	/** The object that names it. A tip has none. */
	readonly referrer: ObjectId | undefined;
}

export interface Tip {
	readonly id: ObjectId;
	readonly path?: string | undefined;
}

export interface WalkOptions {
	/** Meets each object once. Blobs are not read, so they may be absent. */
	readonly visit?: ((object: Reached) => void) | undefined;
	/** Whether the walk goes on without an absent object. With this, nothing is fetched on demand. */
	readonly mayLack?: ((id: ObjectId, referrer: ObjectId | undefined) => boolean) | undefined;
	/** Whether to pass over an object and all behind it. */
	readonly stopsAt?: ((id: ObjectId) => boolean) | undefined;
	/** Commits to take as having no parents, besides the repository's own, and those of its own not to take so. */
	readonly shallow?: readonly ObjectId[] | undefined;
	readonly unshallow?: readonly ObjectId[] | undefined;
	readonly filter?: ObjectFilter | undefined;
}

/** What the walk knows of an object: one of these, or the least depth at which it was met. */
const EXCLUDED = -2;
const NAMED = -1;
const UNMET = 2 ** 30;

export function missingObject({ id, type }: Pick<Reached, "id" | "type">): PlumbError {
	return new PlumbError("MISSING_OBJECT", `missing ${type} object '${id}'`);
}

export class ObjectWalk {
	/** The excluded commits that lie nearest to those that were reached. */
	edge: readonly RangeNode[] = [];
	private readonly repo: Repository;
	private readonly table: IdTable;
	private readonly depths: number[] = [];
	private readonly shallow: Set<ObjectId>;
	private readonly grafts: Map<ObjectId, readonly ObjectId[]>;
	private readonly isPartial: boolean;
	private options: WalkOptions;
	private filter: ObjectFilter;

	constructor(repo: Repository, options: WalkOptions = {}) {
		this.repo = repo;
		this.options = options;
		this.filter = options.filter ?? NO_FILTER;
		this.table = new IdTable(repo.format.byteLength);
		this.isPartial = promisorRemote(repo) !== undefined;
		this.grafts = readGrafts(repo);
		this.shallow = new Set(readShallow(repo));
		for (const id of this.shallow) this.grafts.delete(id);
		for (const id of options.unshallow ?? []) this.shallow.delete(id);
		for (const id of options.shallow ?? []) this.shallow.add(id);
	}

	hasReached(id: ObjectId): boolean {
		const depth = this.depths[this.table.find(id)] ?? UNMET;
		return depth !== UNMET && depth !== EXCLUDED;
	}

	hasExcluded(id: ObjectId): boolean {
		return this.depths[this.table.find(id)] === EXCLUDED;
	}

	/** Goes on from further tips under other rules. What has been met is not met again. */
	*extend(tips: Iterable<Tip>, options: WalkOptions): Steps<void> {
		this.options = options;
		yield* this.run(tips);
	}

	*run(wants: Iterable<Tip>, haves: Iterable<ObjectId> = []): Steps<void> {
		const [wanted, had, others] = [new Set<ObjectId>(), new Set<ObjectId>(), [] as Reached[]];
		for (const id of haves) yield this.addHave(id, had);
		for (const tip of wants) yield this.addWant(tip, wanted, others);
		const range = yield* commitRange(wanted, had, (id, isExcluded, child) => this.loadCommit(id, isExcluded, child));
		// Where history is being deepened, what the other side has lies above the new commits and not below.
		const tips = this.options.shallow?.length ? range.excluded.filter(({ id }) => had.has(id)) : [];
		this.edge = [...new Set([...range.edge, ...tips])];
		for (const { id } of range.excluded) this.depths[this.number(id)] = EXCLUDED;
		for (const { tree } of this.edge) yield this.excludeTree(tree, this.number(tree), 0);
		for (const { id } of range.commits)
			this.meet({ id, type: "commit", path: "", referrer: undefined }, this.number(id), wanted.has(id) ? NAMED : 0);
		for (const object of others) yield this.meet(object, this.number(object.id), NAMED);
		for (const { id, tree } of range.commits)
			yield this.meet({ id: tree, type: "tree", path: "", referrer: id }, this.number(tree), 0);
	}

	private addHave(start: ObjectId, commits: Set<ObjectId>): void {
		for (let id = start; !this.hasExcluded(id) && this.repo.objects.holds(id); ) {
			const type = this.repo.objects.info(id, "as-stored")?.type;
			if (type === "commit") commits.add(id);
			else if (type === "tree") this.excludeTree(id, this.number(id), 0);
			else this.depths[this.number(id)] = EXCLUDED;
			const tag = type === "tag" && this.readIfHere(id, type);
			if (!tag) return;
			id = tagLink(id, tag, this.repo.format).id;
		}
	}

	private addWant({ id: start, path = "" }: Tip, commits: Set<ObjectId>, others: Reached[]): void {
		const { objects, format } = this.repo;
		const chain = new Set<ObjectId>();
		for (let id = start, referrer: ObjectId | undefined; !chain.has(id) && !commits.has(id); ) {
			if (this.hasReached(id) || this.options.stopsAt?.(id)) return;
			chain.add(id);
			const type = this.mayRead(id) ? objects.info(id, "as-stored")?.type : undefined;
			if (!type && !this.options.mayLack?.(id, referrer)) throw new PlumbError("MISSING_OBJECT", `bad object ${id}`);
			if (type === "commit") commits.add(id);
			else if (type) others.push({ id, type, path, referrer });
			const tag = type === "tag" && this.read(id, type, referrer);
			if (!tag) return;
			[referrer, id] = [id, tagLink(id, tag, format).id];
		}
	}

	private loadCommit(id: ObjectId, isExcluded: boolean, child: ObjectId | undefined): CommitLinks | undefined {
		if (!isExcluded && (this.hasReached(id) || this.options.stopsAt?.(id))) return undefined;
		const data = isExcluded ? this.readIfHere(id, "commit") : this.read(id, "commit", child);
		if (!data) return undefined;
		const links = commitLinks(id, data, this.repo.format);
		if (this.shallow.has(id)) return { ...links, parents: [] };
		const grafted = this.grafts.get(id);
		if (!grafted || isExcluded) return links;
		return { ...links, parents: [...grafted, ...links.parents.filter((parent) => this.repo.objects.holds(parent))] };
	}

	/** `depth` counts the trees above it. An object is met again only if a filter by depth has cut it short. */
	private meet(object: Reached, number: number, depth: number): void {
		const { id, type, path, referrer } = object;
		const { filter, depths } = this;
		const before = depths[number] as number;
		const isCut = filter.depthLimit !== Number.POSITIVE_INFINITY;
		if (isCut ? depth >= before : before !== UNMET) return;
		if (depth >= filter.depthLimit && (type === "tree" || type === "blob")) return;
		depths[number] = depth;
		if (this.options.stopsAt?.(id)) return;
		const data = type === "tree" ? this.read(id, type, referrer) : undefined;
		if (type === "tree" && !data) return;
		if (before === UNMET && (depth === NAMED || this.passes(object))) this.options.visit?.(object);
		if (!data) return;
		checkTreeDepth(this.repo, depth);
		for (const entry = new TreeCursor(id, data, this.repo.format); entry.next(); ) {
			if (!entry.type) continue;
			const child = this.numberIn(entry);
			if (isCut ? depth + 1 < (depths[child] as number) : depths[child] === UNMET)
				this.meet({ id: entry.id, type: entry.type, path: joinPath(path, entry.name), referrer: id }, child, depth + 1);
		}
	}

	private passes({ id, type }: Reached): boolean {
		const { types, blobLimit } = this.filter;
		if (!types.includes(type)) return false;
		if (type !== "blob" || blobLimit === Number.POSITIVE_INFINITY) return true;
		return blobLimit > 0 && ((this.mayRead(id) && this.repo.objects.info(id, "as-stored")?.size) || 0) < blobLimit;
	}

	private excludeTree(id: ObjectId, number: number, depth: number): void {
		if (this.depths[number] !== UNMET) return;
		this.depths[number] = EXCLUDED;
		checkTreeDepth(this.repo, depth);
		const data = this.readIfHere(id, "tree");
		for (const entry = data && new TreeCursor(id, data, this.repo.format); entry?.next(); ) {
			if (entry.type === "blob") this.depths[this.numberIn(entry)] = EXCLUDED;
			else if (entry.type) this.excludeTree(entry.id, this.numberIn(entry), depth + 1);
		}
	}

	private number(id: ObjectId): number {
		return this.known(this.table.numberOf(id));
	}

	private numberIn(entry: TreeCursor): number {
		return this.known(this.table.numberAt(entry.view, entry.idAt));
	}

	private known(number: number): number {
		if (number === this.depths.length) this.depths.push(UNMET);
		return number;
	}

	private mayRead(id: ObjectId): boolean {
		return !this.isPartial || !this.options.mayLack || this.repo.objects.holds(id);
	}

	private read(id: ObjectId, type: ObjectType, referrer: ObjectId | undefined): Uint8Array | undefined {
		const data = this.mayRead(id) ? readStored(this.repo, id, type) : undefined;
		if (!data && !this.options.mayLack?.(id, referrer)) throw missingObject({ id, type });
		return data;
	}

	private readIfHere(id: ObjectId, type: ObjectType): Uint8Array | undefined {
		return !this.isPartial || this.repo.objects.holds(id) ? readStored(this.repo, id, type) : undefined;
	}
}

/** Nothing if it is absent. */
export function readStored(repo: Repository, id: ObjectId, type: ObjectType): Uint8Array | undefined {
	const object = repo.objects.open(id, "as-stored");
	if (object && object.type !== type)
		throw new PlumbError("WRONG_TYPE", `object ${id} is a ${object.type}, not a ${type}`);
	return object && bytesOf(object);
}
