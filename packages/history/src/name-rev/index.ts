import type { Repository } from "@gitplumb/core";
import { peelTo, requireObject } from "@gitplumb/core/internal";
import { type NameRevOptions, Namer } from "../naming/namer.js";

export type { NameRevOptions };

/** For each revision, a name that starts from a ref, such as `main~2^2`. Nothing for one that no ref reaches. */
export function nameRev(
	repo: Repository,
	revisions: readonly string[],
	options: NameRevOptions = {},
): (string | undefined)[] {
	const ids = revisions.map((name) => requireObject(repo, name, `Not a valid object name ${name}`).id);
	const namer = new Namer(
		repo,
		options,
		ids.flatMap((id) => peelTo(repo, id, "commit") ?? []),
	);
	return ids.map((id) => namer.nameOf(id));
}
