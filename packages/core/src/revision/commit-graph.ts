/**
 * gitformat-commit-graph(5): the trees, parents and times of commits, which `git gc` tabulates so that a walk
 * need not inflate them. It is one file, or a chain in which each file numbers on from the one before.
 *
 *     "CGPH" <version: 1> <hash: 1> <chunks: 1> <files before: 1>
 *     { <chunk's name: 4> <offset: 8> }...
 *     OIDF   how many ids begin with a byte up to this one: 256 x 4
 *     OIDL   the ids, sorted; a commit's number is its place here
 *     CDAT   for each: <tree> <first parent: 4> <second parent: 4> <generation: 30 bits> <time: 34 bits>
 *     EDGE   the further parents of octopus merges; the top bit marks the last of each
 *     <checksum>
 *
 * It is only ever a short cut, so one that is damaged is ignored.
 */

import { copyBytes, lowerBound, toHex, toLatin1 } from "../bytes/bytes.js";
import { attempt, corrupt } from "../errors.js";
import { readText } from "../host/files.js";
import { objectDirectories } from "../objects/alternates.js";
import { type ObjectId, parseId } from "../objects/object.js";
import { readReplacements } from "../objects/substitutes.js";
import type { Repository } from "../repository/repository.js";

const NO_PARENT = 0x70000000;
const TOP_BIT = 0x80000000;

interface Layer {
	readonly bytes: Uint8Array;
	readonly view: DataView;
	/** The number of its first commit. */
	readonly first: number;
	readonly count: number;
	/** Where the chunks start. */
	readonly ids: number;
	readonly rows: number;
	readonly edges: number;
}

export interface TabulatedCommit {
	/** By their numbers. */
	readonly parents: readonly number[];
	readonly time: number;
}

export class CommitGraph {
	readonly count: number;
	private readonly layers: readonly Layer[];
	private readonly idLength: number;

	constructor(layers: readonly Layer[], idLength: number) {
		this.layers = layers;
		this.count = layers.reduce((sum, layer) => sum + layer.count, 0);
		this.idLength = idLength;
	}

	/** The commit's number, or -1 if it is newer than the table. */
	find(key: Uint8Array): number {
		for (const { bytes, ids, first, count } of this.layers) {
			const compare = (position: number): number => {
				let difference = 0;
				for (let i = 0; i < key.length && difference === 0; i++)
					difference = (bytes[ids + position * key.length + i] as number) - (key[i] as number);
				return difference;
			};
			const position = lowerBound(count, (candidate) => compare(candidate) < 0);
			if (position < count && compare(position) === 0) return first + position;
		}
		return -1;
	}

	idOf(number: number): ObjectId {
		const { bytes, ids, first } = this.layerOf(number);
		return toHex(bytes, ids + (number - first) * this.idLength, this.idLength);
	}

	copyId(number: number, id: Uint8Array): Uint8Array {
		const { bytes, ids, first } = this.layerOf(number);
		copyBytes(bytes, ids + (number - first) * this.idLength, id, 0, this.idLength);
		return id;
	}

	treeOf(number: number): ObjectId {
		const { bytes, rows, first } = this.layerOf(number);
		return toHex(bytes, rows + (number - first) * (this.idLength + 16), this.idLength);
	}

	commit(number: number): TabulatedCommit {
		const { idLength } = this;
		const { bytes, view, rows, edges, first } = this.layerOf(number);
		const at = rows + (number - first) * (idLength + 16) + idLength;
		const one = view.getUint32(at);
		const two = view.getUint32(at + 4);
		const parents = one === NO_PARENT ? [] : two === NO_PARENT || two >= TOP_BIT ? [one] : [one, two];
		for (let edge = edges + (two - TOP_BIT) * 4, isLast = two < TOP_BIT; !isLast; edge += 4) {
			if (edge + 4 > bytes.length) throw corrupt("the commit-graph's list of parents has no end");
			parents.push(view.getUint32(edge) % TOP_BIT);
			isLast = view.getUint32(edge) >= TOP_BIT;
		}
		const time = (view.getUint32(at + 8) & 3) * 2 ** 32 + view.getUint32(at + 12);
		for (let i = 0; i < parents.length; i++) this.layerOf(parents[i] as number);
		return { parents, time };
	}

	private layerOf(number: number): Layer {
		for (let i = 0; i < this.layers.length; i++) {
			const layer = this.layers[i] as Layer;
			if (number < layer.first + layer.count) return layer;
		}
		throw corrupt(`the commit-graph has no commit number ${number}`);
	}
}

function readLayer(repo: Repository, path: string, earlier: readonly Layer[]): Layer | undefined {
	const { name, byteLength } = repo.format;
	const bytes = repo.files.read(path);
	if (!bytes || bytes.length < 8 + byteLength) return undefined;
	const end = bytes.length - byteLength;
	const hash = repo.context.host.createHash(name);
	hash.update(bytes.subarray(0, end));
	const isOurs = toLatin1(bytes.subarray(0, 6)) === `CGPH\x01${name === "sha1" ? "\x01" : "\x02"}`;
	if (!isOurs || bytes[7] !== earlier.length || hash.hex() !== toHex(bytes, end, byteLength)) return undefined;
	const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
	const chunks = new Map<string, number>();
	for (let i = 0, at = 8; i < (bytes[6] as number) && at + 12 <= end; i++, at += 12)
		chunks.set(toLatin1(bytes.subarray(at, at + 4)), Number(view.getBigUint64(at + 4)));
	const [fanOut = end, ids = end, rows = end, edges = end] = ["OIDF", "OIDL", "CDAT", "EDGE"].map((id) =>
		chunks.get(id),
	);
	if (fanOut + 1024 > end) return undefined;
	const count = view.getUint32(fanOut + 1020);
	if (ids + count * byteLength > end || rows + count * (byteLength + 16) > end) return undefined;
	return { bytes, view, first: earlier.reduce((sum, layer) => sum + layer.count, 0), count, ids, rows, edges };
}

/** Nothing if there is none, or if grafts or replacements make history other than it was recorded. */
export function readCommitGraph(repo: Repository): CommitGraph | undefined {
	if (repo.config.boolean("core.commitGraph") === false || repo.grafts.size > 0) return undefined;
	const layers: Layer[] = [];
	const directories = objectDirectories({ ...repo.context, notify: () => {} }, repo.gitPath("objects"));
	const add = (name: string): boolean =>
		directories.some((directory) => {
			const layer = readLayer(repo, `${directory}/info/${name}`, layers);
			return layer && layers.push(layer);
		});
	attempt(() => {
		if (add("commit-graph")) return;
		const chain = readText(repo.files, `${directories[0]}/info/commit-graphs/commit-graph-chain`) ?? "";
		chain.split("\n").every((hash) => parseId(hash, repo.format) && add(`commit-graphs/graph-${hash}.graph`));
	});
	return layers.length > 0 && readReplacements(repo).size === 0
		? new CommitGraph(layers, repo.format.byteLength)
		: undefined;
}
