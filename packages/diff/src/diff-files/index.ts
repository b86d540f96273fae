import type { Repository } from "@gitplumb/core";
import { readIndex } from "@gitplumb/core/internal";
import { pathspecOf } from "../changes/trees.js";
import { type DiffOptions, type FileChange, report } from "../report.js";

export type { DiffOptions, FileChange, FileSide } from "../report.js";

/** How the work tree differs from the index. Unlike the command, it leaves out files that were only touched. */
export function diffFiles(repo: Repository, options: DiffOptions = {}): FileChange[] {
	return report(repo, options, (differ) =>
		differ.indexToWorkTree(readIndex(repo), pathspecOf(repo, options.paths), { stage: 0 }),
	);
}
