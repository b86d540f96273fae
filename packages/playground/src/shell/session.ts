/** The playground without its page: a machine, a shell on it, and the tutor who watches. */

import { type Context, PlumbError } from "@gitplumb/core/internal";
import { isTutorWord, lessonEnvironment, PROJECT, type Remark, Tutor } from "@gitplumb/learn/internal";
import { type Command, defineCommand } from "just-bash/browser";
import { plumbCommands } from "./dispatcher.js";
import { type Editor, editCommand } from "./editor.js";
import { ENVIRONMENT, type Installation, Machine } from "./machine.js";
import { type LineResult, TerminalShell } from "./terminal-shell.js";

export const HOME = "/home/learner";

/** What people will type from habit, and what to do here instead. */
const ABSENT: readonly [names: string, advice: string][] = [
	["git", "type plumb in its place, with the same arguments"],
	["vi vim nano emacs", "use 'edit <file>'"],
	["less more", "use cat"],
	["trap umask kill", "its shell has no processes"],
	["man", "use 'plumb help <command>'"],
	["xxd hexdump", "use 'plumb inspect <file>' or od"],
	["curl wget ssh", "it has no network"],
	["gzip gunzip zcat", "'plumb inspect <file>' inflates an object"],
];

const excuses: readonly Command[] = ABSENT.flatMap(([names, advice]) =>
	names.split(" ").map((name) =>
		defineCommand(name, async () => ({
			stdout: "",
			stderr: `${name} cannot run in the playground: ${advice}\n`,
			exitCode: 127,
		})),
	),
);

export interface Turn extends LineResult {
	readonly remarks: readonly Remark[];
}

export class Session {
	readonly machine: Machine;
	readonly tutor: Tutor;
	readonly shell: TerminalShell;
	/** For looking at the lesson's repository, whatever the learner has done to the shell. */
	readonly context: Context;

	constructor(installation: Installation, editor: Editor) {
		this.machine = new Machine(installation, editor);
		const outer = { host: this.machine.host, cwd: "/", env: ENVIRONMENT, notify(): void {} };
		// Nothing here needs a fence: the whole machine is scratch.
		const env = { ...lessonEnvironment(HOME, ENVIRONMENT), PLUMB_FENCE: undefined };
		this.context = { ...outer, cwd: `${HOME}/${PROJECT}`, env };
		this.tutor = new Tutor(outer, HOME, (script, context) => this.setUp(script, context));
		this.shell = new TerminalShell(this.machine, this.context.cwd, env, [...excuses, editCommand(editor)]);
	}

	/** Takes a line as it was typed: a word for the tutor, or anything for the shell. */
	async enter(line: string, signal?: AbortSignal): Promise<Turn> {
		const [, word = "", operand] = /^\s*(\w+)(?: +([\w-]+))?\s*$/.exec(line) ?? [];
		if (!isTutorWord(word)) {
			const result = await this.shell.run(line, signal);
			return {
				...result,
				remarks: line.trim() === "" ? [] : this.tutor.review(result.status !== 0 && !signal?.aborted, line),
			};
		}
		try {
			return { output: "", status: 0, remarks: await this.tutor.obey(word, operand) };
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			return { output: [...error.details, `${error.message}\n`].join("\n"), status: 1, remarks: [] };
		}
	}

	private async setUp(script: string, context: Context): Promise<void> {
		this.machine.install();
		const { exitCode, stderr } = await this.machine
			.shell(context, plumbCommands(this.machine))
			.exec(script, { rawScript: true });
		if (exitCode !== 0) throw new PlumbError("PROGRAM_FAILED", "could not set up the lesson", [stderr.trimEnd()]);
		this.shell.cwd = this.context.cwd;
	}
}
