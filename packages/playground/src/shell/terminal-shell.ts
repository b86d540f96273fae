/**
 * The shell that the learner types into. just-bash forgets everything after each script, so what a line
 * leaves behind is carried over to the next: variables, exports, functions, the directory and `$?`.
 */

import { type Environment, isDirectory, shellQuote } from "@gitplumb/core/internal";
import { type Bash, type Command, defineCommand } from "just-bash/browser";
import { ON_TERMINAL, plumbCommands } from "./dispatcher.js";
import { execute, type Machine } from "./machine.js";

type Script = ReturnType<Bash["transform"]>["ast"];
type Statement = Script["statements"][number];

/** The shell sets these itself. */
const OWN = /^(SHELLOPTS|BASHOPTS|_|\W.*|\d.*)$/;

export interface LineResult {
	readonly output: string;
	readonly status: number;
}

export class TerminalShell {
	cwd: string;
	private readonly machine: Machine;
	private readonly commands: readonly Command[];
	private variables: Record<string, string | undefined>;
	private exported: ReadonlySet<string>;
	private readonly functions = new Map<string, Statement>();
	private status = 0;

	constructor(machine: Machine, cwd: string, env: Environment, commands: readonly Command[]) {
		this.machine = machine;
		this.cwd = cwd;
		this.variables = { ...env };
		this.exported = new Set(Object.keys(env));
		this.commands = [...plumbCommands(machine), ...commands];
	}

	/** As a terminal tells its programs. */
	setColumns(columns: number): void {
		this.variables.COLUMNS = `${columns}`;
		this.exported = new Set([...this.exported, "COLUMNS"]);
	}

	/** Whether more lines have to follow, as within quotes, a loop or a here-document. */
	isUnfinished(text: string): boolean {
		try {
			const shell = this.machine.shell({ cwd: "/", env: {} }, []);
			shell.transform(text);
			// The parser lets a last operator pass. If it is one, a command that follows becomes part of the line.
			const count = (code: string): number => shell.transform(code).ast.statements.length;
			return /(\||&&|\\)\s*$/.test(text) && count(`${text}\n:`) === count(text);
		} catch (error) {
			return /unterminated|unexpected EOF|end of (file|input)/i.test(`${error}`) || isInsideBlock(text, `${error}`);
		}
	}

	async run(line: string, signal?: AbortSignal): Promise<LineResult> {
		const noteState = defineCommand("note-state", async ([status, declared = ""], { exportedEnv = {} }) => {
			this.exported = new Set(Object.keys(exportedEnv));
			for (const name of this.functions.keys()) if (!declared.split(/\s/).includes(name)) this.functions.delete(name);
			return { stdout: "", stderr: "", exitCode: Number(status) };
		});
		const shell = this.machine.shell({ cwd: this.cwd, env: this.variables }, [...this.commands, noteState]);
		const unexported = Object.keys(this.variables).filter((name) => !this.exported.has(name));
		const parse = (code: string): Statement[] => shell.transform(code).ast.statements;
		const trail = [this.variables.OLDPWD ?? this.cwd, this.cwd];
		const canRetrace = trail.every((path) => isDirectory(this.machine.host.files, path));
		const moves = canRetrace ? trail.map((path) => `cd ${shellQuote(path)}; `).join("") : "";
		const before = parse(`${moves}export -n _ ${unexported.join(" ")}; (exit ${this.status})`);
		const after = parse('note-state $? "$(declare -F)"');
		let isFirst = true;
		shell.registerTransformPlugin({
			name: "terminal",
			transform: ({ ast }) => {
				// `sh -c` and `xargs` come through here too, and are left alone.
				if (!isFirst) return { ast };
				isFirst = false;
				const known = [...this.functions.values()];
				for (const statement of ast.statements) this.prepare(statement);
				return { ast: { ...ast, statements: [...known, ...before, ...ast.statements, ...after] } };
			},
		});
		const { stdout, stderr, exitCode, env } = await execute(shell, line, signal && { signal });
		if (env) this.variables = Object.fromEntries(Object.entries(env).filter(([name]) => !OWN.test(name)));
		this.cwd = env?.PWD ?? this.cwd;
		this.status = exitCode;
		return { output: stdout + stderr, status: exitCode };
	}

	/** Keeps a function for later lines, and lets `plumb` know where its output goes straight to the terminal. */
	private prepare(statement: Statement): void {
		for (const { commands } of statement.pipelines) {
			const last = commands.at(-1);
			if (last?.type === "FunctionDef" && statement.pipelines.length === 1) this.functions.set(last.name, statement);
			const [word, ...more] =
				last?.type === "SimpleCommand" && last.redirections.length === 0 ? (last.name?.parts ?? []) : [];
			if (word?.type === "Literal" && word.value === "plumb" && more.length === 0) word.value = ON_TERMINAL;
		}
	}
}

/** The parser misses the word that ends a block only once it has come to the end of the text. */
function isInsideBlock(text: string, message: string): boolean {
	const [, line, column] = /Parse error at (\d+):(\d+)/.exec(message) ?? [];
	const lines = text.split("\n");
	return Number(line) >= lines.length && Number(column) > (lines[Number(line) - 1] ?? "").trimEnd().length;
}
