import type { BigIntStats, Dirent } from "node:fs";
import { decodeText, encodeText, hasRawBytes } from "../../text/encoding.js";
import type { DirectoryEntry, FileKind, FileStat, Files, OpenFile } from "../host.js";
import { errnoOf, fs, refusal, systemCall } from "./builtins.js";
import { quickened } from "./quick-stat.js";
import { lstatAhead } from "./stat-ahead.js";

const STAT_OPTIONS = { bigint: true, throwIfNoEntry: false } as const;
const NANOS_PER_SECOND = 1_000_000_000n;
const SMALL_FILE = 4096;
const MAX_TRANSFER = 2 ** 30;

/** Node would replace the bytes that are not UTF-8 in a string, but passes a `Buffer` on as it is. */
function native(path: string): string | Buffer {
	return hasRawBytes(path) ? Buffer.from(encodeText(path)) : path;
}

export function withForwardSlashes(path: string): string {
	return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

/** A plain view, because `Buffer.slice` shares memory where `Uint8Array.slice` copies it. */
export function plainBytes(buffer: Uint8Array): Uint8Array {
	return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

function look<T>(action: string, path: string, call: (path: string | Buffer) => T): T | undefined {
	try {
		return call(native(path));
	} catch (error) {
		if (errnoOf(error) === "ENOENT" || errnoOf(error) === "ENOTDIR") return undefined;
		throw refusal(error, action, path);
	}
}

/** Many files that are asked for do not exist, and an exception costs more than a look. */
function readWhole(file: string | Buffer, seen: FileStat | undefined = stat(file)): Uint8Array | undefined {
	if (!seen) return undefined;
	if (seen.kind === "file" && seen.size > 0 && seen.size < SMALL_FILE) {
		// One byte more shows whether it is still the file that was looked at.
		const room = Buffer.allocUnsafe(seen.size + 1);
		const descriptor = fs.openSync(file, "r");
		try {
			if (fs.readSync(descriptor, room, 0, room.length, 0) === seen.size)
				return new Uint8Array(room.buffer, room.byteOffset, seen.size);
		} finally {
			fs.closeSync(descriptor);
		}
	}
	return plainBytes(fs.readFileSync(file));
}

/** As with a listing, the string is quicker, and right unless Node has had to replace a byte. */
function resolveLinks(file: string | Buffer): string {
	const path = fs.realpathSync.native(file);
	return withForwardSlashes(path.includes("\ufffd") ? decodeText(fs.realpathSync.native(file, "buffer")) : path);
}

function kindOf(entry: BigIntStats | Dirent<string | Buffer>): FileKind {
	if (entry.isFile()) return "file";
	if (entry.isDirectory()) return "directory";
	return entry.isSymbolicLink() ? "symlink" : "other";
}

/** Names as strings are far quicker to get, and are right unless Node has had to replace a byte. */
function listDirectory(directory: string | Buffer): DirectoryEntry[] {
	try {
		const entries = fs.readdirSync(directory, { withFileTypes: true });
		if (!entries.some(({ name }) => name.includes("\ufffd")))
			return entries.map((entry) => ({ name: entry.name, kind: kindOf(entry) }));
	} catch (error) {
		// Where a listing has no kinds Node looks each name up, and does not find one that it has mangled.
		if (errnoOf(error) !== "ENOENT") throw error;
	}
	return fs
		.readdirSync(directory, { encoding: "buffer", withFileTypes: true })
		.map((entry) => ({ name: decodeText(entry.name), kind: kindOf(entry) }));
}

function toStat(stats: BigIntStats): FileStat {
	const [mtime, mtimeNanos] = splitTime(stats.mtimeNs);
	const [ctime, ctimeNanos] = splitTime(stats.ctimeNs);
	return {
		kind: kindOf(stats),
		permissions: Number(stats.mode) & 0o7777,
		size: Number(stats.size),
		mtime,
		mtimeNanos,
		ctime,
		ctimeNanos,
		dev: Number(BigInt.asUintN(32, stats.dev)),
		ino: Number(BigInt.asUintN(32, stats.ino)),
		uid: Number(stats.uid),
		gid: Number(stats.gid),
	};
}

function splitTime(nanos: bigint): [number, number] {
	const fraction = ((nanos % NANOS_PER_SECOND) + NANOS_PER_SECOND) % NANOS_PER_SECOND;
	return [Number((nanos - fraction) / NANOS_PER_SECOND), Number(fraction)];
}

function openFile(action: string, path: string, flags: string, permissions?: number): OpenFile {
	const descriptor = systemCall(action, path, () => fs.openSync(native(path), flags, permissions));
	return {
		stat: () => systemCall("stat", path, () => toStat(fs.fstatSync(descriptor, { bigint: true }))),
		read: (into, position) =>
			systemCall("read", path, () => {
				let filled = 0;
				for (let count = -1; count !== 0 && filled < into.length; filled += count) {
					const at = position === undefined ? null : position + filled;
					count = fs.readSync(descriptor, into, filled, Math.min(into.length - filled, MAX_TRANSFER), at);
				}
				return filled;
			}),
		write: (data) =>
			systemCall("write", path, () => {
				for (let done = 0; done < data.length; ) {
					done += fs.writeSync(descriptor, data, done, Math.min(data.length - done, MAX_TRANSFER));
				}
			}),
		sync: () => systemCall("sync", path, () => fs.fsyncSync(descriptor)),
		close: () => systemCall("close", path, () => fs.closeSync(descriptor)),
	};
}

const stat = quickened("stat", (file) => {
	const stats = fs.statSync(file, STAT_OPTIONS);
	return stats && toStat(stats);
});

function plainLstat(file: string | Buffer): FileStat | undefined {
	const stats = fs.lstatSync(file, STAT_OPTIONS);
	return stats && toStat(stats);
}

const lstat = quickened("lstat", plainLstat);

export const nodeFiles: Files = {
	stat: (path) => look("stat", path, stat),
	lstat: (path) => look("stat", path, lstat),
	lstatAhead: (prefix, paths) => lstatAhead(prefix, paths, plainLstat),
	read: (path, seen) => look("read", path, (file) => readWhole(file, seen)),
	list: (path) => look("list", path, listDirectory),
	readLink: (path) =>
		systemCall("read the link", path, () => withForwardSlashes(decodeText(fs.readlinkSync(native(path), "buffer")))),
	realPath: (path) => look("resolve", path, resolveLinks),
	isExecutable(path) {
		try {
			fs.accessSync(native(path), fs.constants.X_OK);
			return true;
		} catch {
			return false;
		}
	},
	open: (path) => openFile("open", path, "r"),
	create: (path, permissions) => openFile("create", path, "wx", permissions),
	append: (path) => openFile("append to", path, "a"),
	rename: (from, to) => systemCall(`rename '${from}' to`, to, () => fs.renameSync(native(from), native(to))),
	remove: (path) => systemCall("unlink", path, () => fs.unlinkSync(native(path))),
	makeDirectory: (path) => systemCall("create directory", path, () => void fs.mkdirSync(native(path))),
	removeDirectory: (path) => systemCall("remove directory", path, () => fs.rmdirSync(native(path))),
	makeLink: (target, path) => systemCall("create the link", path, () => fs.symlinkSync(native(target), native(path))),
	makeHardLink: (existing, path) =>
		systemCall("create the link", path, () => fs.linkSync(native(existing), native(path))),
	setPermissions: (path, permissions) => systemCall("chmod", path, () => fs.chmodSync(native(path), permissions)),
	truncate: (path, size) => systemCall("truncate", path, () => fs.truncateSync(native(path), size)),
	touch: (path, seconds = Date.now() / 1000) =>
		systemCall("touch", path, () => fs.utimesSync(native(path), seconds, seconds)),
	diskUsage: (path) => systemCall("stat", path, () => fs.lstatSync(native(path)).blocks * 512),
};
