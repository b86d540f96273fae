/** A command line that makes no sense. The command exits with 129. */
export class UsageError extends Error {
	readonly code = "USAGE";
	/** Whether the command's usage follows the message. */
	readonly showsUsage: boolean;

	/** `text` is printed as it is, so it carries its own `error:` or `fatal:`. */
	constructor(text: string, showsUsage: boolean) {
		super(text);
		this.showsUsage = showsUsage;
	}
}

/** One line of complaint, without the usage. */
export function badOption(problem: string): UsageError {
	return new UsageError(`error: ${problem}`, false);
}

/** The usage, after a complaint if there is one. */
export function badUsage(problem?: string): UsageError {
	return new UsageError(problem === undefined ? "" : `fatal: ${problem}\n`, true);
}

/** `-h`, `--help-all` or `--help` was met. */
export class HelpRequest extends Error {
	readonly kind: "usage" | "all" | "manual";

	constructor(kind: HelpRequest["kind"]) {
		super("help was asked for");
		this.kind = kind;
	}
}
