/**
 * A script has to hold the index's lock across many calls and hooks. As in Git, `index.lock` then is the next
 * index: commands work on it through GIT_INDEX_FILE, and it takes the index's place at the end or never.
 *
 * The receipt is a file that exists while the lock is the script's. So `drop` is safe at any moment, and never
 * removes a lock that another process took.
 */

import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import {
	attempt,
	lockIndex,
	type Repository,
	readIndex,
	readText,
	removeIfPresent,
	replaceFile,
	resolvePath,
	takeLock,
	writeIndex,
} from "@gitplumb/core/internal";

export const command: Command = defineCommand({
	name: "hold-index",
	summary: "Lock the index beyond this call and print the path of its working copy; later, keep or drop that",
	usage: ["(take | keep | drop) <receipt>"],
	internal: true,
	options: {},
	run({ repo, operands: [action = "", typed, extra], context, stdout }) {
		if (!["take", "keep", "drop"].includes(action) || typed === undefined || extra !== undefined) throw badUsage();
		const { files } = repo;
		const receipt = resolvePath(context.cwd, typed);
		if (action === "take") return stdout.line(take(repo, receipt));
		const lock = readText(files, receipt);
		if (lock === undefined) return;
		// The receipt goes first: once the lock is gone, another process may take one of the same name.
		files.remove(receipt);
		try {
			if (action === "keep") files.rename(lock, lock.slice(0, -".lock".length));
		} catch (error) {
			attempt(() => files.remove(lock));
			throw error;
		}
		if (action === "drop") removeIfPresent(files, lock);
	},
});

function take(repo: Repository, receipt: string): string {
	const lock = lockIndex(repo);
	try {
		lock.close();
		// It is written anew and not copied, since a younger file would hide which entries are racy.
		const copy = takeLock(repo.storage, lock.path, { component: "index" });
		try {
			writeIndex(repo, readIndex(repo), copy);
		} finally {
			copy.discard();
		}
		replaceFile(repo.storage, receipt, lock.path);
		lock.leave();
		return lock.path;
	} finally {
		lock.discard();
	}
}
