/** The repository that a clone comes from, if it is on this machine. */

import {
	type Context,
	commonDirOf,
	foreignContext,
	gitDirAt,
	resolvePath,
	toLatin1,
	unlessRefused,
	withFile,
} from "@gitplumb/core/internal";

/** The directory with its objects. As in Git, `project` also finds `project.git`. */
export function localRepository(context: Context, path: string): string | undefined {
	const neutral = foreignContext(context, context.cwd);
	for (const suffix of path === "" ? [] : ["/.git", "", ".git/.git", ".git"]) {
		const place = resolvePath(context.cwd, path + suffix);
		if (isBundle(context, place)) continue;
		const gitDir = gitDirAt(neutral, place);
		if (gitDir !== undefined) return commonDirOf(neutral, gitDir);
	}
	return undefined;
}

export function isBundle({ host: { files } }: Context, path: string): boolean {
	if (unlessRefused(() => files.stat(path))?.kind !== "file") return false;
	const start = new Uint8Array(16);
	withFile(files.open(path), (file) => file.read(start));
	return /^# v\d git bundle\n/.test(toLatin1(start));
}
