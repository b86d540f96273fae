/** Where all that must be kept begins: the refs, the reflogs and the index, of every worktree. */

import {
	type Index,
	isPerWorktree,
	isValidRefName,
	listWorktrees,
	Mode,
	type ObjectId,
	PlumbError,
	parseId,
	pathWithin,
	type Refs,
	Repository,
	readIndex,
	readText,
	type TreeCache,
} from "@gitplumb/core/internal";
import type { Tip } from "./walk.js";

/** The files in which an operation that has stopped half way keeps what it will come back to. */
const UNFINISHED = ["rebase-merge", "rebase-apply"].flatMap((place) => [`${place}/autostash`, `${place}/orig-head`]);

export interface Place {
	/** What goes before the names of its own refs, as seen from here. */
	readonly refPrefix: string;
	readonly refs: Refs;
	readonly gitDir: string;
}

export function placesOf(repo: Repository): Place[] {
	const { commonDir } = repo.location;
	return listWorktrees(repo).map(({ refPrefix, refs }) => {
		const below = refPrefix === "main-worktree/" ? "" : `/${refPrefix.slice(0, -1)}`;
		return { refPrefix, refs, gitDir: refPrefix === "" ? repo.gitDir : commonDir + below };
	});
}

/** What worktrees share is seen once, from the current one. */
function isSeenFrom({ refPrefix }: Place, name: string): boolean {
	return refPrefix === "" || isPerWorktree(name);
}

/** Broken refs are among them, without an id. A symbolic ref that leads nowhere is not. */
export function* everyRef(repo: Repository): Iterable<{ name: string; id: ObjectId | undefined }> {
	for (const place of placesOf(repo)) {
		const { refs, refPrefix } = place;
		const listed = [...refs.store.list("refs/")].filter(([name]) => isSeenFrom(place, name));
		for (const [name, value] of [
			...listed.sort(([a], [b]) => (a < b ? -1 : 1)),
			["HEAD", refs.read("HEAD")] as const,
		]) {
			const isPlain = typeof value === "object" && "id" in value;
			const { id, isBroken } = isPlain ? { id: value.id, isBroken: !isValidRefName(name) } : refs.resolve(name);
			if (isBroken || id) yield { name: refPrefix + name, id: isBroken || id === repo.format.zero ? undefined : id };
		}
	}
}

export function* everyLogEntry(repo: Repository): Iterable<{ name: string; id: ObjectId; time: number }> {
	for (const place of placesOf(repo)) {
		for (const name of place.refs.listLogs().filter((log) => isSeenFrom(place, log))) {
			for (const { oldId, newId, committer } of place.refs.readLog(name))
				for (const id of [oldId, newId])
					if (id !== repo.format.zero) yield { name: place.refPrefix + name, id, time: committer.seconds };
		}
	}
}

/** An index that `GIT_INDEX_FILE` names comes on top of the worktree's own, which must not lose anything by it. */
export function* everyIndex(repo: Repository): Iterable<{ index: Index; path: string }> {
	const { context, location, config } = repo;
	const { GIT_INDEX_FILE, ...env } = context.env;
	if (GIT_INDEX_FILE !== undefined) yield { index: readIndex(repo), path: GIT_INDEX_FILE };
	for (const { gitDir, refPrefix } of placesOf(repo)) {
		const spelledGitDir = refPrefix === "" ? location.spelledGitDir : pathWithin(repo.context.cwd, gitDir) || gitDir;
		const other = new Repository({ ...context, env }, { ...location, gitDir, spelledGitDir }, config);
		try {
			yield { index: readIndex(other), path: other.spellGitPath("index") };
		} finally {
			other.close();
		}
	}
}

export function* cachedTrees(cache: TreeCache | undefined, path = ""): Iterable<Tip> {
	if (cache?.known) yield { id: cache.known.id, path };
	for (const [name, child] of cache?.children ?? []) yield* cachedTrees(child, path === "" ? name : `${path}/${name}`);
}

/** A ref that cannot be read may be the only way to somebody's work, so nothing goes on without it. */
export function refRoots(repo: Repository): Tip[] {
	return [...everyRef(repo)].map(({ name, id }) => {
		if (!id || !repo.objects.has(id)) throw new PlumbError("MISSING_OBJECT", `bad object ${name}`);
		return { id };
	});
}

export function logRoots(repo: Repository): Tip[] {
	const ids = new Set<ObjectId>();
	const damaged = new Set<string>();
	for (const { name, id } of everyLogEntry(repo)) {
		if (ids.has(id) || repo.objects.holds(id)) ids.add(id);
		else damaged.add(name);
	}
	for (const name of damaged) repo.context.notify(`warning: reflog of '${name}' references pruned commits`);
	return [...ids].map((id) => ({ id }));
}

export function indexRoots(repo: Repository, isHere: (id: ObjectId) => boolean): Tip[] {
	const tips: Tip[] = [];
	for (const { index } of everyIndex(repo)) {
		const undone = [...index.resolveUndo].flatMap(([path, stages]) => stages.map((stage) => ({ ...stage, path })));
		for (const { id, mode, path } of [...index.entries, ...undone]) if (mode !== Mode.gitlink) tips.push({ id, path });
		for (const tip of cachedTrees(index.treeCache)) tips.push(tip);
	}
	for (const { gitDir, refs } of placesOf(repo)) {
		const texts = [...UNFINISHED, "MERGE_HEAD"].map((name) => readText(repo.files, `${gitDir}/${name}`) ?? "");
		for (const word of [...texts.join("\n").split(/\s+/), refs.resolve("MERGE_AUTOSTASH").id ?? ""]) {
			const id = parseId(word, repo.format);
			if (id) tips.push({ id });
		}
	}
	return tips.filter(({ id }) => isHere(id));
}
