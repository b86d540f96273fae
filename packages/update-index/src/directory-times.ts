/** `--test-untracked-cache`: that cache relies on a directory's time changing just when its list of names does. */

import { attempt, type Repository, randomName, withFile } from "@gitplumb/core/internal";

/** Returns what the file system gets wrong, or nothing if it suits the cache. */
export function testDirectoryTimes(repo: Repository): string | undefined {
	const { files } = repo;
	const top = `${repo.requireWorkTree()}/mtime-test-${randomName()}`;
	const [file, directory, inner] = [`${top}/file`, `${top}/directory`, `${top}/directory/file`];
	const trials: [action: string, shouldChange: boolean, act: () => void][] = [
		["adding a file", true, () => files.create(file, 0o666).close()],
		["adding a directory", true, () => files.makeDirectory(directory)],
		["changing a file", false, () => withFile(files.append(file), (opened) => opened.write(Uint8Array.of(0)))],
		["adding a file in a subdirectory", false, () => files.create(inner, 0o666).close()],
		["deleting a file in a subdirectory", false, () => files.remove(inner)],
		["deleting a file", true, () => files.remove(file)],
		["deleting a directory", true, () => files.removeDirectory(directory)],
	];
	files.makeDirectory(top);
	try {
		for (const [action, shouldChange, act] of trials) {
			const before = files.stat(top);
			// Where times have no fractions, only the next second can show a change.
			repo.context.host.system.sleep(before?.mtimeNanos ? 20 : 1100);
			act();
			const after = files.stat(top);
			const changed = before?.mtime !== after?.mtime || before?.mtimeNanos !== after?.mtimeNanos;
			if (changed !== shouldChange) return `a directory's time ${changed ? "changes" : "does not change"} on ${action}`;
		}
		return undefined;
	} finally {
		for (const path of [inner, file]) attempt(() => files.remove(path));
		for (const path of [directory, top]) attempt(() => files.removeDirectory(path));
	}
}
