/**
 * A bisection as Git keeps it:
 *
 *     BISECT_START    the branch or commit to go back to      refs/bisect/bad
 *     BISECT_TERMS    the words for bad and for good          refs/bisect/good-<id>
 *     BISECT_NAMES    the paths, in the shell's quotes        refs/bisect/skip-<id>
 */

import { type ObjectId, type Repository, readText, shellWords } from "@gitplumb/core/internal";

export interface Bisection {
	/** Nothing until the user has spoken of one or the other. */
	readonly terms: readonly [bad: string, good: string] | undefined;
	readonly bad: ObjectId | undefined;
	readonly good: readonly ObjectId[];
	readonly skipped: readonly ObjectId[];
	readonly paths: readonly string[];
	readonly firstParent: boolean;
}

export const BISECT_REFS = "refs/bisect/";

export function bisectFile(repo: Repository, name: string): string | undefined {
	return readText(repo.files, repo.gitPath(`BISECT_${name}`));
}

export function readBisection(repo: Repository): Bisection {
	const [badTerm, goodTerm] = bisectFile(repo, "TERMS")?.split(/\r?\n/) ?? [];
	const marked = (term: string): ObjectId[] => repo.refs.list(`${BISECT_REFS}${term}-`).map(({ id }) => id);
	return {
		terms: badTerm && goodTerm ? [badTerm, goodTerm] : undefined,
		bad: repo.refs.resolve(BISECT_REFS + (badTerm || "bad")).id,
		good: marked(goodTerm || "good"),
		skipped: marked("skip"),
		paths: shellWords(bisectFile(repo, "NAMES") ?? "").filter((word, i) => i > 0 || word !== "--"),
		firstParent: bisectFile(repo, "FIRST_PARENT") !== undefined,
	};
}
