/** What each use of `-p` compares, what it asks, and where the chosen hunks go. */

import type { Destination } from "../patch/target.js";

export interface Purpose {
	/** The old and the new side of the diff that is shown. */
	readonly compares: readonly ["index" | "tree" | "files", "index" | "tree" | "files"];
	/** Whether a chosen hunk is taken back. */
	readonly undoes: boolean;
	/** With `both`, the index and the files need not agree beforehand. */
	readonly destination: Destination;
	/** The question is `<verb> this hunk<place>`. */
	readonly verb: string;
	readonly place: string;
}

export const MODES: readonly string[] = ["add", "stash", "reset", "checkout", "worktree"];

export function purposeOf(mode: string, revision: string | undefined): Purpose {
	const plain = { destination: "index", undoes: false, place: "" } as const;
	if (mode === "add") return { ...plain, compares: ["index", "files"], verb: "Stage" };
	if (mode === "stash") return { ...plain, compares: ["tree", "files"], verb: "Stash" };
	const isHead = revision === undefined || revision === "HEAD" || revision === "@";
	if (mode === "reset" && isHead) return { ...plain, compares: ["tree", "index"], undoes: true, verb: "Unstage" };
	if (mode === "reset") return { ...plain, compares: ["index", "tree"], verb: "Apply", place: " to index" };
	const destination = mode === "checkout" && revision !== undefined ? "both" : "files";
	const where = destination === "both" ? "index and worktree" : "worktree";
	if (!isHead) return { compares: ["files", "tree"], undoes: false, destination, verb: "Apply", place: ` to ${where}` };
	const source = revision === undefined ? "index" : "tree";
	return { compares: [source, "files"], undoes: true, destination, verb: "Discard", place: ` from ${where}` };
}
