/** Starts the shell for a script, with the command server behind its `plumb` unless `PLUMB_SERVER=0`. */

import type { Duplex } from "node:stream";
import { badUsage } from "@gitplumb/cli";
import { isTerminal, type Launch } from "@gitplumb/cli/node";
import { attempt, environmentFlag, PlumbError, readText, resolvePath, shellQuote } from "@gitplumb/core/internal";
import { fs, nodeFiles, systemCall } from "@gitplumb/core/internal/node";
import type { Catalog } from "../catalog/catalog.js";
import { type Ending, endAs, endingOf, passSignalsTo, start, stopPassingSignals, withPlumbOnPath } from "../child.js";
import type { Dispatch } from "../global-options.js";
import { Answerer, type Deputy } from "./answer.js";
import { CommandServer } from "./server.js";

const TOKEN_DESCRIPTOR = 7;
const CALL_DESCRIPTOR = 8;

export function runPorcelain(catalog: Catalog, name: string, launch: Dispatch, deputy?: Deputy): Promise<never> {
	const session = new ShellSession(catalog, launch, deputy);
	const { env, resume } = launch;
	// See `plumb_finally` in the scripts' setup.sh.
	const takesNote = resume && session.setup !== "" && !env.PLUMB_EXPLAIN_LOG;
	const note = assignments({ _plumb_note: takesNote ? `${session.scratch}/note` : "" });
	const code = `${note}; ${session.scriptCode(name, session.scratch)}`;
	const ending = session.run(["-c", code, `plumb ${name}`, ...launch.args], {}, (args) =>
		resume?.({ ...launch, args, paginate: false, env: { ...env, PLUMB_PORCELAIN: name } }),
	);
	// Nearly all porcelain needs these two, and the shell is still reading its script.
	if (session.setup !== "") for (const module of ["node:crypto", "node:zlib"]) process.getBuiltinModule(module);
	return ending;
}

/** `plumb sh`. Its arguments are those of `sh`. */
export function runUserScript(catalog: Catalog, launch: Launch, deputy?: Deputy): Promise<never> {
	const operandStart = launch.args.findIndex((word) => !word.startsWith("-"));
	const flags = launch.args.slice(0, operandStart < 0 ? undefined : operandStart).filter((word) => word !== "--");
	const [first, ...rest] = operandStart < 0 ? [] : launch.args.slice(operandStart);
	const letters = flags.map((word) => word.slice(1)).join("");
	const isInline = letters.includes("c");
	if (/[^ceux]/.test(letters) || (isInline && first === undefined)) throw badUsage();
	if (!isInline && first !== undefined && !nodeFiles.stat(resolvePath(launch.cwd, first))) {
		throw new PlumbError("IO", `could not open '${first}' for reading: No such file or directory`);
	}
	const session = new ShellSession(catalog, launch, deputy);
	const settings = letters.replaceAll("c", "");
	const setup = `${session.setup}${settings && `set -${settings}; `}`;
	if (isInline) return session.run(["-c", setup + first, ...(rest.length > 0 ? rest : ["sh"])]);
	if (first !== undefined)
		return session.run(["-c", `${setup}. ${shellQuote(first.includes("/") ? first : `./${first}`)}`, first, ...rest]);
	return isTerminal(0) ? session.runInteractive(setup) : session.run(["-c", `${setup}eval "$(cat)"`, "sh"]);
}

class ShellSession {
	/** A private directory that lasts as long as the shell. */
	readonly scratch: string;
	/** The commands that make `plumb` a function, if it is to be one. */
	readonly setup: string;
	private readonly catalog: Catalog;
	private readonly launch: Launch;
	private readonly deputy: Deputy | undefined;
	private readonly shell: readonly string[];

	constructor(catalog: Catalog, launch: Launch, deputy: Deputy | undefined) {
		const { env, cwd } = launch;
		const { bin, lib } = catalog.layout;
		const isServed = environmentFlag(env, "PLUMB_SERVER", process.platform !== "win32");
		this.catalog = catalog;
		this.launch = launch;
		this.deputy = deputy;
		this.shell = (env.PLUMB_SHELL || "sh").split(" ");
		// A reply is one line, so the directory's name must not hold a newline.
		const temporary = resolvePath(cwd, (!env.TMPDIR?.includes("\n") && env.TMPDIR) || env.TEMP || "/tmp");
		this.scratch = systemCall("create a directory in", temporary, () => fs.mkdtempSync(`${temporary}/plumb-`));
		const variables = {
			_plumb_binary: `${bin}/plumb`,
			_plumb_open: `${this.scratch}/open`,
			_plumb_pid: `${process.pid}`,
		};
		this.setup = isServed ? `${assignments(variables)}; . ${shellQuote(`${lib}/client.sh`)}; ` : "";
	}

	scriptCode(name: string, scratch: string): string {
		const { scripts } = this.catalog.layout;
		const variables = assignments({ PLUMB_LIB: `${scripts}/lib`, PLUMB_SCRATCH: scratch });
		return `${this.setup}${variables}; export PLUMB_PORCELAIN=${name}; . ${shellQuote(`${scripts}/${name}.sh`)}`;
	}

	/** An interactive shell reads the file that `ENV` names before its first prompt. */
	runInteractive(setup: string): Promise<never> {
		const own = this.launch.env.ENV;
		fs.writeFileSync(`${this.scratch}/start`, `${own ? `ENV=${shellQuote(own)}; . "$ENV"` : "unset ENV"}\n${setup}\n`);
		return this.run(["-i"], { ENV: `${this.scratch}/start` });
	}

	async run(
		args: readonly string[],
		variables: Readonly<Record<string, string>> = {},
		callFinally?: (args: string[]) => void,
	): Promise<never> {
		let ending: Ending;
		let note: string | undefined;
		try {
			ending = await this.supervise(args, variables);
			note = readText(nodeFiles, `${this.scratch}/note`);
		} finally {
			// A script that was killed outright has had no chance to give up the index's lock. See `hold-index`.
			const lock = readText(nodeFiles, `${this.scratch}/index-receipt`);
			if (lock !== undefined) attempt(() => nodeFiles.remove(lock));
			attempt(() => removeTree(this.scratch));
		}
		if (ending !== 0 || note === undefined || !callFinally) return endAs(ending);
		stopPassingSignals();
		callFinally(note.split("\0").slice(0, -1));
		return new Promise(() => {});
	}

	private async supervise(args: readonly string[], variables: Readonly<Record<string, string>>): Promise<Ending> {
		const { catalog, scratch, launch } = this;
		const [program = "sh", ...words] = this.shell;
		const call = {
			program,
			args: [...words, ...args],
			cwd: launch.cwd,
			env: { ...withPlumbOnPath(launch.env, catalog.layout), ...variables },
		};
		if (this.setup === "") {
			const child = start(call);
			passSignalsTo(child);
			return endingOf(child);
		}
		nodeFiles.create(`${scratch}/open`, 0o600).close();
		const child = start(call, [
			"inherit",
			"inherit",
			"inherit",
			"ignore",
			"ignore",
			"ignore",
			"ignore",
			"pipe",
			"pipe",
		]);
		const nestedScript = (name: string, directory: string): string =>
			[...this.shell, "-c", this.scriptCode(name, directory), `plumb ${name}`].map(shellQuote).join(" ");
		const sockets = child.stdio as readonly unknown[] as readonly Duplex[];
		return new Promise((resolve, reject) => {
			const server = new CommandServer(
				sockets[TOKEN_DESCRIPTOR] as Duplex,
				sockets[CALL_DESCRIPTOR] as Duplex,
				new Answerer({ catalog, scratch, nestedScript, deputy: this.deputy }),
				(error) => {
					child.kill();
					reject(error);
				},
			);
			passSignalsTo(child, (signal) => server.interrupt(signal));
			const finish = async (ending: Ending): Promise<Ending> => {
				nodeFiles.remove(`${scratch}/open`);
				await server.close();
				return ending;
			};
			endingOf(child).then(finish).then(resolve, reject);
		});
	}
}

function assignments(variables: Readonly<Record<string, string>>): string {
	return Object.entries(variables)
		.map(([name, value]) => `${name}=${shellQuote(value)}`)
		.join(" ");
}

/** `fs.rmSync` would first load a module of its own. */
function removeTree(path: string): void {
	for (const { name, kind } of nodeFiles.list(path) ?? []) {
		if (kind === "directory") removeTree(`${path}/${name}`);
		else nodeFiles.remove(`${path}/${name}`);
	}
	nodeFiles.removeDirectory(path);
}
