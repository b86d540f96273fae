/** One run of a command: all that it may know of its arguments and its surroundings. */

import type { Context, Repository, Steps } from "@gitplumb/core/internal";
import type { Command, DeclaredOption, Outcome } from "./command.js";
import type { Input } from "./input.js";
import type { OptionTable, OptionValues } from "./options.js";
import type { Output } from "./output.js";
import type { Argument } from "./parser.js";

export interface Call<Table extends OptionTable = OptionTable> {
	readonly options: OptionValues<Table>;
	readonly operands: readonly string[];
	/** Options and operands in their order, for a command in which that matters. */
	readonly given: readonly Argument<DeclaredOption<keyof Table & string>>[];
	/** The user's directory and environment. Its `notify` writes a line to standard error. */
	readonly context: Context;
	/** Outside a repository, a standalone command fails at the moment it asks for this. */
	readonly repo: Repository;
	readonly stdin: Input;
	readonly stdout: Output;
	readonly stderr: Output;
	/** The repository, if there is one that can be used. */
	findRepo(): Repository | undefined;
	/** From now on, `stdout` goes to the file that the user has named. */
	divertOutput(name: string): void;
	/** Runs another command in this one's place, with the same arguments. */
	delegate(command: Command): Outcome | Promise<Outcome>;
	/** Runs long work, and lets signals through while it lasts. */
	perform<Result>(steps: Steps<Result>): Promise<Result>;
	/** Lets a waiting signal end the process. Call it before the step that cannot be taken back. */
	pause(): Promise<void>;
}
