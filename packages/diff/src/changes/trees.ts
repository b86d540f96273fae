/** Two trees, walked side by side. Equal entries are skipped as bytes, so most are never parsed. */

import {
	canonicalMode,
	checkTreeDepth,
	corrupt,
	decodeText,
	Mode,
	NO_BYTES,
	type ObjectId,
	Pathspec,
	type Repository,
	SPACE,
	toHex,
} from "@gitplumb/core/internal";
import { copyOf } from "../lines/tables.js";
import { type Change, changeOf, type FileVersion } from "./change.js";

export interface TreeComparison {
	/** Without it, a subtree that differs is one change. It is on by default. */
	readonly recursive?: boolean;
	/** List the subtrees that are entered, too. */
	readonly showTrees?: boolean;
	readonly includeUnchanged?: boolean;
}

/** Without paths, a diff covers the whole tree, wherever the user is. */
export function pathspecOf(repo: Repository, paths: readonly string[] = []): Pathspec | undefined {
	if (paths.length === 0) return undefined;
	const pathspec = new Pathspec(repo, paths);
	return pathspec.items.length > paths.length ? new Pathspec(repo, [...paths, ":/"]) : pathspec;
}

/** The plain differences, in the order of their paths. A missing tree counts as empty. */
export function compareTrees(
	repo: Repository,
	before: ObjectId | undefined,
	after: ObjectId | undefined,
	pathspec?: Pathspec,
	{ recursive = true, showTrees = false, includeUnchanged = false }: TreeComparison = {},
): Change[] {
	const changes: Change[] = [];
	const visit = (old: FileVersion | undefined, fresh: FileVersion | undefined, depth: number): void => {
		const { path, mode } = (old ?? fresh) as FileVersion;
		if (mode !== Mode.directory) {
			if (!pathspec || pathspec.matches(path, mode === Mode.gitlink)) changes.push(changeOf(old, fresh));
		} else if (!pathspec || isOfInterest(pathspec, path, recursive)) {
			if (showTrees || !recursive) changes.push(changeOf(old, fresh));
			if (recursive) walk(old?.id, fresh?.id, `${path}/`, depth + 1);
		}
	};
	const walk = (oldTree: ObjectId | undefined, newTree: ObjectId | undefined, prefix: string, depth: number): void => {
		checkTreeDepth(repo, depth);
		const old = new TreeCursor(repo, oldTree, prefix);
		const fresh = new TreeCursor(repo, newTree, prefix);
		while (!old.done || !fresh.done) {
			if (!includeUnchanged && old.skipIfSame(fresh)) continue;
			const order = old.done ? 1 : fresh.done ? -1 : old.compare(fresh);
			const a = order <= 0 ? old.take() : undefined;
			const b = order >= 0 ? fresh.take() : undefined;
			if (includeUnchanged || a?.id !== b?.id || a?.mode !== b?.mode) visit(a, b, depth);
		}
	};
	if (before !== after || includeUnchanged) walk(before, after, "", 0);
	return changes;
}

/** A walk that stays at the top does not follow up a wildcard. */
function isOfInterest(pathspec: Pathspec, directory: string, recursive: boolean): boolean {
	if (recursive) return pathspec.mayMatchInside(directory);
	const leadsThrough = pathspec.items.some(
		({ path, magic }) => !magic.has("exclude") && path.startsWith(`${directory}/`),
	);
	return leadsThrough || pathspec.matches(directory, true);
}

const SLASH = 0x2f;
const ZERO = 0x30;

/** A place in the bytes of a tree. */
class TreeCursor {
	private readonly data: Uint8Array;
	private readonly id: ObjectId | undefined;
	private readonly idLength: number;
	private readonly prefix: string;
	private at = 0;
	private mode = 0;
	private nameStart = 0;
	private nameEnd = -1;

	constructor(repo: Repository, id: ObjectId | undefined, prefix: string) {
		this.data = id === undefined ? NO_BYTES : copyOf(repo.objects.read(id, "tree", true).data);
		this.id = id;
		this.idLength = repo.format.byteLength;
		this.prefix = prefix;
	}

	get done(): boolean {
		return this.at >= this.data.length;
	}

	/** Moves both past their entries if those are the same bytes. */
	skipIfSame(other: TreeCursor): boolean {
		const a = this.data;
		const b = other.data;
		const shift = other.at - this.at;
		const limit = Math.min(a.length, b.length - shift);
		let i = this.at;
		while (i < limit && a[i] === b[i + shift] && a[i] !== 0) i++;
		const end = i + 1 + this.idLength;
		if (end > limit) return false;
		for (; i < end; i++) if (a[i] !== b[i + shift]) return false;
		this.at = end;
		other.at = end + shift;
		return true;
	}

	compare(other: TreeCursor): number {
		this.parse();
		other.parse();
		for (let i = 0; ; i++) {
			const byte = this.sortByte(i);
			const order = byte - other.sortByte(i);
			if (order !== 0 || byte === 0) return order;
		}
	}

	take(): FileVersion {
		this.parse();
		const { data, nameStart, nameEnd, idLength } = this;
		this.at = nameEnd + 1 + idLength;
		const path = this.prefix + decodeText(data.subarray(nameStart, nameEnd));
		return { path, mode: this.mode, id: toHex(data, nameEnd + 1, idLength) };
	}

	/** A subtree sorts as if its name ended in a slash. */
	private sortByte(offset: number): number {
		const at = this.nameStart + offset;
		if (at < this.nameEnd) return this.data[at] as number;
		return at === this.nameEnd && this.mode === Mode.directory ? SLASH : 0;
	}

	private parse(): void {
		if (this.nameEnd > this.at) return;
		const { data } = this;
		const damaged = (problem: string): Error => corrupt(`tree ${this.id} is corrupt: ${problem}`);
		this.nameEnd = data.indexOf(0, this.at);
		if (this.nameEnd < 0 || this.nameEnd + this.idLength >= data.length) throw damaged("too-short tree object");
		let mode = 0;
		let at = this.at;
		for (; data[at] !== SPACE || at === this.at; at++) {
			const digit = (data[at] as number) - ZERO;
			if (digit < 0 || digit > 7) throw damaged("malformed mode in tree entry");
			mode = mode * 8 + digit;
		}
		this.mode = canonicalMode(mode);
		this.nameStart = at + 1;
		if (this.nameStart === this.nameEnd) throw damaged("empty filename in tree entry");
	}
}
