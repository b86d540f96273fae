/** The magic with which a pathspec may begin: `:(top,icase,attr:text -diff)` in words, or `:/!` in signs. */

import { type AttributeValue, isValidAttributeName } from "../convert/attributes.js";
import { badInput } from "../errors.js";

const WORDS = ["top", "literal", "glob", "icase", "exclude", "attr"];

export interface Magic {
	readonly words: Set<string>;
	/** What `attr:` asks of a path's attributes. */
	readonly requirements: readonly (readonly [name: string, value: AttributeValue])[];
	/** The path or pattern after the magic. */
	readonly rest: string;
}

export function parseMagic(text: string): Magic {
	return text.startsWith(":(") ? parseWords(text) : parseSigns(text);
}

function parseSigns(text: string): Magic {
	const [start = "", signs = ""] = /^:([!"#%&',\-/;<=>@^_`~]*):?/.exec(text) ?? [];
	const unknown = /[^/!^]/.exec(signs);
	if (unknown) throw badInput(`Unimplemented pathspec magic '${unknown[0]}' in '${text}'`);
	const words = new Set([...signs].map((sign) => (sign === "/" ? "top" : "exclude")));
	return { words, requirements: [], rest: text.slice(start.length) };
}

function parseWords(text: string): Magic {
	const [start = "", list = "", closing] = /^:\(((?:\\.?|[^\\)])*)(\))?/s.exec(text) ?? [];
	const words = new Set<string>();
	let requirements: Magic["requirements"] = [];
	for (const word of list.match(/(?:\\.?|[^\\,])+/gs) ?? []) {
		if (word.startsWith("attr:")) {
			if (requirements.length > 0) throw badInput("Only one 'attr:' specification is allowed.");
			if (word === "attr:") throw badInput("attr spec must not be empty");
			requirements = (word.slice("attr:".length).match(/[^ ]+/g) ?? []).map(parseRequirement);
			words.add("attr");
		} else if (WORDS.includes(word)) words.add(word);
		else throw badInput(`Invalid pathspec magic '${word}' in '${text}'`);
	}
	if (!closing) throw badInput(`Missing ')' at the end of pathspec magic in '${text}'`);
	return { words, requirements, rest: text.slice(start.length) };
}

function parseRequirement(word: string): Magic["requirements"][number] {
	const sign = /^[-!]/.exec(word)?.[0] ?? "";
	const [, name = "", escaped] = (sign ? /^.(.*)$/s : /^([^=]*)(?:=(.*))?$/s).exec(word) ?? [];
	const value = escaped?.replace(/\\?(.)/gs, (whole, character: string) => {
		if (whole === "\\") throw badInput("Escape character '\\' not allowed as last character in attr value");
		if (!/[\w,-]/.test(character)) throw badInput(`cannot use '${character}' for value matching`);
		return character;
	});
	if (!isValidAttributeName(name)) throw badInput(`invalid attribute name ${name}`);
	return [name, sign === "-" ? false : sign === "!" ? undefined : (value ?? true)];
}
