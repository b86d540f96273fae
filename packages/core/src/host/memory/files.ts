/** A POSIX file system in memory: directories, files, symbolic links and permission bits. */

import { allocate, NO_BYTES } from "../../bytes/bytes.js";
import { FileError, isFileError } from "../../errors.js";
import { decodeText, encodeText } from "../../text/encoding.js";
import type { DirectoryEntry, FileStat, Files, OpenFile } from "../host.js";

interface Inode {
	readonly kind: "file" | "directory" | "symlink";
	readonly number: number;
	readonly children: Map<string, Inode>;
	/** A file's bytes or a link's target, with room to grow beyond `size`. */
	data: Uint8Array;
	size: number;
	permissions: number;
	modified: number;
}

/** Where a path leads: the directory that would hold it, and what is there now. */
interface Place {
	readonly parent: Inode;
	readonly name: string;
	readonly inode: Inode | undefined;
	readonly realPath: string;
}

const UMASK = 0o022;
const MAX_LINKS = 40;

export class MemoryFiles implements Files {
	private inodeCount = 0;
	private lastTime = 0;
	private readonly root: Inode = this.newInode("directory", 0o777);

	stat(path: string): FileStat | undefined {
		const inode = this.look(path, true)?.inode;
		return inode && statOf(inode);
	}

	lstat(path: string): FileStat | undefined {
		const inode = this.look(path, false)?.inode;
		return inode && statOf(inode);
	}

	read(path: string): Uint8Array | undefined {
		const inode = this.look(path, true)?.inode;
		if (inode?.kind === "directory") throw new FileError("EISDIR", "read", path);
		return inode?.data.slice(0, inode.size);
	}

	list(path: string): DirectoryEntry[] | undefined {
		const inode = this.look(path, true)?.inode;
		return inode?.kind === "directory" ? [...inode.children].map(([name, { kind }]) => ({ name, kind })) : undefined;
	}

	readLink(path: string): string {
		const inode = this.existing("read the link", path, false);
		if (inode.kind !== "symlink") throw new FileError("EINVAL", "read the link", path);
		return decodeText(inode.data);
	}

	realPath(path: string): string | undefined {
		const place = this.look(path, true);
		return place?.inode && place.realPath;
	}

	isExecutable(path: string): boolean {
		return ((this.stat(path)?.permissions ?? 0) & 0o111) !== 0;
	}

	open(path: string): OpenFile {
		return this.handle(path, this.existing("open", path, true));
	}

	create(path: string, permissions: number): OpenFile {
		return this.handle(path, this.add("create", path, this.newInode("file", permissions)));
	}

	append(path: string): OpenFile {
		const { inode } = this.locate("append to", path, true);
		if (inode?.kind === "directory") throw new FileError("EISDIR", "append to", path);
		return inode ? this.handle(path, inode) : this.create(path, 0o666);
	}

	rename(from: string, to: string): void {
		const action = `rename '${from}' to`;
		const inode = this.existing(action, from, false);
		const source = this.locate(action, from, false);
		const target = this.locate(action, to, false);
		if (target.inode && target.inode !== inode) {
			const wasDirectory = target.inode.kind === "directory";
			if (wasDirectory !== (inode.kind === "directory")) {
				throw new FileError(wasDirectory ? "EISDIR" : "ENOTDIR", action, to);
			}
			if (target.inode.children.size > 0) throw new FileError("ENOTEMPTY", action, to);
		}
		source.parent.children.delete(source.name);
		target.parent.children.set(target.name, inode);
	}

	remove(path: string): void {
		if (this.existing("unlink", path, false).kind === "directory") throw new FileError("EISDIR", "unlink", path);
		this.unlink(path);
	}

	makeDirectory(path: string): void {
		this.add("create directory", path, this.newInode("directory", 0o777));
	}

	removeDirectory(path: string): void {
		const inode = this.existing("remove directory", path, false);
		if (inode.kind !== "directory") throw new FileError("ENOTDIR", "remove directory", path);
		if (inode.children.size > 0) throw new FileError("ENOTEMPTY", "remove directory", path);
		this.unlink(path);
	}

	makeLink(target: string, path: string): void {
		const link = this.add("create the link", path, this.newInode("symlink", 0o777));
		link.data = encodeText(target);
		link.size = link.data.length;
	}

	makeHardLink(existing: string, path: string): void {
		this.add("create the link", path, this.existing("create the link", existing, false));
	}

	setPermissions(path: string, permissions: number): void {
		this.existing("chmod", path, true).permissions = permissions;
	}

	truncate(path: string, size: number): void {
		this.resize(this.existing("truncate", path, true), size);
	}

	touch(path: string, seconds?: number): void {
		this.existing("touch", path, true).modified = seconds === undefined ? this.tick() : seconds * 1e6;
	}

	diskUsage(path: string): number {
		return this.existing("stat", path, false).size;
	}

	private handle(path: string, inode: Inode): OpenFile {
		let cursor = 0;
		return {
			stat: () => statOf(inode),
			read(into, position) {
				if (inode.kind === "directory") throw new FileError("EISDIR", "read", path);
				const start = position ?? cursor;
				const piece = inode.data.subarray(start, Math.min(inode.size, start + into.length));
				into.set(piece);
				if (position === undefined) cursor += piece.length;
				return piece.length;
			},
			write: (data): void => {
				this.resize(inode, inode.size + data.length);
				inode.data.set(data, inode.size - data.length);
			},
			sync(): void {},
			close(): void {},
		};
	}

	private resize(inode: Inode, size: number): void {
		if (size > inode.data.length) {
			const larger = allocate(Math.max(size, inode.size * 2));
			larger.set(inode.data);
			inode.data = larger;
		}
		inode.data.fill(0, size, inode.size);
		inode.size = size;
		inode.modified = this.tick();
	}

	/** Microseconds that never repeat, so that every change shows in a file's time. */
	private tick(): number {
		this.lastTime = Math.max(this.lastTime + 1, Date.now() * 1000);
		return this.lastTime;
	}

	private newInode(kind: Inode["kind"], permissions: number): Inode {
		const blank = { children: new Map<string, Inode>(), data: NO_BYTES, size: 0 };
		return { ...blank, kind, number: ++this.inodeCount, permissions: permissions & ~UMASK, modified: this.tick() };
	}

	private add(action: string, path: string, inode: Inode): Inode {
		const place = this.locate(action, path, false);
		if (place.inode) throw new FileError("EEXIST", action, path);
		place.parent.children.set(place.name, inode);
		return inode;
	}

	private unlink(path: string): void {
		const { parent, name } = this.locate("unlink", path, false);
		parent.children.delete(name);
	}

	private existing(action: string, path: string, followLast: boolean): Inode {
		const { inode } = this.locate(action, path, followLast);
		if (!inode) throw new FileError("ENOENT", action, path);
		return inode;
	}

	private look(path: string, followLast: boolean): Place | undefined {
		try {
			return this.locate("stat", path, followLast);
		} catch (error) {
			if (isFileError(error, "ENOENT", "ENOTDIR")) return undefined;
			throw error;
		}
	}

	private locate(action: string, path: string, followLast: boolean): Place {
		const pending = path.split("/").filter((name) => name !== "");
		const trail: { name: string; inode: Inode | undefined }[] = [];
		const inodeAt = (depth: number): Inode | undefined => (depth > 0 ? trail[depth - 1]?.inode : this.root);
		for (let links = 0; pending.length > 0; ) {
			const name = pending.shift() as string;
			const directory = inodeAt(trail.length);
			if (directory?.kind !== "directory") throw new FileError(directory ? "ENOTDIR" : "ENOENT", action, path);
			const inode = directory.children.get(name);
			if (name === "..") trail.pop();
			else if (inode?.kind === "symlink" && (followLast || pending.length > 0)) {
				if (++links > MAX_LINKS) throw new FileError("ELOOP", action, path);
				const target = decodeText(inode.data);
				if (target.startsWith("/")) trail.length = 0;
				pending.unshift(...target.split("/").filter((part) => part !== ""));
			} else if (name !== ".") trail.push({ name, inode });
		}
		return {
			parent: inodeAt(trail.length - 1) as Inode,
			name: trail.at(-1)?.name ?? "",
			inode: inodeAt(trail.length),
			realPath: `/${trail.map((step) => step.name).join("/")}`,
		};
	}
}

function statOf({ kind, permissions, size, modified, number }: Inode): FileStat {
	const seconds = Math.floor(modified / 1e6);
	const nanos = (modified % 1e6) * 1000;
	const times = { mtime: seconds, mtimeNanos: nanos, ctime: seconds, ctimeNanos: nanos };
	return { kind, permissions, size, ...times, dev: 0, ino: number, uid: 0, gid: 0 };
}
