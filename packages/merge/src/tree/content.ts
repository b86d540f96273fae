/** The merge of two versions of one kind: files, symbolic links or submodules. */

import { isRegularMode, Mode, NO_BYTES, type ObjectId } from "@gitplumb/core/internal";
import { type FileVersion, isSameType } from "@gitplumb/diff/internal";
import type { Job } from "./job.js";
import { ROLES, type Role } from "./slots.js";
import { mergeSubmodule } from "./submodule.js";

export interface Rivals {
	readonly base?: FileVersion | undefined;
	readonly ours: FileVersion;
	readonly theirs: FileVersion;
}

export interface Merged {
	/** Only a merge of bases can end with nothing. */
	readonly version: FileVersion | undefined;
	readonly isClean: boolean;
}

/** `isNested` says that the result may have to be merged with another file yet. */
export function mergeVersions(job: Job, path: string, rivals: Rivals, isNested = false): Merged {
	const { base, ours, theirs } = rivals;
	const mode = changedOne(base?.mode, ours.mode, theirs.mode);
	const result = (id: ObjectId, isClean: boolean): Merged => ({
		version: { path, mode: mode ?? ours.mode, id },
		isClean: isClean && mode !== undefined,
	});
	const id = changedOne(base?.id, ours.id, theirs.id);
	if (id !== undefined) return result(id, true);
	const ancestor = base && isSameType(base, ours) ? base.id : undefined;
	if (isRegularMode(ours.mode)) return result(...mergeFiles(job, path, rivals, ancestor, isNested));

	const { favor } = job.settings;
	const settled =
		ours.mode === Mode.gitlink
			? mergeSubmodule(job, path, ancestor, ours.id, theirs.id)
			: job.depth === 0 && favor && rivals[favor].id;
	if (settled) return result(settled, true);
	// There is no way to mark a conflict in these. In a base, the older version favours neither side.
	return job.depth > 0 ? { version: base, isClean: false } : result(ours.id, false);
}

/** Nothing if the sides have changed it in different ways. */
function changedOne<T>(base: T | undefined, ours: T, theirs: T): T | undefined {
	return ours === theirs || ours === base ? theirs : theirs === base ? ours : undefined;
}

function mergeFiles(
	job: Job,
	path: string,
	rivals: Rivals,
	ancestor: ObjectId | undefined,
	isNested: boolean,
): [ObjectId, boolean] {
	const { repo, journal, depth } = job;
	const read = (id: ObjectId | undefined): Uint8Array => (id ? repo.objects.read(id, "blob").data : NO_BYTES);
	const pathOf = (role: Role): string => rivals[role]?.path ?? path;
	const hasOnePath = ROLES.every((role) => pathOf(role) === pathOf("base"));
	const label = (role: Role): string => (hasOnePath ? job.labels[role] : `${job.labels[role]}:${pathOf(role)}`);
	const labels = { base: label("base"), ours: label("ours"), theirs: label("theirs") };
	const { content, outcome } = job.files.merge(
		path,
		{ base: read(ancestor), ours: read(rivals.ours.id), theirs: read(rivals.theirs.id) },
		labels,
		{ makesBase: depth > 0, extraMarkerSize: 2 * depth + Number(isNested) },
	);
	if (outcome === "binary")
		journal.say(
			"CONFLICT (binary)",
			[path],
			`warning: Cannot merge binary files: ${path} (${labels.ours} vs. ${labels.theirs})`,
		);
	journal.say("Auto-merging", [path], `Auto-merging ${path}`);
	return [repo.objects.write("blob", content), outcome === "clean"];
}
