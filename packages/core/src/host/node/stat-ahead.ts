/**
 * Looking at tens of thousands of files is nearly all system calls, which a second thread can share. It works from
 * the end of the list while the caller works from the start, and nobody ever waits: what the worker has not reached
 * yet, or could not look at, the caller looks at itself.
 */

import type { StatsAhead } from "../host.js";
import { FIELD_COUNT, type Look, shortCut, statOf } from "./quick-stat.js";

const WORKER = `
const { prefix, text, fields, isReady, reached } = process.getBuiltinModule("node:worker_threads").workerData;
const { lstat } = process.binding("fs");
const paths = text.split("\\0");
for (let i = paths.length - 1; i >= Atomics.load(reached, 0); i--) {
	try {
		const path = prefix + paths[i];
		const found = path.isWellFormed() && lstat(path, false, undefined, false);
		if (!found) continue;
		for (let field = 0; field < ${FIELD_COUNT}; field++) fields[i * ${FIELD_COUNT} + field] = found[field];
		Atomics.store(isReady, i, 1);
	} catch {}
}
`;

export function lstatAhead(prefix: string, paths: readonly string[], plain: Look): StatsAhead | undefined {
	if (!shortCut("lstat", plain)) return undefined;
	const fields = new Float64Array(new SharedArrayBuffer(8 * FIELD_COUNT * paths.length));
	const isReady = new Uint8Array(new SharedArrayBuffer(paths.length));
	const reached = new Int32Array(new SharedArrayBuffer(4));
	try {
		const workerData = { prefix, text: paths.join("\0"), fields, isReady, reached };
		const { Worker } = process.getBuiltinModule("node:worker_threads");
		new Worker(WORKER, { eval: true, execArgv: [], env: {}, workerData }).on("error", () => {}).unref();
	} catch {
		return undefined;
	}
	return {
		take(position) {
			reached[0] = position;
			if (Atomics.load(isReady, position) === 0) return undefined;
			return statOf(fields, position * FIELD_COUNT);
		},
		stop: () => void Atomics.store(reached, 0, paths.length),
	};
}
