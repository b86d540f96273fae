import type { Identity, ObjectId, Repository } from "@gitplumb/core";
import { repositoryPath } from "@gitplumb/core/internal";
import { requireCommit } from "../commits.js";
import { Inquiry } from "./inquiry.js";
import { factFinder, inWorkTree } from "./people.js";
import { inFileOrder } from "./trace.js";

export interface BlameOptions {
	/** The commit whose version of the file to blame. Without it, the file in the work tree. */
	readonly revision?: string | undefined;
	readonly ignoreWhitespace?: boolean | undefined;
}

export interface BlamedLine {
	/** Without its line feed. */
	readonly text: string;
	/** A line that has not been committed has none. */
	readonly commit: ObjectId | undefined;
	/** After the mailmap. */
	readonly author: Identity;
	/** The file's path in that commit, and the line's number there, counting from 1. */
	readonly path: string;
	readonly line: number;
}

/** Each line of a file, with the commit that last changed it. Renames of the whole file are followed. */
export function blame(repo: Repository, file: string, { revision, ignoreWhitespace }: BlameOptions = {}): BlamedLine[] {
	const path = repositoryPath(repo, file);
	const revisions =
		revision === undefined ? [] : [{ id: requireCommit(repo, revision), name: revision, excluded: false }];
	const inquiry = new Inquiry(repo, {
		path,
		revisions,
		lines: { whitespace: ignoreWhitespace ? "all-space" : "exact" },
	});
	const factsOf = factFinder(inquiry.pool, inWorkTree(path));
	return inFileOrder(inquiry.verdicts()).flatMap(({ origin: { commit, version }, final, source, count }) =>
		inquiry.text.texts(final, final + count).map((text, i) => ({
			text,
			commit: commit.id === repo.format.zero ? undefined : commit.id,
			author: factsOf(commit).author,
			path: version.path,
			line: source + i + 1,
		})),
	);
}
