/** The files that are searched: those of the work tree, the index, a tree or a plain directory. */

import {
	badInput,
	compareText,
	Gitmodules,
	type IgnoreRules,
	isFileError,
	isNestedRepository,
	isRegularMode,
	joinPath,
	Mode,
	type ObjectId,
	openSubmodule,
	type Pathspec,
	PlumbError,
	peel,
	peelTo,
	type Repository,
	readIndex,
	unlessRefused,
	walkTree,
} from "@gitplumb/core/internal";

export interface Source {
	/** From the top of the work tree. Empty for a blob that was named by its id. */
	readonly path: string;
	/** The tree or blob as the user named it, if the file comes from one. */
	readonly revision?: string;
	readonly isWholeRevision?: boolean;
	/** Nothing if there is no regular file to read. */
	read(): Uint8Array | undefined;
}

export interface Revision {
	readonly name: string;
	readonly id: ObjectId;
	readonly path?: string | undefined;
}

export interface Scope {
	readonly pathspec: Pathspec;
	/** How many directories deep to go below each path that was named. Negative for no limit. */
	readonly maxDepth: number;
	readonly submodules: boolean;
}

function isInScope({ pathspec, maxDepth }: Scope, path: string): boolean {
	if (!pathspec.matches(path)) return false;
	const isNear = (start: string): boolean => path.slice(joinPath(start, "").length).split("/").length <= maxDepth + 1;
	return (
		maxDepth < 0 || pathspec.itemsMatching(path).some((item) => item.matchKind(path) !== "inside" || isNear(item.path))
	);
}

function fileSource(repo: Repository, file: string, path: string): Source {
	const { files, context } = repo;
	const read = (): Uint8Array | undefined => {
		try {
			return files.lstat(file)?.kind === "file" ? files.read(file) : undefined;
		} catch (error) {
			if (!isFileError(error)) throw error;
			context.notify(`error: failed to stat '${path}': ${error.reason}`);
			return undefined;
		}
	};
	return { path, read };
}

/** `base` is where `repo` lies in the outermost work tree, if it is a submodule. */
export function* trackedSources(repo: Repository, scope: Scope, cached: boolean, base = ""): Iterable<Source> {
	const index = readIndex(repo);
	const top = cached ? "" : repo.requireWorkTree();
	if (cached) index.expand();
	let previous: string | undefined;
	for (const { path: own, mode, id, stage, skipWorktree, assumeUnchanged, intentToAdd } of index.entries) {
		const path = base + own;
		if (own === previous || (skipWorktree && !cached)) continue;
		previous = own;
		if (mode === Mode.gitlink && scope.submodules && scope.pathspec.mayMatchInside(path))
			yield* inSubmodule(repo, own, (inner) => trackedSources(inner, scope, cached, `${path}/`));
		if (!isRegularMode(mode) || !isInScope(scope, path)) continue;
		if (!cached && !assumeUnchanged) yield fileSource(repo, joinPath(top, own), path);
		else if (stage === 0 && !intentToAdd) yield { path, read: () => repo.objects.read(id, "blob").data };
	}
}

export function* revisionSources(repo: Repository, scope: Scope, revision: Revision, base = ""): Iterable<Source> {
	const { name, id, path: ownPath = "" } = revision;
	const object = peel(repo, id);
	if (!object) throw new PlumbError("MISSING_OBJECT", `unable to parse object: ${name}`);
	if (object.type === "blob") {
		yield { path: ownPath, revision: name, isWholeRevision: true, read: () => repo.objects.read(object.id).data };
		return;
	}
	const tree = peelTo(repo, object.id, "tree");
	if (!tree) throw badInput(`unable to read tree (${object.id})`);
	for (const entry of walkTree(repo, tree, ({ path }) => scope.pathspec.mayMatchInside(base + path))) {
		const path = base + entry.path;
		if (entry.mode === Mode.gitlink && scope.submodules && scope.pathspec.mayMatchInside(path))
			yield* inSubmodule(repo, entry.path, (inner) =>
				revisionSources(inner, scope, { name, id: entry.id }, `${path}/`),
			);
		if (isRegularMode(entry.mode) && isInScope(scope, path))
			yield { path, revision: name, read: () => repo.objects.read(entry.id, "blob").data };
	}
}

function* inSubmodule(repo: Repository, path: string, list: (inner: Repository) => Iterable<Source>): Iterable<Source> {
	const inner =
		repo.workTree !== undefined && new Gitmodules(repo, readIndex(repo)).isActive(path) && openSubmodule(repo, path);
	if (!inner) return;
	try {
		yield* list(inner);
	} finally {
		inner.close();
	}
}

/** Every file on disk, tracked or not. */
export function directorySources(
	repo: Repository,
	scope: Scope,
	{ rules, entersRepositories }: { rules: IgnoreRules | undefined; entersRepositories: boolean },
): Source[] {
	const top = repo.requireWorkTree();
	const paths: string[] = [];
	const visit = (base: string): void => {
		for (const { name, kind } of unlessRefused(() => repo.files.list(joinPath(top, base))) ?? []) {
			const path = base + name;
			if (name === ".git" || rules?.isIgnored(path, kind === "directory")) continue;
			if (kind === "file" && isInScope(scope, path)) paths.push(path);
			if (kind !== "directory" || !scope.pathspec.mayMatchInside(path)) continue;
			if (entersRepositories || !isNestedRepository(repo, path)) visit(`${path}/`);
		}
	};
	visit("");
	return paths.sort(compareText).map((path) => fileSource(repo, joinPath(top, path), path));
}
