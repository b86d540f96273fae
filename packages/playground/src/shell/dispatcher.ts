/** `plumb` as a command of just-bash. It finds what a name means as the real dispatcher does, without processes. */

import { FATAL_STATUS, manualOf, runCommand, USAGE_STATUS, UsageError } from "@gitplumb/cli";
import {
	attempt,
	type Context,
	fromLatin1,
	type Host,
	PlumbError,
	readText,
	resolvePath,
	shellQuote,
} from "@gitplumb/core/internal";
import { beginCall, type Recorded, type ReportFormat, reportOf, runExplained } from "@gitplumb/learn/internal";
import {
	aliasFor,
	aliasNames,
	applyGlobalOptions,
	configOf,
	type Dispatch,
	splitAlias,
	USAGE,
	unknownCommandMessage,
} from "@gitplumb/plumb/internal";
import { type Command, defineCommand } from "just-bash/browser";
import { REPEATABLE, runWithEditor } from "./editor.js";
import { removeAll } from "./files.js";
import { execute, type Machine, RUNNABLE_SCRIPTS } from "./machine.js";
import { Streams } from "./streams.js";

/** A command of just-bash is not told where its output goes, so the session calls `plumb` by this name where it knows. */
export const ON_TERMINAL = "plumb-on-terminal";

const SCRATCH = "/tmp/plumb-";
const DEEPEST_CALL = 20;

/** What a call inherits from the one that it is part of. */
interface Caller {
	readonly depth: number;
	readonly record?: ((event: Recorded) => void) | undefined;
	/** Whether it is a script whose own output goes to the terminal. */
	readonly isOnTerminal?: boolean;
}

export function plumbCommands(machine: Machine, caller: Caller = { depth: 0 }): Command[] {
	return ["plumb", ON_TERMINAL].map((name) =>
		defineCommand(name, async (args, { cwd, exportedEnv: env = {}, stdin }) => {
			// What a script prints through is a paged command of its own, as `log` has `show-log`.
			const command = caller.isOnTerminal ? machine.catalog.plumbing(args[0] ?? "") : undefined;
			const isTerminal = name === ON_TERMINAL || Boolean(command?.internal && command.paged);
			const streams = new Streams(fromLatin1(stdin as unknown as string), isTerminal);
			return streams.result(await new Dispatcher(machine, streams, caller).run({ args, cwd, env }));
		}),
	);
}

class Dispatcher {
	private readonly machine: Machine;
	private readonly streams: Streams;
	private readonly caller: Caller;

	constructor(machine: Machine, streams: Streams, caller: Caller) {
		this.machine = machine;
		this.streams = streams;
		this.caller = { ...caller, depth: caller.depth + 1 };
	}

	async run(given: Dispatch): Promise<number> {
		try {
			if (this.caller.depth > DEEPEST_CALL)
				throw new PlumbError("LIMIT_EXCEEDED", "a command or alias calls itself without end");
			const launch = applyGlobalOptions(given, this.machine.host.files);
			return await (launch.explain ? this.explain(launch, launch.explain) : this.route(launch));
		} catch (error) {
			if (error instanceof UsageError) return this.streams.complain(`${error.message}\n${USAGE}`, USAGE_STATUS);
			if (!(error instanceof PlumbError)) throw error;
			return this.streams.complain([...error.details, `fatal: ${error.message}\n`].join("\n"), FATAL_STATUS);
		}
	}

	private async explain(launch: Dispatch, format: ReportFormat): Promise<number> {
		const { machine, streams, caller } = this;
		const events: Recorded[] = [];
		const record = (event: Recorded): void => {
			events.push(event);
			caller.record?.(event);
		};
		const status = await new Dispatcher(machine, streams, { ...caller, record }).run({ ...launch, explain: undefined });
		const isScratch = (path: string): boolean => path.startsWith(SCRATCH);
		const color = streams.isTerminal && launch.env.TERM !== "dumb" && !launch.env.NO_COLOR;
		const report = reportOf(events, { files: machine.host.files, cwd: launch.cwd, format, color, isScratch });
		return events.length > 0 ? streams.complain(`${format === "json" ? "" : "\n"}${report}`, status) : status;
	}

	private async route(launch: Dispatch): Promise<number> {
		const { machine, streams, caller } = this;
		const { catalog, host } = machine;
		const { cwd, env } = launch;
		const [name, ...args] = launch.args;
		if (name === undefined) return streams.complain(`${USAGE}\nSee 'plumb help' for the commands.\n`);
		if (name === "learn" && !args.some((word) => /^(-l|--list|-h|--help)$/.test(word)))
			return streams.complain("The lessons are running already. Type 'lessons' for the list.\n");
		if (name === "sh") return this.runShell('sh "$@"', args, launch);
		if (!catalog.plumbing(name)) await machine.installRest();
		const command = catalog.own.get(name) ?? catalog.plumbing(name);
		if (command) {
			const run = (host: Host): Promise<number> => {
				const surroundings = { host, cwd, env, ...streams.forCommand(), pause: async (): Promise<void> => {} };
				return caller.record
					? runExplained(caller.record, command, args, surroundings)
					: runCommand(command, args, surroundings);
			};
			return REPEATABLE.test(name) ? runWithEditor(host, machine.editor, run) : run(host);
		}
		const page = args[0] === "--help" && catalog.page(name);
		if (page) {
			streams.print(manualOf(page));
			return 0;
		}
		if (catalog.scriptPath(name) !== undefined)
			return this.recorded("script", launch, (within) => this.runPorcelain(name, within));
		const program = (env.PATH?.split(":") ?? [])
			.map((directory) => `${resolvePath(cwd, directory || ".")}/plumb-${name}`)
			.find((path) => host.files.isExecutable(path) && host.files.stat(path)?.kind === "file");
		if (program === undefined) return this.followAlias(name, launch);
		return this.recorded("program", launch, (within) =>
			this.runShell(readText(host.files, program) ?? "", args, within),
		);
	}

	private async followAlias(name: string, launch: Dispatch): Promise<number> {
		const { machine, streams } = this;
		const args = launch.args.slice(1);
		const notify = (line: string): void => void streams.complain(`${line}\n`);
		const { config, context } = configOf({ host: machine.host, cwd: launch.cwd, env: launch.env, notify });
		const alias = aliasFor(config, name);
		if (alias === undefined) {
			const known = [...machine.catalog.pages().map((page) => page.name), ...aliasNames(config)];
			return streams.complain(unknownCommandMessage(name, known));
		}
		if (!alias.startsWith("!"))
			return new Dispatcher(machine, streams, this.caller).run({
				...launch,
				args: [...splitAlias(name, alias), ...args],
			});
		const line = alias.slice(1) + (args.length > 0 ? ' "$@"' : "");
		return this.recorded("program", { ...launch, ...context }, (within) => this.runShell(line, args, within));
	}

	private async recorded(
		kind: "script" | "program",
		launch: Dispatch,
		run: (launch: Dispatch) => Promise<number>,
	): Promise<number> {
		const call = this.caller.record && beginCall(this.caller.record, kind, launch.args, launch);
		const status = await run({ ...launch, env: call?.env ?? launch.env });
		call?.end(status);
		return status;
	}

	private async runPorcelain(name: string, { args, cwd, env }: Dispatch): Promise<number> {
		const { host } = this.machine;
		const scratch = SCRATCH + ++this.machine.scriptsStarted;
		const variables = {
			PLUMB_LIB: `${RUNNABLE_SCRIPTS}/lib`,
			PLUMB_SCRATCH: scratch,
			PLUMB_PORCELAIN: name,
			PLUMB_NO_TRAPS: "1",
		};
		await this.machine.disk.mkdir(scratch, { recursive: true });
		try {
			const place = { cwd, env: { ...env, ...variables } };
			return await this.runShell(
				readText(host.files, `${RUNNABLE_SCRIPTS}/${name}.sh`) ?? "",
				args.slice(1),
				place,
				this.streams.isTerminal,
			);
		} finally {
			// just-bash has no traps, so the script could not give up the index's lock itself.
			const lock = readText(host.files, `${scratch}/index-receipt`);
			if (lock !== undefined) attempt(() => host.files.remove(lock));
			attempt(() => removeAll(host.files, scratch));
		}
	}

	private async runShell(
		code: string,
		args: readonly string[],
		place: Pick<Context, "cwd" | "env">,
		isOnTerminal = false,
	): Promise<number> {
		const { machine, streams } = this;
		const shell = machine.shell(place, plumbCommands(machine, { ...this.caller, isOnTerminal }));
		const options = { stdin: streams.takeInput(), stdinKind: "bytes" } as const;
		const { stdout, stderr, exitCode } = await execute(
			shell,
			`set -- ${args.map(shellQuote).join(" ")}; ${code}`,
			options,
		);
		streams.print(stdout);
		// A line of progress has been overwritten by the time that anyone sees it.
		return streams.complain(stderr.replace(/[^\n\r]*\r(?!\n)/g, ""), exitCode);
	}
}
