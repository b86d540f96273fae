/** The objects that are to go into a pack, and how each will be stored. */

import {
	bytesOf,
	type Content,
	corrupt,
	finish,
	identify,
	type ObjectId,
	type ObjectType,
	objectHasher,
	type PackEntry,
	PlumbError,
	type Repository,
} from "@gitplumb/core/internal";
import { missingObject } from "../reach/walk.js";
import type { StoredPack } from "../store/stored-pack.js";

export class Item {
	readonly id: ObjectId;
	readonly type: ObjectType;
	/** Versions of one file make the best deltas, so this decides what is compared with what. */
	readonly path: string;
	/** The receiver has it. It is only here to serve as a base in a thin pack. */
	readonly isExternal: boolean;
	/** Where it lies now, if that entry can be copied. */
	pack: StoredPack | undefined = undefined;
	entry: PackEntry | undefined = undefined;
	base: Item | undefined = undefined;
	/** A new delta, if there was room to keep it until it is written. */
	delta: Uint8Array | undefined = undefined;
	/** How many deltas lie between it and a whole object, and the longest chain of them that builds on it. */
	depth = 0;
	height = 0;
	firstChild: Item | undefined = undefined;
	nextSibling: Item | undefined = undefined;

	constructor(id: ObjectId, type: ObjectType, path: string, isExternal: boolean) {
		this.id = id;
		this.type = type;
		this.path = path;
		this.isExternal = isExternal;
	}

	/** Reading does not hash a loose object, and one under the wrong name would spoil the whole pack. */
	open({ objects, context, format }: Repository): Content {
		const { id, type } = this;
		const object = objects.open(id, "as-stored");
		if (!object) throw missingObject(this);
		if (object.type !== type) throw new PlumbError("WRONG_TYPE", `object ${id} is a ${object.type}, not a ${type}`);
		if (!objects.isPacked(id) && finish(identify(objectHasher(context.host, format), type, object)) !== id)
			throw corrupt(`loose object ${id} is corrupt: its content does not match its id`);
		return object;
	}

	read(repo: Repository): Uint8Array {
		return bytesOf(this.open(repo));
	}
}

export class Selection {
	readonly items: Item[] = [];
	readonly externals: Item[] = [];
	private readonly byId = new Map<ObjectId, Item>();
	/** One string for each path, however many versions there are. */
	private readonly paths = new Map<string, string>();

	get(id: ObjectId): Item | undefined {
		return this.byId.get(id);
	}

	hasPath(path: string): boolean {
		return this.paths.has(path);
	}

	/** An object that is there already stays as it is. */
	add(id: ObjectId, type: ObjectType, path = "", isExternal = false): Item {
		const known = this.byId.get(id);
		if (known) return known;
		if (!this.paths.has(path)) this.paths.set(path, path);
		const item = new Item(id, type, this.paths.get(path) as string, isExternal);
		this.byId.set(id, item);
		(isExternal ? this.externals : this.items).push(item);
		return item;
	}
}
