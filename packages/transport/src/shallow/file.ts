/** `shallow` lists the commits whose parents a repository lacks, an id to a line. Without any there is no file. */

import { type ObjectId, type Repository, removeIfPresent, takeLock } from "@gitplumb/core/internal";
import { readShallow } from "@gitplumb/pack/internal";

export { readShallow };

export interface ShallowChange {
	readonly shallow: readonly ObjectId[];
	readonly unshallow: readonly ObjectId[];
}

/** `check` is given a file with the new list, and may throw to keep the old one. */
export async function changeShallow(
	repo: Repository,
	{ shallow, unshallow }: ShallowChange,
	check?: (path: string) => Promise<void>,
): Promise<void> {
	const lock = takeLock(repo.storage, repo.gitPath("shallow"));
	try {
		const ids = new Set([...readShallow(repo), ...shallow]);
		for (const id of unshallow) ids.delete(id);
		lock.write(
			[...ids]
				.sort()
				.map((id) => `${id}\n`)
				.join(""),
		);
		lock.close();
		await check?.(lock.path);
		if (ids.size > 0) lock.commit();
		else removeIfPresent(repo.files, lock.target);
		repo.forgetGrafts();
	} finally {
		lock.discard();
	}
}
