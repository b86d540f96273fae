/** `--submodule=log` and `--submodule=diff`: what happened inside a submodule, in place of its two ids. */

import {
	type CommitNode,
	CommitPool,
	decodeCharset,
	encodeText,
	findRepository,
	foreignContext,
	Gitmodules,
	headerValue,
	isAncestor,
	isGitDir,
	mergeBases,
	type ObjectId,
	openSubmodule,
	PriorityQueue,
	peelTo,
	type Repository,
	readIndex,
	splitMessage,
} from "@gitplumb/core/internal";
import type { Change } from "../changes/change.js";
import { Differ } from "../differ.js";
import { configuredSettings } from "../options/config.js";
import type { Page } from "./page.js";

/** Adds the changes that a `Differ` of the submodule found to the patch. */
export type ShowPatch = (differ: Differ, changes: readonly Change[]) => void;

export function printSubmodule(
	page: Page,
	{ path, before, after }: Change,
	emit: (line: string) => void,
	showPatch: ShowPatch,
): void {
	const { contents, settings } = page;
	const { zero } = contents.format;
	if (after?.dirty?.untracked) emit(`Submodule ${path} contains untracked content`);
	if (after?.dirty?.modified) emit(`Submodule ${path} contains modified content`);
	const submodule = findSubmodule(contents.repo as Repository, path);
	try {
		const [old, fresh] = [contents.id(before), contents.id(after)];
		const [from, to] = [old, fresh].map((id) =>
			id === zero ? undefined : submodule && peelTo(submodule, id, "commit"),
		);
		const isComplete = (from || old === zero) && (to || fresh === zero);
		const bases = submodule && from && to ? mergeBases(submodule, from, to) : [];
		const isRewind = to !== undefined && bases[0] === to;
		const event =
			old === zero ? " (new submodule)" : fresh === zero ? " (submodule deleted)" : isRewind ? " (rewind):" : ":";
		const remark = isComplete || (!submodule && event !== ":") ? event : " (commits not present)";
		const dots = isRewind || (from && bases[0] === from) ? ".." : "...";
		if (old !== fresh)
			emit(`Submodule ${path} ${page.shortId(old, "auto")}${dots}${page.shortId(fresh, "auto")}${remark}`);
		if (!submodule || !isComplete) return;
		if (settings.submodules === "diff") {
			const [oldPrefix, newPrefix] = [settings.oldPrefix ?? "a/", settings.newPrefix ?? "b/"].map(
				(prefix) => `${prefix}${path}/`,
			);
			const differ = new Differ(submodule, {
				...configuredSettings(submodule.config, "porcelain"),
				...(settings.reverse ? { oldPrefix: newPrefix, newPrefix: oldPrefix } : { oldPrefix, newPrefix }),
				color: settings.color,
				submodules: "diff",
				skipTouched: true,
			});
			const [a, b] = [from, to].map((id) => id && peelTo(submodule, id, "tree"));
			showPatch(differ, after?.dirty?.modified ? differ.treeToWorkTree(a, readIndex(submodule)) : differ.trees(a, b));
		} else if (from && to)
			for (const { subject, isNew } of firstParentLog(submodule, from, to, bases))
				emit(page.paint(isNew ? "new" : "old", `  ${isNew ? ">" : "<"} ${subject}`));
	} finally {
		submodule?.close();
	}
}

/** One that is not checked out may still have its repository under `.git/modules`. */
function findSubmodule(repo: Repository, path: string): Repository | undefined {
	const checkedOut = repo.workTree === undefined ? undefined : openSubmodule(repo, path);
	const name = checkedOut ? undefined : new Gitmodules(repo, readIndex(repo)).nameOf(path);
	if (name === undefined) return checkedOut;
	const gitDir = repo.gitPath(`modules/${name}`);
	const context = foreignContext(repo.context, gitDir);
	const env = { ...context.env, GIT_DIR: ".", GIT_WORK_TREE: "." };
	return isGitDir(context, gitDir) ? findRepository({ ...context, env }) : undefined;
}

/** The commits that only one side has, newest first. */
function* firstParentLog(
	repo: Repository,
	from: ObjectId,
	to: ObjectId,
	bases: readonly ObjectId[],
): Iterable<{ subject: string; isNew: boolean }> {
	const pool = new CommitPool(repo);
	const queue = new PriorityQueue<{ node: CommitNode; isNew: boolean }>();
	const add = (node: CommitNode | undefined, isNew: boolean): void => {
		if (node && !bases.some((base) => isAncestor(repo, node.id, base)))
			queue.add({ node, isNew }, pool.load(node).time);
	};
	add(pool.get(from), false);
	add(pool.get(to), true);
	for (let next = queue.take(); next; next = queue.take()) {
		const commit = pool.commitOf(next.node);
		const { subject } = splitMessage(commit.message);
		const encoding = headerValue(commit, "encoding");
		yield { subject: (encoding && decodeCharset(encodeText(subject), encoding)) || subject, isNew: next.isNew };
		add(next.node.parents[0], next.isNew);
	}
}
