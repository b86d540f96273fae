/**
 * Three trees laid over each other. A slot holds what each has under one name. A directory gets slots only when
 * it is opened, and then only for the names that a side has changed, so the cost follows the size of the changes.
 */

import { checkTreeDepth, findInTree, joinPath, Mode, type ObjectId, type Repository } from "@gitplumb/core/internal";
import { compareTrees, type FileVersion } from "@gitplumb/diff/internal";
import type { Sides } from "../text/hunks.js";

export type Side = "ours" | "theirs";
export type Role = keyof Sides<unknown>;

export const SIDES: readonly Side[] = ["ours", "theirs"];
/** In the order of the index's stages. */
export const ROLES: readonly Role[] = ["base", "ours", "theirs"];

/** Each version knows the path that it has in its own tree, which after a rename is not that of its slot. */
export type Versions = { [role in Role]?: FileVersion | undefined };

export function otherSide(side: Side): Side {
	return side === "ours" ? "theirs" : "ours";
}

export function isSameVersion(a: FileVersion | undefined, b: FileVersion | undefined): boolean {
	return a?.id === b?.id && a?.mode === b?.mode;
}

export class Slot {
	readonly name: string;
	readonly path: string;
	readonly depth: number;
	/** A name can be a file in one tree and a directory in another. */
	files: Versions = {};
	readonly trees: { [role in Role]?: ObjectId | undefined } = {};
	/** Absent until the directory has been opened. */
	children: Map<string, Slot> | undefined;
	/** A rename has brought versions here from another path. */
	isRenamed = false;
	/** Whatever becomes of the content, it is in doubt whether the file belongs here. */
	isDisputed = false;

	constructor(parent: Slot | undefined, name: string) {
		this.name = name;
		this.path = joinPath(parent?.path ?? "", name);
		this.depth = parent ? parent.depth + 1 : 0;
	}

	get isDirectory(): boolean {
		return ROLES.some((role) => this.trees[role] !== undefined);
	}

	/** The side that has changed this directory, if the other has not. */
	get onlyChanger(): Side | undefined {
		const { base, ours, theirs } = this.trees;
		return base === ours ? "theirs" : base === theirs ? "ours" : undefined;
	}

	hold(role: Role, entry: Pick<FileVersion, "mode" | "id"> | undefined): void {
		if (entry?.mode === Mode.directory) this.trees[role] = entry.id;
		else if (entry) this.files[role] = { path: this.path, mode: entry.mode, id: entry.id };
	}
}

export class Overlay {
	readonly root: Slot = new Slot(undefined, "");
	private readonly repo: Repository;

	constructor(repo: Repository, trees: Sides<ObjectId>) {
		this.repo = repo;
		Object.assign(this.root.trees, trees);
	}

	open(directory: Slot): Map<string, Slot> {
		if (directory.children) return directory.children;
		checkTreeDepth(this.repo, directory.depth);
		const children = new Map<string, Slot>();
		const changed = { ours: new Set<Slot>(), theirs: new Set<Slot>() };
		const { trees } = directory;
		for (const side of SIDES) {
			for (const { path, before, after } of compareTrees(this.repo, trees.base, trees[side], undefined, {
				recursive: false,
			})) {
				const slot = children.get(path) ?? new Slot(directory, path);
				children.set(path, slot);
				changed[side].add(slot);
				slot.hold("base", before);
				slot.hold(side, after);
			}
		}
		for (const slot of children.values()) {
			for (const side of SIDES.filter((side) => !changed[side].has(slot))) {
				slot.files[side] = slot.files.base;
				slot.trees[side] = slot.trees.base;
			}
		}
		directory.children = children;
		return children;
	}

	/** The slot for any path, even one that no side has changed or that no tree has. */
	at(path: string): Slot {
		return path.split("/").reduce((directory, name) => this.child(directory, name), this.root);
	}

	child(directory: Slot, name: string): Slot {
		const children = this.open(directory);
		let slot = children.get(name);
		if (!slot) {
			slot = new Slot(directory, name);
			const { base } = directory.trees;
			const entry = base === undefined ? undefined : findInTree(this.repo, base, name);
			for (const role of ROLES) slot.hold(role, entry);
			children.set(name, slot);
		}
		return slot;
	}
}
