import { findObject, type RefValue, type Repository } from "@gitplumb/core/internal";

/** The object that a name means, `null` for the id of all zeros, or nothing if it means none. */
export function valueNamed(repo: Repository, name: string): RefValue | null | undefined {
	const id = findObject(repo, name, { trustFullIds: true })?.id;
	return id === undefined ? undefined : id === repo.format.zero ? null : { id };
}
