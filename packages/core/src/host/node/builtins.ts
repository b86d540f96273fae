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

/** A `FileError` for what the system has refused. Any other error stays as it is. */
export function refusal(error: unknown, action: string, path: string): unknown {
	const errno = errnoOf(error);
	return errno === undefined ? error : new FileError(errno, action, path);
}

export function systemCall<T>(action: string, path: string, call: () => T): T {
	try {
		return call();
	} catch (error) {
		throw refusal(error, action, path);
	}
}

export function sleep(milliseconds: number): void {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
