import {
	type Index,
	type IndexEntry,
	joinPath,
	lockIndex,
	Mode,
	PlumbError,
	type Repository,
	randomName,
	readIndex,
	repositoryPath,
	type Steps,
	WorkTree,
	writeIndex,
} from "@gitplumb/core/internal";
import { isUntouched } from "../checkout/guard.js";
import { FileWriter, orReport } from "../checkout/writer.js";

export interface CheckoutIndexOptions {
	/** Overwrite the files that are there. */
	readonly force?: boolean | undefined;
	/** Only overwrite, and create no file. */
	readonly noCreate?: boolean | undefined;
	/** Record the look of the new files in the index, so that they count as unchanged. */
	readonly updateIndex?: boolean | undefined;
	/** Text to put before each path. For a directory it ends in a slash. */
	readonly prefix?: string | undefined;
	/** Take this side of the paths that are in conflict, and no other paths. */
	readonly stage?: 1 | 2 | 3 | undefined;
	/** Include the paths that are marked skip-worktree. */
	readonly includeSkipped?: boolean | undefined;
}

export interface SkippedPath {
	/** From the top of the work tree. */
	readonly path: string;
	readonly reason: "exists" | "not in index" | "skip-worktree" | "unmerged" | "no such stage" | "failed";
}

export interface Request extends CheckoutIndexOptions {
	/** Write these stages to temporary files, and hand their names to `report`. A stage that is absent has none. */
	readonly temporary?: {
		readonly stages: readonly number[];
		report(path: string, names: (string | undefined)[]): void;
	};
}

/** `paths` start at the directory that was opened. Returns those that were not written. */
export function* copyOut(repo: Repository, paths: readonly string[] | "all", request: Request): Steps<SkippedPath[]> {
	const lock = request.updateIndex && !request.prefix && !request.temporary ? lockIndex(repo) : undefined;
	try {
		const index = readIndex(repo);
		if (request.includeSkipped) index.expand();
		const copier = new Copier(repo, index, request);
		const chosen =
			paths === "all"
				? new Set(index.entries.flatMap(({ path }) => (path.startsWith(repo.prefix) ? path : [])))
				: paths.map((path) => repositoryPath(repo, path));
		const skipped: SkippedPath[] = [];
		for (const path of chosen) {
			const reason = yield* copier.copy(path, paths !== "all");
			if (reason) skipped.push({ path, reason });
			yield;
		}
		if (lock && copier.written.size > 0 && skipped.length === 0) {
			index.entries = index.entries.map((entry) => copier.written.get(entry) ?? entry);
			writeIndex(repo, index, lock);
		}
		return skipped;
	} finally {
		lock?.discard();
	}
}

class Copier {
	/** For each entry, the same with the look of its new file. */
	readonly written = new Map<IndexEntry, IndexEntry>();
	private readonly repo: Repository;
	private readonly index: Index;
	private readonly request: Request;
	private readonly workTree: WorkTree;
	private readonly writer: FileWriter;

	constructor(repo: Repository, index: Index, request: Request) {
		this.repo = repo;
		this.index = index;
		this.request = request;
		this.workTree = new WorkTree(repo, index);
		this.writer = new FileWriter(repo, index, { prefix: request.prefix, cautious: !request.force });
	}

	/** A path that was not asked for by name is passed over in silence if it does not qualify. */
	*copy(path: string, isNamed: boolean): Steps<SkippedPath["reason"] | undefined> {
		const { temporary, stage, includeSkipped } = this.request;
		const present = path.endsWith("/") ? [] : this.index.stagesOf(path);
		const usable = present.filter(({ skipWorktree }) => includeSkipped || !skipWorktree);
		const entries = (temporary?.stages ?? [stage ?? 0]).map((wanted) => usable.find((entry) => entry.stage === wanted));
		const first = entries.find((entry) => entry !== undefined);
		if (first) return yield* temporary ? this.toTemporaryFiles(path, entries) : this.toWorkTree(first);
		if (!isNamed || (usable.length > 0 && entries.length > 1)) return undefined;
		if (usable.length === 0) return present.length === 0 ? "not in index" : "skip-worktree";
		return stage ? "no such stage" : "unmerged";
	}

	private *toWorkTree(entry: IndexEntry): Steps<SkippedPath["reason"] | undefined> {
		const { force, noCreate, prefix } = this.request;
		const stat = this.writer.look(entry.path);
		if (!stat && noCreate) return undefined;
		if (stat && entry.mode === Mode.gitlink && stat.kind === "directory") return undefined;
		if (stat && !prefix && (yield* isUntouched(this.workTree, this.written.get(entry) ?? entry, stat)))
			return undefined;
		if (stat && !force) return "exists";
		const written = yield* orReport(this.repo, this.writer.write(entry));
		if (!written) return "failed";
		this.written.set(entry, written);
		this.index.verified.add(written);
		return undefined;
	}

	private *toTemporaryFiles(path: string, entries: readonly (IndexEntry | undefined)[]): Steps<"failed" | undefined> {
		const names: (string | undefined)[] = [];
		for (const entry of entries) names.push(entry && (yield* orReport(this.repo, this.toTemporaryFile(entry))));
		if (names.some(Boolean)) this.request.temporary?.report(path, names);
		return entries.some((entry, i) => entry && !names[i]) ? "failed" : undefined;
	}

	private *toTemporaryFile(entry: IndexEntry): Steps<string> {
		if (entry.mode === Mode.gitlink) throw new PlumbError("IO", `cannot create temporary submodule ${entry.path}`);
		const name = `.merge_${entry.mode === Mode.symlink ? "link" : "file"}_${randomName()}`;
		yield* this.writer.create(joinPath(this.workTree.root, name), 0o600, this.writer.contentOf(entry));
		return name;
	}
}
