/** The reftable store. Shared refs have one stack, and each linked worktree has one for its own. */

import { rewording } from "../../errors.js";
import type { ObjectId } from "../../objects/object.js";
import { peel } from "../../objects/read.js";
import type { Repository } from "../../repository/repository.js";
import { decodeText, encodeText } from "../../text/encoding.js";
import { locateRef, type RefHomes } from "../name.js";
import {
	type LogRewrite,
	partlyApplied,
	type RefChange,
	type ReflogEntry,
	type RefSession,
	type RefStore,
	type RefValue,
	type StoredValue,
} from "../store.js";
import type { LogRecord, RefRecord } from "./records.js";
import { mergedLog, mergedRefs, Stack, type StackUpdate } from "./stack.js";
import type { Table } from "./table.js";
import type { TableContent } from "./table-writer.js";

type LiveRecord = LogRecord & { readonly entry: ReflogEntry };

export class ReftableStore implements RefStore {
	private readonly repo: Repository;
	private readonly homes: RefHomes;
	private readonly stacks = new Map<string, Stack>();

	constructor(repo: Repository, homes: RefHomes) {
		this.repo = repo;
		this.homes = homes;
	}

	read(ref: string): StoredValue | undefined {
		const { stack, name } = this.locate(ref);
		for (const table of stack.tables().reverse()) {
			const [record] = table.refs(name);
			if (record?.name === name) return record.value ?? undefined;
		}
		return undefined;
	}

	list(prefix: string): Map<string, StoredValue> {
		const records = this.visible((tables) => [...mergedRefs(tables, prefix).values()]);
		return new Map(records.flatMap(({ name, value }) => (value ? [[name, value] as const] : [])));
	}

	begin(): RefSession {
		const held = new Map<Stack, { update: StackUpdate; names: string[] }>();
		return {
			lock: (ref): void => {
				const { stack } = this.locate(ref);
				if (!held.has(stack)) held.set(stack, { update: stack.lock(), names: [] });
			},
			stage: (changes): void => {
				for (const [stack, { update, names }] of held) {
					const own = changes.filter(({ name }) => this.locate(name).stack === stack);
					for (const { name, value } of own) names.push(value === undefined ? `the reflog of ${name}` : name);
					const parts = own.map((change) => this.recordsFor(change, update));
					update.stage({ refs: parts.flatMap((part) => part.refs), logs: parts.flatMap((part) => part.logs) });
				}
			},
			commit: (): void => {
				let applied: string[] = [];
				try {
					for (const { update, names } of held.values()) {
						update.commit();
						applied = applied.concat(names);
					}
				} catch (error) {
					throw partlyApplied(error, applied);
				}
				for (const [stack, { names }] of held) if (names.length > 0) stack.compact();
			},
			release(): void {
				for (const { update } of held.values()) update.release();
			},
		};
	}

	hasLog(ref: string): boolean {
		const { stack, name } = this.locate(ref);
		return liveLog(stack.tables(), name).length > 0;
	}

	readLog(ref: string): ReflogEntry[] {
		const { stack, name } = this.locate(ref);
		return this.withoutMarkers(liveLog(stack.tables(), name)).map((record) => record.entry);
	}

	listLogs(): string[] {
		const logged = (tables: readonly Table[]): { name: string }[] =>
			[...new Set(tables.flatMap((table) => [...table.logs().keys()]))]
				.filter((name) => liveLog(tables, name).length > 0)
				.map((name) => ({ name }));
		return this.visible(logged).map(({ name }) => name);
	}

	rewriteLog(ref: string, rewrite: (entries: ReflogEntry[]) => LogRewrite | undefined): void {
		this.addTable(ref, (name, { tables, updateIndex }) => {
			const records = this.withoutMarkers(liveLog(tables, name));
			const result = records.length > 0 ? rewrite(records.map((record) => record.entry)) : undefined;
			if (!result) return { refs: [], logs: [] };
			const rewritten = records.map((record, i): LogRecord => ({ ...record, entry: result.entries[i] ?? null }));
			const logs = rewritten.filter(({ entry }, i) => entry !== records[i]?.entry);
			if (rewritten.every(({ entry }) => !entry)) logs.push({ name, updateIndex, entry: this.marker() });
			return { refs: result.tip ? [this.refRecord(name, updateIndex, { id: result.tip })] : [], logs };
		});
	}

	replaceLog(ref: string, entries: readonly ReflogEntry[]): void {
		this.addTable(ref, (name, { tables, updateIndex }) => {
			// The entries take the latest update indexes, and so hide any older record that has the same.
			const first = updateIndex - entries.length + 1;
			const logs = entries.map((entry, i): LogRecord => ({ name, updateIndex: first + i, entry }));
			return { refs: [], logs: [...tombstones(tables, name).filter((record) => record.updateIndex < first), ...logs] };
		});
	}

	deleteLog(ref: string): void {
		this.addTable(ref, (name, { tables }) => ({ refs: [], logs: tombstones(tables, name) }));
	}

	private recordsFor(
		{ name: ref, value, log, createLog }: RefChange,
		{ tables, updateIndex }: StackUpdate,
	): TableContent {
		const { stack, name } = this.locate(ref);
		const refs = value === undefined ? [] : [this.refRecord(name, updateIndex, value)];
		if (value === null) return { refs, logs: tombstones(tables, name) };
		if (!log || (!createLog && liveLog(tables, name).length === 0)) return { refs, logs: [] };
		// A record cannot span blocks, so Git cuts a long message to half a block.
		const message = decodeText(encodeText(log.message).subarray(0, stack.blockSize >> 1));
		return { refs, logs: [{ name, updateIndex, entry: { ...log, message } }] };
	}

	private refRecord(name: string, updateIndex: number, value: RefValue | null): RefRecord {
		const id: ObjectId | undefined = value && "id" in value ? value.id : undefined;
		const peeled = id && peel(this.repo, id)?.id;
		return { name, updateIndex, value, peeled: peeled === id ? undefined : peeled };
	}

	/** An entry from nothing to nothing says only that the log exists, though it is empty. */
	private marker(): ReflogEntry {
		const { zero } = this.repo.format;
		return { oldId: zero, newId: zero, committer: { name: "", email: "", seconds: 0, zone: "+0000" }, message: "" };
	}

	private withoutMarkers(records: readonly LiveRecord[]): LiveRecord[] {
		const { zero } = this.repo.format;
		return records.filter(({ entry }) => entry.oldId !== zero || entry.newId !== zero);
	}

	private addTable(ref: string, build: (name: string, update: StackUpdate) => TableContent): void {
		const { stack, name } = this.locate(ref);
		const update = rewording(
			() => stack.lock(),
			(error) => error.within(`cannot lock ref '${ref}'`),
		);
		try {
			update.stage(build(name, update));
			update.commit();
		} finally {
			update.release();
		}
		stack.compact();
	}

	/** What `collect` finds in this worktree's stack and the shared one, less the main worktree's own. */
	private visible<Item extends { name: string }>(collect: (tables: readonly Table[]) => Item[]): Item[] {
		return [...new Set([this.homes.own, this.homes.common])].flatMap((home) =>
			collect(this.stackIn(home).tables()).filter(({ name }) => locateRef(this.homes, name).home === home),
		);
	}

	private locate(ref: string): { stack: Stack; name: string } {
		const { home, name } = locateRef(this.homes, ref);
		return { stack: this.stackIn(home), name };
	}

	private stackIn(home: string): Stack {
		const stack = this.stacks.get(home) ?? new Stack(this.repo, `${home}/reftable`);
		this.stacks.set(home, stack);
		return stack;
	}
}

function liveLog(tables: readonly Table[], name: string): LiveRecord[] {
	return mergedLog(tables, name).filter((record): record is LiveRecord => record.entry !== null);
}

function tombstones(tables: readonly Table[], name: string): LogRecord[] {
	return liveLog(tables, name).map((record) => ({ ...record, entry: null }));
}
