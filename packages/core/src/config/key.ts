/** A variable's name: `section.name`, or `section.subsection.name`. Only the subsection keeps its case. */

import { PlumbError } from "../errors.js";
import { lowerAscii } from "../text/encoding.js";

export interface ConfigKey {
	readonly section: string;
	readonly subsection: string | undefined;
	readonly name: string;
}

export function splitKey(key: string): ConfigKey {
	const first = key.indexOf(".");
	const last = key.lastIndexOf(".");
	return {
		section: key.slice(0, Math.max(first, 0)),
		subsection: first < last ? key.slice(first + 1, last) : undefined,
		name: key.slice(last + 1),
	};
}

export function canonicalKey(key: string): string {
	const first = key.indexOf(".") + 1;
	const last = Math.max(key.lastIndexOf("."), first);
	return lowerAscii(key.slice(0, first)) + key.slice(first, last) + lowerAscii(key.slice(last));
}

export class KeyError extends PlumbError {
	/** Whether a part of the key is missing, as opposed to misspelled. */
	readonly incomplete: boolean;

	constructor(problem: string, key: string, incomplete: boolean) {
		super("BAD_INPUT", `${problem}: ${key}`);
		this.incomplete = incomplete;
	}
}

/** Checks a key that a user typed, and returns its canonical spelling. */
export function checkKey(key: string): string {
	const { section, subsection, name } = splitKey(key);
	if (key.lastIndexOf(".") <= 0) throw new KeyError("key does not contain a section", key, true);
	if (name === "") throw new KeyError("key does not contain variable name", key, true);
	if (subsection?.includes("\n")) throw new KeyError("invalid key (newline)", key, false);
	if (!/^[a-z\d-]*$/i.test(section) || !/^[a-z][a-z\d-]*$/i.test(name)) throw new KeyError("invalid key", key, false);
	return canonicalKey(key);
}
