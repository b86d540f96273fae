/** Writes a planned pack as files, or as several if there is a limit on their size. */

import type { Meter } from "@gitplumb/core/internal";
import { ByteWriter, dirname, type ObjectId, type Steps } from "@gitplumb/core/internal";
import { type IndexVersion, PackTables } from "../format/tables.js";
import { PackDraft } from "../store/draft.js";
import { installPack, syncPath, tableSettings } from "../store/install.js";
import type { Item } from "./items.js";
import type { PackPlan } from "./plan.js";

const SMALLEST_LIMIT = 2 ** 20;

export interface Destination {
	/** The files are called `<base>-<checksum>.pack` and so on. */
	readonly base: string;
	readonly maxSize?: number | undefined;
	readonly indexVersion?: IndexVersion | undefined;
	readonly promisor?: string | undefined;
	/** Makes it a cruft pack. */
	readonly mtimeOf?: ((id: ObjectId) => number) | undefined;
}

/** Returns the packs' checksums, once the packs are safely in place. */
export function* writeToDisk(plan: PackPlan, destination: Destination): Steps<string[]> {
	const { config, context, files } = plan.inventory.repo;
	const limit = destination.maxSize ?? config.integer("pack.packSizeLimit") ?? 0;
	if (limit > 0 && limit < SMALLEST_LIMIT) context.notify("warning: minimum pack size limit is 1 MiB");
	// Nobody will hash what is copied, so the indexes that say what it is must be sound.
	for (const pack of new Set(plan.items.map((item) => item.pack))) yield pack?.verifyIndex();
	const meter = plan.settings.progress?.start("Writing objects", plan.count);
	const maxSize = limit > 0 ? Math.max(limit, SMALLEST_LIMIT) : undefined;
	const checksums: string[] = [];
	let rest = plan.items;
	do {
		const { checksum, count } = yield* writeOne(plan, rest, { ...destination, maxSize }, meter);
		checksums.push(checksum);
		rest = rest.slice(count);
	} while (rest.length > 0);
	syncPath(files, dirname(destination.base));
	meter?.finish();
	plan.summarize();
	return checksums;
}

function* writeOne(
	plan: PackPlan,
	items: readonly Item[],
	{ base, maxSize, indexVersion, promisor, mtimeOf }: Destination,
	meter: Meter | undefined,
): Steps<{ checksum: string; count: number }> {
	const { repo } = plan.inventory;
	const { format, storage } = repo;
	const drafts = [new PackDraft(repo, dirname(base), items.length)];
	try {
		let draft = drafts[0] as PackDraft;
		const offsets = new Map<Item, number>();
		const ids = new ByteWriter();
		const crcs: number[] = [];
		let end = draft.position;
		for (const item of items) {
			const entry = plan.encode(item, end, offsets);
			const crc = yield* draft.addEntry(entry.header, entry.data);
			if (maxSize && offsets.size > 0 && draft.position + format.byteLength > maxSize) break;
			plan.record(entry);
			offsets.set(item, end);
			ids.hex(item.id);
			crcs.push(crc);
			end = draft.position;
			meter?.update();
		}
		let checksum = draft.seal();
		if (offsets.size < items.length) {
			const overfull = draft.file.path;
			draft = new PackDraft(repo, dirname(base), offsets.size);
			drafts.push(draft);
			yield* draft.copyEntries(overfull, end);
			checksum = draft.seal();
		}
		const rows = { ids: ids.finish(), offsets: [...offsets.values()], crcs };
		installPack(storage, new PackTables(repo.context.host, format, rows, checksum), {
			...tableSettings(repo.config),
			...(indexVersion && { indexVersion }),
			file: draft.file,
			packPath: `${base}-${checksum}.pack`,
			indexPath: `${base}-${checksum}.idx`,
			promisor,
			mtimes: mtimeOf && [...offsets.keys()].map(({ id }) => mtimeOf(id)),
		});
		return { checksum, count: offsets.size };
	} finally {
		for (const { file } of drafts) file.discard();
	}
}
