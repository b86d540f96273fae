/** From the text of an atom to the function that gives its value for a ref. */

import { badInput } from "@gitplumb/core/internal";
import type { Atom, AtomTable } from "./atom.js";
import { describeAtom } from "./describe-atom.js";
import { MESSAGE_ATOMS } from "./message-atoms.js";
import { OBJECT_ATOMS } from "./object-atoms.js";
import { REF_ATOMS } from "./ref-atoms.js";
import type { Facts, ObjectFacts, Row } from "./row.js";

export interface AtomName {
	readonly peels: boolean;
	readonly name: string;
	readonly argument: string | undefined;
}

export function splitAtom(text: string): AtomName {
	const [, star, name = "", argument] = /^(\*?)([^:]*)(?::(.*))?$/s.exec(text) ?? [];
	return { peels: star === "*", name, argument: argument || undefined };
}

export function compileAtom(facts: Facts, text: string): Atom<Row> {
	const { peels, name, argument } = splitAtom(text);
	const lookUp = <Subject>(table: AtomTable<Subject>): Atom<Subject> | undefined =>
		Object.hasOwn(table, name) ? table[name]?.({ facts, name, argument }) : undefined;
	if (/^\*?$/.test(text)) throw badInput(`malformed field name: ${text}`);
	if (name === "rest") throw badInput(`this command reject atom %(${text})`);
	const ofRef = lookUp(REF_ATOMS);
	if (ofRef) return peels && /^(refname|symref)$/.test(name) ? { text: (row) => `${ofRef.text(row)}^{}` } : ofRef;
	const ofObject = lookUp(OBJECT_ATOMS) ?? lookUp(MESSAGE_ATOMS) ?? lookUp({ describe: describeAtom });
	if (!ofObject) throw badInput(`unknown field name: ${text}`);
	const objectOf = (row: Row): ObjectFacts | undefined => (peels ? facts.peeled(row) : facts.object(row.id, row.name));
	const lift =
		<Value>(read: (object: ObjectFacts) => Value, fallback: Value) =>
		(row: Row): Value => {
			const object = objectOf(row);
			return object ? read(object) : fallback;
		};
	return { text: lift(ofObject.text, ""), ...(ofObject.number && { number: lift(ofObject.number, 0) }) };
}
