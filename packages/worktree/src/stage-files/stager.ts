/** Makes the index agree with the work tree, one path at a time. */

import {
	advise,
	badInput,
	basename,
	Converter,
	contentOf,
	contentOfFile,
	emptyIndex,
	type FileStat,
	FoldedPaths,
	type Index,
	type IndexEntry,
	isFileError,
	isValidIndexPath,
	Mode,
	NO_BYTES,
	NO_STAT,
	newEntry,
	type ObjectId,
	openSubmodule,
	type Repository,
	type Steps,
	statDataOf,
	submoduleHead,
	WorkTree,
} from "@gitplumb/core/internal";

export interface StagerOptions {
	/** Store no blobs. */
	readonly dryRun?: boolean | undefined;
	/** Keep the entries whose files are gone. */
	readonly keepMissing?: boolean | undefined;
	readonly intentToAdd?: boolean | undefined;
	/** Convert each file as if it had never been staged. */
	readonly renormalize?: boolean | undefined;
	readonly quietAboutRepositories?: boolean | undefined;
}

/** What was done about a path, or the lines that say why it cannot be staged. */
export type Staged = "add" | "remove" | "nothing" | { readonly problems: readonly string[] };

export class Stager {
	private readonly repo: Repository;
	private readonly index: Index;
	private readonly options: StagerOptions;
	private readonly workTree: WorkTree;
	private readonly spellings: FoldedPaths | undefined;
	private readonly assumesUnchanged: boolean;
	private forgetfulConverter: Converter | undefined;
	private hasExplainedRepositories = false;

	constructor(repo: Repository, index: Index, options: StagerOptions) {
		this.repo = repo;
		this.index = index;
		this.options = options;
		this.workTree = new WorkTree(repo, index);
		this.spellings = repo.config.boolean("core.ignoreCase") ? new FoldedPaths(index.entries) : undefined;
		this.assumesUnchanged = repo.config.boolean("core.ignoreStat") ?? false;
	}

	/** A nested repository may have a final slash. */
	*stage(listed: string): Steps<Staged> {
		const { repo, index, workTree, options } = this;
		const path = listed.replace(/\/$/, "");
		const stages = index.stagesOf(path);
		const entry = stages.find(({ stage }) => stage === 0);
		if (entry?.skipWorktree || (entry?.assumeUnchanged && !options.renormalize)) return "nothing";
		const stat = workTree.stat(path);
		const head = stat?.kind === "directory" ? submoduleHead(repo, path) : undefined;
		const wasFile = stages.length > 0 && stages.every(({ mode }) => mode !== Mode.gitlink);
		const needsFile = options.renormalize || (options.keepMissing && stages.length > 0 && !entry);
		if (!stat && needsFile) throw badInput(`unable to stat '${path}': No such file or directory`);
		if (!stat || (stat.kind === "directory" && wasFile && !head)) {
			if (options.keepMissing || stages.length === 0) return "nothing";
			index.remove(path);
			return "remove";
		}
		if (stat.kind === "other")
			return { problems: [`${path}: can only add regular files, symbolic links or git-directories`] };
		const isSettled = entry && workTree.appearance(entry, stat) === "same" && !workTree.isRacy(entry);
		if (isSettled && !options.renormalize) return "nothing";
		const unindexed = `unable to index file '${listed}'`;
		if (stat.kind === "directory" && !head) return { problems: [this.whyNoCommit(listed), unindexed] };

		const mode = workTree.modeOf(stat, stages.find(({ stage }) => stage === 2) ?? stages[0]);
		if (!isValidIndexPath(repo, path, mode))
			return { problems: [`invalid path '${path}'`, `unable to add '${path}' to index`] };
		let id: ObjectId;
		try {
			id = options.intentToAdd ? yield* this.emptyBlob() : (head ?? (yield* this.blobOf(path, stat)));
		} catch (error) {
			if (!isFileError(error)) throw error;
			const isUnreadable = error.message.startsWith(`unable to open '${workTree.pathOf(path)}'`);
			return { problems: [isUnreadable ? `open("${path}"): ${error.reason}` : error.message, unindexed] };
		}
		if (head && stages.length === 0) this.warnOfRepository(path);
		const fresh = newEntry({ path, mode, id, stage: 0 }, options.intentToAdd ? NO_STAT : statDataOf(stat));
		if (!(options.intentToAdd && entry)) this.put(fresh, entry, stages.length === 0);
		return entry?.id === id && entry.mode === mode ? "nothing" : "add";
	}

	private whyNoCommit(directory: string): string {
		const format = openSubmodule(this.repo, directory)?.objectFormat ?? this.repo.objectFormat;
		return format === this.repo.objectFormat
			? `'${directory}' does not have a commit checked out`
			: "cannot add a submodule of a different hash algorithm";
	}

	private put(fresh: IndexEntry, old: IndexEntry | undefined, isNew: boolean): void {
		const { index, spellings } = this;
		const path = (isNew && spellings?.respell(fresh.path)) || fresh.path;
		if (isNew && spellings?.has(path))
			throw badInput(`will not add file alias '${fresh.path}' (it is in the index under another case)`);
		spellings?.add(path, fresh.mode);
		const intentToAdd = this.options.intentToAdd ?? false;
		const entry = { ...fresh, path, intentToAdd, assumeUnchanged: this.assumesUnchanged && !intentToAdd };
		if (!old) for (const obstacle of index.obstacles(path, 0)) index.remove(obstacle.path, 0);
		index.put(entry);
		if (!intentToAdd) index.verified.add(entry);
	}

	private *emptyBlob(): Steps<ObjectId> {
		const { objects, format } = this.repo;
		return this.options.dryRun ? format.emptyBlob : yield* objects.store("blob", contentOf(NO_BYTES));
	}

	private *blobOf(path: string, stat: FileStat): Steps<ObjectId> {
		const { repo, workTree, options } = this;
		if (!options.renormalize || options.dryRun || stat.kind !== "file")
			return yield* workTree.blobOf(path, stat, !options.dryRun);
		this.forgetfulConverter ??= new Converter(repo, this.attributesOnly());
		const file = repo.files.open(workTree.pathOf(path));
		try {
			const content = this.forgetfulConverter.toRepository(path, contentOfFile(file, stat.size, path), false);
			return yield* repo.objects.store("blob", content);
		} finally {
			file.close();
		}
	}

	/** A converter spares the CRLFs of a file that is staged with them, so it is shown only the rules that it needs. */
	private attributesOnly(): Index {
		const index = emptyIndex(this.repo);
		index.entries = this.index.entries.filter(
			({ path }) => basename(path) === ".gitattributes" && !this.workTree.stat(path),
		);
		return index;
	}

	private warnOfRepository(path: string): void {
		const { context, config } = this.repo;
		if (this.options.quietAboutRepositories) return;
		context.notify(`warning: adding embedded git repository: ${path}`);
		if (this.hasExplainedRepositories) return;
		this.hasExplainedRepositories = true;
		advise(context, config, "addEmbeddedRepo", [
			"That directory is a repository of its own, so only the id of its commit is staged.",
			"A clone of this repository will get none of its files, and no word of where they are.",
			"If that is not what you want, take it out of the index again:",
			"",
			`\tplumb rm --cached -f ${path}`,
		]);
	}
}
