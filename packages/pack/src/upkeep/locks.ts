/** The two files by which upkeep tells others, Git among them, that it is under way. They outlast the call that makes them. */

import {
	hasCode,
	PlumbError,
	type Repository,
	readText,
	removeIfPresent,
	shellCall,
	takeLock,
} from "@gitplumb/core/internal";

/** A process that has been collecting for longer than this is taken to be another one with the same id. */
const LONGEST_GC = 12 * 3600;

/** False if it is held already. */
export function lockMaintenance(repo: Repository): boolean {
	try {
		takeLock(repo.storage, repo.gitPath("objects/maintenance")).leave();
		return true;
	} catch (error) {
		if (hasCode(error, "LOCKED")) return false;
		throw error;
	}
}

export function unlockMaintenance(repo: Repository): void {
	removeIfPresent(repo.files, repo.gitPath("objects/maintenance.lock"));
}

export function lockGc(repo: Repository, pid: string, force: boolean): void {
	const { files, context } = repo;
	const { system, programs } = context.host;
	const lock = takeLock(repo.storage, repo.gitPath("gc.pid"), { timeout: 1000 });
	try {
		const [, other, machine] = /^(\d+) (\S+)/.exec(readText(files, lock.target) ?? "") ?? [];
		const isAlive = (id: string): boolean =>
			files.stat(`/proc/${id}`) !== undefined ||
			programs.run(shellCall(context, "kill -0", [id]), { stderr: "capture" }).status === 0;
		const isRecent = system.now() - (files.stat(lock.target)?.mtime ?? 0) <= LONGEST_GC;
		if (!force && other && isRecent && (machine !== system.hostName() || isAlive(other)))
			throw new PlumbError("LOCKED", `gc is already running on machine '${machine}' pid ${other} (use --force if not)`);
		lock.write(`${pid} ${system.hostName()}`);
		lock.commit();
	} finally {
		lock.discard();
	}
}

export function unlockGc(repo: Repository, pid: string): void {
	const path = repo.gitPath("gc.pid");
	if (readText(repo.files, path)?.startsWith(`${pid} `)) removeIfPresent(repo.files, path);
}
