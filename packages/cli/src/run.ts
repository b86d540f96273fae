/** Runs a command, and turns whatever goes wrong into Git's messages and exit statuses. */

import {
	attempt,
	type Context,
	type Environment,
	findRepository,
	type Host,
	hasCode,
	type Observer,
	PlumbError,
	type Repository,
	type Steps,
} from "@gitplumb/core/internal";
import type { Call } from "./call.js";
import { type Command, manualOf, parseCommandLine, usageOf } from "./command.js";
import { HelpRequest, UsageError } from "./errors.js";
import { FileSink } from "./file-sink.js";
import { Input, type Source } from "./input.js";
import { Output, type Sink } from "./output.js";

/** What a command is handed in place of a process. */
export interface Surroundings {
	readonly host: Host;
	readonly cwd: string;
	readonly env: Environment;
	readonly stdin: Source;
	readonly stdinIsTerminal?: () => boolean;
	readonly stdout: Sink;
	readonly stderr: Sink;
	readonly observer?: Observer;
	/** A quicker way to open the repository, for one who runs many commands. */
	readonly findRepository?: (context: Context) => Repository;
	/** Lets the event loop turn, if a signal could be waiting for that. */
	pause(): Promise<void>;
}

export const FATAL_STATUS = 128;
export const USAGE_STATUS = 129;
const MILLISECONDS_BETWEEN_PAUSES = 20;

/** Returns the exit status. It throws only on a bug. */
export async function runCommand(
	declared: Command,
	args: readonly string[],
	surroundings: Surroundings,
): Promise<number> {
	// A command that prints for a script, as `show-log` does for `log`, goes by the script's name in its messages.
	const alias = declared.internal && declared.paged && surroundings.env.PLUMB_PORCELAIN;
	const command = alias ? { ...declared, name: alias } : declared;
	const subcommand = command.subcommands?.find(({ name }) => name === `${command.name} ${args[0]}`);
	if (subcommand) return runCommand(subcommand, args.slice(1), surroundings);
	const session = new Session(surroundings);
	try {
		// As in Git, the lack of a repository is reported before any fault in the options.
		if (!command.standalone && !args.some((word) => /^(-h|--help|--help-all)$/.test(word))) session.open();
		const status = await command.run(session.callOf(command, args));
		session.finish();
		return status ?? 0;
	} catch (error) {
		return session.report(command, error);
	} finally {
		session.close();
	}
}

interface Opener {
	openRepo(): Repository;
}

/** One getter for all calls. With one of its own, each call would be a kind of object that the engine has not seen. */
const OPENED_ON_DEMAND: PropertyDescriptor = {
	enumerable: true,
	get(this: Opener): Repository {
		return this.openRepo();
	},
};

class Session {
	private readonly surroundings: Surroundings;
	private readonly context: Context;
	private readonly stdout: Output;
	private readonly stderr: Output;
	private repo: Repository | undefined;
	private outputFile: FileSink | undefined;
	private nextPause = 0;

	constructor(surroundings: Surroundings) {
		const { host, cwd, env, observer } = surroundings;
		this.surroundings = surroundings;
		const { stdout } = surroundings;
		// What goes to the pager still ends up on a terminal.
		this.stdout = new Output(env.GIT_PAGER_IN_USE === "true" ? { ...stdout, isTerminal: () => true } : stdout);
		this.stderr = new Output(surroundings.stderr);
		this.context = { host, cwd, env, observer, notify: (line) => this.notify(line) };
	}

	open(): Repository {
		this.repo ??= (this.surroundings.findRepository ?? findRepository)(this.context);
		return this.repo;
	}

	callOf(command: Command, args: readonly string[]): Call {
		const { given, values } = parseCommandLine(command, args);
		const { context, stdout, stderr, surroundings } = this;
		// Whoever writes the input may be waiting for the answer to what came before.
		const stdin = new Input((into) => {
			this.flush();
			return surroundings.stdin(into);
		}, surroundings.stdinIsTerminal);
		const call = {
			options: values,
			operands: given.flatMap((argument) => (argument.kind === "operand" ? argument.value : [])),
			given,
			context,
			openRepo: () => this.open(),
			stdin,
			stdout,
			stderr,
			findRepo: () => this.tryOpen(),
			divertOutput: (name) => this.divertOutput(name),
			delegate: (other) => other.run(this.callOf(other, args)),
			perform: (steps) => this.perform(steps),
			pause: () => surroundings.pause(),
		} satisfies Omit<Call, "repo"> & Opener;
		return Object.defineProperty(call, "repo", OPENED_ON_DEMAND) as typeof call & Pick<Call, "repo">;
	}

	report(command: Command, error: unknown): number {
		if (error instanceof HelpRequest) {
			this.stdout.write(error.kind === "manual" ? manualOf(command) : usageOf(command, error.kind === "all"));
			return error.kind === "manual" ? 0 : USAGE_STATUS;
		}
		if (error instanceof UsageError) {
			this.stderr.write((error.message && `${error.message}\n`) + (error.showsUsage ? usageOf(command) : ""));
			return USAGE_STATUS;
		}
		if (!(error instanceof PlumbError)) throw error;
		for (const line of [...error.details, `fatal: ${error.message}`]) this.stderr.line(line);
		return FATAL_STATUS;
	}

	finish(): void {
		this.flush();
		// Even no output at all replaces what the file held.
		this.outputFile?.open();
	}

	private flush(): void {
		this.stdout.flush();
		this.stderr.flush();
	}

	close(): void {
		attempt(() => this.stdout.flush());
		attempt(() => this.stderr.flush());
		this.outputFile?.close();
		this.repo?.close();
	}

	private divertOutput(name: string): void {
		this.outputFile = new FileSink(this.context, name);
		this.stdout.redirect(this.outputFile);
	}

	/** It must not fail, since the core may be in the middle of tidying up. */
	private notify(line: string): void {
		this.stderr.line(line);
		attempt(() => this.stderr.flush());
	}

	private tryOpen(): Repository | undefined {
		try {
			return this.open();
		} catch (error) {
			if (!hasCode(error, "NOT_A_REPOSITORY", "UNSAFE_REPOSITORY", "UNSUPPORTED")) throw error;
			if (error.code === "UNSUPPORTED") this.notify(`warning: ignoring the repository: ${error.message}`);
			return undefined;
		}
	}

	private async perform<Result>(steps: Steps<Result>): Promise<Result> {
		for (;;) {
			const step = steps.next();
			if (Date.now() >= this.nextPause) {
				await this.surroundings.pause().catch((error) => {
					// The work may hold locks, which its own `finally` gives up.
					steps.return(undefined as never);
					throw error;
				});
				this.nextPause = Date.now() + MILLISECONDS_BETWEEN_PAUSES;
			}
			if (step.done) return step.value;
		}
	}
}
