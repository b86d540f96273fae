/** What `-L` demands of the rest of a log's command line. */

import { badInput, CommitPool, peelTo } from "@gitplumb/core/internal";
import type { Differ, DiffFormat } from "@gitplumb/diff/internal";
import type { WalkSettings } from "../walk/settings.js";
import { LineHistory } from "./line-history.js";
import type { LogCall } from "./options.js";

const WHOLE_FILE_FORMATS: readonly DiffFormat[] = ["stat", "numstat", "shortstat", "dirstat", "check"];

export function openLineHistory({ repo, options }: LogCall, walk: WalkSettings, differ: Differ): LineHistory {
	const { formats, reverse } = differ.settings;
	if (walk.walksReflogs) throw badInput("cannot combine --walk-reflogs with history-limiting options");
	if (options["full-diff"] || WHOLE_FILE_FORMATS.some((format) => formats.has(format)))
		throw badInput("-L does not yet support the requested diff format");
	if (reverse) throw badInput("options '-L' and '-R' cannot be used together");
	if (walk.paths) throw badInput("-L<range>:<file> cannot be used with pathspec");
	const [tip, second] = walk.tips.filter(({ excluded }) => !excluded);
	if (!tip) throw badInput("No commit specified?");
	if (second) throw badInput(`More than one commit to dig from: ${second.name} and ${tip.name}?`);
	const start = new CommitPool(repo).get(peelTo(repo, tip.id, "commit") ?? tip.id);
	return new LineHistory(repo, differ, start, options.L ?? []);
}
