/**
 * One call, as `client.sh` sends it. Each field ends in NUL.
 *
 *     <umask LF, and the output of `export -p`> <count> <facts> <directory> <input> <argument>...
 *
 * The count is that of the arguments, plus one for the input.
 */

import { bytewise, decodeText, type Environment, fromLatin1, NO_BYTES } from "@gitplumb/core/internal";

export interface Request {
	readonly args: readonly string[];
	readonly cwd: string;
	readonly env: Environment;
	readonly umask: number;
	/** The call's standard input, where the caller has named it. */
	readonly input: { readonly file: string } | { readonly text: string } | undefined;
	readonly stdinIsTerminal: boolean;
	readonly stdoutIsTerminal: boolean;
	/** Whether the caller's standard error is the server's own, which a hook can then simply inherit. */
	readonly sharesStderr: boolean;
	/** Whether both outputs go to one place, where their order shows. */
	readonly mergesOutputs: boolean;
}

export class RequestReader {
	private unread: Uint8Array = NO_BYTES;
	private exported = { text: "", env: {} as Environment };

	/** Returns the request once all of it has arrived. `data` is not kept. */
	add(data: Uint8Array): Request | undefined {
		this.unread = Buffer.concat([this.unread, data]);
		if (this.unread.at(-1) !== 0) return undefined;
		const [text = "", count, facts = "", cwd = "", input = "", ...args] = decodeText(this.unread).split("\0");
		if (args.length !== Number(count)) return undefined;
		this.unread = NO_BYTES;
		if (text !== this.exported.text) this.exported = { text, env: parseExports(text) };
		return {
			args: args.slice(0, -1),
			cwd,
			env: this.exported.env,
			umask: Number.parseInt(text, 8),
			input:
				input === ""
					? undefined
					: input[0] === "<"
						? { file: input.startsWith("</") ? input.slice(1) : `${cwd}/${input.slice(1)}` }
						: { text: `${input.slice(1)}\n` },
			stdinIsTerminal: facts.includes("0"),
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
