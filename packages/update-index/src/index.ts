import type { ObjectId, Repository } from "@gitplumb/core";
import {
	badInput,
	finish,
	lockIndex,
	Mode,
	parseId,
	readIndex,
	refreshIndex as refresh,
	repositoryPath,
	writeIndex,
} from "@gitplumb/core/internal";
import { IndexEditor, type Permissions } from "./editor.js";

/** A string is a path whose file is staged as it is now. Paths start at the directory that was opened. */
export type IndexChange =
	| string
	| { readonly path: string; readonly id: ObjectId; readonly mode?: number; readonly stage?: 0 | 1 | 2 | 3 }
	| { readonly path: string; readonly remove: true }
	| { readonly path: string; readonly executable: boolean }
	| { readonly path: string; readonly assumeUnchanged: boolean }
	| { readonly path: string; readonly skipWorktree: boolean };

export type UpdateIndexOptions = Permissions;

export interface StalePath {
	/** From the top of the work tree. */
	readonly path: string;
	readonly state: "modified" | "missing" | "unmerged";
}

/** Makes the changes in their order: all of them or, if one fails, none. */
export function updateIndex(repo: Repository, changes: Iterable<IndexChange>, options: UpdateIndexOptions = {}): void {
	if (typeof changes === "string") throw badInput("changes must be a list, even if there is only one");
	editing(repo, (editor) => {
		for (const change of changes) apply(editor, change, options);
	});
}

/** Records the present look of files that were only touched, and returns the paths that really differ. */
export function refreshIndex(repo: Repository): StalePath[] {
	return editing(repo, ({ index }) => finish(refresh(repo, index)));
}

function apply(editor: IndexEditor, change: IndexChange, options: UpdateIndexOptions): void {
	const { repo, index } = editor;
	const path = repositoryPath(repo, typeof change === "string" ? change : change.path);
	if (typeof change === "string") {
		if (!finish(editor.updateFromFile(path, options))) throw badInput(`Invalid path '${path}'`);
	} else if ("id" in change) {
		const { mode = Mode.file, stage = 0 } = change;
		const id = parseId(change.id, repo.format);
		if (!id || ![0, 1, 2, 3].includes(stage))
			throw badInput(`invalid id or stage for '${path}': ${change.id} ${stage}`);
		editor.insert({ path, id, mode, stage }, options);
	} else if ("executable" in change) editor.setExecutable(path, change.executable);
	else if ("assumeUnchanged" in change) editor.mark(path, { assumeUnchanged: change.assumeUnchanged });
	else if ("skipWorktree" in change) editor.mark(path, { skipWorktree: change.skipWorktree });
	else if (change.remove === true) index.remove(path);
	else throw badInput(`no change is given for '${path}'`);
}

function editing<T>(repo: Repository, edit: (editor: IndexEditor) => T): T {
	const lock = lockIndex(repo);
	try {
		const index = readIndex(repo);
		const result = edit(new IndexEditor(repo, index));
		if (index.changed) writeIndex(repo, index, lock);
		return result;
	} finally {
		lock.discard();
	}
}
