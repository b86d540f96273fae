/**
 * The `REUC` extension keeps the stages of each conflict that has been resolved, so that it can be brought
 * back. A stage that was absent has mode 0 and no id.
 *
 *     <path> NUL <mode 1> NUL <mode 2> NUL <mode 3> NUL <id>...
 */

import { NUL, toLatin1 } from "../bytes/bytes.js";
import { ByteReader } from "../bytes/reader.js";
import { ByteWriter } from "../bytes/writer.js";
import { corrupt } from "../errors.js";
import type { IdFormat } from "../objects/object.js";
import { compareText, decodeText } from "../text/encoding.js";
import type { StagedFile } from "./entry.js";

/** The former stages of each path, in order. */
export type ResolveUndo = Map<string, readonly StagedFile[]>;

const STAGES = [1, 2, 3];

export function parseResolveUndo(data: Uint8Array, format: IdFormat): ResolveUndo {
	const reader = new ByteReader(data);
	const paths: ResolveUndo = new Map();
	while (reader.remaining > 0) {
		const path = decodeText(reader.until(NUL));
		const stages = STAGES.map((stage) => ({ path, stage, mode: Number.parseInt(toLatin1(reader.until(NUL)), 8) }));
		if (stages.some(({ mode }) => Number.isNaN(mode))) throw corrupt("its resolve-undo information is malformed");
		paths.set(
			path,
			stages.filter(({ mode }) => mode !== 0).map((stage) => ({ ...stage, id: reader.hex(format.byteLength) })),
		);
	}
	return paths;
}

export function formatResolveUndo(paths: ResolveUndo): Uint8Array {
	const writer = new ByteWriter();
	for (const [path, stages] of [...paths].sort(([a], [b]) => compareText(a, b))) {
		const modes = STAGES.map((wanted) => (stages.find(({ stage }) => stage === wanted)?.mode ?? 0).toString(8));
		writer.text(`${[path, ...modes].join("\0")}\0`).hex(stages.map(({ id }) => id).join(""));
	}
	return writer.finish();
}
