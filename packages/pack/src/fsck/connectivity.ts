/** The second half of a check: what the refs, reflogs and indexes reach has to be there, and the rest is listed. */

import {
	attempt,
	bytesOf,
	isBranch,
	Mode,
	type ObjectId,
	type ObjectType,
	type Repository,
	type Steps,
	temporaryFile,
} from "@gitplumb/core/internal";
import type { TreeCursor } from "../reach/links.js";
import { cachedTrees, everyIndex, everyLogEntry, everyRef } from "../reach/roots.js";
import { type Census, DAMAGED, PRESENT, REACHED, USED } from "./census.js";
import { Damage, type Report } from "./report.js";

export interface Root {
	readonly id: ObjectId;
	readonly name: string;
	/** What it has to be, and the complaint if it is not. */
	readonly type?: ObjectType | undefined;
	readonly ifOtherType?: string | undefined;
	/** Without this complaint, an absent one is listed as missing. */
	readonly ifAbsent?: [damage: keyof typeof Damage, message: string] | undefined;
}

export interface ConnectivityOptions {
	readonly unreachable?: boolean | undefined;
	readonly dangling?: boolean | undefined;
	readonly lostFound?: boolean | undefined;
	readonly nameObjects?: boolean | undefined;
	/** With `false`, what lies in a pack counts as sound and is not followed. */
	readonly full?: boolean | undefined;
}

export function* rootsOfRefs(repo: Repository): Iterable<Root> {
	for (const { name, id = repo.format.zero } of everyRef(repo)) {
		const damage = /(^|\/)HEAD$/.test(name) && id === repo.format.zero ? "refs" : "reachable";
		const ifAbsent: Root["ifAbsent"] = [damage, `${name}: invalid sha1 pointer ${id}`];
		yield { id, name, ifAbsent, ...(isBranch(name) && { type: "commit", ifOtherType: `${name}: not a commit` }) };
	}
}

export function* rootsOfLogs(repo: Repository): Iterable<Root> {
	for (const { name, id, time } of everyLogEntry(repo))
		yield { id, name: `${name}@{${time}}`, ifAbsent: ["reachable", `${name}: invalid reflog entry ${id}`] };
}

export function* rootsOfIndexes(repo: Repository): Iterable<Root> {
	for (const { index, path: file } of everyIndex(repo)) {
		const prefix = file === repo.spellGitPath("index") ? "" : file;
		for (const { id, mode, path, intentToAdd } of index.entries) {
			if (mode === Mode.gitlink || (intentToAdd && !repo.objects.holds(id))) continue;
			yield { id, name: `${prefix}:${path}`, type: mode === Mode.directory ? "tree" : "blob" };
		}
		for (const { id } of cachedTrees(index.treeCache))
			yield { id, name: ":", ifAbsent: ["refs", `${id}: invalid sha1 pointer in cache-tree of ${file}`] };
		for (const [path, stages] of index.resolveUndo) {
			for (const { id, stage } of stages.filter(({ mode }) => mode !== Mode.gitlink))
				yield {
					id,
					name: `:(${stage}):${path}`,
					ifAbsent: ["refs", `${id}: invalid sha1 pointer in resolve-undo of ${file}`],
				};
		}
	}
}

export class Connectivity {
	private readonly census: Census;
	private readonly report: Report;
	private readonly options: ConnectivityOptions;
	private readonly isPromised: (id: ObjectId) => boolean;
	private readonly pending: number[] = [];

	constructor(census: Census, report: Report, options: ConnectivityOptions, isPromised: (id: ObjectId) => boolean) {
		[this.census, this.report, this.options, this.isPromised] = [census, report, options, isPromised];
	}

	/** Returns whether it is there. */
	addRoot({ id, name, type, ifOtherType, ifAbsent }: Root): boolean {
		const { census, report } = this;
		const number = census.numberOf(id);
		if (ifAbsent && this.isMissing(number)) {
			report.error(...ifAbsent);
			return false;
		}
		census.types[number] ??= type;
		if (ifOtherType && census.types[number] !== type) report.error("refs", ifOtherType);
		if (this.options.nameObjects && (!census.names.has(number) || type === "blob")) census.names.set(number, name);
		if (!census.is(number, REACHED)) this.pending.push(number);
		census.mark(number, USED | REACHED);
		return true;
	}

	*run(): Steps<void> {
		const { census, report, options } = this;
		// If all that anything names is there, nothing can be missing, and what nothing names is what dangles.
		const lacksAny = census.flags.some(
			(flags, number) => (flags & (USED | PRESENT)) === USED && this.isMissing(number),
		);
		if (lacksAny || options.unreachable) yield* this.walk();
		const isListed = (number: number): boolean =>
			census.is(number, REACHED)
				? this.isMissing(number)
				: census.is(number, PRESENT) && (options.unreachable || !census.is(number, USED));
		for (const number of this.inGitsOrder([...census.flags.keys()].filter(isListed))) {
			const what = `${census.types[number] ?? "unknown"} ${census.describe(number)}`;
			if (census.is(number, REACHED)) {
				report.print(`missing ${what}`);
				report.status |= Damage.reachable;
			} else if (options.unreachable) report.print(`unreachable ${what}`);
			else {
				if (options.dangling !== false) report.print(`dangling ${what}`);
				if (options.lostFound) yield this.saveLost(number);
			}
		}
	}

	/** What the scan has not met may have been written or repacked since, unless the scan has found it damaged. */
	private isMissing(number: number): boolean {
		const { census } = this;
		if (census.is(number, PRESENT)) return false;
		const id = census.table.idOf(number);
		let isThere = this.isPromised(id);
		attempt(() => {
			isThere ||= !census.is(number, DAMAGED) && census.repo.objects.holds(id);
		});
		return !isThere;
	}

	private *walk(): Steps<void> {
		const { census, report, pending } = this;
		for (let from = pending.pop(); from !== undefined; from = pending.pop()) {
			const [parent, id, type] = [from, census.table.idOf(from), census.types[from]];
			if (!type || type === "blob" || !census.is(from, PRESENT)) continue;
			let parentCount = 0;
			const meet = (number: number, kind: ObjectType, entry?: TreeCursor): void => {
				if (kind === "commit") parentCount++;
				if (census.is(number, REACHED)) return;
				census.mark(number, REACHED);
				const name = census.names.get(parent);
				if (name !== undefined) census.names.set(number, nameBelow(name, type, kind, parentCount, entry));
				if (!this.isMissing(number)) return void pending.push(number);
				report.print(`broken link from ${type.padStart(7)} ${census.describe(parent)}`);
				report.print(`              to ${kind.padStart(7)} ${census.describe(number)}`);
			};
			attempt(() => {
				const object = census.repo.objects.open(id, "as-stored");
				if (object) census.eachLink(id, type, bytesOf(object), meet);
			});
			yield;
		}
	}

	/** Git lists objects as they lie in a hash table. This gives the same order, except where two ids share a slot. */
	private inGitsOrder(numbers: readonly number[]): number[] {
		const { table } = this.census;
		const slots = 2 ** Math.max(5, Math.ceil(Math.log2(2 * table.size)));
		const slotOf = (id: ObjectId): number => Number.parseInt(id.replace(/^(..)(..)(..)(..).*/, "$4$3$2$1"), 16) % slots;
		const placed = numbers.map((number) => ({ number, slot: slotOf(table.idOf(number)) }));
		return placed.sort((a, b) => a.slot - b.slot).map(({ number }) => number);
	}

	private saveLost(number: number): void {
		const { repo, table, types } = this.census;
		const id = table.idOf(number);
		const path = repo.gitPath(`lost-found/${types[number] === "commit" ? "commit" : "other"}/${id}`);
		const blob = types[number] === "blob" ? repo.objects.open(id, "as-stored") : undefined;
		const file = temporaryFile(repo.storage, `${path}_`);
		try {
			for (const chunk of blob?.chunks() ?? [`${id}\n`]) file.write(chunk);
			file.renameTo(path);
		} finally {
			file.discard();
		}
	}
}

function nameBelow(name: string, from: ObjectType, to: ObjectType, parentCount: number, entry?: TreeCursor): string {
	if (entry) return name + entry.name + (to === "tree" ? "/" : "");
	if (from === "tag") return name;
	if (to === "tree") return `${name}:`;
	if (parentCount > 1) return `${name}^${parentCount}`;
	const [, start, steps = "1"] = /^(.*)(?:\^|~(\d+))$/s.exec(name) ?? [];
	return start === undefined ? `${name}^` : `${start}~${Number(steps) + 1}`;
}
