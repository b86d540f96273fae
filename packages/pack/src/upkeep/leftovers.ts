/** What Git leaves beside the objects: records of packs and worktrees that are gone, and of old conflicts. */

import {
	attempt,
	clockOf,
	DAY,
	type Repository,
	readText,
	removeIfPresent,
	resolvePath,
} from "@gitplumb/core/internal";
import { expiryOf } from "../reach/recent.js";
import { removeTree } from "../store/quarantine.js";

/** The records of linked worktrees whose directories are gone, and which have not been used for long. */
export function staleWorktrees(repo: Repository): string[] {
	const { files, config } = repo;
	const expiry = expiryOf(repo, config.string("gc.worktreePruneExpire") ?? "3.months.ago");
	const directory = repo.gitPath("worktrees");
	return (files.list(directory) ?? [])
		.map(({ name }) => `${directory}/${name}`)
		.filter((record) => {
			if (files.stat(record)?.kind !== "directory") return true;
			if (record === repo.gitDir || files.lstat(`${record}/locked`)) return false;
			const target = readText(files, `${record}/gitdir`)?.replace(/[\r\n]+$/, "");
			if (!target) return true;
			let isGone = false;
			attempt(() => {
				isGone = !files.lstat(resolvePath(record, target));
			});
			return isGone && (files.stat(`${record}/index`)?.mtime ?? 0) <= expiry;
		});
}

export function pruneWorktrees(repo: Repository): void {
	const stale = staleWorktrees(repo);
	for (const record of stale) removeTree(repo, record);
	if (stale.length > 0) attempt(() => repo.files.removeDirectory(repo.gitPath("worktrees")));
}

/** An index whose pack is gone is of no use. A pack without an index may be the only copy of something, and stays. */
export function pruneLoneIndexes(repo: Repository): void {
	const directory = repo.gitPath("objects/pack");
	for (const { name } of repo.files.list(directory) ?? []) {
		const stem = `${directory}/${name.slice(0, -".idx".length)}`;
		if (!name.endsWith(".idx") || repo.files.lstat(`${stem}.pack`)) continue;
		for (const ending of [".keep", ".rev", ".idx"]) removeIfPresent(repo.files, stem + ending);
	}
}

export function pruneRerere(repo: Repository): void {
	const { files, config, context } = repo;
	const cutoff = (key: string, days: number): number => {
		const text = config.string(key) ?? `${days}`;
		return /^\d+$/.test(text) ? clockOf(context).now - Number(text) * DAY : expiryOf(repo, text);
	};
	const [resolved, unresolved] = [cutoff("gc.rerereResolved", 60), cutoff("gc.rerereUnresolved", 15)];
	for (const { name, kind } of files.list(repo.gitPath("rr-cache")) ?? []) {
		const directory = repo.gitPath(`rr-cache/${name}`);
		if (kind !== "directory") continue;
		const variants = files.list(directory)?.flatMap((file) => /^p(?:re|ost)image(\.\d+|)$/.exec(file.name)?.[1] ?? []);
		for (const variant of new Set(variants)) {
			const images = ["postimage", "preimage", "thisimage"].map((image) => `${directory}/${image}${variant}`);
			const [post, pre] = images.map((image) => files.stat(image));
			if (post ? post.mtime < resolved : pre && pre.mtime < unresolved)
				for (const image of images) removeTree(repo, image);
		}
		attempt(() => files.removeDirectory(directory));
	}
}
