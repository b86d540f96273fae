/** The settings with which commits are shown, and the small pieces that every format is made of. */

import {
	abbreviate,
	attempt,
	type Clock,
	COLOR_RESET,
	type Commit,
	clockOf,
	type DateStyle,
	formatDate,
	type Identity,
	type Mailmap,
	type ObjectId,
	parseColor,
	type Repository,
	readMailmap,
	shortenRefName,
	type Timestamp,
} from "@gitplumb/core/internal";
import { type DescribeOptions, Describer } from "../naming/describer.js";
import type { ReflogPosition } from "../walk/reflogs.js";
import type { Notes } from "./notes.js";

export interface ShownCommit {
	readonly id: ObjectId;
	/** With the parents that it has in the history that is shown. */
	readonly commit: Commit;
	readonly reflog?: ReflogPosition | undefined;
	/** `<` or `>` for its side, `-` for the boundary, or `=` for a patch that both sides have. */
	readonly mark?: string | undefined;
	/** The name by which it was reached. */
	readonly source?: string | undefined;
	/** How many columns the graph takes on its left. */
	readonly indent?: number | undefined;
}

export interface StyleSettings {
	readonly date: DateStyle;
	/** Whether `--date` was given, which makes reflog entries show their dates. */
	readonly isDateExplicit: boolean;
	readonly digits: number | "auto" | "full";
	readonly isColored: boolean;
	readonly fullRefNames: boolean;
	readonly notes: Notes | undefined;
}

export class Style {
	readonly repo: Repository;
	readonly settings: StyleSettings;
	private readonly clock: Clock;
	private readonly colors = new Map<string, string>();
	private readonly describers = new Map<string, Describer>();
	private mailmap: Mailmap | undefined;

	constructor(repo: Repository, settings: StyleSettings) {
		this.repo = repo;
		this.settings = settings;
		this.clock = clockOf(repo.context);
	}

	short(id: ObjectId): string {
		const { digits } = this.settings;
		return digits === "full" ? id : abbreviate(this.repo, id, digits === "auto" ? undefined : digits);
	}

	date(time: Timestamp, style: DateStyle = this.settings.date): string {
		return formatDate(time, style, this.clock);
	}

	proper(who: Identity): Identity {
		this.mailmap ??= readMailmap(this.repo);
		return this.mailmap.map(who);
	}

	/** `slot` is the end of a key such as `color.decorate.tag`. */
	paint(text: string, slot: string, fallback: string): string {
		if (!this.settings.isColored || text === "") return text;
		if (!this.colors.has(slot)) this.colors.set(slot, parseColor(this.repo.config.string(`color.${slot}`) ?? fallback));
		return this.colors.get(slot) + text + COLOR_RESET;
	}

	/** In the colour of a commit's id. */
	paintId(text: string): string {
		return this.paint(text, "diff.commit", "yellow");
	}

	/** Such as `HEAD@{2}`. */
	selector({ ref, back, entry, selectedBy }: ReflogPosition, shortened = false): string {
		const isDated = selectedBy === "date" || (selectedBy === undefined && this.settings.isDateExplicit);
		return `${shortened ? shortenRefName(this.repo, ref) : ref}@{${isDated ? this.date(entry.committer) : back}}`;
	}

	/** `%(describe)`. Nothing if no name fits. */
	describe(id: ObjectId, options: DescribeOptions): string {
		const key = JSON.stringify(options);
		let description = "";
		attempt(() => {
			const describer = this.describers.get(key) ?? new Describer(this.repo, options);
			this.describers.set(key, describer);
			description = describer.describe(id);
		});
		return description;
	}
}
