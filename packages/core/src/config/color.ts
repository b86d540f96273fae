/** Colours as config files name them, such as `bold red ul`, turned into a terminal's escape sequence. */

import { badInput } from "../errors.js";

export const COLOR_RESET = "\x1b[m";

const NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const ATTRIBUTES: ReadonlyMap<string, readonly [on: number, off: number]> = new Map([
	["bold", [1, 22]],
	["dim", [2, 22]],
	["italic", [3, 23]],
	["ul", [4, 24]],
	["blink", [5, 25]],
	["reverse", [7, 27]],
	["strike", [9, 29]],
]);

export function parseColor(text: string): string {
	const attributes = new Set<number>();
	const colors: string[] = [];
	let reset = false;
	for (const word of text.split(/\s+/).filter((part) => part !== "")) {
		const color = colorCode(word.toLowerCase(), colors.length === 0 ? 30 : 40);
		const name = word.replace(/^no-?/, "");
		const attribute = ATTRIBUTES.get(name)?.[name === word ? 0 : 1];
		if (word.toLowerCase() === "reset") reset = true;
		else if (color !== undefined && colors.length < 2) colors.push(color);
		else if (attribute !== undefined) attributes.add(attribute);
		else throw badInput(`invalid color value: ${text}`);
	}
	const codes = [
		...(reset ? [""] : []),
		...[...attributes].sort((a, b) => a - b),
		...colors.filter((code) => code !== ""),
	];
	return codes.length > 0 ? `\x1b[${codes.join(";")}m` : "";
}

/** `base` is 30 for the foreground and 40 for the background. `normal` changes nothing, so it is empty. */
function colorCode(word: string, base: number): string | undefined {
	if (word === "normal" || word === "-1") return "";
	if (word === "default") return `${base + 9}`;
	if (/^#([\da-f]{3}){1,2}$/.test(word)) {
		const digits = word.length === 4 ? word.replace(/\w/g, "$&$&") : word;
		return `${base + 8};2;${[1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16)).join(";")}`;
	}
	const named = NAMES.indexOf(word.replace(/^bright/, ""));
	const number = named >= 0 ? named + (word.startsWith("bright") ? 8 : 0) : /^\d+$/.test(word) ? Number(word) : 256;
	if (number < 16) return `${number < 8 ? base + number : base + 52 + number}`;
	return number < 256 ? `${base + 8};5;${number}` : undefined;
}

/** Reads a setting such as `color.ui`, in which plain truth means "on a terminal". */
export function parseColorWhen(text: string | null): "always" | "never" | "auto" {
	if (/^(never|false|no|off|0|)$/i.test(text ?? "auto")) return "never";
	return text?.toLowerCase() === "always" ? "always" : "auto";
}
