import { type Command, defineCommand, FATAL_STATUS } from "@gitplumb/cli";
import { LockError, type LockFile, lockIndex, type Repository, readIndex, writeIndex } from "@gitplumb/core/internal";
import { testDirectoryTimes } from "./directory-times.js";
import { IndexEditor } from "./editor.js";
import { changeLayout } from "./layout.js";
import { options } from "./options.js";
import { Sequence } from "./sequence.js";

export const command: Command = defineCommand({
	name: "update-index",
	summary: "Stage files or objects in the index",
	usage: ["[<options>] [--] [<file>...]"],
	deviations: [
		"Whenever plumb writes the index it empties the untracked cache, which Git builds again.",
		"Only `--fsmonitor-valid` gives an entry that mark, and only where the monitor is a hook. A refresh does not.",
		"The whole command line is checked before any of it is carried out.",
	],
	options,
	async run(call) {
		const { repo, options: chosen } = call;
		if (chosen["test-untracked-cache"]) {
			const fault = testDirectoryTimes(repo);
			call.context.notify(`Testing mtime in '${repo.workTree}' ...... ${fault ?? "OK"}`);
			return fault === undefined ? 0 : 1;
		}
		const lock = tryLock(repo);
		try {
			const index = readIndex(repo);
			const sequence = new Sequence(call, new IndexEditor(repo, index));
			await sequence.run();
			changeLayout(call, index, (line) => sequence.report(line));
			if (index.changed || chosen["force-write-index"]) {
				if (lock instanceof LockError) {
					if (chosen.q) return FATAL_STATUS;
					throw lock;
				}
				await call.pause();
				writeIndex(repo, index, lock);
			}
			return sequence.foundStale ? 1 : 0;
		} finally {
			if (!(lock instanceof LockError)) lock.discard();
		}
	},
});

/** A lock that cannot be had matters only if something turns out to have changed. */
function tryLock(repo: Repository): LockFile | LockError {
	try {
		return lockIndex(repo);
	} catch (error) {
		if (error instanceof LockError) return error;
		throw error;
	}
}
