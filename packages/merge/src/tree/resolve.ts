/** The last pass: each slot is decided, and the changes to our trees are stored from the leaves up. */

import { equalBytes, isRegularMode, Mode, type ObjectId, type StagedFile, type Steps } from "@gitplumb/core/internal";
import { type FileVersion, isSameType } from "@gitplumb/diff/internal";
import { mergeVersions } from "./content.js";
import { editTree, type TreeEdits } from "./edit-tree.js";
import type { Job } from "./job.js";
import { isSameVersion, otherSide, ROLES, SIDES, type Side, type Slot, type Versions } from "./slots.js";

interface Decision {
	readonly version: FileVersion | undefined;
	/** What the index is to hold, if it is a conflict. */
	readonly stages?: Versions | undefined;
}

export class Resolver {
	readonly conflicts: StagedFile[] = [];
	private readonly job: Job;
	/** The names that have been made up for files that had to give way. */
	private readonly refuges = new Set<Slot>();

	constructor(job: Job) {
		this.job = job;
	}

	/** Nothing if no file is left in it. */
	*directory(directory: Slot): Steps<ObjectId | undefined> {
		if (!directory.children) return directory.trees[directory.onlyChanger ?? "ours"];
		const edits: TreeEdits = new Map();
		for (const slot of [...directory.children.values()]) {
			const tree = slot.isDirectory || slot.children ? yield* this.directory(slot) : undefined;
			edits.set(slot.name, tree === undefined ? undefined : { mode: Mode.directory, id: tree });
			for (const [place, { version, stages = {} }] of this.file(directory, slot, tree !== undefined)) {
				if (version) edits.set(place.name, version);
				for (const [i, role] of ROLES.entries()) {
					const stage = stages[role];
					if (stage) this.conflicts.push({ path: place.path, mode: stage.mode, id: stage.id, stage: i + 1 });
				}
			}
			yield;
		}
		return editTree(this.job.repo, directory.trees.ours, edits);
	}

	/** What becomes of a slot's files, and under which names. */
	private file(directory: Slot, slot: Slot, isDisplaced: boolean): [Slot, Decision][] {
		const { files } = slot;
		const { base, ours, theirs } = files;
		if (!ours && !theirs) return slot.isDisputed && !isDisplaced ? [[slot, { version: undefined, stages: files }]] : [];
		const isPlain = !slot.isRenamed && base !== undefined;
		const changer = isPlain ? SIDES.find((side) => isSameVersion(base, files[otherSide(side)])) : undefined;
		if (changer && !files[changer]) return [];

		const side = slot.trees.ours === undefined ? "ours" : "theirs";
		const place = isDisplaced ? this.giveWay(directory, slot, side) : slot;
		const stages = isDisplaced || slot.isDisputed ? files : undefined;
		if (changer) return [[place, { version: files[changer], stages }]];
		if (!ours || !theirs)
			return [[place, base ? this.changedAndDeleted(place.path, slot) : { version: ours ?? theirs, stages }]];
		if (!isSameType(ours, theirs)) return this.ofTwoKinds(directory, place, files);

		const { version, isClean } = mergeVersions(this.job, place.path, { base, ours, theirs });
		if (isClean) return [[place, { version, stages: isDisplaced ? { [side]: version } : stages }]];
		const reason = version?.mode === Mode.gitlink ? "submodule" : base ? "content" : "add/add";
		this.job.journal.say("CONFLICT (contents)", [place.path], `CONFLICT (${reason}): Merge conflict in ${place.path}`);
		return [[place, { version, stages: files }]];
	}

	private giveWay(directory: Slot, slot: Slot, side: Side): Slot {
		const refuge = this.refuge(directory, slot, side);
		const text = `directory in the way of ${slot.path} from ${this.job.labels[side]}; moving it to ${refuge.path} instead.`;
		this.job.journal.conflict("file/directory", [refuge.path, slot.path], text);
		return refuge;
	}

	private changedAndDeleted(path: string, { files, isDisputed }: Slot): Decision {
		const { repo, labels, settings, journal, depth } = this.job;
		const side = files.ours ? "ours" : "theirs";
		const [base, changed] = [files.base, files[side]] as [FileVersion, FileVersion];
		const normalized = ({ id }: FileVersion): Uint8Array =>
			this.job.files.normalized(path, repo.objects.read(id, "blob").data);
		const isComparable = settings.renormalize && !isDisputed && base.mode === changed.mode && isRegularMode(base.mode);
		if (isComparable && equalBytes(normalized(base), normalized(changed))) return { version: undefined };
		// A file that was only renamed has been reported as that.
		if (!isDisputed || base.id !== changed.id)
			journal.conflict(
				"modify/delete",
				[path],
				`${path} deleted in ${labels[otherSide(side)]} and modified in ${labels[side]}.  Version ${labels[side]} of ${path} left in tree.`,
			);
		return { version: depth > 0 ? base : changed, stages: files };
	}

	/** A regular file is the easier to move, so a link or a submodule keeps the name. */
	private ofTwoKinds(directory: Slot, slot: Slot, files: Versions): [Slot, Decision][] {
		const { base } = files;
		if (this.job.depth > 0) return [[slot, { version: base, stages: files }]];
		const regular = SIDES.find((side) => isRegularMode((files[side] as FileVersion).mode));
		const decisions = SIDES.map((side): [Slot, Decision] => {
			const version = files[side] as FileVersion;
			const stages = { base: base && isSameType(base, version) ? base : undefined, [side]: version };
			return [(regular ?? side) === side ? this.refuge(directory, slot, side) : slot, { version, stages }];
		});
		this.job.journal.say(
			"CONFLICT (distinct modes)",
			[...new Set([slot.path, ...decisions.map(([{ path }]) => path)])],
			`CONFLICT (distinct types): ${slot.path} had different types on each side; renamed ${regular ? "one" : "both"} of them so each can be recorded somewhere.`,
		);
		return decisions;
	}

	/** A free name beside a slot, which tells the side that the file is from. */
	private refuge(directory: Slot, { name }: Slot, side: Side): Slot {
		const stem = `${name}~${this.job.labels[side].replaceAll("/", "_")}`;
		for (let attempt = -1; ; attempt++) {
			const slot = this.job.overlay.child(directory, attempt < 0 ? stem : `${stem}_${attempt}`);
			if (this.refuges.has(slot) || slot.isDirectory || slot.children || ROLES.some((role) => slot.files[role]))
				continue;
			this.refuges.add(slot);
			return slot;
		}
	}
}
