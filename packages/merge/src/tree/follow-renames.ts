/** The second pass: the versions of a renamed file are brought together in the slot of its new name. */

import { compareText, isRegularMode, type Steps } from "@gitplumb/core/internal";
import { Contents, type FileVersion } from "@gitplumb/diff/internal";
import { mergeVersions } from "./content.js";
import { type Arrival, followDirectories } from "./directory-renames.js";
import type { Job } from "./job.js";
import { RenameFinder } from "./renames.js";
import { isSameVersion, otherSide, SIDES, type Side, type Slot } from "./slots.js";
import type { Moves } from "./survey.js";

/** Returns the rename limit that would have been needed, or 0 if it was enough. */
export function* followRenames(job: Job, moves: Record<Side, Moves>): Steps<number> {
	const { repo, settings, overlay } = job;
	if (!settings.renames || !SIDES.some((side) => moves[side].mayMatter)) return 0;
	const contents = new Contents(repo);
	const finders = {
		ours: new RenameFinder(contents, settings, moves.ours),
		theirs: new RenameFinder(contents, settings, moves.theirs),
	};
	for (const side of SIDES) yield* finders[side].search();
	const arrivals = SIDES.flatMap((side) =>
		moves[side].arrivals.map(({ path }): Arrival => ({ side, from: finders[side].origins.get(path), to: path })),
	);
	if (settings.directoryRenames && job.depth === 0)
		followDirectories(job, arrivals, { ours: finders.ours.votes.outcome(), theirs: finders.theirs.votes.outcome() });

	const targets = new Map<string, { [side in Side]?: Slot }>();
	for (const { side, from, to } of arrivals)
		if (from !== undefined) targets.set(from, { ...targets.get(from), [side]: overlay.at(to) });
	for (const [from, { ours, theirs }] of [...targets].sort(([a], [b]) => compareText(a, b))) {
		if (ours && theirs) renamedByBoth(job, overlay.at(from), ours, theirs);
		else renamedByOne(job, ours ? "ours" : "theirs", overlay.at(from), (ours ?? theirs) as Slot);
		yield;
	}
	return Math.max(finders.ours.neededLimit, finders.theirs.neededLimit);
}

function renamedByBoth(job: Job, source: Slot, ourSlot: Slot, theirSlot: Slot): void {
	const { base } = source.files;
	if (ourSlot === theirSlot) {
		if (source !== ourSlot) source.files.base = undefined;
		ourSlot.files.base = base;
		ourSlot.isRenamed = true;
		return;
	}
	const [ours, theirs] = [ourSlot.files.ours, theirSlot.files.theirs] as [FileVersion, FileVersion];
	const placed = { base, ours: { ...ours, path: ourSlot.path }, theirs: { ...theirs, path: theirSlot.path } };
	const { version, isClean } = mergeVersions(job, source.path, placed, true);
	ourSlot.files.ours = { ...version, path: ours.path } as FileVersion;
	// What cannot be merged at all stays apart, each side's content under that side's name.
	if (isClean || !isSameVersion(version, ours))
		theirSlot.files.theirs = { ...version, path: theirs.path } as FileVersion;
	for (const slot of [source, ourSlot, theirSlot]) slot.isDisputed = slot.isRenamed = true;
	const { labels } = job;
	job.journal.conflict(
		"rename/rename",
		[source.path, ourSlot.path, theirSlot.path],
		`${source.path} renamed to ${ourSlot.path} in ${labels.ours} and to ${theirSlot.path} in ${labels.theirs}.`,
	);
}

function renamedByOne(job: Job, side: Side, source: Slot, target: Slot): void {
	// A directory's rename can take a file back to where it came from.
	if (source === target) return;
	const { journal, labels } = job;
	const other = otherSide(side);
	const { base, [other]: stayed } = source.files;
	const moved = target.files[side] as FileVersion;
	const paths = [target.path, source.path];
	target.isRenamed = true;
	source.files.base = undefined;
	// A link is no edit of a file. The other side has removed the file, and put something new in its place.
	if (stayed && isRegularMode(stayed.mode) !== isRegularMode(moved.mode)) {
		target.files.base = base;
		return;
	}
	source.files[other] = undefined;
	const collides = target.files[other] !== undefined;
	if (!collides) Object.assign(target.files, { base, [other]: stayed });
	if (!stayed) {
		target.isDisputed = true;
		journal.conflict(
			"rename/delete",
			paths,
			`${source.path} renamed to ${target.path} in ${labels[side]}, but deleted in ${labels[other]}.`,
		);
	} else if (collides) {
		const placed = { ...moved, path: target.path };
		const [ours, theirs] = side === "ours" ? [placed, stayed] : [stayed, placed];
		const { version, isClean } = mergeVersions(job, source.path, { base, ours, theirs }, true);
		target.files[side] = { ...version, path: moved.path } as FileVersion;
		if (!isClean)
			journal.conflict(
				"rename involved in collision",
				paths,
				`rename of ${source.path} -> ${target.path} has content conflicts AND collides with another path; this may result in nested conflict markers.`,
			);
	}
}
