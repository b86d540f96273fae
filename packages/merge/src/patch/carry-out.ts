/** Makes a plan's results real, in the files and in the index: all of them, or none. */

import {
	badInput,
	decodeText,
	type IndexEntry,
	type LockFile,
	Mode,
	NO_BYTES,
	newEntry,
	type ObjectId,
	parseId,
	type Repository,
	type Steps,
	statDataOf,
	writeIndex,
} from "@gitplumb/core/internal";
import { FileSwap } from "./file-swap.js";
import type { Result } from "./plan.js";
import type { Target } from "./target.js";

type Results = ReadonlyMap<string, Result | undefined>;

/** With a `lock` and a target that has no index, new files are only marked there as to be added. */
export function* carryOut(target: Target, results: Results, lock: LockFile | undefined): Steps<void> {
	const swap = new FileSwap(target);
	try {
		if (lock) yield* stage(target, results);
		for (const [path, result] of target.usesFiles ? results : []) {
			if (result) swap.put(path, { mode: result.mode, data: target.toWorkTree(path, result) });
			else swap.remove(path);
			yield;
		}
		swap.commit(() => {
			if (!lock) return;
			if (target.usesFiles && target.usesIndex) noteLooks(target, results);
			writeIndex(target.repo as Repository, target.index, lock);
		});
	} finally {
		swap.discard();
	}
}

function* stage({ index, usesIndex, repo: known }: Target, results: Results): Steps<void> {
	const repo = known as Repository;
	const entries: IndexEntry[] = [];
	for (const [path, result] of results) {
		if (!result) continue;
		const { mode, data, stages, isNew } = result;
		const entry = (content: Uint8Array, stage: number): IndexEntry => {
			const id = mode === Mode.gitlink ? commitIn(repo, path, data) : repo.objects.write("blob", content);
			return newEntry({ path, mode, id, stage });
		};
		if (stages) entries.push(...stages.flatMap((content, i) => (content ? entry(content, i + 1) : [])));
		else if (usesIndex) entries.push(entry(data, 0));
		else if (isNew && index.stagesOf(path).length === 0) entries.push({ ...entry(NO_BYTES, 0), intentToAdd: true });
		yield;
	}
	index.exchange(usesIndex ? results.keys() : [], entries);
	for (const { path, stage } of entries)
		if (results.get(path)?.isNew && index.obstacles(path, stage).length > 0)
			throw badInput(`'${path}' appears as both a file and as a directory`).causing(
				`unable to add cache entry for ${path}`,
			);
}

function commitIn({ format }: Repository, path: string, line: Uint8Array): ObjectId {
	const id = parseId(/^Subproject commit ([\da-f]*)/.exec(decodeText(line))?.[1] ?? "", format);
	if (!id) throw badInput(`corrupt patch for submodule ${path}`);
	return id;
}

function noteLooks(target: Target, results: Results): void {
	const { index } = target;
	for (const [position, { path, stage }] of index.entries.entries()) {
		const stat = stage === 0 && results.has(path) && target.look(path);
		if (stat) index.verified.add(index.amend(position, { stat: statDataOf(stat) }));
	}
}
