/** Files that one side has put in a directory follow that directory to where the other side has moved it. */

import { compareText, dirname, joinPath } from "@gitplumb/core/internal";
import type { Job } from "./job.js";
import { otherSide, SIDES, type Side } from "./slots.js";

/** A file that a side has added, or renamed `from` another path. */
export interface Arrival {
	readonly side: Side;
	readonly from: string | undefined;
	to: string;
}

type Destinations = Map<string, string | undefined>;

interface Proposal {
	readonly arrival: Arrival;
	readonly oldDirectory: string;
	readonly newDirectory: string;
}

/** Moves versions between slots, and corrects the arrivals. */
export function followDirectories(job: Job, arrivals: readonly Arrival[], renamed: Record<Side, Destinations>): void {
	for (const side of SIDES) dropSplits(job, renamed[side]);
	for (const directory of renamed.ours.keys()) if (renamed.theirs.delete(directory)) renamed.ours.delete(directory);
	const proposalsOf = (side: Side): Map<string, Proposal[]> =>
		propose(
			arrivals.filter((arrival) => arrival.side === side),
			renamed[otherSide(side)],
		);
	const proposals = { ours: proposalsOf("ours"), theirs: proposalsOf("theirs") };

	for (const side of SIDES) {
		for (const [target, rivals] of proposals[side]) {
			const live = rivals.filter(({ arrival, oldDirectory, newDirectory }) => {
				// A file of the other side's is about to join this one where it is.
				if (proposals[otherSide(side)].has(arrival.to)) return false;
				if (!renamed[side].has(newDirectory)) return true;
				const text = `WARNING: Avoiding applying ${oldDirectory} -> ${newDirectory} rename to ${arrival.to}, because ${newDirectory} itself was renamed.`;
				job.journal.say(
					"Directory rename skipped since directory was renamed on both sides",
					[oldDirectory, arrival.to, newDirectory],
					text,
				);
				return false;
			});
			const arrival = live[0]?.arrival;
			if (arrival && isFree(job, arrival, target, rivals)) move(job, arrival, target);
		}
	}
}

function dropSplits({ journal }: Job, destinations: Destinations): void {
	for (const [directory, destination] of destinations) {
		if (destination !== undefined) continue;
		destinations.delete(directory);
		journal.hasLooseConflict = true;
		journal.say(
			"CONFLICT(directory rename unclear split)",
			[directory],
			`CONFLICT (directory rename split): Unclear where to rename ${directory} to; it was renamed to multiple other directories, with no destination getting a majority of the files.`,
		);
	}
}

/** By the path to which they would go. The nearest renamed directory above a file decides. */
function propose(arrivals: readonly Arrival[], destinations: Destinations): Map<string, Proposal[]> {
	const proposals = new Map<string, Proposal[]>();
	for (const arrival of destinations.size > 0 ? arrivals : []) {
		let oldDirectory = dirname(arrival.to);
		while (oldDirectory !== "" && !destinations.has(oldDirectory)) oldDirectory = dirname(oldDirectory);
		const newDirectory = destinations.get(oldDirectory);
		if (newDirectory === undefined) continue;
		const target = joinPath(newDirectory, arrival.to.slice(oldDirectory.length + 1));
		proposals.set(target, [...(proposals.get(target) ?? []), { arrival, oldDirectory, newDirectory }]);
	}
	return proposals;
}

function isFree(
	{ overlay, journal }: Job,
	{ side, from }: Arrival,
	target: string,
	rivals: readonly Proposal[],
): boolean {
	const { files, trees } = overlay.at(target);
	const isTaken = files[side] || trees[side] || (files.base && from !== target);
	if (!isTaken && rivals.length === 1) return true;
	const paths = rivals.map(({ arrival }) => arrival.to).sort(compareText);
	const problem = isTaken
		? `Existing file/dir at ${target} in the way of implicit directory rename(s) putting the following path(s) there: ${paths.join(", ")}.`
		: `Cannot map more than one path to ${target}; implicit directory renames tried to put these paths there: ${paths.join(", ")}`;
	const kind = isTaken ? "CONFLICT (file in way of directory rename)" : "CONFLICT(directory rename collision)";
	journal.say(kind, [target, ...paths], `CONFLICT (implicit dir rename): ${problem}`);
	journal.hasLooseConflict = true;
	return false;
}

function move({ overlay, journal, labels, settings }: Job, arrival: Arrival, target: string): void {
	const { side, from, to } = arrival;
	const [source, slot] = [overlay.at(to), overlay.at(target)];
	slot.files[side] = source.files[side];
	slot.isRenamed = true;
	source.files[side] = undefined;
	arrival.to = target;

	const event = from === undefined ? `${to} added in ${labels[side]}` : `${from} renamed to ${to} in ${labels[side]},`;
	const story = `${event} inside a directory that was renamed in ${labels[otherSide(side)]}`;
	if (settings.directoryRenames === true)
		journal.say(
			"Path updated due to directory rename",
			[target, to],
			`Path updated: ${story}; moving it to ${target}.`,
		);
	else {
		slot.isDisputed = true;
		const text = `CONFLICT (file location): ${story}, suggesting it should perhaps be moved to ${target}.`;
		journal.say("CONFLICT (directory rename suggested)", [target, to], text);
	}
}
