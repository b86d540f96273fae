/** An atom is what stands in `%(…)`: a name, with `*` before it to look behind a tag and `:arguments` after it. */

import { badInput, type PlumbError } from "@gitplumb/core/internal";
import type { Facts } from "./row.js";

export interface Atom<Subject> {
	text(subject: Subject): string;
	/** For an atom that sorts as a number. */
	number?(subject: Subject): number;
}

export interface AtomRequest {
	readonly facts: Facts;
	readonly name: string;
	readonly argument: string | undefined;
}

export type AtomTable<Subject> = Readonly<Record<string, (request: AtomRequest) => Atom<Subject>>>;

export function badArgument({ name, argument }: AtomRequest, part = argument): PlumbError {
	return badInput(`unrecognized %(${name}) argument: ${part}`);
}

export function refuseArgument({ name, argument }: AtomRequest): void {
	if (argument !== undefined) throw badInput(`%(${name}) does not take arguments`);
}

export function numeric<Subject>(read: (subject: Subject) => number | undefined): Atom<Subject> {
	return { text: (subject) => `${read(subject) ?? ""}`, number: (subject) => read(subject) ?? 0 };
}
