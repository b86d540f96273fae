/** Where the files store keeps each thing, and how each is locked. */

import { NO_BYTES } from "../../bytes/bytes.js";
import { isSameVersion } from "../../host/files.js";
import type { FileStat } from "../../host/host.js";
import type { Repository } from "../../repository/repository.js";
import { type LockFile, takeLock } from "../../storage/pending-file.js";
import { locateRef, type RefHomes } from "../name.js";
import { removeEmptyParents } from "./loose.js";
import { PackedRefs } from "./packed.js";

export class FilesLayout {
	readonly repo: Repository;
	readonly homes: RefHomes;
	readonly packedPath: string;
	private cached: { stat: FileStat | undefined; refs: PackedRefs } | undefined;

	constructor(repo: Repository, homes: RefHomes) {
		this.repo = repo;
		this.homes = homes;
		this.packedPath = `${homes.common}/packed-refs`;
	}

	refPath(ref: string): string {
		const { home, name } = locateRef(this.homes, ref);
		return `${home}/${name}`;
	}

	logPath(ref: string): string {
		const { home, name } = locateRef(this.homes, ref);
		return `${home}/logs/${name}`;
	}

	/** `packed-refs` as it is now. It is read again only when it has been replaced. */
	packed(): PackedRefs {
		const { files, format } = this.repo;
		const stat = files.stat(this.packedPath);
		if (!this.cached || !isSameVersion(stat, this.cached.stat)) {
			this.cached = {
				stat,
				refs: new PackedRefs((stat && files.read(this.packedPath)) ?? NO_BYTES, format, this.packedPath),
			};
		}
		return this.cached.refs;
	}

	lockRef(name: string): LockFile {
		const timeout = this.repo.config.integer("core.filesRefLockTimeout") ?? 100;
		return takeLock(this.repo.storage, this.refPath(name), { timeout, makeDirectories: true, component: "reference" });
	}

	lockPacked(): LockFile {
		const timeout = this.repo.config.integer("core.packedRefsTimeout") ?? 1000;
		return takeLock(this.repo.storage, this.packedPath, { timeout, followLinks: true });
	}

	removeEmptyDirectories(ref: string): void {
		const { home, name } = locateRef(this.homes, ref);
		for (const root of [home, `${home}/logs`]) removeEmptyParents(this.repo.files, root, name);
	}
}
