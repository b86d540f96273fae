import { type Environment, Repository } from "@gitplumb/core/internal";

/** The repository as it is on disk, which is what travels: no object is replaced, and none is fetched on demand. */
export function asStored(
	{ context, location }: Repository,
	env: Environment = {},
	notify: (line: string) => void = context.notify,
): Repository {
	const own = { ...context.env, GIT_NO_REPLACE_OBJECTS: "1", GIT_NO_LAZY_FETCH: "1", ...env };
	return new Repository({ ...context, env: own, notify }, location);
}
