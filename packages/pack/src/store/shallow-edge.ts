import { type ObjectId, type Repository, takeLock } from "@gitplumb/core/internal";
import { readShallow } from "../reach/commits.js";

/** Takes the commits that are gone off the list of those without parents. */
export function trimShallow(repo: Repository, isGone: (id: ObjectId) => boolean): void {
	if (!readShallow(repo).some(isGone)) return;
	const lock = takeLock(repo.storage, repo.gitPath("shallow"));
	try {
		const remaining = readShallow(repo).filter((id) => !isGone(id));
		lock.write(remaining.map((id) => `${id}\n`).join(""));
		if (remaining.length > 0) lock.commit();
		else repo.files.remove(lock.target);
	} finally {
		lock.discard();
	}
}
