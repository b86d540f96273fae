/** The playground's computer: the in-memory host, with plumb installed on it and just-bash for its shell. */

import {
	type Context,
	type Environment,
	encodeText,
	type Host,
	NO_BYTES,
	PlumbError,
	type ProgramCall,
	type ProgramResult,
} from "@gitplumb/core/internal";
import { memoryHost } from "@gitplumb/core/memory";
import { Catalog, layoutAround, ownCommands, type Registry } from "@gitplumb/plumb/internal";
import { Bash, type Command, type CommandName, getCommandNames, type IFileSystem } from "just-bash/browser";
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

/** These need parts of Node, which a browser lacks. */
const LEFT_OUT = /^(gzip|gunzip|zcat|html-to-markdown)$/;

export const ENVIRONMENT: Environment = { PATH: "/usr/bin:/bin", TERM: "xterm-256color", EDITOR: "edit" };

function refuse({ program, args }: ProgramCall): never {
	const name = program === "sh" ? args[2] : program;
	throw new PlumbError(
		"UNSUPPORTED",
		name === ENVIRONMENT.EDITOR
			? "plumb cannot open an editor in the playground: give the message with -m, or keep it with --no-edit or GIT_EDITOR=:"
			: `cannot run ${name}: in the playground, plumb starts no hooks, filters or other programs`,
	);
}

/** The editors that change nothing are the only programs that need no process. */
function run(call: ProgramCall): ProgramResult {
	const isIdle = call.program === "sh" && /^(:|true)$/.test(call.args[2] ?? "");
	return isIdle ? { status: 0, stdout: NO_BYTES, stderr: NO_BYTES } : refuse(call);
}

export class Machine {
	readonly host: Host;
	readonly catalog: Catalog;
	readonly disk: IFileSystem;
	/** It numbers their scratch directories. */
	scriptsStarted = 0;
	private installation: Installation;
	private readonly commands: Registry;
	private readonly memory = memoryHost();

	constructor(installation: Installation) {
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
		for (const [name, text] of Object.entries(this.installation.scripts))
			this.memory.writeFile(`${LAYOUT.scripts}/${name}`, encodeText(text));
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
