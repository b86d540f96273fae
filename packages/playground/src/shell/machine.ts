/** The playground's computer: the in-memory host, with plumb installed on it and just-bash for its shell. */

import {
	type Context,
	type Environment,
	FileError,
	type Host,
	NO_BYTES,
	PlumbError,
	type ProgramCall,
	type ProgramResult,
} from "@gitplumb/core/internal";
import { memoryHost } from "@gitplumb/core/memory";
import { Catalog, layoutAround, ownCommands, type Registry } from "@gitplumb/plumb/internal";
import {
	Bash,
	type Command,
	type CommandName,
	type ExecOptions,
	type ExecResult,
	getCommandNames,
	type IFileSystem,
} from "just-bash/browser";
import { EDITOR_NAME, type Editor } from "./editor.js";
import { shellFiles } from "./files.js";

/** What a build puts into the page. */
export interface Installation {
	readonly commands: Registry;
	/** The porcelain, by paths such as `commit.sh` and `lib/setup.sh`. */
	readonly scripts: Readonly<Record<string, string>>;
	/** What the first lessons do without, and the page therefore loads later. */
	readonly rest?: () => Promise<Installation>;
}

const LAYOUT = layoutAround("/opt/plumb/bin");

/** The copies of the scripts that are run. `plumb source` prints the originals. */
export const RUNNABLE_SCRIPTS = "/opt/plumb/just-bash";

/** These need parts of Node, which a browser lacks. */
const LEFT_OUT = /^(gzip|gunzip|zcat|html-to-markdown)$/;

export const ENVIRONMENT: Environment = { PATH: "/usr/bin:/bin", TERM: "xterm-256color", EDITOR: EDITOR_NAME };

function refuse({ program, args }: ProgramCall): never {
	const name = program === "sh" ? args[2] : program;
	throw new PlumbError(
		"UNSUPPORTED",
		`cannot run ${name}: in the playground, plumb starts no hooks, filters or other programs`,
	);
}

/** The editors that change nothing are the only programs that need no process. */
function run(call: ProgramCall): ProgramResult {
	const isIdle = call.program === "sh" && /^(:|true)$/.test(call.args[2] ?? "");
	return isIdle ? { status: 0, stdout: NO_BYTES, stderr: NO_BYTES } : refuse(call);
}

/** As `shell.exec`, which throws where a redirection cannot open its file. */
export async function execute(shell: Bash, code: string, options: ExecOptions = {}): Promise<ExecResult> {
	try {
		return await shell.exec(code, { ...options, rawScript: true });
	} catch (error) {
		const { cause } = error as Error;
		if (!(cause instanceof FileError)) throw error;
		return { stdout: "", stderr: `bash: ${cause.message}\n`, exitCode: 1 };
	}
}

export class Machine {
	readonly host: Host;
	readonly catalog: Catalog;
	readonly editor: Editor;
	readonly disk: IFileSystem;
	/** It numbers their scratch directories. */
	scriptsStarted = 0;
	private installation: Installation;
	private readonly commands: Registry;
	private readonly memory = memoryHost();

	constructor(installation: Installation, editor: Editor) {
		this.editor = editor;
		this.installation = installation;
		this.host = { ...this.memory, programs: { run, converse: refuse } };
		this.disk = shellFiles(this.host.files);
		this.commands = { ...installation.commands };
		this.catalog = new Catalog(LAYOUT, this.commands, this.host.files);
		const runsNoShell = (): never => refuse({ program: "a shell", args: [], cwd: "/", env: {} });
		for (const command of ownCommands(this.catalog, runsNoShell)) this.catalog.own.set(command.name, command);
		this.install();
	}

	/** Afterwards the catalog has every command. */
	async installRest(): Promise<void> {
		if (!this.installation.rest) return;
		this.installation = await this.installation.rest().catch(() => {
			throw new PlumbError(
				"IO",
				"the rest of the playground could not be loaded: start its server, and reload the page",
			);
		});
		Object.assign(this.commands, this.installation.commands);
		this.install();
	}

	/** It also mends what a learner has deleted. */
	install(): void {
		for (const [name, text] of Object.entries(this.installation.scripts)) {
			this.memory.writeFile(`${LAYOUT.scripts}/${name}`, text);
			// In a `case`, just-bash takes the `!` of `[!a-z]` for a character to match. It does know `[^a-z]`.
			this.memory.writeFile(`${RUNNABLE_SCRIPTS}/${name}`, text.replaceAll("[!", "[^"));
		}
		this.memory.writeFile("/dev/null", NO_BYTES);
		if (!this.host.files.stat("/tmp")) this.host.files.makeDirectory("/tmp");
	}

	shell({ cwd, env }: Pick<Context, "cwd" | "env">, customCommands: Command[]): Bash {
		const variables = Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined);
		const commands = getCommandNames().filter((name) => !LEFT_OUT.test(name)) as CommandName[];
		return new Bash({
			fs: this.disk,
			cwd,
			env: Object.fromEntries(variables),
			commands,
			customCommands,
			defenseInDepth: false,
		});
	}
}
