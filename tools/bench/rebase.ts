/** A rebase of 100 small commits in a tree of 5,000 files. */

import type { Bench } from "./bench.js";
import { pathOf, workTree } from "./data.js";
import type { Job } from "./measure.js";
import { Prose } from "./prose.js";

const [FILES, COMMITS] = [5000, 100];

/** The one commit of the upstream changes the top of every tenth file that the topic adds to, so these need merging. */
function repositoryToRebase(bench: Bench): string {
	const { seed } = bench.settings;
	return bench.made(`rebase-${seed}`, (directory) => {
		const prose = new Prose(seed);
		const paths = Array.from({ length: COMMITS }, () => pathOf(prose.below(FILES)));
		const shared = paths.filter((_, i) => i % 10 === 0).join(" ");
		const script = `
			git clone -q "$1" .; shift
			for path in ${shared}; do printf 'one\\ntwo\\n' >>$path; done; git commit -qam Base; git branch topic
			for path in ${shared}; do { echo upstream; cat $path; } >.git/next; cat .git/next >$path; done; git commit -qam Upstream
			git checkout -q topic
			for path; do echo "a line for $path" >>$path; git commit -qm "Add to $path" $path; done
			git tag before; git repack -adq`;
		bench.sh(directory, script, workTree(bench, FILES), ...paths);
	});
}

/** Its output is the tree that it ends with, by which the programs are compared. */
export function rebaseJob(bench: Bench, program: string): Job {
	const cwd = repositoryToRebase(bench);
	// Objects that an earlier run has stored would spare this one the writing.
	const reset =
		"git reset -q --hard before; git reflog expire --expire=now --all; rm -rf .git/objects/?? .git/AUTO_MERGE";
	return {
		...bench.job(cwd, "sh", "-ec", '"$0" rebase -q main; "$1" rev-parse "HEAD^{tree}"', program, bench.settings.git),
		before: () => bench.sh(cwd, `${reset}; sleep 1.1; git update-index --refresh --force-write-index`),
	};
}
