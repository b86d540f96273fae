import type { ObjectType } from "@gitplumb/core";
import type { Steps } from "@gitplumb/core/internal";
import type { Reader } from "../read/from-file.js";
import { depthsOf, verifyFiles } from "../read/verify.js";
import type { PackedObject } from "./index.js";

/** The path without its ending, which may be that of the pack or of its index. */
export function stemOf(name: string): string {
	return name.replace(/\.(idx|pack)$/, "");
}

export function* verifiedObjects(reader: Reader, name: string): Steps<PackedObject[]> {
	const entries = yield* verifyFiles(reader, `${stemOf(name)}.pack`, `${stemOf(name)}.idx`);
	return depthsOf(entries).map((depth, entry) => ({
		id: entries.idOf(entry),
		type: entries.types[entry] as ObjectType,
		size: entries.sizes[entry] as number,
		packedSize: entries.endOf(entry) - (entries.offsets[entry] as number),
		offset: entries.offsets[entry] as number,
		depth,
		base: depth > 0 ? entries.idOf(entries.bases[entry] as number) : undefined,
	}));
}
