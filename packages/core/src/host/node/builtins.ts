import type * as Fs from "node:fs";
import { FileError } from "../../errors.js";

/** Node's modules are fetched where they are first needed, since loading one costs milliseconds. */
export const fs: typeof Fs = process.getBuiltinModule("node:fs");

export function errnoOf(error: unknown): string | undefined {
	const { code, errno } = error as NodeJS.ErrnoException;
	// A NUL in a path never reaches the system, which would have called it invalid.
	if (code === "ERR_INVALID_ARG_VALUE") return "EINVAL";
	if (code === "ERR_FS_FILE_TOO_LARGE") return "EFBIG";
	return errno === undefined ? undefined : code;
}

/** Makes a system call, and turns its refusal into a `FileError`. */
export function systemCall<T>(action: string, path: string, call: () => T): T {
	try {
		return call();
	} catch (error) {
		const errno = errnoOf(error);
		throw errno === undefined ? error : new FileError(errno, action, path);
	}
}

export function sleep(milliseconds: number): void {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
