/**
 * Shell patterns as gitignore(5) describes them, matched byte by byte.
 *
 * A pattern becomes a list of steps, and the matcher tracks every position in the text that the steps
 * so far can reach. Nothing is tried twice, so no pattern takes exponential time.
 */

import { bytewise, lowerAscii } from "./encoding.js";

export interface GlobOptions {
	/** Wildcards stop at `/`, and `**` between slashes crosses directories. */
	readonly pathname?: boolean;
	readonly ignoreCase?: boolean;
}

type Step =
	{ kind: "one"; accepts: (character: string) => boolean } | { kind: "within-name" | "anything" | "directories" };

export const CHARACTER_CLASSES: ReadonlyMap<string, string> = new Map([
	["alnum", "0-9A-Za-z"],
	["alpha", "A-Za-z"],
	["blank", " \\t"],
	["cntrl", "\\x00-\\x1f\\x7f"],
	["digit", "0-9"],
	["graph", "!-~"],
	["lower", "a-z"],
	["print", " -~"],
	["punct", "!-/:-@\\[-`{-~"],
	["space", " \\t-\\r"],
	["upper", "A-Z"],
	["xdigit", "0-9A-Fa-f"],
]);

export function hasWildcard(pattern: string): boolean {
	return /[*?[\\]/.test(pattern);
}

export function compileGlob(pattern: string, options: GlobOptions = {}): (text: string) => boolean {
	const fold = (text: string): string => (options.ignoreCase ? lowerAscii(text) : text);
	if (!hasWildcard(pattern)) {
		const literal = fold(pattern);
		return (text) => fold(text) === literal;
	}
	const steps = parseSteps(bytewise(pattern), options);
	// Most texts fail on the plain start or end of the pattern, which is far quicker to see.
	const plain = bytewise(fold(pattern));
	const start = plain.slice(0, plain.search(/[*?[\\]/));
	const end = plain.split(/[*?\]\\/]/).at(-1) as string;
	return (text) => {
		const bytes = bytewise(fold(text));
		return steps !== undefined && bytes.startsWith(start) && bytes.endsWith(end) && run(steps, bytes);
	};
}

export function matchGlob(pattern: string, text: string, options?: GlobOptions): boolean {
	return compileGlob(pattern, options)(text);
}

function run(steps: readonly Step[], text: string): boolean {
	let positions = [0];
	for (const step of steps) {
		const next: number[] = [];
		if (step.kind === "one") {
			for (const at of positions) if (at < text.length && step.accepts(text.charAt(at))) next.push(at + 1);
		} else {
			let open = false;
			for (let at = positions[0] as number, i = 0; at <= text.length; at++) {
				const reached = positions[i] === at;
				if (reached) i++;
				open ||= reached;
				if (reached || (open && (step.kind !== "directories" || text[at - 1] === "/"))) next.push(at);
				if (step.kind === "within-name" && text[at] === "/") open = false;
			}
		}
		if (next.length === 0) return false;
		positions = next;
	}
	return positions.at(-1) === text.length;
}

/** Returns nothing for a malformed pattern, which matches no text. */
function parseSteps(pattern: string, { pathname, ignoreCase }: GlobOptions): Step[] | undefined {
	const steps: Step[] = [];
	for (let at = 0; at < pattern.length; ) {
		const start = at;
		const character = pattern.charAt(at++);
		if (character === "*") {
			while (pattern[at] === "*") at++;
			const isDouble = at - start > 1 && (start === 0 || pattern[start - 1] === "/");
			if (!pathname || (isDouble && (at === pattern.length || pattern.startsWith("\\/", at)))) {
				steps.push({ kind: "anything" });
			} else if (isDouble && pattern[at] === "/") {
				steps.push({ kind: "directories" });
				at++;
			} else steps.push({ kind: "within-name" });
		} else if (character === "?") {
			steps.push({ kind: "one", accepts: (other) => !pathname || other !== "/" });
		} else if (character === "[") {
			const set = parseSet(pattern, at);
			if (!set) return undefined;
			const members = new RegExp(set.source, ignoreCase ? "i" : "");
			steps.push({ kind: "one", accepts: (other) => members.test(other) && (!pathname || other !== "/") });
			at = set.end;
		} else {
			const literal = character === "\\" ? pattern[at++] : character;
			if (literal === undefined) return undefined;
			const wanted = ignoreCase ? lowerAscii(literal) : literal;
			steps.push({ kind: "one", accepts: (other) => other === wanted });
		}
	}
	return steps;
}

/** Reads a bracket expression whose `[` lies before `start`, as a character class of a `RegExp`. */
function parseSet(pattern: string, start: number): { source: string; end: number } | undefined {
	const negated = pattern[start] === "!" || pattern[start] === "^";
	const first = negated ? start + 1 : start;
	const member = /\[:([^\]]*):\]|(\\.|[^\\])(?:-(\\.|[^\\\]]))?/sy;
	const code = (text: string): string => `\\x${text.slice(-1).charCodeAt(0).toString(16).padStart(2, "0")}`;
	let source = "";
	member.lastIndex = first;
	while (member.lastIndex === first || pattern[member.lastIndex] !== "]") {
		const match = member.exec(pattern);
		if (!match) return undefined;
		const [, className, low = "", high] = match;
		if (className !== undefined) {
			const ranges = CHARACTER_CLASSES.get(className);
			if (ranges === undefined) return undefined;
			source += ranges;
		} else source += high && code(low) < code(high) ? `${code(low)}-${code(high)}` : code(low);
	}
	return { source: `[${negated ? "^" : ""}${source}]`, end: member.lastIndex + 1 };
}
