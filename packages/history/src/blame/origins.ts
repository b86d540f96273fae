/** The versions of a file that lines can be blamed on: one for each commit and path. */

import {
	type CommitNode,
	canonicalMode,
	encodeText,
	isRegularMode,
	Mode,
	type ObjectId,
	type Repository,
	readIndex,
	SPACE,
	toHex,
	toLatin1,
} from "@gitplumb/core/internal";
import { compareTrees, Differ, defaultSettings, type FileVersion, Lines } from "@gitplumb/diff/internal";

/** Lines that are consecutive both in the file that is being blamed and in some version of it. They count from 0. */
export interface Span {
	readonly final: number;
	readonly source: number;
	readonly count: number;
	/** A commit that was to be ignored changed them, and they were passed on by likeness, or could not be. */
	readonly ignored: boolean;
	readonly unblamable: boolean;
}

/** From `start` up to `end`, as lines of the version. */
export function part(span: Span, start: number, end: number): Span {
	return { ...span, final: span.final + start - span.source, source: start, count: end - start };
}

export interface Origin {
	readonly commit: CommitNode;
	readonly version: FileVersion;
	/** The id of each tree on the way to it, as far as they are known. */
	readonly trees: readonly ObjectId[];
	/** The lines that it is suspected of. */
	suspected: Span[];
	/** The version in the first parent that has one. */
	previous?: Origin;
	lines?: Lines | undefined;
}

export class Origins {
	readonly differ: Differ;
	private readonly repo: Repository;
	private readonly textconv: boolean;
	private readonly byCommit = new Map<CommitNode, Origin[]>();

	constructor(repo: Repository, textconv: boolean) {
		this.repo = repo;
		this.textconv = textconv;
		this.differ = new Differ(repo, { ...defaultSettings(), renames: "renames" });
	}

	in(commit: CommitNode): readonly Origin[] {
		return this.byCommit.get(commit) ?? [];
	}

	add(commit: CommitNode, version: FileVersion, trees: readonly ObjectId[] = []): Origin {
		const origin = { commit, version, trees, suspected: [] };
		this.byCommit.set(commit, [...this.in(commit), origin]);
		return origin;
	}

	linesOf(origin: Origin): Lines {
		origin.lines ??= this.read(origin.version);
		return origin.lines;
	}

	/** The file at `path`. Trees that are the same as on the way to `neighbour` are not read. */
	find(commit: CommitNode, path: string, neighbour?: Origin): Origin | undefined {
		const known = this.in(commit).find(({ version }) => version.path === path);
		if (known) return known;
		const trees: ObjectId[] = [];
		let entry: { mode: number; id: ObjectId } | undefined = { mode: Mode.directory, id: commit.tree };
		for (const [depth, name] of path.split("/").entries()) {
			if (entry?.mode !== Mode.directory) return undefined;
			if (neighbour && entry.id === neighbour.trees[depth])
				return this.add(commit, neighbour.version, [...trees, ...neighbour.trees.slice(depth)]);
			trees.push(entry.id);
			entry = this.entryOf(entry.id, encodeText(name));
		}
		const isFile = entry && (isRegularMode(entry.mode) || entry.mode === Mode.symlink);
		return entry && isFile ? this.add(commit, { path, ...entry }, trees) : undefined;
	}

	/** The same path in a parent, unless it is a link on one side only. */
	inParent(parent: CommitNode, origin: Origin): Origin | undefined {
		const found = this.find(parent, origin.version.path, origin);
		return found && isRegularMode(found.version.mode) === isRegularMode(origin.version.mode) ? found : undefined;
	}

	renamedFrom(parent: CommitNode, { commit, version: { path } }: Origin): Origin | undefined {
		const { differ, repo } = this;
		const change =
			commit.id === repo.format.zero
				? differ.treeToIndex(parent.tree, readIndex(repo)).find((staged) => staged.path === path)
				: differ.origin(parent.tree, commit.tree, path, "renames");
		return change?.status === "R" && change.before ? this.find(parent, change.before.path) : undefined;
	}

	/** The files of a parent that a commit changed, or all of them. */
	filesIn(parent: CommitNode, commit: CommitNode, all: boolean): FileVersion[] {
		const { repo } = this;
		const changes =
			commit.id === repo.format.zero && !all
				? this.differ.treeToIndex(parent.tree, readIndex(repo))
				: compareTrees(repo, parent.tree, all ? undefined : commit.tree);
		return changes.flatMap(({ before }) => (before && before.mode !== Mode.gitlink ? before : []));
	}

	read(version: FileVersion): Lines {
		return new Lines(this.differ.contents.shown(version, this.textconv));
	}

	/** A blame looks one name up in thousands of trees, so the other entries are not parsed. */
	private entryOf(tree: ObjectId, name: Uint8Array): { mode: number; id: ObjectId } | undefined {
		const { data } = this.repo.objects.read(tree, "tree");
		const { byteLength } = this.repo.format;
		for (let at = 0; at < data.length; ) {
			let start = at;
			while (start < data.length && data[start++] !== SPACE);
			let end = start;
			while (data[end] === name[end - start] && end - start < name.length) end++;
			if (end - start === name.length && data[end] === 0) {
				const mode = canonicalMode(Number.parseInt(toLatin1(data.subarray(at, start)), 8));
				return { mode, id: toHex(data, end + 1, byteLength) };
			}
			while (end < data.length && data[end] !== 0) end++;
			at = end + 1 + byteLength;
		}
		return undefined;
	}
}
