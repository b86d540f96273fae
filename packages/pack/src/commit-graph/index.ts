import type { Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { commitsOfRefs, writeGraph } from "../store/graph-files.js";

/** Tabulates the commits that the refs reach, which makes walks over history quicker for plumb and for Git. */
export function writeCommitGraph(repo: Repository): void {
	finish(writeGraph(repo, commitsOfRefs(repo)));
}
