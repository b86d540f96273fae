/**
 * The second pass over a pack. Its deltas form trees with a whole object at each root. Walking each tree from the root
 * down builds every object exactly once, with only the path back to the root in memory.
 */

import type { Meter } from "@gitplumb/core/internal";
import {
	allocate,
	applyDelta,
	bytesOf,
	CHUNK_SIZE,
	type Content,
	contentOf,
	corrupt,
	type GitObject,
	type Host,
	hasCode,
	type IdFormat,
	Inflater,
	type ObjectContent,
	type ObjectId,
	type ObjectType,
	type OpenFile,
	objectHasher,
	STREAMING_THRESHOLD,
	type StartHash,
	type Steps,
} from "@gitplumb/core/internal";
import { type Entries, NONE } from "./entries.js";

const PATH_BUDGET = 96 * 1024 * 1024;
const BLOCK_SIZE = 16 * 1024;
const BLOCK_COUNT = 2048;
const SMALL_DELTA = 8192;

export interface Resolution {
	/** Meets each object. Its content is read on demand, and is good only during the call. */
	readonly visit?: ((id: ObjectId, type: ObjectType, content: () => Content) => Steps<void> | undefined) | undefined;
	/** Finds a base that a thin pack leaves out. */
	readonly outside?: ((id: ObjectId) => GitObject | undefined) | undefined;
	readonly meter?: Meter | undefined;
}

interface Frame {
	readonly entry: number;
	/** Dropped when the path grows too heavy, and then built anew. */
	data: Uint8Array | undefined;
	readonly children: number[];
}

export class DeltaResolver {
	/** The bases that came from outside. */
	readonly borrowed: Set<ObjectId> = new Set();
	unresolved: number;
	private readonly host: Host;
	private readonly startHash: StartHash;
	private readonly file: OpenFile;
	private readonly entries: Entries;
	private readonly resolution: Resolution;
	private readonly waiting: Map<ObjectId, number[]>;
	private readonly delta = allocate(SMALL_DELTA);
	private readonly blocks: ({ start: number; length: number; bytes: Uint8Array } | undefined)[] = new Array(
		BLOCK_COUNT,
	);

	constructor(host: Host, format: IdFormat, file: OpenFile, entries: Entries, resolution: Resolution) {
		this.host = host;
		this.startHash = objectHasher(host, format);
		this.file = file;
		this.entries = entries;
		this.resolution = resolution;
		this.waiting = new Map(entries.childrenById);
		this.unresolved = entries.deltaCount;
	}

	*run(): Steps<void> {
		const { entries } = this;
		const { visit, outside } = this.resolution;
		for (let entry = 0; entry < entries.count; entry++) {
			if (entries.isDelta[entry]) continue;
			const id = entries.idOf(entry);
			const type = entries.types[entry] as ObjectType;
			const children = this.takeChildren(entry, id);
			const data = children.length > 0 ? bytesOf(this.inflate(entry)) : undefined;
			yield* visit?.(id, type, () => (data ? contentOf(data) : this.inflate(entry))) ?? [];
			if (data) yield* this.descend(id, { type, data }, { entry, data, children });
			yield;
		}
		for (const id of this.waiting.keys()) {
			const base = outside?.(id);
			if (!base) continue;
			this.borrowed.add(id);
			yield* this.descend(id, base, { entry: NONE, data: base.data, children: this.takeChildren(NONE, id) });
		}
	}

	/** Builds one object again, once all have been resolved. */
	open(entry: number | undefined): ObjectContent | undefined {
		if (entry === undefined) return undefined;
		const { bases, isDelta, types, childrenById } = this.entries;
		const type = types[entry] as ObjectType;
		let root = entry;
		while (bases[root] !== NONE) root = bases[root] as number;
		if (!isDelta[entry]) return { type, ...this.inflate(entry) };
		if (!isDelta[root]) return { type, ...contentOf(this.rebuild(entry, root, bytesOf(this.inflate(root)))) };
		const [id] = [...childrenById].find(([, children]) => children.includes(root)) as [ObjectId, number[]];
		const base = this.resolution.outside?.(id);
		return base && { type, ...contentOf(this.rebuild(entry, NONE, base.data)) };
	}

	private *descend(rootId: ObjectId, root: GitObject, start: Frame): Steps<void> {
		const { entries } = this;
		const { type } = root;
		const path = [start];
		let weight = root.data.length;
		for (let frame = path.at(-1); frame; frame = path.at(-1)) {
			if (!frame.data) {
				frame.data = this.rebuild(frame.entry, start.entry, root.data);
				weight += frame.data.length;
			}
			const entry = frame.children.pop() as number;
			const data = this.apply(frame.data, entry);
			if (frame.children.length === 0) {
				weight -= frame.data.length;
				path.pop();
			}
			const hash = this.startHash(type, data.length);
			hash.update(data);
			const id = hash.hex();
			if (id === rootId && start.entry === NONE) throw corrupt(`the deltas that build ${id} form a cycle`);
			entries.setId(entry, id);
			entries.types[entry] = type;
			entries.bases[entry] = frame.entry;
			// A base that was taken from outside may turn out to be in the pack after all.
			if (this.borrowed.size > 0) this.borrowed.delete(id);
			this.resolution.meter?.update(entries.deltaCount - this.unresolved + 1);
			this.unresolved--;
			const visiting = this.resolution.visit?.(id, type, () => contentOf(data));
			if (visiting) yield* visiting;
			const children = this.takeChildren(entry, id);
			if (children.length > 0) {
				path.push({ entry, data, children });
				weight += data.length;
			}
			for (let i = 0; weight > PATH_BUDGET && i < path.length - 1; i++) {
				const old = path[i] as Frame;
				weight -= old.data?.length ?? 0;
				old.data = undefined;
			}
			if (data.length > CHUNK_SIZE || this.unresolved % 64 === 0) yield;
		}
	}

	private takeChildren(entry: number, id: ObjectId): number[] {
		const { firstChildren, nextSiblings } = this.entries;
		const children = this.waiting.size > 0 ? [...(this.waiting.get(id) ?? [])].reverse() : [];
		if (children.length > 0) this.waiting.delete(id);
		for (let child = firstChildren[entry] ?? NONE; child !== NONE; child = nextSiblings[child] as number)
			children.push(child);
		return children;
	}

	private rebuild(entry: number, rootEntry: number, rootData: Uint8Array): Uint8Array {
		const chain: number[] = [];
		for (let link = entry; link !== rootEntry; link = this.entries.bases[link] as number) chain.push(link);
		return chain.reduceRight((base, link) => this.apply(base, link), rootData);
	}

	private apply(base: Uint8Array, entry: number): Uint8Array {
		try {
			return applyDelta(base, this.inflateSmall(entry) ?? bytesOf(this.inflate(entry)));
		} catch (error) {
			if (!hasCode(error, "CORRUPT")) throw error;
			throw error.causing(`pack has bad object at offset ${this.entries.offsets[entry]}: failed to apply delta`);
		}
	}

	/** Most deltas take one call of zlib, into a buffer that is used again. */
	private inflateSmall(entry: number): Uint8Array | undefined {
		const { entries, delta } = this;
		const size = entries.sizes[entry] as number;
		if (size >= SMALL_DELTA) return undefined;
		// Something always follows an entry, and one byte of it shows zlib's end.
		const input = this.read(entries.dataOffsets[entry] as number, entries.endOf(entry) + 1);
		return this.host.zlib.inflateAtOnce(input, 0, delta, 0, size) ? delta.subarray(0, size) : undefined;
	}

	private inflate(entry: number): Content {
		const size = this.entries.sizes[entry] as number;
		if (size > STREAMING_THRESHOLD) return { size, chunks: () => this.stream(entry, size) };
		const inflater = this.inflaterOf(entry);
		try {
			return contentOf(inflater.readExactly(size));
		} finally {
			inflater.close();
		}
	}

	private *stream(entry: number, size: number): Iterable<Uint8Array> {
		const inflater = this.inflaterOf(entry);
		try {
			yield* inflater.chunks(size);
		} finally {
			inflater.close();
		}
	}

	private inflaterOf(entry: number): Inflater {
		let position = this.entries.dataOffsets[entry] as number;
		const end = this.entries.endOf(entry);
		return new Inflater(this.host.zlib, () => {
			const piece = this.read(position, end);
			position += piece.length;
			return piece;
		});
	}

	/** Some of the bytes in that range, from its start on. The deltas of trees lie far apart, so many blocks are kept. */
	private read(start: number, end: number): Uint8Array {
		const number = Math.floor(start / BLOCK_SIZE);
		const block = this.blocks[number % BLOCK_COUNT] ?? { start: -1, length: 0, bytes: allocate(BLOCK_SIZE) };
		// The file grows when a thin pack gets its bases.
		if (block.start !== number * BLOCK_SIZE || start >= block.start + block.length) {
			block.length = this.file.read(block.bytes, number * BLOCK_SIZE);
			block.start = number * BLOCK_SIZE;
			this.blocks[number % BLOCK_COUNT] = block;
		}
		return block.bytes.subarray(start - block.start, Math.min(end - block.start, block.length));
	}
}
