/**
 * A refspec says which refs to take from one repository, and what to call them in the other.
 *
 *     [+]<source>[:<destination>]    with + the destination may lose commits; each side may hold one *
 *     ^<source>                      leave these out, whatever the other refspecs say
 *     :<destination>                 push nothing, and so delete it
 *     :                              push the branches that both sides have
 */

import { badInput, isHex, refNameFault, refspecStar } from "@gitplumb/core/internal";

export type Direction = "fetch" | "push";

export interface Refspec {
	readonly text: string;
	readonly source: string;
	readonly destination: string | undefined;
	readonly force: boolean;
	readonly kind: "single" | "pattern" | "negative" | "matching";
}

export const ALL_TAGS = "refs/tags/*:refs/tags/*";

export function parseRefspec(text: string, direction: Direction): Refspec {
	const [, sign = "", body = ""] = /^([+^]?)(.*)$/s.exec(text) ?? [];
	const colon = body.lastIndexOf(":");
	const left = colon < 0 ? body : body.slice(0, colon);
	const source = left === "@" ? "HEAD" : left;
	const destination = colon < 0 ? undefined : body.slice(colon + 1);
	const isPattern = source.includes("*");
	const spec = { text, source, destination: destination || undefined, force: sign === "+" };
	if (direction === "push" && body === ":" && sign !== "^") return { ...spec, kind: "matching" };

	const isName = (name: string): boolean => !refNameFault(name, { allowOneLevel: true, refspecPattern: isPattern });
	let isValid = destination === undefined || destination.includes("*") === isPattern;
	if (sign === "^") isValid = destination === undefined && isName(source) && !isFullId(source);
	else if (direction === "fetch")
		isValid &&= (source === "" || isName(source)) && (destination ? isName(destination) : !isPattern);
	// What is pushed under another name may be any revision, such as `HEAD~2`.
	else isValid &&= isName(destination ?? source) && (!isPattern || isName(source));
	if (!isValid) throw badInput(`invalid refspec '${text}'`);
	return { ...spec, kind: sign === "^" ? "negative" : isPattern ? "pattern" : "single" };
}

export function isFullId(text: string): boolean {
	return (text.length === 40 || text.length === 64) && isHex(text);
}

/** The words of a command line, in which `tag <name>` is short for that tag's refspec. */
export function spellOutTags(words: readonly string[]): string[] {
	const refspecs: string[] = [];
	for (let i = 0; i < words.length; i++) {
		if (words[i] !== "tag") refspecs.push(words[i] as string);
		else if (++i < words.length) refspecs.push(`refs/tags/${words[i]}:refs/tags/${words[i]}`);
		else throw badInput("you need to specify a tag name");
	}
	return refspecs;
}

function translate(name: string, from: string, to: string): string | undefined {
	const star = refspecStar(from, name);
	return star === undefined ? undefined : to.replace("*", () => star);
}

/** Where a refspec sends the ref of this full name. */
export function mapForward({ source, destination = source }: Refspec, name: string): string | undefined {
	return translate(name, source, destination);
}

/** Which ref a refspec sends to this full name. */
export function mapBack({ source, destination = source }: Refspec, name: string): string | undefined {
	return translate(name, destination, source);
}

export function isExcluded(refspecs: readonly Refspec[], source: string): boolean {
	return refspecs.some((spec) => spec.kind === "negative" && refspecStar(spec.source, source) !== undefined);
}

/** The first of the refspecs that gives `source` a destination. */
export function route(
	refspecs: readonly Refspec[],
	source: string,
): { destination: string; force: boolean } | undefined {
	for (const spec of isExcluded(refspecs, source) ? [] : refspecs) {
		const destination = spec.destination && mapForward(spec, source);
		if (destination) return { destination, force: spec.force };
	}
	return undefined;
}

/** Every source that the refspecs send to `destination`, whether it is excluded or not. */
export function sourcesOf(refspecs: readonly Refspec[], destination: string): string[] {
	return refspecs.flatMap((spec) => (spec.destination && mapBack(spec, destination)) || []);
}

/** A ref as reports name it: without `refs/heads/`, `refs/tags/` or `refs/remotes/`. */
export function plainName(name: string): string {
	return name.replace(/^refs\/(heads|tags|remotes)\//, "");
}

export function branchName(name: string): string {
	return name.replace(/^refs\/heads\//, "");
}
