/** Which entries have outlived their use: the old ones, and sooner those that history no longer reaches. */

import {
	badEntry,
	type ConfigEntry,
	clockOf,
	listWorktrees,
	locateRef,
	matchGlob,
	type ObjectId,
	parseExpiry,
	type Refs,
	type Repository,
	splitKey,
	stringOf,
} from "@gitplumb/core/internal";
import { commitOf, type Policy } from "./prune.js";
import { Ancestry, Completeness } from "./reachable.js";

const DAY = 86400;

/** Seconds since 1970, before which entries go. The config decides what is left open. */
export interface Limits {
	readonly expire?: number | undefined;
	readonly expireUnreachable?: number | undefined;
	/** Drop the entries whose commits have lost objects, too. */
	readonly staleFix?: boolean | undefined;
}

export class Expiry {
	private readonly repo: Repository;
	private readonly limits: Limits;
	private completeness: Completeness | undefined;

	constructor(repo: Repository, limits: Limits) {
		this.repo = repo;
		this.limits = limits;
	}

	/** `fullName` is the ref's name from the current worktree, by which the config's patterns go. */
	policyFor(refs: Refs, name: string, fullName: string = name): Policy {
		const { repo, limits } = this;
		const expire = limits.expire ?? this.configured(fullName, "reflogexpire", 90);
		const expireUnreachable = limits.expireUnreachable ?? this.configured(fullName, "reflogexpireunreachable", 30);
		return () => {
			let ancestry: Ancestry | undefined;
			const isUnreachable = (id: ObjectId): boolean => {
				const commit = commitOf(repo, id);
				ancestry ??= new Ancestry(repo, this.tipsOf(refs, name));
				return commit !== undefined && !ancestry.has(commit);
			};
			const isHead = isHeadName(name);
			return ({ oldId, newId, committer: { seconds } }) => {
				if (seconds < expire || (limits.staleFix && (this.isBroken(oldId) || this.isBroken(newId)))) return true;
				if (seconds >= expireUnreachable) return false;
				return (!isHead && !commitOf(repo, refs.resolve(name).id)) || isUnreachable(oldId) || isUnreachable(newId);
			};
		};
	}

	/** HEAD wanders over all branches, so any ref keeps its entries alive. */
	private tipsOf(refs: Refs, name: string): ObjectId[] {
		const ids = isHeadName(name) ? refs.list().map(({ id }) => id) : [refs.resolve(name).id];
		return ids.flatMap((id) => commitOf(this.repo, id) ?? []);
	}

	private isBroken(id: ObjectId): boolean {
		const { repo } = this;
		if (id === repo.format.zero) return false;
		this.completeness ??= new Completeness(
			repo,
			new Ancestry(
				repo,
				listWorktrees(repo).flatMap(({ refs }) => this.tipsOf(refs, "HEAD")),
			),
		);
		const commit = commitOf(repo, id);
		return commit === undefined || !this.completeness.holdsFor(commit);
	}

	/** `gc.<pattern>.<setting>` of the first pattern that fits, else `gc.<setting>`. The stash never expires. */
	private configured(ref: string, setting: string, defaultDays: number): number {
		const { config, context } = this.repo;
		const clock = clockOf(context);
		const timeOf = (entry: ConfigEntry): number => {
			const time = parseExpiry(stringOf(entry), clock);
			if (time === undefined) throw badEntry(entry, `'${entry.value}' for '${entry.key}' is not a valid timestamp`);
			return time;
		};
		const keys = config.entries
			.map(({ key }) => splitKey(key))
			.filter(({ section, name }) => section === "gc" && name.startsWith("reflogexpire"));
		const pattern = keys.find(({ subsection }) => subsection !== undefined && matchGlob(subsection, ref))?.subsection;
		const entry = config.entry(pattern === undefined ? `gc.${setting}` : `gc.${pattern}.${setting}`);
		if (pattern !== undefined) return entry ? timeOf(entry) : 0;
		return ref === "refs/stash" ? 0 : entry ? timeOf(entry) : clock.now - defaultDays * DAY;
	}
}

function isHeadName(name: string): boolean {
	return locateRef({ own: "", common: "" }, name).name === "HEAD";
}
