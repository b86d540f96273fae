/** The commits that a run of plain picks leads to, worked out as objects only. No ref and no file changes. */

import {
	basename,
	type Commit,
	cleanIdentityPart,
	currentIdentity,
	formatHeaders,
	formatIdentity,
	hasRawBytes,
	headerValue,
	type Index,
	type ObjectId,
	type Repository,
	readCommit,
	type Steps,
} from "@gitplumb/core/internal";
import { compareTrees } from "@gitplumb/diff/internal";
import { firstLine, messageOf } from "../sequence/messages.js";
import { parentTree, pickOnto } from "../sequence/picks.js";
import type { Step } from "../sequence/todo.js";
import type { MergeSettings } from "../tree/settings.js";

export interface RunOptions {
	readonly settings: MergeSettings;
	readonly fastForwards: boolean;
	/** What becomes of a commit whose change turns out to be there already. */
	readonly empty: string;
}

export interface Picked {
	readonly old: ObjectId;
	readonly outcome: "made again" | "kept as it is" | "dropped";
	readonly subject: string;
	/** HEAD and its tree afterwards. */
	readonly head: ObjectId;
	readonly tree: ObjectId;
}

/** It ends before the first step that is no plain pick, or that the user has to hear about. */
export function* planRun(
	repo: Repository,
	index: Index,
	start: ObjectId,
	steps: Iterable<Step>,
	options: RunOptions,
): Steps<Picked[]> {
	const run: Picked[] = [];
	let [head, ours] = [start, readCommit(repo, start).tree];
	for (const { verb, commit: old } of steps) {
		if (verb !== "pick" || old === undefined) break;
		const commit = readCommit(repo, old);
		if (!isPlain(commit)) break;
		const isInPlace = options.fastForwards && commit.parents[0] === head;
		const { tree, clean } = isInPlace
			? { tree: commit.tree, clean: true }
			: yield* pickOnto(repo, old, ours, options.settings);
		if (!clean) break;
		const isRedundant = tree === ours && commit.tree !== parentTree(repo, commit) && options.empty !== "keep";
		if (isRedundant && options.empty !== "drop") break;
		const changes = compareTrees(repo, ours, tree);
		const isInTheWay = (path: string): boolean =>
			!index.get(path) && repo.files.lstat(`${repo.workTree}/${path}`) !== undefined;
		if (changes.some(({ status, path }) => status === "A" && isInTheWay(path))) break;

		const message = messageOf(repo, commit);
		if (!isRedundant) head = isInPlace ? old : writeCommit(repo, commit, tree, head, message);
		ours = tree;
		const outcome = isRedundant ? "dropped" : isInPlace ? "kept as it is" : "made again";
		run.push({ old, outcome, subject: firstLine(message), head, tree });
		// The next merge has to find these in the work tree.
		if (changes.some(({ path }) => basename(path) === ".gitattributes")) break;
		yield;
	}
	return run;
}

/** Whether `commit-tree` would take its author and message as they are. */
function isPlain(commit: Commit): boolean {
	const { parents, author, message = "" } = commit;
	const line = headerValue(commit, "author") ?? "";
	if (parents.length !== 1 || !author?.name || headerValue(commit, "encoding") !== undefined) return false;
	const isTidy = [author.name, author.email].every((part) => cleanIdentityPart(part) === part);
	const isText = !hasRawBytes(line + message) && !/[\0\p{Noncharacter_Code_Point}]/u.test(line + message);
	return isTidy && isText && /^[+-]\d{4}$/.test(author.zone) && formatIdentity(author) === line;
}

function writeCommit(repo: Repository, original: Commit, tree: ObjectId, parent: ObjectId, message: string): ObjectId {
	const committer = formatIdentity(currentIdentity(repo, "committer", "strict"));
	const fields = { tree, parent, author: headerValue(original, "author"), committer };
	const headers = Object.entries(fields).map(([name, value]) => ({ name, value }));
	return repo.objects.write("commit", formatHeaders({ headers, message }));
}
