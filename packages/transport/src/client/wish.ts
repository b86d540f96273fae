/** What a fetch asks for, in the lines that both versions of the protocol share. */

import type { IdFormat, ObjectId, Receive } from "@gitplumb/core/internal";
import { requireId } from "../protocol/advertisement.js";
import { splitWord, transportError, unexpected } from "../protocol/pkt-line.js";
import type { ShallowChange } from "../shallow/file.js";

export interface Wish {
	readonly wants: readonly ObjectId[];
	/** Where this repository's history is cut off. */
	readonly shallow: readonly ObjectId[];
	readonly depth?: number | undefined;
	/** Counts `depth` from the present edge. */
	readonly deepenRelative?: boolean | undefined;
	readonly since?: number | undefined;
	readonly exclude?: readonly string[] | undefined;
	readonly filter?: string | undefined;
	readonly includeTags?: boolean | undefined;
	readonly thin?: boolean | undefined;
	readonly progress?: boolean | undefined;
}

/** The server's answer, up to where the pack begins. */
export interface Delivery extends ShallowChange {
	readonly pack: Receive;
	/** Whether the pack's end is marked, so that messages after it can be waited for. */
	readonly isFramed: boolean;
}

export function deepens({ depth, since, exclude = [] }: Pick<Wish, "depth" | "since" | "exclude">): boolean {
	return Boolean(depth) || since !== undefined || exclude.length > 0;
}

export function transferOptions({ thin = true, progress, includeTags }: Wish): string[] {
	return [thin && "thin-pack", !progress && "no-progress", includeTags && "include-tag", "ofs-delta"].filter(
		(word) => typeof word === "string",
	);
}

/** `supports` is asked about the capabilities of version 0. */
export function limitLines(wish: Wish, supports: (capability: string) => boolean): string[] {
	const { shallow, depth, since, exclude = [], filter } = wish;
	const needs = [
		[shallow.length > 0 || deepens(wish), "shallow", "shallow clients"],
		[since !== undefined, "deepen-since", "--shallow-since"],
		[exclude.length > 0, "deepen-not", "--shallow-exclude"],
		[wish.deepenRelative, "deepen-relative", "--deepen"],
	] as const;
	for (const [isNeeded, capability, what] of needs)
		if (isNeeded && !supports(capability)) throw transportError(`Server does not support ${what}`);
	return [
		...shallow.map((id) => `shallow ${id}`),
		...(depth ? [`deepen ${depth}`] : []),
		...(since === undefined ? [] : [`deepen-since ${since}`]),
		...exclude.map((name) => `deepen-not ${name}`),
		...(filter === undefined ? [] : [`filter ${filter}`]),
	];
}

export function parseShallowChange(lines: readonly string[], format: IdFormat): ShallowChange {
	const change = { shallow: [] as ObjectId[], unshallow: [] as ObjectId[] };
	for (const line of lines) {
		const [word, id] = splitWord(line);
		if (word !== "shallow" && word !== "unshallow") throw unexpected(line, "shallow or unshallow");
		change[word].push(requireId(id, format));
	}
	return change;
}
