/** The command line of `grep`: patterns and their operators, then revisions, then paths. */

import {
	ambiguousArgument,
	badInput,
	checkIsFile,
	decodeText,
	existsOnDisk,
	FileError,
	findObject,
	PlumbError,
	type Repository,
	reasonOf,
	resolvePath,
	rewording,
} from "@gitplumb/core/internal";
import type { Token } from "./expression.js";
import { type GrepCall, lastOf } from "./options.js";
import { Pattern, type PatternRules, type Syntax } from "./pattern.js";
import type { Revision } from "./sources.js";

const SYNTAXES = ["basic", "extended", "fixed", "perl"] as const;

export function syntaxOf(call: GrepCall, { config }: Repository): Syntax {
	const chosen = lastOf(call, "basic-regexp", "extended-regexp", "fixed-strings", "perl-regexp");
	const word = (chosen && !chosen.negated ? chosen.name.split("-")[0] : config.string("grep.patternType")) ?? "default";
	if (word === "default") return config.boolean("grep.extendedRegexp") ? "extended" : "basic";
	const syntax = SYNTAXES.find((known) => known === word);
	if (!syntax) throw new PlumbError("BAD_CONFIG", `bad grep.patterntype argument: ${word}`);
	return syntax;
}

async function readPatternFile({ stdin, context }: GrepCall, path: string): Promise<string[]> {
	const read = (): Uint8Array => {
		const content = context.host.files.read(resolvePath(context.cwd, path));
		if (!content) throw new FileError("ENOENT", "open", path);
		return content;
	};
	const refuse = (error: PlumbError): Error => new PlumbError("IO", `cannot open '${path}': ${reasonOf(error)}`);
	return decodeText(path === "-" ? await stdin.bytes() : rewording(read, refuse)).split(/\r?\n/);
}

/** Returns the expression's tokens, and the words that follow it. */
export async function readExpression(
	call: GrepCall,
	rules: PatternRules,
): Promise<{ tokens: Token[]; rest: string[] }> {
	const tokens: Token[] = [];
	const rest: string[] = [];
	const add = (text: string, origin: string): void => {
		if (text.includes("\0") && rules.syntax !== "perl")
			throw badInput("given pattern contains NULL byte (via -f <file>). This is only supported with -P under PCRE v2");
		for (const line of text.split("\n")) tokens.push(new Pattern(line, rules, origin));
	};
	for (const argument of call.given) {
		if (argument.kind !== "option") {
			if (rest.length === 0 && (argument.value === "(" || argument.value === ")")) tokens.push(argument.value);
			else if (argument.value !== "--end-of-options" || argument.kind === "operand") rest.push(argument.value);
			continue;
		}
		const { option, value = "", spelled } = argument;
		if (rest.length > 0) throw badInput(`option '${spelled}' must come before non-option arguments`);
		if (option.name === "and" || option.name === "not") tokens.push(option.name);
		if (option.name === "e") add(value, "-e option");
		if (option.name === "f") {
			const lines = (await readPatternFile(call, value)).filter((line) => line !== "");
			for (const [i, line] of lines.entries()) add(line, `In '${value}' at ${i + 1}`);
		}
	}
	if (tokens.length === 0) {
		if (rest[0] === "--") rest.shift();
		const pattern = rest.shift();
		if (pattern === undefined) throw badInput("no pattern given");
		add(pattern, "command line");
	}
	return { tokens, rest };
}

/** Without `--`, the revisions end at the first word that is none, and all that follow have to be files. */
export function splitRevisions(
	repo: Repository,
	words: readonly string[],
	allowsRevisions: boolean,
): { revisions: Revision[]; paths: string[] } {
	const separator = words.indexOf("--");
	const revisions: Revision[] = [];
	for (const name of separator < 0 ? words : words.slice(0, separator)) {
		const found = allowsRevisions ? findObject(repo, name) : undefined;
		if (!found && separator < 0) break;
		if (!allowsRevisions) throw badInput("--no-index or --untracked cannot be used with revs");
		if (!found) throw new PlumbError("UNKNOWN_NAME", `unable to resolve revision: ${name}`);
		if (separator < 0 && repo.workTree !== undefined && existsOnDisk(repo, repo.prefix + name))
			throw ambiguousArgument(name, "both revision and filename");
		revisions.push({ name, ...found });
	}
	const paths = words.slice(separator < 0 ? revisions.length : separator + 1);
	if (separator < 0) for (const [i, path] of paths.entries()) checkIsFile(repo, path, i === 0 && allowsRevisions);
	return { revisions, paths };
}
