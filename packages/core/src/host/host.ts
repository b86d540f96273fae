/**
 * All that the core needs from the machine it runs on. Every call is synchronous, every path is absolute
 * with `/` between its parts, and a refusal by the file system is a `FileError`.
 */

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where plumb runs. Get one from `nodeHost()` or `memoryHost()`; its members are not public. */
export interface Host {
	readonly kind: "node" | "memory";
	/** @internal */
	readonly files: Files;
	/** @internal */
	readonly zlib: Zlib;
	/** @internal */
	readonly system: System;
	/** @internal */
	readonly programs: Programs;
	/** @internal */
	createHash(algorithm: "sha1" | "sha256"): Hash;
	/** @internal Called before Node's `Network` is used, so that a host can object. Without it there is no network. */
	permitNetwork?(): void;
}

export type FileKind = "file" | "directory" | "symlink" | "other";

export interface FileStat {
	readonly kind: FileKind;
	/** The permission bits, with set-group-id and its kin. */
	readonly permissions: number;
	readonly size: number;
	readonly mtime: number;
	readonly mtimeNanos: number;
	readonly ctime: number;
	readonly ctimeNanos: number;
	/** The low 32 bits of the device number. The index keeps no more of this or of the inode. */
	readonly dev: number;
	readonly ino: number;
	readonly uid: number;
	readonly gid: number;
}

export interface DirectoryEntry {
	readonly name: string;
	readonly kind: FileKind;
}

/** The calls that only look return `undefined` where there is no such path. */
export interface Files {
	stat(path: string): FileStat | undefined;
	/** Like `stat`, of a symbolic link itself. */
	lstat(path: string): FileStat | undefined;
	/** Starts to look at very many paths in the background, if the host can. Each is put after `prefix`. */
	lstatAhead?(prefix: string, paths: readonly string[]): StatsAhead | undefined;
	/** `seen` is what a look at the path has just shown. It may spare another, and does no harm if it is out of date. */
	read(path: string, seen?: FileStat): Uint8Array | undefined;
	list(path: string): DirectoryEntry[] | undefined;
	readLink(path: string): string;
	realPath(path: string): string | undefined;
	isExecutable(path: string): boolean;
	open(path: string): OpenFile;
	/** Fails with `EEXIST` if the path is taken, which is what makes a lock. The umask applies. */
	create(path: string, permissions: number): OpenFile;
	/** Opens a file for writing at its end, creating it if need be. */
	append(path: string): OpenFile;
	rename(from: string, to: string): void;
	remove(path: string): void;
	makeDirectory(path: string): void;
	removeDirectory(path: string): void;
	makeLink(target: string, path: string): void;
	/** Gives a file a second name. */
	makeHardLink(existing: string, path: string): void;
	setPermissions(path: string, permissions: number): void;
	truncate(path: string, size: number): void;
	/** Sets the modification time, by default to now. */
	touch(path: string, seconds?: number): void;
	/** How much of the disk a file takes, which is mostly more than its size. */
	diskUsage(path: string): number;
}

export interface StatsAhead {
	/** The `lstat` of the path at that position, if it is known by now. Ask in rising order. */
	take(position: number): FileStat | undefined;
	stop(): void;
}

export interface OpenFile {
	stat(): FileStat;
	/** Fills `into` unless the file ends first. Without a position, it reads on from the last read. */
	read(into: Uint8Array, position?: number): number;
	write(data: Uint8Array): void;
	/** Returns once the data has reached the disk. */
	sync(): void;
	close(): void;
}

export interface Zlib {
	inflater(): ZlibStream;
	deflater(level: number): ZlibStream;
	/**
	 * A short cut for a small stream. It says whether the one that begins at `from` ends within `input` and gives
	 * exactly `size` bytes, which then lie at `to`. `output` has room for one more. It may always say no.
	 */
	inflateAtOnce(input: Uint8Array, from: number, output: Uint8Array, to: number, size: number): boolean;
}

export interface ZlibStream {
	/**
	 * Works until `input` is used up, `output` is full or the stream ends. `last` says that no more input
	 * will come. Data that is damaged or cut short is a `CORRUPT` error.
	 */
	process(input: Uint8Array, output: Uint8Array, last: boolean): { consumed: number; produced: number };
	close(): void;
}

export interface Hash {
	update(data: Uint8Array): void;
	hex(): string;
}

export interface System {
	readonly platform: "posix" | "macos" | "windows";
	cwd(): string;
	env(): Environment;
	/** Seconds since 1970. */
	now(): number;
	/** Minutes east of UTC in the machine's time zone, at that moment. */
	utcOffset(seconds: number): number;
	sleep(milliseconds: number): void;
	/** The effective user's id, where files have owners. */
	userId(): number | undefined;
	userName(): string;
	hostName(): string;
	/** Names a file that must not outlive the process, such as a lock. */
	removeOnSignal(path: string): void;
	keepOnSignal(path: string): void;
}

export interface ProgramCall {
	readonly program: string;
	readonly args: readonly string[];
	readonly cwd: string;
	readonly env: Environment;
}

export interface ProgramStreams {
	/** Without input the program reads nothing; `"inherit"` gives it the user's terminal. */
	readonly input?: Uint8Array | "inherit" | undefined;
	readonly stdout?: "capture" | "inherit" | "stderr";
	readonly stderr?: "capture" | "inherit";
}

export interface ProgramResult {
	/** The exit status, or 128 plus the number of the signal that ended the program. */
	readonly status: number;
	readonly stdout: Uint8Array;
	readonly stderr: Uint8Array;
}

export interface Programs {
	run(call: ProgramCall, streams: ProgramStreams): ProgramResult;
	/** Starts a program that stays, and answers on its standard output what it is told on its input. */
	converse(call: ProgramCall): Conversation;
}

export interface Conversation {
	write(data: Uint8Array): void;
	/** Blocks until the program says something. Returns nothing once it has ended. */
	read(): Uint8Array | undefined;
	/** Closes the program's input and waits for it to end; `force` ends it first. */
	close(force?: boolean): void;
}
