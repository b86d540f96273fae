/**
 * `update-refs` has three lines for each ref that an `update-ref` step names. Nothing moves before the rebase is over.
 *
 *     <ref>
 *     <where it was at the start>
 *     <where it is to go, or zeros until its step has been reached>
 */

import type { ObjectId, Repository } from "@gitplumb/core/internal";
import type { Progress } from "../sequence/progress.js";

const FILE = "update-refs";

/** Brings the file in line with the todo list, and notes where one ref is to go. */
export function trackRefs(repo: Repository, progress: Progress, reached?: { ref: string; at: ObjectId }): void {
	const { state } = progress;
	const { zero } = repo.format;
	const lines = state.lines(FILE);
	const ahead = new Set([...progress.steps()].flatMap(({ verb, text }) => (verb === "update-ref" ? text : [])));
	const moves = new Map<string, string[]>();
	for (let i = 0; i + 2 < lines.length; i += 3) moves.set(lines[i] as string, lines.slice(i + 1, i + 3));
	for (const ref of ahead) if (!moves.has(ref)) moves.set(ref, [repo.refs.resolve(ref).id ?? zero, zero]);
	if (reached) moves.get(reached.ref)?.splice(1, 1, reached.at);
	const kept = [...moves].filter(([ref, [, to]]) => to !== zero || ahead.has(ref)).sort(([a], [b]) => (a < b ? -1 : 1));
	if (kept.length > 0) state.writeLines(FILE, kept.flat(2));
	else state.remove(FILE);
}
