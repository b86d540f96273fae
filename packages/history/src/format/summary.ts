/** The few lines that tell of a new commit: its branch, id and subject, and how much it changed. */

import type { Output } from "@gitplumb/cli";
import {
	abbreviate,
	clockOf,
	formatDate,
	type Identity,
	type ObjectId,
	type Repository,
	readCommit,
	splitMessage,
} from "@gitplumb/core/internal";
import { Differ, DiffPrinter, defaultSettings } from "@gitplumb/diff/internal";

export interface SummaryOptions {
	readonly root?: boolean | undefined;
	readonly date?: boolean | undefined;
}

export function printCommitSummary(repo: Repository, id: ObjectId, stdout: Output, options: SummaryOptions): void {
	const { tree, parents, message, author, committer } = readCommit(repo, id);
	const head = repo.refs.resolve("HEAD");
	const place = head.isSymbolic ? head.name.replace(/^refs\/heads\//, "") : "detached HEAD";
	stdout.line(
		`[${place}${options.root ? " (root-commit)" : ""} ${abbreviate(repo, id)}] ${splitMessage(message).subject}`,
	);
	const address = (person: Identity | undefined): string => `${person?.name} <${person?.email}>`;
	if (address(author) !== address(committer)) stdout.line(` Author: ${address(author)}`);
	if (options.date && author) stdout.line(` Date: ${formatDate(author, { kind: "default" }, clockOf(repo.context))}`);
	if (parents.length > 1) return;

	const differ = new Differ(repo, {
		...defaultSettings(),
		renames: "renames",
		formats: new Set(["shortstat", "summary"]),
	});
	new DiffPrinter(differ, stdout).print(differ.trees(parents[0] && readCommit(repo, parents[0]).tree, tree, undefined));
}
