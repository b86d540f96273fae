/** What a check may ask of the learner's repository. A question about something absent has no answer, and never fails. */

import {
	attempt,
	type Commit,
	decodeText,
	findObject,
	type IndexEntry,
	type ObjectId,
	type ObjectType,
	type ReflogEntry,
	type Repository,
	readCommit,
	readIndex,
	readText,
	resolvePath,
	splitMessage,
	unlessRefused,
	walkTree,
} from "@gitplumb/core/internal";

export interface SeenCommit extends Commit {
	readonly id: ObjectId;
	readonly subject: string;
}

export class Scene {
	private readonly repo: Repository;

	constructor(repo: Repository) {
		this.repo = repo;
	}

	/** Any name that `rev-parse` takes. */
	id(name: string): ObjectId | undefined {
		let id: ObjectId | undefined;
		attempt(() => {
			id = findObject(this.repo, name)?.id;
		});
		return id;
	}

	/** Whether both names lead to one object. */
	same(name: string, other: string | undefined): boolean {
		const id = this.id(name);
		return id !== undefined && other !== undefined && id === this.id(other);
	}

	/** The branch that HEAD names, without `refs/heads/`. */
	branch(): string | undefined {
		return this.repo.refs.currentBranch()?.replace(/^refs\/heads\//, "");
	}

	/** Oldest first. */
	reflog(ref: string): ReflogEntry[] {
		return this.repo.refs.readLog(ref);
	}

	/** A path from the top of the work tree. */
	file(path: string): string | undefined {
		return unlessRefused(() => readText(this.repo.files, this.pathOf(path)));
	}

	isExecutable(path: string): boolean {
		return this.repo.files.isExecutable(this.pathOf(path));
	}

	entry(path: string, stage = 0): IndexEntry | undefined {
		return readIndex(this.repo).get(path, stage);
	}

	/** The content of a blob, by a name such as `HEAD:file`, or `:file` for the index's. */
	blob(name: string): string | undefined {
		const id = this.id(name);
		const isBlob = id !== undefined && this.repo.objects.info(id)?.type === "blob";
		return isBlob ? decodeText(this.repo.objects.read(id).data) : undefined;
	}

	/** Every object in the store, whether or not anything leads to it. */
	objects(type?: ObjectType): ObjectId[] {
		const { objects } = this.repo;
		return [...objects.allIds()].filter((id) => !type || objects.info(id)?.type === type);
	}

	hasBlob(content: string): boolean {
		return this.objects("blob").some((id) => this.blob(id) === content);
	}

	isPacked(id: ObjectId | undefined): boolean {
		return id !== undefined && this.repo.objects.isPacked(id);
	}

	isLoose(id: ObjectId): boolean {
		return this.repo.files.stat(this.repo.gitPath(`objects/${id.slice(0, 2)}/${id.slice(2)}`)) !== undefined;
	}

	isDelta(id: ObjectId | undefined): boolean {
		return id !== undefined && this.repo.objects.footprint(id)?.deltaBase !== undefined;
	}

	commit(name: string): SeenCommit | undefined {
		const id = this.id(`${name}^{commit}`);
		const commit = id && readCommit(this.repo, id);
		return commit ? { ...commit, id, subject: splitMessage(commit.message).subject } : undefined;
	}

	commits(): SeenCommit[] {
		return this.objects("commit").flatMap((id) => this.commit(id) ?? []);
	}

	/** The stored tree that `write-tree` would name, if there is one. */
	treeOfIndex(): ObjectId | undefined {
		const listed = (entries: readonly Pick<IndexEntry, "path" | "id">[]): string =>
			entries.map(({ path, id }) => `${id} ${path}`).join("\n");
		const staged = listed(readIndex(this.repo).entries);
		const trees = new Set(this.objects("tree"));
		return [...trees].find(
			(tree) => listed([...walkTree(this.repo, tree)].filter(({ id }) => !trees.has(id))) === staged,
		);
	}

	private pathOf(path: string): string {
		return resolvePath(this.repo.requireWorkTree(), path);
	}
}
