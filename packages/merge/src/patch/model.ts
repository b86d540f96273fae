/** What a patch says, file by file. */

import { quotePath } from "@gitplumb/core/internal";

export interface HunkLine {
	readonly sign: " " | "-" | "+";
	/** With its newline, unless it ends a file that has none. */
	readonly text: string;
	/** Where it stands in the patch. */
	readonly number: number;
}

export interface Hunk {
	readonly oldStart: number;
	readonly newStart: number;
	readonly lines: readonly HunkLine[];
	/** As it was written, with its `@@` line. */
	readonly source: string;
}

export interface BinaryHunk {
	readonly isDelta: boolean;
	readonly data: Uint8Array;
}

export interface FileHeader {
	/** A new file has none. */
	oldPath?: string | undefined;
	/** A deleted file has none. */
	newPath?: string | undefined;
	oldMode?: number | undefined;
	newMode?: number | undefined;
	/** The digits of the `index` line, which are usually fewer than an id has. */
	oldId?: string | undefined;
	newId?: string | undefined;
	origin?: "rename" | "copy" | undefined;
	score?: number | undefined;
}

export interface FilePatch extends Readonly<FileHeader> {
	readonly hunks: readonly Hunk[];
	/** Empty if the patch only says that the files differ. */
	readonly binary?: { readonly forward?: BinaryHunk | undefined; readonly backward?: BinaryHunk | undefined };
	/** A diff that is not Git's may add a file without saying so. */
	readonly isPlain: boolean;
}

export function pathOf({ oldPath, newPath }: FileHeader): string {
	return (newPath ?? oldPath) as string;
}

/** `path`, or `old => new`. */
export function titleOf(patch: FileHeader): string {
	const { oldPath = pathOf(patch) } = patch;
	return [...new Set([oldPath, pathOf(patch)])].map((path) => quotePath(path)).join(" => ");
}

/** The lines that the hunks leave out of the old text (`-`) or bring into the new (`+`). */
export function countLines(hunks: readonly Hunk[], sign: HunkLine["sign"]): number {
	let count = 0;
	for (const { lines } of hunks) for (const line of lines) if (line.sign === sign) count++;
	return count;
}

const OPPOSITE = { " ": " ", "-": "+", "+": "-" } as const;

export function reversePatch(patch: FilePatch): FilePatch {
	const { oldPath, newPath, oldMode, newMode, oldId, newId, binary } = patch;
	// A mode that only the `index` line gives holds for both sides.
	const swapsModes = newMode !== undefined || newPath === undefined;
	return {
		...patch,
		oldPath: newPath,
		newPath: oldPath,
		oldId: newId,
		newId: oldId,
		...(swapsModes && { oldMode: newMode, newMode: oldMode }),
		...(binary && { binary: { forward: binary.backward, backward: binary.forward } }),
		hunks: patch.hunks.map(({ oldStart, newStart, lines, source }) => ({
			oldStart: newStart,
			newStart: oldStart,
			lines: lines.map((line) => ({ ...line, sign: OPPOSITE[line.sign] })),
			source,
		})),
	};
}
