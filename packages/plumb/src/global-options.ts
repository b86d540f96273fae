/** The options before the command's name. They reach the command, and its hooks, as environment variables. */

import { USAGE_STATUS, UsageError } from "@gitplumb/cli";
import { exitSaying, type Launch } from "@gitplumb/cli/node";
import {
	badInput,
	type Environment,
	FileError,
	type Files,
	PlumbError,
	resolvePath,
	withConfigParameter,
} from "@gitplumb/core/internal";
import { USAGE } from "./usage.js";

const SWITCHES: Readonly<Record<string, Environment>> = {
	"--no-replace-objects": { GIT_NO_REPLACE_OBJECTS: "1" },
	"--no-lazy-fetch": { GIT_NO_LAZY_FETCH: "1" },
	"--no-optional-locks": { GIT_OPTIONAL_LOCKS: "0" },
	"--no-advice": { GIT_ADVICE: "0" },
	"--no-pager": { GIT_PAGER: "cat" },
	"-P": { GIT_PAGER: "cat" },
	"--literal-pathspecs": { GIT_LITERAL_PATHSPECS: "1" },
	"--no-literal-pathspecs": { GIT_LITERAL_PATHSPECS: "0" },
	"--glob-pathspecs": { GIT_GLOB_PATHSPECS: "1" },
	"--noglob-pathspecs": { GIT_NOGLOB_PATHSPECS: "1" },
	"--icase-pathspecs": { GIT_ICASE_PATHSPECS: "1" },
};

const VARIABLES: Readonly<Record<string, string>> = {
	"--git-dir": "GIT_DIR",
	"--work-tree": "GIT_WORK_TREE",
	"--namespace": "GIT_NAMESPACE",
	"--attr-source": "GIT_ATTR_SOURCE",
};

const COMMANDS_IN_DISGUISE: Readonly<Record<string, string>> = {
	"--version": "version",
	"-v": "version",
	"--help": "help",
	"-h": "help",
};

export interface Dispatch extends Launch {
	/** `--paginate`: use the pager whatever the command is. */
	readonly paginate?: boolean | undefined;
	/** `--explain`: tell afterwards what the command did. */
	readonly explain?: "text" | "all" | "json" | undefined;
	/** Dispatches another command in this same process. */
	readonly resume?: (launch: Dispatch) => void;
}

/** Ends the process if the error is about these options. */
export function refuseUsage(error: unknown): void {
	if (error instanceof UsageError) exitSaying(`${error.message}\n${USAGE}`, USAGE_STATUS);
}

/** Returns the launch as those options change it. Its arguments begin with the command's name. */
export function applyGlobalOptions(launch: Dispatch, files: Files): Dispatch {
	let { cwd, env, paginate, explain } = launch;
	const args = [...launch.args];
	while (args[0]?.startsWith("-")) {
		const word = args.shift() as string;
		const [, name = word, stuck] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
		const value = (): string => {
			const text = stuck ?? args.shift();
			if (text === undefined) throw new UsageError(`no value given for '${name}' option`, true);
			return text;
		};
		const [command, variable] = [COMMANDS_IN_DISGUISE[word], VARIABLES[name]];
		if (command) return { cwd, env, paginate, explain, args: [command, ...args] };
		if (variable) env = { ...env, [variable]: value() };
		else if (name === "-C") cwd = changeDirectory(files, cwd, value());
		else if (name === "-c") env = withSetting(env, value());
		else if (name === "--config-env") env = withSettingFromVariable(env, value());
		else if (word === "--bare") env = { ...env, GIT_DIR: env.GIT_DIR ?? cwd, GIT_IMPLICIT_WORK_TREE: "0" };
		else if (word === "-p" || word === "--paginate") paginate = true;
		else if (name === "--explain") explain = explanationFormat(stuck);
		else if (SWITCHES[word]) env = { ...env, ...SWITCHES[word] };
		else throw new UsageError(`unknown option: ${word}`, true);
	}
	return { cwd, env, paginate, explain, args };
}

function explanationFormat(text = "text"): Dispatch["explain"] {
	if (text === "text" || text === "all" || text === "json") return text;
	throw new UsageError(`unknown format for --explain: '${text}'`, true);
}

function changeDirectory(files: Files, cwd: string, typed: string): string {
	const path = typed === "" ? cwd : files.realPath(resolvePath(cwd, typed));
	if (path !== undefined && files.stat(path)?.kind === "directory") return path;
	throw new PlumbError(
		"IO",
		`cannot change to '${typed}': ${new FileError(path === undefined ? "ENOENT" : "ENOTDIR", "", "").reason}`,
	);
}

function withSetting(env: Environment, setting: string): Environment {
	const [key = "", ...value] = setting.split("=");
	return withConfigParameter(env, key, value.length > 0 ? value.join("=") : null);
}

function withSettingFromVariable(env: Environment, setting: string): Environment {
	const [, key, variable = ""] = /^(.*)=(.*)$/s.exec(setting) ?? [];
	if (key === undefined) throw badInput(`invalid config format: ${setting}`);
	if (variable === "") throw badInput(`missing environment variable name for configuration '${key}'`);
	const value = env[variable];
	if (value === undefined) throw badInput(`missing environment variable '${variable}' for configuration '${key}'`);
	return withConfigParameter(env, key, value);
}
