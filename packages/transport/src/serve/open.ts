/** Finds the repository that a client has named. */

import {
	type Context,
	checkOwnership,
	findRepository,
	gitDirAt,
	PlumbError,
	type Repository,
	resolvePath,
	tryExpandPath,
} from "@gitplumb/core/internal";
import type { Service } from "../protocol/capabilities.js";

const SUFFIXES = ["/.git", "", ".git/.git", ".git"];

export interface OpenOptions {
	readonly service: Service;
	/** Take the path as it is. */
	readonly strict?: boolean | undefined;
}

/** Hooks run in its own directory, with `GIT_DIR` set to `.`. */
export function openServed(context: Context, path: string, { service, strict }: OpenOptions): Repository {
	const named = strict ? path : tryExpandPath(context, path.replace(/(?<=.)\/+$/, ""));
	for (const suffix of !named ? [] : strict ? [""] : SUFFIXES) {
		const place = resolvePath(context.cwd, named + suffix);
		const gitDir = gitDirAt(context, place);
		if (gitDir === undefined) continue;
		// upload-pack runs nothing that a repository names, so it is safe in one that belongs to someone else.
		if (service === "receive-pack")
			checkOwnership(context, context.host.files.realPath(gitDir) ?? gitDir, [place, gitDir]);
		const stored = { GIT_NO_REPLACE_OBJECTS: "1", GIT_NO_LAZY_FETCH: context.env.GIT_NO_LAZY_FETCH ?? "1" };
		const env = { ...context.env, ...(service === "upload-pack" && stored), GIT_DIR: "." };
		return findRepository({ ...context, cwd: gitDir, env });
	}
	throw new PlumbError("NOT_A_REPOSITORY", `'${path}' does not appear to be a git repository`);
}
