/**
 * `reftable/tables.list` names a stack of tables, oldest first. A newer record hides an older one with the
 * same key. An update adds a small table under the lock on that list, and the newest tables are merged
 * from time to time so that the stack stays short.
 */

import { attempt, corrupt, PlumbError } from "../../errors.js";
import { randomName, readText } from "../../host/files.js";
import { basename } from "../../host/path.js";
import type { Repository } from "../../repository/repository.js";
import { type LockFile, type PendingFile, takeLock, temporaryFile } from "../../storage/pending-file.js";
import type { LogRecord, RefRecord } from "./records.js";
import { Table } from "./table.js";
import { formatTable, type TableContent } from "./table-writer.js";

const MAX_BLOCK_SIZE = 2 ** 24 - 1;

export class Stack {
	readonly repo: Repository;
	readonly directory: string;
	readonly listPath: string;
	private loaded = new Map<string, Table>();

	constructor(repo: Repository, directory: string) {
		this.repo = repo;
		this.directory = directory;
		this.listPath = `${directory}/tables.list`;
	}

	get blockSize(): number {
		const size = this.repo.config.integer("reftable.blockSize") || 4096;
		if (size > MAX_BLOCK_SIZE) throw new PlumbError("BAD_CONFIG", "reftable block size cannot exceed 16MB");
		return size;
	}

	/** The tables as they are now. One that vanishes has been merged, and then the list has changed too. */
	tables(): Table[] {
		const { files, format, context } = this.repo;
		for (let previous: string | undefined; ; ) {
			const list = readText(files, this.listPath) ?? "";
			const names = list.split("\n").filter((name) => name !== "");
			if (!/(^|\n)$/.test(list) || names.some((name) => !/^[\w-][\w.-]*$/.test(name)))
				throw corrupt(`${this.listPath} is corrupt`);
			const tables = names.map((name) => {
				const path = `${this.directory}/${name}`;
				const data = this.loaded.has(name) ? undefined : files.read(path);
				if (!data && !this.loaded.has(name) && list === previous)
					throw corrupt(`${this.listPath} names ${name}, which is missing`);
				return data ? new Table(path, data, format, context.host.zlib) : this.loaded.get(name);
			});
			if (tables.every((table) => table !== undefined)) {
				this.loaded = new Map(tables.map((table) => [basename(table.path), table]));
				return tables;
			}
			previous = list;
		}
	}

	lock(): StackUpdate {
		const timeout = this.repo.config.integer("reftable.lockTimeout") ?? 100;
		return new StackUpdate(
			this,
			takeLock(this.repo.storage, this.listPath, { timeout, makeDirectories: true, component: "reference" }),
		);
	}

	/** Merges the newest tables until each is some times smaller than the one below. Failure is harmless. */
	compact(): void {
		const factor = this.repo.config.integer("reftable.geometricFactor") || 2;
		const sizeOf = ({ frame }: Table): number => frame.footerStart - frame.headerSize + 1;
		const firstToMerge = (tables: readonly Table[]): number => {
			let first = tables.length - 1;
			for (let above = 0; first > 0; first--) {
				above += sizeOf(tables[first] as Table);
				if (sizeOf(tables[first - 1] as Table) >= above * factor) break;
			}
			return first;
		};
		attempt(() => {
			if (firstToMerge(this.tables()) >= this.loaded.size - 1) return;
			const update = this.lock();
			try {
				update.merge(firstToMerge(update.tables));
			} finally {
				update.release();
			}
		});
	}
}

/** The lock on a stack, and the one table that may be added under it. */
export class StackUpdate {
	readonly tables: readonly Table[];
	readonly updateIndex: number;
	private readonly stack: Stack;
	private readonly listLock: LockFile;
	private readonly tableLocks: LockFile[] = [];
	private staged: { file: PendingFile; path: string } | undefined;

	constructor(stack: Stack, listLock: LockFile) {
		this.stack = stack;
		this.listLock = listLock;
		try {
			this.tables = stack.tables();
		} catch (error) {
			listLock.discard();
			throw error;
		}
		this.updateIndex = (this.tables.at(-1)?.frame.lastUpdateIndex ?? 0) + 1;
	}

	stage(content: TableContent): void {
		if (content.refs.length + content.logs.length > 0)
			this.write(content, this.tables, this.updateIndex, this.updateIndex);
	}

	commit(): void {
		if (!this.staged) return;
		const { file, path } = this.staged;
		file.renameTo(path);
		try {
			this.listLock.commit();
		} catch (error) {
			attempt(() => this.stack.repo.files.remove(path));
			throw error;
		}
	}

	/** Replaces the tables from `first` up by one. Tombstones can go once there is nothing below them. */
	merge(first: number): void {
		const { storage, files } = this.stack.repo;
		const merged = this.tables.slice(first);
		// Git merges without the lock on the list, and marks the tables that it is working on like this.
		for (const table of merged) this.tableLocks.push(takeLock(storage, table.path));
		const names = new Set(merged.flatMap((table) => [...table.logs().keys()]));
		const content = {
			refs: [...mergedRefs(merged, "").values()].filter(({ value }) => value || first > 0),
			logs: [...names].flatMap((name) => mergedLog(merged, name)).filter(({ entry }) => entry || first > 0),
		};
		this.write(content, this.tables.slice(0, first), merged[0]?.frame.firstUpdateIndex ?? 1, this.updateIndex - 1);
		this.commit();
		for (const table of merged) attempt(() => files.remove(table.path));
	}

	release(): void {
		for (const file of [this.staged?.file, ...this.tableLocks, this.listLock]) file?.discard();
	}

	private write(
		content: TableContent,
		below: readonly Table[],
		firstUpdateIndex: number,
		lastUpdateIndex: number,
	): void {
		const { repo, directory, blockSize } = this.stack;
		const restartInterval = repo.config.integer("reftable.restartInterval") || 16;
		const options = {
			blockSize,
			restartInterval,
			firstUpdateIndex,
			lastUpdateIndex,
			format: repo.format,
			zlib: repo.context.host.zlib,
		};
		const range = [firstUpdateIndex, lastUpdateIndex].map((index) => `0x${index.toString(16).padStart(12, "0")}`);
		const name = `${range.join("-")}-${randomName()}.ref`;
		const file = temporaryFile(repo.storage, `${directory}/${name}.temp.`, { component: "reference" });
		this.staged = { file, path: `${directory}/${name}` };
		file.write(formatTable(content, options));
		file.close();
		this.listLock.write([...below.map((table) => basename(table.path)), name].map((line) => `${line}\n`).join(""));
		this.listLock.close();
	}
}

export function mergedRefs(tables: readonly Table[], prefix: string): Map<string, RefRecord> {
	const refs = new Map<string, RefRecord>();
	for (const table of tables) for (const record of table.refs(prefix)) refs.set(record.name, record);
	return refs;
}

/** Oldest first, tombstones included. */
export function mergedLog(tables: readonly Table[], name: string): LogRecord[] {
	const records = tables.flatMap((table) => table.logs().get(name) ?? []);
	return [...new Map(records.map((record) => [record.updateIndex, record])).values()].sort(
		(a, b) => a.updateIndex - b.updateIndex,
	);
}
