/** The packs of a repository as they were at the last scan, with the caches that they share. */

import { decoding, hasCode, isFileError, type PlumbError } from "../errors.js";
import type { Host } from "../host/host.js";
import { type IdFormat, objectHasher } from "../objects/object.js";
import { Pack, type PackResources } from "./pack.js";
import { PackData } from "./pack-data.js";
import { PackIndex } from "./pack-index.js";
import { FilePool } from "./pooled-file.js";
import { RecentObjects } from "./recent.js";
import { Windows } from "./windows.js";

export class PackSet {
	/** Those that could be opened. */
	all: readonly Pack[] = [];
	private readonly host: Host;
	private readonly format: IdFormat;
	private readonly pool: FilePool;
	private readonly resources: PackResources;
	private readonly windows = new Windows();
	/** By path without the extension: the pack, or why it cannot be used. */
	private readonly known = new Map<string, Pack | PlumbError>();
	private readonly verified = new WeakSet<Pack>();
	private nextKeyBase = 0;

	constructor(host: Host, format: IdFormat, otherCopy: PackResources["otherCopy"]) {
		this.host = host;
		this.format = format;
		this.pool = new FilePool(host.files);
		this.resources = { host, format, startHash: objectHasher(host, format), recent: new RecentObjects(), otherCopy };
	}

	/** Opens new packs and forgets those that are gone. Returns whether there were any of either. */
	scan(directories: readonly string[]): boolean {
		const stems = new Set(directories.flatMap((directory) => this.listStems(directory)));
		const gone = [...this.known.keys()].filter((stem) => !stems.has(stem));
		const added = [...stems].filter((stem) => !this.known.has(stem));
		for (const stem of gone) this.forget(stem);
		for (const stem of added) this.known.set(stem, this.open(stem));
		this.all = [...this.known.values()]
			.filter((pack) => pack instanceof Pack)
			.sort((a, b) => b.index.count - a.index.count);
		return gone.length + added.length > 0;
	}

	/** Throws if a pack cannot be opened or its index is damaged. Each index is checked once. */
	checkIndexes(): void {
		for (const pack of this.known.values()) {
			if (!(pack instanceof Pack)) throw pack;
			if (!this.verified.has(pack)) pack.index.verify(this.host.createHash(this.format.name));
			this.verified.add(pack);
		}
	}

	close(): void {
		for (const stem of [...this.known.keys()]) this.forget(stem);
		this.all = [];
	}

	/** A pack counts once its index is there: that is the last of its files to arrive. */
	private listStems(directory: string): string[] {
		const names = new Set(this.host.files.list(directory)?.map((entry) => entry.name));
		const stems = [...names].filter((name) => name.endsWith(".idx")).map((name) => name.slice(0, -".idx".length));
		return stems.filter((stem) => names.has(`${stem}.pack`)).map((stem) => `${directory}/${stem}`);
	}

	private open(stem: string): Pack | PlumbError {
		const { format, windows } = this;
		try {
			const index = decoding(`pack index ${stem}.idx`, () => new PackIndex(this.pool.open(`${stem}.idx`), format));
			const file = this.pool.open(`${stem}.pack`);
			const options = { zlib: this.host.zlib, format, windows, keyBase: this.nextKeyBase };
			this.nextKeyBase += file.size;
			const data = decoding(`pack ${file.path}`, () => new PackData(file, index, options));
			return new Pack(file.path, index, data, this.resources);
		} catch (error) {
			if (hasCode(error, "CORRUPT") || isFileError(error, "ENOENT", "EACCES")) return error;
			throw error;
		}
	}

	private forget(stem: string): void {
		this.known.delete(stem);
		this.pool.close(`${stem}.idx`);
		this.pool.close(`${stem}.pack`);
	}
}
