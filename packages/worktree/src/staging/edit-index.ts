import type { Call } from "@gitplumb/cli";
import { type Index, lockIndex, readIndex, type Steps, writeIndex } from "@gitplumb/core/internal";

/** Runs `edit` under the index's lock. The index is written if it has changed, and only if `edit` comes to its end. */
export async function editIndex<Result>(
	call: Pick<Call, "repo" | "perform">,
	edit: (index: Index) => Steps<Result>,
	isDryRun = false,
): Promise<Result> {
	const lock = lockIndex(call.repo);
	try {
		const index = readIndex(call.repo);
		const result = await call.perform(edit(index));
		if (index.changed && !isDryRun) writeIndex(call.repo, index, lock);
		return result;
	} finally {
		lock.discard();
	}
}
