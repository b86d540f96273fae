import { badInput, toBytes } from "@gitplumb/core/internal";
import { isMergeable, mergeTexts } from "../text/merge.js";

export interface MergeFileOptions {
	/** What follows the conflict markers. */
	readonly labels?: { readonly ours?: string; readonly base?: string; readonly theirs?: string } | undefined;
	/** `"diff3"` also shows the base's lines, and `"zdiff3"` does so with what both sides share left outside. */
	readonly style?: "merge" | "diff3" | "zdiff3" | undefined;
	/** Settle every conflict with the lines of one side, or of both. */
	readonly favor?: "ours" | "theirs" | "union" | undefined;
	readonly markerSize?: number | undefined;
	readonly algorithm?: "myers" | "minimal" | "patience" | "histogram" | undefined;
}

export interface MergeFileResult {
	readonly content: Uint8Array;
	/** How many are marked in the content. */
	readonly conflicts: number;
}

/** Carries the changes from `base` to `theirs` over to `ours`. It needs no repository, and refuses binary data. */
export function mergeFile(
	ours: string | Uint8Array,
	base: string | Uint8Array,
	theirs: string | Uint8Array,
	options: MergeFileOptions = {},
): MergeFileResult {
	const textOf = (data: string | Uint8Array, role: "ours" | "base" | "theirs"): Uint8Array => {
		const bytes = toBytes(data);
		if (!isMergeable(bytes)) throw badInput(`Cannot merge binary files: ${role}`);
		return bytes;
	};
	const settings = { ...options, algorithm: options.algorithm ?? "myers", joinsAcrossPunctuation: true };
	return mergeTexts(textOf(base, "base"), textOf(ours, "ours"), textOf(theirs, "theirs"), settings);
}
