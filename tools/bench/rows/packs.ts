/** Making, sending and indexing the history's pack. */

import { readdirSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Bench, duration, ratio, type Table } from "../bench.js";
import { history } from "../data.js";
import { startHttpBackend } from "../http-backend.js";
import { type Job, medians } from "../measure.js";

/** With one pack, of just what the branches and tags reach. */
function served(bench: Bench): string {
	const source = history(bench);
	return bench.made(`served-${basename(source)}`, (directory) =>
		bench.sh(directory, 'git clone -q --bare --no-local "$1" .', source),
	);
}

function packsOf(gitDir: string): string[] {
	const directory = join(gitDir, "objects/pack");
	return readdirSync(directory).flatMap((name) => (name.endsWith(".pack") ? join(directory, name) : []));
}

/** A script that makes something at `$1`, which is removed beforehand. `$0` is the program. */
function making(bench: Bench, program: string, script: string, ...args: string[]): Job {
	const { home } = bench.settings;
	const target = join(home, "made.idx");
	const before = (): void => {
		for (const path of [target, join(home, "made.rev")]) rmSync(path, { recursive: true, force: true });
	};
	return { ...bench.job(home, "sh", "-ec", script, program, target, ...args), before };
}

async function overHttp(bench: Bench, measure: (url: string) => string[]): Promise<string[]> {
	const path = served(bench);
	const { url, stop } = await startHttpBackend({ root: dirname(path), git: bench.settings.git });
	try {
		return measure(`${url}/${basename(path)}`);
	} finally {
		stop();
	}
}

export const packs: Table = {
	head: ["On the history", "plumb", "Git", "Ratio"],
	rows: {
		"`index-pack`, giving the same index": (bench) =>
			bench.againstGit(
				(program) => making(bench, program, '"$0" index-pack -o "$1" "$2"; cat "$1"', ...packsOf(served(bench))),
				3,
			),
		"`clone` over loopback HTTP": (bench) =>
			overHttp(bench, (url) => {
				const script = '"$0" clone -q "$2" "$1"; cd "$1"; "$3" for-each-ref; "$3" ls-files -s';
				return bench.againstGit((program) => making(bench, program, script, url, bench.settings.git), 3);
			}),
		"`fetch` of one new commit: objects in the pack, with the base of a thin delta": (bench) =>
			overHttp(bench, (url) => {
				const script = `rm -rf fetching; git clone -q --shared --no-checkout "$2" fetching; cd "$2"
					blob=$(echo "$$" | git hash-object -w --stdin)
					tree=$({ git ls-tree HEAD; printf '100644 blob %s\\tnew\\n' "$blob"; } | git mktree)
					git update-ref refs/heads/new "$(git commit-tree -p HEAD -m new "$tree")"
					cd "$HOME/fetching"; echo "$4/.git/objects" >.git/objects/info/alternates
					"$1" -c fetch.unpackLimit=1 -c maintenance.auto=false fetch -q "$3" new:new
					git -C "$2" update-ref -d refs/heads/new; git count-objects -v | sed -n 's/^in-pack: //p'`;
				const [ours = "", theirs = ""] = ["plumb", bench.settings.git].map((program) =>
					bench.sh(bench.settings.home, script, program, served(bench), url, history(bench)),
				);
				return [ours, theirs, ratio(Number(ours), Number(theirs))];
			}),
		"`repack -adf`: the pack's size, and the time"(bench) {
			const [ours, theirs] = ["plumb", bench.settings.git].map((program) => {
				const gitDir = join(bench.settings.home, "repacking");
				bench.sh(bench.settings.home, 'rm -rf "$2"; git clone -q --bare "$1" "$2"', served(bench), gitDir);
				const [time = 0] = medians([bench.job(gitDir, program, "repack", "-adfq")], 1);
				const size = packsOf(gitDir).reduce((sum, path) => sum + statSync(path).size, 0);
				return { size, cell: `${(size / 1e6).toFixed(1)} MB, ${duration(time)}` };
			}) as [{ size: number; cell: string }, { size: number; cell: string }];
			return [ours.cell, theirs.cell, ratio(ours.size, theirs.size)];
		},
	},
};
