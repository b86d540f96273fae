/** Works out the id of every object in a pack file that has been scanned, and checks what it is asked to. */

import type { Progress } from "@gitplumb/core/internal";
import {
	bytesOf,
	type Content,
	type Context,
	corrupt,
	equalBytes,
	type GitObject,
	hasCode,
	type IdFormat,
	type ObjectId,
	type ObjectType,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import { PackTables } from "../format/tables.js";
import { withInventory } from "../store/inventory.js";
import type { Entries } from "./entries.js";
import { Inspection, type InspectionOptions } from "./inspection.js";
import { DeltaResolver } from "./resolver.js";

export interface ScannedPack {
	readonly context: Context;
	readonly format: IdFormat;
	readonly repo: Repository | undefined;
	readonly path: string;
	readonly entries: Entries;
	readonly checksum: string;
}

export interface IndexingOptions extends InspectionOptions {
	/** Take the bases that a thin pack leaves out from the repository. */
	readonly fixThin?: boolean | undefined;
	readonly visit?: ((id: ObjectId, type: ObjectType, content: () => Content) => void) | undefined;
	readonly progress?: Progress | undefined;
}

export interface Indexed {
	readonly tables: PackTables;
	/** The bases that came from the repository. */
	readonly borrowed: readonly ObjectId[];
	readonly isClosed: boolean;
}

export function readBase(repo: Repository | undefined, id: ObjectId): GitObject | undefined {
	const object = repo?.objects.open(id, "as-stored");
	return object && { type: object.type, data: bytesOf(object) };
}

/** Like `resolvePack`, and an object that the repository holds already must equal the pack's. */
export function indexScanned(pack: ScannedPack, options: IndexingOptions): Steps<Indexed> {
	if (!pack.repo) return resolvePack(pack, options);
	return withInventory(pack.repo, (inventory) =>
		resolvePack(pack, options, inventory.isEmpty ? undefined : (id) => inventory.lists(id)),
	);
}

export function* resolvePack(
	pack: ScannedPack,
	options: IndexingOptions,
	mayHold?: (id: ObjectId) => boolean,
): Steps<Indexed> {
	const { context, format, repo, entries } = pack;
	const inspection = new Inspection(context, format, repo, options);
	const { isNeeded } = inspection;
	const meter = entries.deltaCount > 0 ? options.progress?.start("Resolving deltas", entries.deltaCount) : undefined;
	const visit = (id: ObjectId, type: ObjectType, content: () => Content): undefined => {
		if (repo && mayHold?.(id)) refuseCollision(repo, id, type, content());
		if (isNeeded) inspection.look(id, type, content);
		options.visit?.(id, type, content);
	};
	const file = context.host.files.open(pack.path);
	try {
		const resolver = new DeltaResolver(context.host, format, file, entries, {
			visit: isNeeded || mayHold || options.visit ? visit : undefined,
			outside: options.fixThin ? (id) => readBase(repo, id) : undefined,
			meter,
		});
		yield* resolver.run();
		const { unresolved, borrowed } = resolver;
		if (unresolved > 0) throw corrupt(`pack has ${unresolved} unresolved delta${unresolved === 1 ? "" : "s"}`);
		meter?.finish(
			borrowed.size > 0 ? `completed with ${borrowed.size} local object${borrowed.size === 1 ? "" : "s"}` : "done",
		);
		const tables = new PackTables(context.host, format, entries, pack.checksum);
		const twin = options.strict ? tables.duplicate() : undefined;
		if (twin) throw corrupt(`The same object ${twin} appears twice in the pack`);
		const isClosed = inspection.finish((id) => resolver.open(tables.rowOf(id)));
		return { tables, borrowed: [...borrowed], isClosed };
	} finally {
		file.close();
	}
}

/** Two objects with one id would let a sender swap what the repository already has. */
function refuseCollision(repo: Repository, id: ObjectId, type: ObjectType, content: Content): void {
	const digestOf = (large: Content): string => {
		const hash = repo.context.host.createHash("sha256");
		for (const chunk of large.chunks()) hash.update(chunk);
		return hash.hex();
	};
	try {
		const known = repo.objects.open(id, "as-stored");
		if (!known) return;
		const isSame =
			known.bytes && content.bytes ? equalBytes(known.bytes, content.bytes) : digestOf(known) === digestOf(content);
		if (isSame && known.type === type) return;
	} catch (error) {
		// Receiving a sound copy is how a damaged object gets repaired.
		if (hasCode(error, "CORRUPT")) return;
		throw error;
	}
	throw corrupt(`SHA1 COLLISION FOUND WITH ${id} !`);
}
