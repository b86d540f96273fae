/** A ref as a format or a sort sees it. Its objects are read only if an atom asks about them. */

import {
	abbreviate,
	type Clock,
	clockOf,
	corrupt,
	type HeadedText,
	headerValue,
	type ListedRef,
	type Mailmap,
	type ObjectId,
	type ObjectInfo,
	PlumbError,
	parseHeaders,
	peel,
	type Repository,
	readMailmap,
	shortenRefName,
	warnsOfAmbiguity,
} from "@gitplumb/core/internal";
import { type WorktreeUse, worktreeUses } from "../branches/worktrees.js";

export interface Row extends ListedRef {
	/** What to show in place of the name, as for a detached HEAD. */
	readonly label?: string;
}

/** After this many short names, reading the names of all refs is quicker than looking up each rival. */
const LOOKUPS_BEFORE_LISTING = 100;

/** What the rows of one listing share, each part worked out once. */
export class Facts {
	readonly repo: Repository;
	readonly clock: Clock;
	/** The rows that passed the filters, in the order of their names. */
	rows: readonly Row[] = [];
	private readonly objects = new Map<ObjectId, ObjectFacts>();
	private readonly isStrict: boolean;
	private shortened = 0;
	private refExists: ((name: string) => boolean) | undefined;
	private knownHead: string | undefined;
	private knownMailmap: Mailmap | undefined;
	private knownWorktrees: WorktreeUse[] | undefined;

	constructor(repo: Repository) {
		this.repo = repo;
		this.clock = clockOf(repo.context);
		this.isStrict = warnsOfAmbiguity(repo);
	}

	get head(): string {
		this.knownHead ??= this.repo.refs.resolve("HEAD").name;
		return this.knownHead;
	}

	get mailmap(): Mailmap {
		this.knownMailmap ??= readMailmap(this.repo);
		return this.knownMailmap;
	}

	worktreeOf(ref: string): string | undefined {
		this.knownWorktrees ??= worktreeUses(this.repo);
		return this.knownWorktrees.findLast(({ headTarget }) => headTarget === ref)?.path;
	}

	object(id: ObjectId, ref: string): ObjectFacts {
		let object = this.objects.get(id);
		if (!object) {
			object = new ObjectFacts(this.repo, id, ref);
			this.objects.set(id, object);
		}
		return object;
	}

	/** What an annotated tag leads to. Nothing for any other ref. */
	peeled({ id, name }: Row): ObjectFacts | undefined {
		const own = this.object(id, name);
		if (own.info.type !== "tag") return undefined;
		const end = own.end && this.object(own.end, name);
		const claimed = own.text && headerValue(own.text, "type");
		if (!end || (claimed !== "tag" && claimed !== end.info.type)) throw corrupt(`bad tag ${id} for ${name}`);
		return end;
	}

	/** The commit that a ref leads to, if it leads to one. */
	commitOf({ id, name }: Row): ObjectId | undefined {
		const { end } = this.object(id, name);
		return end && this.object(end, name).info.type === "commit" ? end : undefined;
	}

	shortName(name: string): string {
		if (++this.shortened === LOOKUPS_BEFORE_LISTING) this.refExists = existenceTest(this.repo);
		return shortenRefName(this.repo, name, this.isStrict, this.refExists);
	}
}

function existenceTest({ refs, files, gitDir }: Repository): (name: string) => boolean {
	const stored = refs.store.list("refs/");
	const topLevel = new Set(["main-worktree", "worktrees", ...(files.list(gitDir) ?? []).map(({ name }) => name)]);
	return (name) => {
		const isPossible = name.startsWith("refs/")
			? stored.has(name)
			: /^[A-Z_-]+$/.test(name) || topLevel.has(name.split("/", 1)[0] as string);
		return isPossible && refs.resolve(name).id !== undefined;
	};
}

export class ObjectFacts {
	readonly id: ObjectId;
	private readonly repo: Repository;
	/** A ref that leads here, to name in an error. */
	private readonly ref: string;
	private knownInfo: ObjectInfo | undefined;
	private knownText: HeadedText | undefined;
	private knownEnd: ObjectId | undefined;
	private knownShort: string | undefined;

	constructor(repo: Repository, id: ObjectId, ref: string) {
		this.repo = repo;
		this.id = id;
		this.ref = ref;
	}

	get info(): ObjectInfo {
		this.knownInfo ??= this.repo.objects.info(this.id);
		if (!this.knownInfo) throw new PlumbError("MISSING_OBJECT", `missing object ${this.id} for ${this.ref}`);
		return this.knownInfo;
	}

	get data(): Uint8Array {
		return this.repo.objects.read(this.id, this.info.type).data;
	}

	/** The headers and message of a commit or tag. */
	get text(): HeadedText | undefined {
		if (this.info.type === "commit" || this.info.type === "tag") this.knownText ??= parseHeaders(this.data);
		return this.knownText;
	}

	/** The first object behind any tags. Nothing if one on the way is missing. */
	get end(): ObjectId | undefined {
		this.knownEnd ??= peel(this.repo, this.id)?.id;
		return this.knownEnd;
	}

	get short(): string {
		this.knownShort ??= abbreviate(this.repo, this.id);
		return this.knownShort;
	}
}
