/** Many updates of refs, where one that fails is no reason to give up the others. */

import { applyRefUpdates, PlumbError, RefTransaction, type RefUpdate, type Repository } from "@gitplumb/core/internal";

/** Returns the failures. One transaction is far quicker than many, so they go singly only if that cannot be had. */
export function updateEach(repo: Repository, updates: readonly RefUpdate[]): Map<RefUpdate, PlumbError> {
	const failures = new Map<RefUpdate, PlumbError>();
	if (updates.length === 0) return failures;
	try {
		const transaction = new RefTransaction(repo, { partial: true });
		for (const update of updates) transaction.add(update);
		transaction.commit();
		return new Map(transaction.rejected.map(({ update, error }) => [update, error]));
	} catch (error) {
		if (!(error instanceof PlumbError) || error.code === "PROGRAM_FAILED") throw error;
	}
	for (const update of updates) {
		try {
			applyRefUpdates(repo, [update]);
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			failures.set(update, error);
		}
	}
	return failures;
}
