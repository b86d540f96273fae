/** A call as a line that a shell would run the same way. */

import { encodeText, relativePath } from "@gitplumb/core/internal";
import { counted, replaceUnsafe } from "../printable.js";
import { type Call, ownVariables } from "./calls.js";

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

/** Hides the password or token in a URL, since explanations get pasted into bug reports. */
export function withoutSecrets(text: string): string {
	return text
		.replace(/\b(https?:\/\/)[^\s/]*@/g, "$1<redacted>@")
		.replace(/(authorization: *)[^'\n]*/gi, "$1<redacted>");
}

export interface Place {
	readonly cwd: string;
	isScratch(path: string): boolean;
}

const LONGEST_LINE = 100;

/** Where input and variables make it long, `plumb` begins a second line. Input beyond `longestInput` is left out. */
export function commandLines(call: Call, { cwd, isScratch }: Place, longestInput: number): string[] {
	const { start, exit } = call;
	// A scratch file is gone by now, so what it held is piped in instead.
	const operand = !exit?.input && exit?.operand && isScratch(exit.operand.path) ? exit.operand : undefined;
	const isPiped = operand && operand.text.length <= longestInput;
	const args = isPiped ? start.args.map((word) => word.replace(operand.path, "/dev/stdin")) : start.args;
	const input = isPiped ? operand.text : exit?.input?.text;
	const variables = ownVariables(call).filter(
		([name, value]) =>
			!exit?.unusedVariables?.includes(name) && !(name === "GIT_INDEX_FILE" && value === `${cwd}/.git/index`),
	);
	const format = input && escaped(withoutSecrets(input)).replaceAll("%", "%%").replace(/^-/, "\\055");
	const isLong = input === undefined || input.length > longestInput;
	const source =
		exit?.input && isLong
			? `… ${counted(exit.input.size, "byte")} …`
			: format && `printf '${format.replaceAll("'", "'\\''")}'`;
	const before = [
		...(source ? [`${source} |`] : []),
		...variables.map(([name, value]) => `${name}=${shellWord(withoutSecrets(value))}`),
	].join(" ");
	const command = [
		"plumb",
		...(start.cwd === cwd ? [] : ["-C", shellWord(relativePath(cwd, start.cwd))]),
		...args.map((word) => shellWord(withoutSecrets(word))),
		...(input === "" ? ["</dev/null"] : []),
	].join(" ");
	if (before === "") return [command];
	return before.length + command.length < LONGEST_LINE ? [`${before} ${command}`] : [`${before} \\`, command];
}
