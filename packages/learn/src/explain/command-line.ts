/** A call as a line that a shell would run the same way. */

import { dirname, encodeText, pathWithin, relativePath } from "@gitplumb/core/internal";
import { counted, replaceUnsafe } from "../printable.js";
import { type Call, producerOf } from "./calls.js";

export interface Place {
	readonly cwd: string;
	/** Whether a path lies where a script keeps its notes. */
	isScratch(path: string): boolean;
}

/** The shell variable that stands for a script's temporary directory, which is gone by now. */
export const SCRATCH = "$scratch";

/** An argument that is a whole path, or ends in `=` and one. */
export const PATH_IN_WORD: RegExp = /^([^=]*=(?:[^=]*=)?)?(\/.*)$/s;

const LONGEST_LINE = 100;
const LETTERS: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** The escapes that both printf and `$'…'` understand. */
function escaped(text: string): string {
	const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
	return replaceUnsafe(
		text.replaceAll("\\", "\\\\"),
		(unsafe) => LETTERS[unsafe] ?? Array.from(encodeText(unsafe), octal).join(""),
	);
}

export function shellWord(word: string): string {
	if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
	if (replaceUnsafe(word, () => "") !== word) return `$'${escaped(word).replaceAll("'", "\\'")}'`;
	const [, option = "", value = word] = /^(--[\w-]+=)(.*)$/s.exec(word) ?? [];
	return `${option}'${value.replaceAll("'", "'\\''")}'`;
}

/** Hides the password or token in a URL or a header, since explanations get pasted into bug reports. */
export function withoutSecrets(text: string): string {
	return text
		.replace(/\b(https?:\/\/)[^\s/]*@/g, "$1<redacted>@")
		.replace(/(authorization: *(?:basic|bearer|token) +)[^'\n]*/gi, "$1<redacted>");
}

/** A scratch file's path below its directory, with a slash in front. */
export function withinScratch(path: string, { isScratch }: Pick<Place, "isScratch">): string {
	let directory = path;
	while (directory !== dirname(directory) && isScratch(dirname(directory))) directory = dirname(directory);
	return path.slice(directory.length);
}

/**
 * Where input and variables make it long, each has a line of its own. A call whose input is longer than
 * `longestInput`, and is no other call's output, cannot be repeated. It is written as a comment.
 */
export function commandLines(call: Call, place: Place, longestInput: number): string[] {
	const { start, exit } = call;
	// The shell wrote this scratch file, so what it held is piped in instead.
	const operand = !exit?.input && exit?.operand && place.isScratch(exit.operand.path) ? exit.operand : undefined;
	const piped = operand && operand.text.length <= longestInput ? operand : undefined;
	const args = piped ? start.args.map((word) => word.replace(piped.path, "/dev/stdin")) : start.args;
	const input = piped ?? exit?.input;
	const [variables, command] = spelled(call, args, place);
	const lines = (source: string[], end = ""): string[] => {
		const joined: string[] = [];
		for (const part of [source.join(" "), variables.join(" "), command + end].filter(Boolean)) {
			const longer = `${joined.at(-1)} ${part}`;
			if (joined.length > 0 && longer.length <= LONGEST_LINE) joined[joined.length - 1] = longer;
			else joined.push(part);
		}
		return joined.map((line, i) => (i < joined.length - 1 ? `${line} \\` : line));
	};
	if (!input) return lines([]);
	if (input.text === "") return lines([], " </dev/null");
	if (input.text !== undefined && input.text.length <= longestInput) {
		const format = escaped(withoutSecrets(input.text)).replaceAll("%", "%%").replace(/^-/, "\\055");
		return lines([`printf '${format.replaceAll("'", "'\\''")}' |`]);
	}
	const producer = pipedInto(call, longestInput);
	if (producer) return lines([...spelled(producer, producer.start.args, place).flat(), "|"]);
	return lines([], `, given ${counted(exit?.input?.size ?? 0, "byte")} of input`).map((line) => `# ${line}`);
}

/** The call that is written before this one in a pipeline, in place of a long input. */
export function pipedInto(call: Call, longestInput: number): Call | undefined {
	const input = call.exit?.input;
	return input && (input.text === undefined || input.text.length > longestInput) ? producerOf(call) : undefined;
}

function spelled(call: Call, args: readonly string[], place: Place): [variables: string[], command: string] {
	const { start, exit } = call;
	const word = (text: string): string => {
		const [, option = "", path] = PATH_IN_WORD.exec(text) ?? [];
		if (path === undefined || !place.isScratch(path)) return shellWord(withoutSecrets(text));
		const rest = withinScratch(path, place);
		return `${option && shellWord(option)}"${SCRATCH}"${rest && shellWord(rest)}`;
	};
	const variables = call.variables.flatMap(([name, value]) => {
		// A relative index is looked for from the top of the work tree, which is where `.git` lies.
		const within = name === "GIT_INDEX_FILE" ? `${start.cwd}/.git` : /^GIT_(DIR|WORK_TREE)$/.test(name) && start.cwd;
		const isNear = within && pathWithin(within, value) !== undefined;
		const shown = isNear ? relativePath(start.cwd, value) || "." : value;
		return exit?.unusedVariables?.includes(name) || (isNear && shown === ".git/index")
			? []
			: `${shellWord(name)}=${word(shown)}`;
	});
	const directory = start.cwd === place.cwd ? [] : ["-C", shellWord(relativePath(place.cwd, start.cwd))];
	return [variables, ["plumb", ...directory, ...args.map(word)].join(" ")];
}
