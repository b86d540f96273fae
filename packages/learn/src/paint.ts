/** Colours for a terminal. A type of object has the same one wherever it is shown. */

const CODES = {
	commit: "33",
	tree: "34",
	blob: "32",
	tag: "35",
	ref: "36",
	strong: "1",
	faint: "2",
	alarm: "1;31",
} as const;

export type Tint = keyof typeof CODES;

export type Paint = (tint: Tint, text: string) => string;

export function painter(usesColor: boolean): Paint {
	return (tint, text) => (usesColor && text !== "" ? `\x1b[${CODES[tint]}m${text}\x1b[m` : text);
}
