/**
 * One call, as `client.sh` sends it. Each field ends in NUL.
 *
 *     <count> <facts> <input file> <argument>... <umask LF directory LF> <the output of `export -p`>
 *
 * The count is that of the arguments, plus one for the input file.
 */

import { bytewise, decodeText, type Environment, fromLatin1 } from "@gitplumb/core/internal";

export interface Request {
	readonly args: readonly string[];
	readonly cwd: string;
	readonly env: Environment;
	readonly umask: number;
	/** The file into which the caller has copied its standard input, once it has been asked to. */
	readonly inputFile: string | undefined;
	readonly stdin: "terminal" | "file" | "stream";
	readonly stdoutIsTerminal: boolean;
	/** Whether the caller's standard error is the server's own, which a hook can then simply inherit. */
	readonly sharesStderr: boolean;
	/** Whether both outputs go to one place, where their order shows. */
	readonly mergesOutputs: boolean;
}

export class RequestReader {
	private unread: Buffer = Buffer.alloc(0);
	private exported = { text: "", env: {} as Environment };

	/** Returns the request once all of it has arrived. */
	add(data: Buffer): Request | undefined {
		this.unread = Buffer.concat([this.unread, data]);
		if (this.unread.at(-1) !== 0) return undefined;
		const [count, facts = "", inputFile, ...rest] = decodeText(this.unread).split("\0");
		const [place = "", text = "", end] = rest.splice(Number(count) - 1);
		if (end === undefined) return undefined;
		this.unread = Buffer.alloc(0);
		if (text !== this.exported.text) this.exported = { text, env: parseExports(text) };
		return {
			args: rest,
			cwd: place.slice(place.indexOf("\n") + 1, -1),
			env: this.exported.env,
			umask: Number.parseInt(place, 8),
			inputFile: inputFile || undefined,
			stdin: facts.includes("0") ? "terminal" : facts.includes("f") ? "file" : "stream",
			stdoutIsTerminal: facts.includes("1"),
			sharesStderr: facts.includes("e"),
			mergesOutputs: facts.includes("="),
		};
	}
}

const QUOTED = /\$'((?:[^'\\]|\\.)*)'|'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
const EXPORT = new RegExp(`^(?:export|declare)(?: -\\w+)* (\\w+)(?:=((?:${QUOTED.source}|[^\\n'"\\\\])*))?$`, "gms");
const C_ESCAPES: Readonly<Record<string, string>> = {
	a: "\x07",
	b: "\b",
	e: "\x1b",
	E: "\x1b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "\t",
	v: "\v",
};

/** Shells quote in different ways: `'…'` in dash and BusyBox, `"…"` and `$'…'` in bash. */
function parseExports(text: string): Environment {
	const unquote = (_: string, c?: string, single?: string, double?: string, escaped?: string): string =>
		c === undefined ? (single ?? double?.replace(/\\([$`"\\])/g, "$1") ?? escaped ?? "") : unescapeC(c);
	const pairs = [...text.matchAll(EXPORT)].flatMap(([, name, value]) =>
		value === undefined ? [] : [[name, value.replace(QUOTED, unquote)]],
	);
	return Object.fromEntries(pairs);
}

function unescapeC(text: string): string {
	const bytes = bytewise(text).replace(/\\([0-7]{1,3}|.)/gs, (_, code: string) =>
		/^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (C_ESCAPES[code] ?? code),
	);
	return decodeText(fromLatin1(bytes));
}
