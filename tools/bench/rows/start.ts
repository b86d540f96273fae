/** Small jobs, where starting up is nearly all the work. */

import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../workspace.js";
import { type Bench, duration, ratio, type Table } from "../bench.js";
import { small } from "../data.js";
import { type Job, medians } from "../measure.js";

function againstNode(bench: Bench, job: Job): string[] {
	const [ours = 0, empty = 1] = medians([job, bench.job(bench.settings.home, "node", "empty.js")], 61);
	return [duration(ours), duration(empty), ratio(ours, empty)];
}

export const start: Table = {
	head: ["In a small repository", "plumb", "An empty Node script", "Ratio"],
	rows: {
		"`plumb rev-parse HEAD`": (bench) => againstNode(bench, bench.job(small(bench), "plumb", "rev-parse", "HEAD")),
		"`plumb-rev-parse HEAD`": (bench) => againstNode(bench, bench.job(small(bench), "plumb-rev-parse", "HEAD")),
		"The same from `@gitplumb/rev-parse` alone, which has no saved bytecode": (bench) =>
			againstNode(bench, bench.job(small(bench), join(ROOT, "packages/rev-parse/dist/bin/plumb-rev-parse"), "HEAD")),
		"`plumb commit -a`"(bench) {
			// One that an earlier run has committed to is no longer small.
			rmSync(join(bench.settings.home, "committing.made"), { force: true });
			const repo = small(bench, "committing");
			const before = (): void => appendFileSync(join(repo, "file"), "more\n");
			return againstNode(bench, { ...bench.job(repo, "plumb", "commit", "-a", "-m", "more"), before });
		},
	},
};
