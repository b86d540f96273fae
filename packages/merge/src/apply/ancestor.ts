/** `--build-fake-ancestor`: an index of the blobs that a patch was made for, as the base of a three-way merge. */

import {
	badInput,
	emptyIndex,
	Mode,
	newEntry,
	type ObjectId,
	parseId,
	type Repository,
	readIndex,
	takeLock,
	writeIndex,
} from "@gitplumb/core/internal";
import type { FilePatch } from "../patch/model.js";
import { blobBeginning } from "../patch/patcher.js";

export function writeAncestor(repo: Repository, patches: readonly FilePatch[], file: string): void {
	const staged = readIndex(repo);
	const index = emptyIndex(repo);
	for (const patch of patches) {
		const { oldPath: path, oldMode, hunks } = patch;
		if (path === undefined) continue;
		const named = oldMode === Mode.gitlink ? commitOf(repo, patch) : blobBeginning(repo, patch.oldId);
		// A patch that changes only a name or a mode does not say of which content.
		const id = named ?? (hunks.length === 0 ? staged.get(path)?.id : undefined);
		if (!id && hunks.length === 0) throw badInput(`mode change for ${path}, which is not in current HEAD`);
		if (!id) throw badInput(`sha1 information is lacking or useless (${path}).`);
		index.put(newEntry({ path, mode: oldMode ?? staged.get(path)?.mode ?? Mode.file, id, stage: 0 }));
	}
	const lock = takeLock(repo.storage, file);
	try {
		writeIndex(repo, index, lock);
	} finally {
		lock.discard();
	}
}

function commitOf({ format }: Repository, { hunks }: FilePatch): ObjectId | undefined {
	const line = hunks[0]?.lines.find(({ sign }) => sign === "-");
	return parseId(/^Subproject commit ([\da-f]*)/.exec(line?.text ?? "")?.[1] ?? "", format);
}
