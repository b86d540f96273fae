/**
 * The shape of a lesson. The terminal, the playground and the pages under docs/learn/ all show this one source.
 * In its texts, `backticks` mark what is typed or printed, and an empty line parts paragraphs.
 */

import type { Scene } from "./scene.js";

export interface Lesson {
	/** As in `plumb learn <name>`. */
	readonly name: string;
	readonly title: string;
	readonly goal: string;
	/** Lines of shell. They start in an empty repository, and the learner starts where they end. */
	readonly setup: readonly string[];
	readonly steps: readonly Step[];
	/** Trees and blobs would only crowd its graph. */
	readonly isAboutHistory?: boolean;
}

export interface Step {
	/** What the learner has to know first. */
	readonly text: string;
	readonly task: string;
	readonly hint: string;
	/** One way to do it. Any other that leaves the same state is as good. */
	readonly answer: readonly string[];
	/** Says what is still amiss in the repository, if anything is. It never sees what was typed. */
	check(scene: Scene): string | undefined;
	/** What there is to learn from the result. */
	readonly moral: string;
	/** Commands that show the result, and change nothing. */
	readonly look?: readonly string[];
}

/** For checks, which join these with `??` so that the first complaint wins. */
export function unless(isSo: unknown, complaint: string): string | undefined {
	return isSo ? undefined : complaint;
}

/** A line of setup that commits a file with these lines. */
export function committing(message: string, path: string, ...lines: string[]): string {
	const words = lines.map((line) => `'${line}'`).join(" ");
	const write = lines.length === 1 ? `echo ${words}` : `printf '%s\\n' ${words}`;
	return `${write} >${path} && plumb add ${path} && plumb commit -q -m '${message}'`;
}
