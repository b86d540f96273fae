/** The files of the work tree, as they compare with the index and as they would be stored. */

import { type Content, contentOf, contentOfFile } from "../bytes/content.js";
import { Converter } from "../convert/converter.js";
import { hasCode, isFileError } from "../errors.js";
import type { FileStat } from "../host/host.js";
import { joinPath, leadingDirectories } from "../host/path.js";
import { type IndexEntry, STAT_FIELDS, type StatData, statDataOf } from "../index/entry.js";
import type { Index } from "../index/index.js";
import { hashOnly } from "../objects/database.js";
import { canonicalMode, isRegularMode, Mode } from "../objects/mode.js";
import type { ObjectId } from "../objects/object.js";
import type { Repository } from "../repository/repository.js";
import { finish, type Steps } from "../steps.js";
import { encodeText } from "../text/encoding.js";
import { submoduleHead } from "./submodule.js";

/** What a look at a file, without reading it, says: `"touched"` files may or may not have changed. */
export type Appearance = "same" | "touched" | "different";

export class WorkTree {
	readonly root: string;
	private readonly repo: Repository;
	private readonly index: Index;
	private readonly converter: Converter;
	private readonly comparedFields: readonly (keyof StatData)[];
	private readonly trustsExecutableBit: boolean;
	private readonly hasSymlinks: boolean;
	private readonly realDirectories = new Set<string>();
	/** One of those, with a final slash; or the top. */
	private lastReal = "";

	constructor(repo: Repository, index: Index) {
		const { config } = repo;
		this.repo = repo;
		this.index = index;
		this.root = repo.requireWorkTree();
		this.converter = new Converter(repo, index);
		this.trustsExecutableBit = config.boolean("core.fileMode") ?? true;
		this.hasSymlinks = config.boolean("core.symlinks") ?? true;
		const trustsCtime = config.boolean("core.trustCtime") ?? true;
		// The device number changes across mounts of a network file system, so it is never compared.
		const fields = STAT_FIELDS.filter((field) => field !== "dev" && (trustsCtime || !field.startsWith("ctime")));
		this.comparedFields = config.string("core.checkStat")?.toLowerCase() === "minimal" ? ["mtime", "size"] : fields;
	}

	pathOf(path: string): string {
		return joinPath(this.root, path);
	}

	/** Whether a directory on the way to `path` is a symbolic link, through which nothing may be staged. */
	isBeyondSymlink(path: string): boolean {
		const { lastReal } = this;
		// Paths come in order, so most lie where the one before did.
		if (path.startsWith(lastReal) && !path.includes("/", lastReal.length)) return false;
		for (const directory of leadingDirectories(path)) {
			if (this.realDirectories.has(directory)) continue;
			const kind = this.repo.files.lstat(this.pathOf(directory))?.kind;
			if (kind !== "directory") return kind === "symlink";
			this.realDirectories.add(directory);
		}
		this.lastReal = path.slice(0, path.lastIndexOf("/") + 1);
		return false;
	}

	/** The file at `path`, unless it is missing or lies beyond a symbolic link. */
	stat(path: string): FileStat | undefined {
		return this.isBeyondSymlink(path) ? undefined : this.repo.files.lstat(this.pathOf(path));
	}

	/** Like `stat`, but a directory that may not be searched is reported, and the work goes on. */
	statOrWarn(path: string): FileStat | "unreachable" | undefined {
		try {
			return this.stat(path);
		} catch (error) {
			if (!isFileError(error, "EACCES", "EPERM")) throw error;
			this.repo.context.notify(`${path}: ${error.reason}`);
			return "unreachable";
		}
	}

	/** The mode to record. Where the file system cannot tell, that of the `previous` entry stays. */
	modeOf(stat: FileStat, previous: IndexEntry | undefined): number {
		if (stat.kind !== "file") return stat.kind === "symlink" ? Mode.symlink : Mode.gitlink;
		if (!this.hasSymlinks && previous?.mode === Mode.symlink) return Mode.symlink;
		if (this.trustsExecutableBit) return canonicalMode(0o100000 | stat.permissions);
		return previous && isRegularMode(previous.mode) ? previous.mode : Mode.file;
	}

	/** The id that the file has as a blob, after conversion. With `write`, the blob is stored too. */
	*blobOf(path: string, stat: FileStat, write: boolean): Steps<ObjectId> {
		const { files, objects, context, format } = this.repo;
		const hash = (content: Content): Steps<ObjectId> =>
			write ? objects.store("blob", content) : hashOnly(context, format, "blob", content, this.pathOf(path));
		if (stat.kind === "symlink") return yield* hash(contentOf(encodeText(files.readLink(this.pathOf(path)))));
		const file = files.open(this.pathOf(path));
		try {
			return yield* hash(this.converter.toRepository(path, contentOfFile(file, stat.size, path), write));
		} finally {
			file.close();
		}
	}

	appearance(entry: IndexEntry, stat: FileStat): Appearance {
		if (entry.intentToAdd || stat.kind === "other" || this.modeOf(stat, entry) !== entry.mode) return "different";
		// A submodule that is not checked out has not changed.
		if (entry.mode === Mode.gitlink)
			return (submoduleHead(this.repo, entry.path) ?? entry.id) === entry.id ? "same" : "different";
		const now = statDataOf(stat);
		if (entry.stat.size === 0 && entry.id !== this.repo.format.emptyBlob) return "touched";
		if (entry.stat.size !== 0 && now.size !== entry.stat.size) return "different";
		return isIdentical(now, entry.stat) || this.comparedFields.every((field) => now[field] === entry.stat[field])
			? "same"
			: "touched";
	}

	/**
	 * Whether an entry's file was written no earlier than the index. It could then have changed again within
	 * the same tick of the clock, and would look the same.
	 */
	isRacy(entry: IndexEntry): boolean {
		return entry.mode !== Mode.gitlink && this.index.timestamp > 0 && entry.stat.mtime >= this.index.timestamp;
	}

	/** Reads the file only if its appearance leaves a doubt. One that may not be read counts as modified. */
	*isModified(entry: IndexEntry, stat: FileStat): Steps<boolean> {
		const appearance = this.appearance(entry, stat);
		if (appearance === "different") return true;
		if (appearance === "same" && !this.isRacy(entry)) return false;
		try {
			return (yield* this.blobOf(entry.path, stat, false)) !== entry.id;
		} catch (error) {
			if (isFileError(error, "EACCES", "EPERM")) return true;
			throw error;
		}
	}

	/**
	 * A new index file is younger than all its entries, so the doubt about racy ones would be forgotten.
	 * Those that have in fact changed get the size 0, which makes every later look read the file.
	 */
	markRacyChanges(): void {
		for (const [position, entry] of this.index.entries.entries()) {
			if (!this.isRacy(entry) || this.index.verified.has(entry)) continue;
			let isHidden = true;
			try {
				const stat = this.stat(entry.path);
				// Most builds of Git compare whole seconds, so a file that is only touched here may look the same there.
				isHidden =
					stat !== undefined && this.appearance(entry, stat) !== "different" && finish(this.isModified(entry, stat));
			} catch (error) {
				// A file that cannot be read cannot be vouched for.
				if (!hasCode(error, "IO", "PROGRAM_FAILED", "BAD_INPUT")) throw error;
			}
			if (isHidden) this.index.amend(position, { stat: { ...entry.stat, size: 0 } });
		}
	}
}

/** Nearly every file passes this, and naming the fields is many times quicker than going through a list of them. */
function isIdentical(a: StatData, b: StatData): boolean {
	const isSameTime =
		a.mtime === b.mtime && a.mtimeNanos === b.mtimeNanos && a.ctime === b.ctime && a.ctimeNanos === b.ctimeNanos;
	return isSameTime && a.ino === b.ino && a.size === b.size && a.uid === b.uid && a.gid === b.gid;
}
