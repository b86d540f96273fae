import type { Repository } from "@gitplumb/core/internal";
import type { FileMerger } from "../text/drivers.js";
import type { Sides } from "../text/hunks.js";
import type { Journal } from "./journal.js";
import type { MergeSettings } from "./settings.js";
import type { Overlay } from "./slots.js";

/** One merge of three trees, as all its passes see it. */
export interface Job {
	readonly repo: Repository;
	readonly settings: MergeSettings;
	readonly labels: Sides<string>;
	/** 0 for the merge that was asked for, 1 for a merge of its bases, 2 for a merge of theirs, and so on. */
	readonly depth: number;
	readonly overlay: Overlay;
	readonly files: FileMerger;
	readonly journal: Journal;
}
