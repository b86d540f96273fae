import { expandShorthand, matchingRefs, type Repository } from "@gitplumb/core/internal";

/** The full name of each ref that `name` could mean. */
export function refsNamed(repo: Repository, name: string): string[] {
	return matchingRefs(repo, expandShorthand(repo, name)).map((ref) => ref.name);
}
