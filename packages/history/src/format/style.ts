/** The settings with which commits are shown, and the small pieces that every format is made of. */

import {
	abbreviate,
	type Clock,
	COLOR_RESET,
	type Commit,
	clockOf,
	type DateStyle,
	decodeText,
	findInTree,
	formatDate,
	type Identity,
	type Mailmap,
	type ObjectId,
	parseColor,
	peelTo,
	type ReflogEntry,
	type Repository,
	readMailmap,
	shortenRefName,
	type Timestamp,
} from "@gitplumb/core/internal";

/** One entry of a reflog, and how it was reached. */
export interface ReflogPosition {
	/** The ref's name as the user gave it. */
	readonly ref: string;
	readonly back: number;
	readonly entry: ReflogEntry;
	/** What the user put between the braces, if anything. Entries are shown in the same way. */
	readonly selectedBy: "number" | "date" | undefined;
}

export interface ShownCommit {
	readonly id: ObjectId;
	readonly commit: Commit;
	readonly reflog?: ReflogPosition;
}

export interface StyleSettings {
	readonly date: DateStyle;
	/** Whether `--date` was given, which makes reflog entries show their dates. */
	readonly isDateExplicit: boolean;
	readonly digits: number | "auto" | "full";
	readonly isColored: boolean;
	readonly fullRefNames: boolean;
}

export class Style {
	readonly repo: Repository;
	readonly settings: StyleSettings;
	private readonly clock: Clock;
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
		return parseColor(this.repo.config.string(`color.${slot}`) ?? fallback) + text + COLOR_RESET;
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

	/** The commit's note. A large tree of notes is fanned out into directories by the first digits. */
	note(id: ObjectId): string {
		const { repo } = this;
		const tip = repo.refs.resolve(
			repo.context.env.GIT_NOTES_REF ?? repo.config.string("core.notesRef") ?? "refs/notes/commits",
		).id;
		for (let tree = tip && peelTo(repo, tip, "tree"), rest = id; tree && rest !== ""; rest = rest.slice(2)) {
			const note = findInTree(repo, tree, rest);
			if (note) return decodeText(repo.objects.read(note.id).data);
			tree = findInTree(repo, tree, `${rest.slice(0, 2)}/`)?.id;
		}
		return "";
	}
}
