/** Works out the id of every object in a pack file that has been scanned, and checks what it is asked to. */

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
	STREAMING_THRESHOLD,
	type Steps,
} from "@gitplumb/core/internal";
import { PackTables } from "../format/tables.js";
import type { Progress } from "../progress.js";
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
	/** Whether the repository may hold an object already, which the pack's must then equal. */
	readonly mayHold?: ((id: ObjectId) => boolean) | undefined;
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

export function* resolvePack(pack: ScannedPack, options: IndexingOptions): Steps<Indexed> {
	const { context, format, repo, entries } = pack;
	const { mayHold } = options;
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
	let known: ReturnType<typeof repo.objects.open>;
	try {
		known = repo.objects.open(id, "as-stored");
	} catch (error) {
		// Receiving a sound copy is how a damaged object gets repaired.
		if (!hasCode(error, "CORRUPT")) throw error;
	}
	if (!known) return;
	const isAlike = known.type === type && known.size === content.size;
	if (isAlike && (content.size > STREAMING_THRESHOLD || equalBytes(bytesOf(known), bytesOf(content)))) return;
	throw corrupt(`SHA1 COLLISION FOUND WITH ${id} !`);
}
