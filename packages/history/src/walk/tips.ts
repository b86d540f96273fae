/** From the names and options that select revisions to the tips of a walk. */

import {
	findObject,
	findRevisions,
	isPerWorktree,
	listWorktrees,
	Mode,
	PlumbError,
	type RefGroup,
	type RefSelector,
	type Repository,
	readIndex,
} from "@gitplumb/core/internal";
import { readBisection } from "../bisect/session.js";
import type { Tip } from "./settings.js";

/** What a word such as `main`, `^main`, `a..b` or `a^!` stands for. Nothing if it names no revision. */
export function findTips(repo: Repository, text: string): Tip[] | undefined {
	const revisions = findRevisions(repo, text, { prefer: "committish" });
	const [first, second, ...bases] = revisions ?? [];
	if (!first) return revisions;
	if (!second)
		return [{ ...first, path: text.includes(":") ? findObject(repo, text, { quiet: true })?.path : undefined }];
	if (text.endsWith("^@")) return revisions;
	if (/\^(!|-\d*)$/.test(text) && !text.includes("..")) return [second, ...bases, first];
	return [...bases, { ...second, isLeft: !second.excluded }, first];
}

export function badRevision(text: string): PlumbError {
	return new PlumbError("UNKNOWN_NAME", `bad revision '${text}'`);
}

export function requireTips(repo: Repository, revisions: readonly string[]): Tip[] {
	return revisions.flatMap((text) => {
		const tips = findTips(repo, text);
		if (!tips) throw badRevision(text);
		return tips;
	});
}

/** HEAD, where a command starts that is given no revision. */
export function defaultTip(repo: Repository): Tip {
	const { id } = repo.refs.resolve("HEAD");
	if (id) return { id, name: "HEAD" };
	const branch = repo.refs.currentBranch();
	throw new PlumbError(
		"UNKNOWN_NAME",
		branch === undefined
			? "your current branch appears to be broken"
			: `your current branch '${branch}' does not have any commits yet`,
	);
}

/** The HEADs that `--all` takes in. */
export function headTips(repo: Repository, isSingleWorktree: boolean): Tip[] {
	const others = isSingleWorktree ? [] : listWorktrees(repo).filter(({ refPrefix }) => refPrefix !== "");
	return [{ refs: repo.refs, refPrefix: "" }, ...others].flatMap(({ refs, refPrefix }) => {
		const { id } = refs.resolve("HEAD");
		return id ? { id, name: `${refPrefix}HEAD` } : [];
	});
}

export function groupTips(selector: RefSelector, group: RefGroup, pattern?: string): Tip[] {
	return selector.select(group, pattern).map(({ id, shortName }) => ({ id, name: shortName }));
}

export function bisectTips(repo: Repository): Tip[] {
	const { bad, good } = readBisection(repo);
	return [...(bad ? [{ id: bad }] : []), ...good.map((id) => ({ id, excluded: true }))];
}

/** Every object that a reflog mentions and that is still there. */
export function reflogTips(repo: Repository, isSingleWorktree: boolean): Tip[] {
	const entries = listWorktrees(repo).flatMap(({ refs, refPrefix }) => {
		const names = refPrefix === "" ? refs.listLogs() : isSingleWorktree ? [] : refs.listLogs().filter(isPerWorktree);
		return names.flatMap((name) => refs.readLog(name));
	});
	const ids = new Set(entries.flatMap(({ oldId, newId }) => [oldId, newId]));
	return [...ids].filter((id) => id !== repo.format.zero && repo.objects.has(id)).map((id) => ({ id, name: "" }));
}

/** The range and the paths of `--merge`: what both sides did to the files that are in conflict. */
export function conflictRange(repo: Repository): { tips: Tip[]; paths: string[] } {
	const other = ["MERGE_HEAD", "CHERRY_PICK_HEAD", "REVERT_HEAD", "REBASE_HEAD"].find(
		(name) => repo.refs.resolve(name).id,
	);
	if (!other) {
		throw new PlumbError(
			"UNKNOWN_NAME",
			"--merge requires one of the pseudorefs MERGE_HEAD, CHERRY_PICK_HEAD, REVERT_HEAD or REBASE_HEAD",
		);
	}
	const unmerged = readIndex(repo).entries.filter(({ stage, mode }) => stage > 0 && mode !== Mode.directory);
	return { tips: requireTips(repo, [`HEAD...${other}`]), paths: [...new Set(unmerged.map(({ path }) => path))] };
}
