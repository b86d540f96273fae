/** Every failure that plumb expects is a `PlumbError`. Anything else that is thrown is a bug. */

/** Why an operation failed. Existing codes keep their meaning; later releases may add more. */
export type ErrorCode =
	| "AMBIGUOUS_NAME"
	| "BAD_CONFIG"
	| "BAD_INPUT"
	| "CORRUPT"
	| "IO"
	| "LIMIT_EXCEEDED"
	| "LOCKED"
	| "MISSING_OBJECT"
	| "NO_IDENTITY"
	| "NOT_A_REPOSITORY"
	| "PROGRAM_FAILED"
	| "REF_REJECTED"
	| "TRANSPORT"
	| "UNKNOWN_NAME"
	| "UNMERGED"
	| "UNSAFE_REPOSITORY"
	| "UNSUPPORTED"
	| "WOULD_LOSE_WORK"
	| "WRONG_TYPE";

export class PlumbError extends Error {
	override readonly name: string = "PlumbError";
	readonly code: ErrorCode;
	/** Lines that lead up to the message, as Git prints them before its `fatal:` line. */
	readonly details: readonly string[];

	/** @internal */
	constructor(code: ErrorCode, message: string, details: readonly string[] = []) {
		super(message);
		this.code = code;
		this.details = details;
	}

	/** @internal The same failure, with what was being attempted put in front of the message. */
	within(attempt: string): PlumbError {
		return new PlumbError(this.code, `${attempt}: ${this.message}`, this.details);
	}

	/** @internal A new failure that this one led to. This one's message becomes an `error:` line. */
	causing(message: string): PlumbError {
		return new PlumbError(this.code, message, [...this.details, `error: ${this.message}`]);
	}
}

/** The file system refused a call. */
export class FileError extends PlumbError {
	/** The POSIX name of the cause, such as `ENOENT`. */
	readonly errno: string;
	/** The cause in the C library's words, which Git's messages quote. */
	readonly reason: string;

	constructor(errno: string, action: string, path: string) {
		const reason = REASONS[errno] ?? errno;
		super("IO", `unable to ${action} '${path}': ${reason}`);
		this.errno = errno;
		this.reason = reason;
	}
}

const REASONS: Readonly<Record<string, string>> = {
	E2BIG: "Argument list too long",
	EACCES: "Permission denied",
	EBADF: "Bad file descriptor",
	EBUSY: "Device or resource busy",
	EDQUOT: "Disk quota exceeded",
	EEXIST: "File exists",
	EFBIG: "File too large",
	EINVAL: "Invalid argument",
	EIO: "Input/output error",
	EISDIR: "Is a directory",
	ELOOP: "Too many levels of symbolic links",
	EMFILE: "Too many open files",
	ENAMETOOLONG: "File name too long",
	ENOENT: "No such file or directory",
	ENOEXEC: "Exec format error",
	ENOMEM: "Cannot allocate memory",
	ENOSPC: "No space left on device",
	ENOTDIR: "Not a directory",
	ENOTEMPTY: "Directory not empty",
	EPERM: "Operation not permitted",
	EPIPE: "Broken pipe",
	EROFS: "Read-only file system",
	EXDEV: "Invalid cross-device link",
};

export function isFileError(error: unknown, ...errnos: string[]): error is FileError {
	return error instanceof FileError && (errnos.length === 0 || errnos.includes(error.errno));
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is PlumbError {
	return error instanceof PlumbError && codes.includes(error.code);
}

export function corrupt(message: string): PlumbError {
	return new PlumbError("CORRUPT", message);
}

export function badInput(message: string): PlumbError {
	return new PlumbError("BAD_INPUT", message);
}

/** Runs `work`, and lets `reword` replace an expected failure. Bugs pass through untouched. */
export function rewording<T>(work: () => T, reword: (error: PlumbError) => Error): T {
	try {
		return work();
	} catch (error) {
		throw error instanceof PlumbError ? reword(error) : error;
	}
}

/** Codecs know nothing of files. This adds the file's name to the damage that one reports. */
export function decoding<T>(file: string, decode: () => T): T {
	return rewording(decode, (error) => (error.code === "CORRUPT" ? error.within(`${file} is corrupt`) : error));
}

/** Runs work that may fail without consequence, such as tidying up, and says whether it succeeded. */
export function attempt(work: () => unknown): boolean {
	try {
		work();
		return true;
	} catch (error) {
		if (error instanceof PlumbError) return false;
		throw error;
	}
}

/** The cause of a failure in few words, for a message that already names the file. */
export function reasonOf(error: PlumbError): string {
	return error instanceof FileError ? error.reason : error.message;
}
