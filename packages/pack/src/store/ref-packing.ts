/** No ref is absent for a moment: its packed copy is on disk before its file goes, and that only if it has not moved. */

import {
	attempt,
	compareText,
	compileGlob,
	FilesLayout,
	fileNames,
	isPerWorktree,
	isValidRefName,
	type ObjectId,
	PendingFile,
	ReftableStack,
	type Repository,
	readLooseRef,
	removeIfPresent,
	type Steps,
} from "@gitplumb/core/internal";
import type { PackRefsOptions } from "../pack-refs/index.js";
import { tagLink } from "../reach/links.js";
import { readStored } from "../reach/walk.js";
import { syncPath } from "./install.js";

const HEADER = "# pack-refs with: peeled fully-peeled sorted \n";

export function* packRefSteps(repo: Repository, options: PackRefsOptions): Steps<void> {
	if (repo.refFormat === "reftable") return mergeTables(repo, options.auto ?? false);
	if (options.auto && !isPackingRefsDue(repo, options)) return;
	const layout = new FilesLayout(repo, repo.refs.homes);
	const loose = new Map<string, ObjectId>();
	const lock = layout.lockPacked();
	try {
		for (const name of candidates(repo, options)) {
			const value = readLooseRef(repo, layout.refPath(name));
			if (typeof value !== "object" || !("id" in value) || value.id === repo.format.zero) continue;
			if (repo.objects.holds(value.id)) loose.set(name, value.id);
			else repo.context.notify(`error: ${name} does not point to a valid object!`);
			yield;
		}
		const packed = [...layout.packed().withPrefix("")].map(({ name, id }) => [name, id] as const);
		const lines = [HEADER];
		for (const [name, id] of [...new Map([...packed, ...loose])].sort(([a], [b]) => compareText(a, b))) {
			const end = behindTags(repo, id);
			yield void lines.push(`${id} ${name}\n${end === id ? "" : `^${end}\n`}`);
		}
		writePacked(repo, lock.target, lines.join(""));
	} finally {
		lock.discard();
	}
	for (const [name, id] of (options.prune ?? true) ? loose : []) yield removeLoose(layout, name, id);
}

/** The larger `packed-refs` is, the more loose refs it takes to be worth writing anew. */
export function isPackingRefsDue(repo: Repository, options: PackRefsOptions): boolean {
	if (repo.refFormat === "reftable") return false;
	const size = repo.files.stat(`${repo.refs.homes.common}/packed-refs`)?.size ?? 0;
	return candidates(repo, options).length >= Math.max(16, 5 * Math.floor(Math.log2(size / 100)));
}

function candidates(repo: Repository, { all, include = [], exclude = [] }: PackRefsOptions): string[] {
	const wanted = (all ? ["*"] : include.length > 0 ? include : ["refs/tags/*"]).map((glob) => compileGlob(glob));
	const unwanted = exclude.map((glob) => compileGlob(glob));
	return [...fileNames(repo.files, repo.refs.homes.common, "refs/")].filter(
		(name) =>
			isValidRefName(name) &&
			!isPerWorktree(name) &&
			wanted.some((matches) => matches(name)) &&
			!unwanted.some((matches) => matches(name)),
	);
}

function behindTags(repo: Repository, start: ObjectId): ObjectId {
	const { objects, format } = repo;
	const seen = new Set<ObjectId>();
	for (let id = start; !seen.has(id) && objects.holds(id); ) {
		if (objects.info(id, "as-stored")?.type !== "tag") return id;
		seen.add(id);
		id = tagLink(id, readStored(repo, id, "tag") as Uint8Array, format).id;
	}
	return start;
}

/** Whatever `core.fsync` says, this file is synced: it is about to be the only copy of many refs. */
function writePacked({ storage, files, refs }: Repository, target: string, text: string): void {
	// Only the holder of the lock uses this name, so a file that is there was left by a crash.
	removeIfPresent(files, `${target}.new`);
	const file = new PendingFile(storage, `${target}.new`, {});
	try {
		file.write(text);
		file.close();
		syncPath(files, file.path);
		file.renameTo(target);
		syncPath(files, refs.homes.common);
	} finally {
		file.discard();
	}
}

/** A ref that is busy keeps its file, which does no harm. */
function removeLoose(layout: FilesLayout, name: string, id: ObjectId): void {
	const { repo } = layout;
	attempt(() => {
		const lock = layout.lockRef(name);
		try {
			const value = readLooseRef(repo, lock.target);
			const isSame = typeof value === "object" && "id" in value && value.id === id;
			if (isSame && layout.packed().find(name)?.id === id) repo.files.remove(lock.target);
		} finally {
			lock.discard();
			layout.removeEmptyDirectories(name);
		}
	});
}

function mergeTables(repo: Repository, auto: boolean): void {
	const stack = new ReftableStack(repo, `${repo.refs.homes.own}/reftable`);
	if (auto) stack.compact();
	else {
		const update = stack.lock();
		try {
			if (update.tables.length > 1) update.merge(0);
		} finally {
			update.release();
		}
	}
}
