/** Runs one call inside the server. The reply is a line of shell for the caller to evaluate. */

import { type Command, runCommand, type Sink, type Source, UsageError } from "@gitplumb/cli";
import { attempt, encodeText, type Host, PlumbError, resolvePath, shellQuote } from "@gitplumb/core/internal";
import { createNodeHost } from "@gitplumb/core/internal/node";
import type { Catalog } from "../catalog/catalog.js";
import { applyGlobalOptions, type Dispatch } from "../global-options.js";
import { Detour, trialHost, withCallersStreams } from "./hosts.js";
import { RepositoryRecall } from "./recall.js";
import type { Request } from "./request.js";
import { Spool } from "./spool.js";

const AS_PROCESS = '_plumb_process "$@"';
const TRIAL_OUTPUT_LIMIT = 256 * 1024;
const MOST_PATHS_EXAMINED = 8;

/** A signal has ended a call that was under way. */
class Interruption extends Error {}

export interface AnswerSettings {
	readonly catalog: Catalog;
	readonly scratch: string;
	/** The command with which a child shell runs a script, sharing the sockets. */
	nestedScript(name: string, scratch: string): string;
	readonly deputy?: Deputy | undefined;
}

/** Gives an answerer for the commands that this one's catalog lacks. */
export type Deputy = (settings: Omit<AnswerSettings, "catalog">) => Answerer;

export class Answerer {
	private readonly settings: AnswerSettings;
	private readonly host: Host = createNodeHost();
	private readonly recall = new RepositoryRecall(this.host.files);
	private deputy: Answerer | undefined;
	private count = 0;
	private signal: NodeJS.Signals | undefined;

	constructor(settings: AnswerSettings) {
		this.settings = settings;
	}

	/** Stops the call that is under way at its next pause, where it gives up its locks. */
	interrupt(signal: NodeJS.Signals): void {
		this.signal = signal;
		this.deputy?.interrupt(signal);
	}

	async answer(request: Request): Promise<string> {
		const { catalog, nestedScript, deputy } = this.settings;
		const launch = this.withOptions(request);
		const [name = "", ...args] = launch?.args ?? [];
		const command = catalog.plumbing(name);
		// A script that is being explained needs a process, to mark where its own calls begin and end.
		if (launch?.explain || (!command && request.env.PLUMB_EXPLAIN_LOG)) return AS_PROCESS;
		if (!command && deputy && !catalog.scriptPath(name)) {
			this.deputy ??= deputy({ scratch: this.madeDirectory(), nestedScript });
			return this.deputy.answer(request);
		}
		if (!command && name === request.args[0] && args[0] !== "--help" && catalog.scriptPath(name)) {
			return `shift; ${nestedScript(name, this.madeDirectory())} "$@"`;
		}
		if (
			!launch ||
			!command ||
			((command.paged || launch.paginate) && request.stdoutIsTerminal) ||
			this.namesCallersFiles(launch)
		)
			return AS_PROCESS;
		return this.run(command, request, { args, cwd: launch.cwd, env: launch.env });
	}

	/** Whatever is wrong with the options, a process will say it. */
	private withOptions(request: Request): Dispatch | undefined {
		try {
			const cwd = request.cwd && this.host.files.realPath(request.cwd);
			return cwd ? applyGlobalOptions({ args: request.args, cwd, env: request.env }, this.host.files) : undefined;
		} catch (error) {
			if (error instanceof UsageError || error instanceof PlumbError) return undefined;
			throw error;
		}
	}

	/** `/dev/stdin` would be the server's, and a named pipe would block it while the writer waits for the token. */
	private namesCallersFiles({ args, cwd }: Dispatch): boolean {
		if (args.some((word) => /\/(dev\/(std|fd\/|tty)|proc\/self\/)/.test(word))) return true;
		let isSpecial = false;
		const words = args.slice(1, MOST_PATHS_EXAMINED).map((word) => word.replace(/^--output=/, ""));
		for (const word of words.filter((each) => !each.startsWith("-"))) {
			attempt(() => {
				isSpecial ||= this.host.files.stat(resolvePath(cwd, word))?.kind === "other";
			});
		}
		return isSpecial;
	}

	private async run(command: Command, request: Request, { args, cwd, env }: Dispatch): Promise<string> {
		const { files } = this.host;
		const isTrial =
			request.input === undefined &&
			(typeof command.streams === "function" ? command.streams(args) : (command.streams ?? false));
		const output = new Spool(files, this.scratchPath());
		const errors = request.mergesOutputs ? output : new Spool(files, this.scratchPath());
		let written = 0;
		const stdout: Sink = {
			write(bytes): void {
				written += bytes.length;
				if (isTrial && written > TRIAL_OUTPUT_LIMIT) throw new Detour("as a process");
				output.write(bytes);
			},
			isTerminal: () => request.stdoutIsTerminal,
		};
		const inputFile = request.input && "file" in request.input ? request.input.file : undefined;
		const input = inputFile === undefined ? undefined : files.open(inputFile);
		let text = request.input && "text" in request.input ? encodeText(request.input.text) : undefined;
		const stdin: Source = async (into) => {
			if (input) return input.read(into);
			if (!text) throw new Detour(request.stdinIsTerminal ? "as a process" : "with its input");
			const piece = text.subarray(0, into.length);
			into.set(piece);
			text = text.subarray(piece.length);
			return piece.length;
		};
		const host = isTrial ? trialHost(this.host) : withCallersStreams(this.host, request, stdout, errors);
		const umask = process.umask(request.umask);
		try {
			const run = (env.PLUMB_EXPLAIN_LOG && this.settings.catalog.runRecorded) || runCommand;
			const status = await run(command, args, {
				host,
				cwd,
				env,
				stdin,
				stdout,
				stderr: errors,
				pause: () => this.pause(),
				findRepository: (context) => this.recall.open(context),
			});
			const steps = [...(errors === output ? [] : errors.commands(" >&2")), ...output.commands("")];
			return (status === 0 && steps.length > 0 ? steps : [...steps, `return ${status}`]).join("&&");
		} catch (error) {
			for (const spool of new Set([output, errors])) spool.discard();
			if (error instanceof Detour && error.way === "as a process") return AS_PROCESS;
			if (error instanceof Detour) {
				const feed = `_plumb_feed ${shellQuote(this.scratchPath())} "$@"`;
				// Whoever writes to a streaming command may wait for its answers, so only a file can be read ahead.
				return isTrial ? `if test -f /dev/fd/0; then ${feed}; else ${AS_PROCESS}; fi` : feed;
			}
			if (error instanceof Interruption)
				return `return ${128 + process.getBuiltinModule("node:os").constants.signals[this.signal ?? "SIGINT"]}`;
			throw error;
		} finally {
			process.umask(umask);
			input?.close();
			if (
				inputFile?.startsWith(`${this.settings.scratch}/call-`) &&
				!inputFile.includes("/", this.settings.scratch.length + 1)
			)
				attempt(() => files.remove(inputFile));
		}
	}

	/** Signals are polled once a turn of the event loop, and the first wait may end within the turn that is under way. */
	private async pause(): Promise<void> {
		for (let turn = 0; turn < 2; turn++) await new Promise((resume) => setImmediate(resume));
		if (this.signal) throw new Interruption();
	}

	private madeDirectory(): string {
		const path = this.scratchPath();
		this.host.files.makeDirectory(path);
		return path;
	}

	private scratchPath(): string {
		return `${this.settings.scratch}/call-${++this.count}`;
	}
}
