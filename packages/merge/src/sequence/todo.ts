/**
 * A rebase's list of things to do has one step on each line. A letter can stand for the command.
 *
 *     pick | reword | edit | squash | drop   <commit> <remark>
 *     fixup [-C | -c]                        <commit> <remark>
 *     merge [-C <commit> | -c <commit>]      <label>... # <remark>
 *     exec | label | reset | update-ref      <text>
 *     break | noop
 */

import {
	badInput,
	commentPrefix,
	findObject,
	isValidRefName,
	type ObjectId,
	parseId,
	peelTo,
	type Repository,
	trim,
} from "@gitplumb/core/internal";

const LETTERS = {
	pick: "p",
	reword: "r",
	edit: "e",
	squash: "s",
	fixup: "f",
	drop: "d",
	merge: "m",
	exec: "x",
	label: "l",
	reset: "t",
	"update-ref": "u",
	break: "b",
	noop: "noop",
} as const;

export type Verb = keyof typeof LETTERS;

export interface Step {
	readonly verb: Verb;
	/** `-C` takes the commit's message, and `-c` opens the editor on it. */
	readonly flag?: string | undefined;
	readonly commit?: ObjectId | undefined;
	readonly text: string;
}

/** A string is a comment or an empty line. */
export type TodoLine = Step | string;

export interface Spelling {
	readonly id?: (id: ObjectId) => string;
	readonly letters?: boolean | undefined;
}

const VERBS = Object.keys(LETTERS) as Verb[];

export function isStep(line: TodoLine): line is Step {
	return typeof line !== "string";
}

/** Whether it goes into the commit before it. */
export function isFold(step: Step | undefined): boolean {
	return step?.verb === "squash" || step?.verb === "fixup";
}

export function doesNothing({ verb }: Step): boolean {
	return verb === "noop" || verb === "drop";
}

export function commentTest(repo: Repository): (line: string) => boolean {
	const prefix = commentPrefix(repo.config);
	return (line) => trim(line) === "" || trim(line).startsWith(prefix);
}

/** An id that is written in full is taken on trust, which keeps a long list quick. */
export function parseStep(repo: Repository, line: string): Step {
	const [word, afterVerb] = firstWord(trim(line));
	const verb = VERBS.find((each) => each === word || LETTERS[each] === word);
	if (!verb) throw badInput(`invalid command '${word}'`);
	if (verb === "break" || verb === "noop") {
		if (afterVerb !== "") throw badInput(`${verb} does not accept arguments: '${afterVerb}'`);
		return { verb, text: "" };
	}
	if (afterVerb === "") throw badInput(`missing arguments for ${verb}`);
	if (verb === "label" || verb === "update-ref") checkName(verb, afterVerb);
	const flag = verb === "fixup" || verb === "merge" ? /^-[Cc]/.exec(afterVerb)?.[0] : undefined;
	if (["exec", "label", "reset", "update-ref"].includes(verb) || (verb === "merge" && !flag))
		return { verb, text: afterVerb };

	const [name, text] = firstWord(trim(afterVerb.slice(flag?.length)));
	const commit = parseId(name, repo.format) ?? commitNamed(repo, name);
	return { verb, flag, commit, text };
}

export function formatLine(line: TodoLine, { id = String, letters }: Spelling = {}): string {
	if (!isStep(line)) return line;
	const { verb, flag, commit, text } = line;
	return [letters ? LETTERS[verb] : verb, flag, commit && id(commit), text].filter(Boolean).join(" ");
}

export function commitNamed(repo: Repository, name: string): ObjectId {
	const found = findObject(repo, name);
	const commit = found && peelTo(repo, found.id, "commit");
	if (!commit) throw badInput(`could not parse '${name}'`);
	return commit;
}

function firstWord(text: string): [word: string, rest: string] {
	const [, word = "", rest = ""] = /^([^ \t]*)[ \t]*(.*)$/s.exec(text) ?? [];
	return [word, rest];
}

function checkName(verb: "label" | "update-ref", name: string): void {
	if (verb === "label" && (name === "#" || !isValidRefName(`refs/rewritten/${name}`)))
		throw badInput(`'${name}' is not a valid label`);
	if (verb === "label") return;
	if (!isValidRefName(`refs/${name}`)) throw badInput(`'${name}' is not a valid refname`);
	if (!name.includes("/")) throw badInput(`update-ref requires a fully qualified refname e.g. refs/heads/${name}`);
}
