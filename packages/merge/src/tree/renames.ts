/**
 * Which of a side's new files are old ones under another name. Equal content is looked for among all that are
 * gone. Likeness costs far more, so it is measured only for the files whose fate matters to this merge.
 */

import { basename, dirname, isRegularMode, joinPath, type Steps } from "@gitplumb/core/internal";
import {
	type Contents,
	changeOf,
	type FileVersion,
	FULL_SCORE,
	findRenames,
	Similarity,
} from "@gitplumb/diff/internal";
import { DirectoryVotes } from "./directory-votes.js";
import type { MergeSettings } from "./settings.js";
import type { Departure, Moves } from "./survey.js";

export class RenameFinder {
	/** For each new path, the old one. */
	readonly origins: Map<string, string> = new Map();
	readonly votes: DirectoryVotes;
	/** The `merge.renameLimit` that a full search would have taken, if it was left out. */
	neededLimit = 0;
	private readonly contents: Contents;
	private readonly settings: MergeSettings;
	private readonly moves: Moves;
	private readonly found = new Set<string>();

	constructor(contents: Contents, settings: MergeSettings, moves: Moves) {
		this.contents = contents;
		this.settings = settings;
		this.moves = moves;
		this.votes = new DirectoryVotes(moves.removedDirectories);
	}

	*search(): Steps<void> {
		if (!this.moves.mayMatter) return;
		yield this.compareAll(this.sources(), FULL_SCORE);
		if (this.settings.renameScore === FULL_SCORE) return;
		yield* this.compareNamesakes();
		const sources = this.sources();
		const isOpen = this.votes.stillOpen(sources.map(({ version }) => version.path));
		this.compareAll(
			sources.filter(({ interest, version }) => interest === "content" || (interest && isOpen(version.path))),
			this.settings.renameScore,
		);
	}

	/** Empty files are all alike, so they are never paired. */
	private sources(): Departure[] {
		return this.moves.departures.filter(
			({ version }) => version.id !== this.contents.format.emptyBlob && !this.found.has(version.path),
		);
	}

	private targets(): FileVersion[] {
		return this.moves.arrivals.filter(
			({ path, id }) => id !== this.contents.format.emptyBlob && !this.origins.has(path),
		);
	}

	private accept(from: string, to: string): void {
		this.origins.set(to, from);
		this.found.add(from);
		this.votes.cast(from, to);
	}

	private compareAll(sources: readonly Departure[], renameScore: number): void {
		const changes = [
			...sources.map(({ version }) => changeOf(version, undefined)),
			...this.targets().map((version) => changeOf(undefined, version)),
		];
		const { renameLimit } = this.settings;
		const settings = {
			renames: "renames",
			copiesHarder: false,
			renameEmpty: true,
			rewrites: undefined,
			byName: false,
		} as const;
		const paired = findRenames(this.contents, changes, { ...settings, renameScore, renameLimit }, ({ neededLimit }) => {
			this.neededLimit = neededLimit;
		});
		for (const { before, after } of paired) if (before && after) this.accept(before.path, after.path);
	}

	/** A file that has kept its name is tried against one target: the only one so called, or the one where its neighbours went. */
	private *compareNamesakes(): Steps<void> {
		const { renameScore } = this.settings;
		const least = renameScore + Math.floor((FULL_SCORE - renameScore) / 2);
		const [sources, targets] = [this.sources(), this.targets()];
		const [soleSource, soleTarget] = [soleByName(sources.map(({ version }) => version)), soleByName(targets)];
		const byPath = new Map(targets.map((target) => [target.path, target]));
		const favourites = this.votes.favourites();
		const similarity = new Similarity(this.contents);
		for (const { version: source } of sources.filter(({ interest }) => interest)) {
			const name = basename(source.path);
			const directory = favourites.get(dirname(source.path));
			const guess = directory === undefined ? undefined : byPath.get(joinPath(directory, name));
			const target = (soleSource.get(name) && soleTarget.get(name)) ?? guess;
			if (!target || this.origins.has(target.path) || !isRegularMode(source.mode) || !isRegularMode(target.mode))
				continue;
			if (similarity.score(source, target, least) >= least) this.accept(source.path, target.path);
			yield;
		}
	}
}

function soleByName(versions: readonly FileVersion[]): Map<string, FileVersion | undefined> {
	const sole = new Map<string, FileVersion | undefined>();
	for (const version of versions)
		sole.set(basename(version.path), sole.has(basename(version.path)) ? undefined : version);
	return sole;
}
