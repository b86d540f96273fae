/** A push waits in an object directory of its own until it is accepted, so a refused one leaves nothing behind. */

import { attempt, type Environment, quotePath, Repository, randomName, removeIfPresent } from "@gitplumb/core/internal";

/** The order in which a pack's files have to appear. Anything else comes after the marks and before the pack. */
const ARRIVAL = [/\.keep$/, /\.promisor$/, /\.pack$/, /\.rev$/, /\.idx$/];

export class Quarantine {
	/** The same repository, which reads from both places and writes to this one. */
	readonly repo: Repository;
	/** What hooks need in order to see it too. */
	readonly env: Environment;
	private readonly home: Repository;
	private readonly directory: string;

	constructor(home: Repository) {
		const { context, storage } = home;
		const objects = home.gitPath("objects");
		const separator = context.host.system.platform === "windows" ? ";" : ":";
		const quoted = quotePath(objects, false);
		const listed = quoted === objects && objects.includes(separator) ? `"${objects}"` : quoted;
		this.home = home;
		this.directory = `${objects}/tmp_objdir-incoming-${randomName()}`;
		this.env = {
			GIT_OBJECT_DIRECTORY: this.directory,
			GIT_QUARANTINE_PATH: this.directory,
			GIT_ALTERNATE_OBJECT_DIRECTORIES: [context.env.GIT_ALTERNATE_OBJECT_DIRECTORIES || [], listed]
				.flat()
				.join(separator),
		};
		this.repo = new Repository({ ...context, env: { ...context.env, ...this.env } }, home.location);
		storage.makeDirectories(`${this.directory}/pack`);
	}

	/** Where a file of the quarantine is once it has been let in. */
	finalPath(path: string): string {
		return this.home.gitPath("objects") + path.slice(this.directory.length);
	}

	migrate(): void {
		const { files, storage } = this.home;
		const rank = (path: string): number => ARRIVAL.findIndex((pattern) => pattern.test(path));
		this.repo.close();
		for (const path of this.filesBelow(this.directory).sort((a, b) => rank(a) - rank(b))) {
			const target = this.finalPath(path);
			// What is there has the same name because it has the same content. Touching it keeps `gc` away.
			if ((files.lstat(target)?.size ?? 0) > 0 && attempt(() => files.touch(target))) continue;
			storage.inDirectoryOf(target, () => files.rename(path, target));
		}
		this.discard();
	}

	/** Never throws, so it is safe in `finally`. */
	discard(): void {
		this.repo.close();
		attempt(() => removeTree(this.home, this.directory));
	}

	private filesBelow(directory: string): string[] {
		return (this.home.files.list(directory) ?? []).flatMap(({ name, kind }) =>
			kind === "directory" ? this.filesBelow(`${directory}/${name}`) : `${directory}/${name}`,
		);
	}
}

/** It follows no symbolic link. */
export function removeTree(repo: Repository, path: string): void {
	const { files } = repo;
	if (files.lstat(path)?.kind !== "directory") removeIfPresent(files, path);
	else {
		for (const { name } of files.list(path) ?? []) removeTree(repo, `${path}/${name}`);
		files.removeDirectory(path);
	}
}
