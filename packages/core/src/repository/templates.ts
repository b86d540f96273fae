/** The files with which a new repository starts. Whatever exists already is left alone. */

import { isDirectory } from "../host/files.js";
import { temporaryFile } from "../storage/pending-file.js";
import type { Storage } from "../storage/storage.js";

const DESCRIPTION = "Unnamed repository; edit this file 'description' to name the repository.\n";
const EXCLUDE = "# Patterns listed here are ignored in this repository only. See gitignore(5).\n";

export function createIfAbsent(storage: Storage, path: string, data: string | Uint8Array, permissions = 0o666): void {
	if (storage.files.lstat(path)) return;
	const file = temporaryFile(storage, `${path}.`, { permissions });
	try {
		file.write(data);
		file.renameTo(path);
	} finally {
		file.discard();
	}
}

export function writeDefaultTemplate(storage: Storage, gitDir: string): void {
	storage.makeDirectories(`${gitDir}/hooks`);
	createIfAbsent(storage, `${gitDir}/description`, DESCRIPTION);
	createIfAbsent(storage, `${gitDir}/info/exclude`, EXCLUDE);
}

export function copyTemplate(storage: Storage, from: string, to: string): void {
	const { files, context } = storage;
	if (!isDirectory(files, from)) {
		context.notify(`warning: templates not found in ${from}`);
		return;
	}
	storage.makeDirectories(to);
	for (const { name, kind } of files.list(from) ?? []) {
		const [source, target] = [`${from}/${name}`, `${to}/${name}`];
		if (name.startsWith(".")) continue;
		if (kind === "directory") copyTemplate(storage, source, target);
		else if (kind === "file")
			createIfAbsent(storage, target, files.read(source) ?? "", files.isExecutable(source) ? 0o777 : 0o666);
		else if (kind === "symlink" && !files.lstat(target)) files.makeLink(files.readLink(source), target);
	}
}
