/** An operation is killed at some point of its way, and then has to be continued or aborted. */

import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { background } from "../support/process.js";
import { Random } from "../support/random.js";
import { GIT, PLUMB, repository } from "../support/sandbox.js";

/** How many points of each operation are tried. More rounds bring in more operations too. */
const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 1);

// The fuse counts down whenever a file is about to be checked out or, if it is a hook too, when a ref has changed.
const HISTORY = `
	write .gitattributes '* filter=fuse' && git add . && save shared $(seq 9) && git checkout -qb topic
	save new/a 1 && write b 1 && git add b && save shared $(seq 10) && git rm -q file && save new/a 2 && save c 1
	git checkout -q main && write d 1 && git add d && save shared $(seq 0 9)
	write ../fuse '#!/bin/sh' 'test -f "$HOME/left" && test "$1" != preparing && test "$1" != prepared || exit 0' \\
		'left=$(($(cat "$HOME/left") - 1)) && echo $left >"$HOME/left"' 'test $left != 0 || kill -s "$SIGNAL" 0'
	chmod +x ../fuse && git config filter.fuse.smudge '"$HOME/fuse"; cat' && write untracked mine`;
const HOOK = "cp ../fuse .git/hooks/reference-transaction";
const TOPIC = "git checkout -q topic";

/** Each with a number of points that its way has at least. */
const OPERATIONS = [
	["rebase main", TOPIC, 7],
	["cherry-pick ..topic", HOOK, 20],
	["rebase --autostash main", `${TOPIC}; write c mine; ${HOOK}`, 39],
	["rebase -i main", `${TOPIC}; git config sequence.editor 'sed -i -e 2s/^pick/fixup/ -e "3a exec true"'; ${HOOK}`, 31],
	["revert topic~3..topic", `${TOPIC}; ${HOOK}`, 12],
].slice(0, ROUNDS + 1);

function outcome(box) {
	return box.sh(`git log --format='%T %an %ad %B'; git symbolic-ref HEAD; git status --porcelain; git stash list
		ls .git | grep -E 'rebase|sequencer|PICK|REVERT' || :; find . -name .git -prune -o -type f -exec cksum {} + | sort`);
}

for (const [seed, [line, setup, length]] of OPERATIONS.entries()) {
	test(
		`${line} can be continued or aborted after a kill`,
		async () => {
			const [box, random, args] = [repository(`${HISTORY}\n${setup}`), new Random(seed), line.split(" ")];
			const copy = (from, to) => {
				rmSync(join(box.home, to), { recursive: true, force: true });
				cpSync(join(box.home, from), join(box.home, to), { recursive: true });
				box.run(GIT, ["update-index", "--refresh"]);
			};
			const run = async (point, signal) => {
				copy("start", "repo");
				writeFileSync(join(box.home, "left"), `${point}`);
				const status = await background(box, PLUMB, args, { SIGNAL: signal }).ended;
				rmSync(join(box.home, "left"));
				return status;
			};
			copy("repo", "start");
			const before = outcome(box);
			box.git(...args);
			const after = outcome(box);

			const points = Array.from({ length }, (_, i) => i + 1);
			for (let round = 0; round < ROUNDS && points.length > 0; round++) {
				const [[point], signal] = [points.splice(random.below(points.length), 1), random.pick(["KILL", "KILL", "INT"])];
				const story = `SIG${signal} at point ${point}`;
				expect(await run(point, signal), story).not.toBe(0);
				// As with Git, only a signal that cannot be caught leaves a lock for the user to remove.
				const locks = box.sh("find .git -name '*.lock' -print -delete");
				expect.soft(signal === "KILL" ? "" : locks, story).toBe("");
				copy("repo", "killed");
				if (!["rebase-merge", "sequencer"].some((name) => existsSync(join(box.repo, ".git", name)))) {
					expect.soft([before, after], story).toContain(outcome(box));
					continue;
				}
				for (const [option, expected] of Object.entries({ "--continue": after, "--abort": before })) {
					copy("killed", "repo");
					// While the local changes are being put aside, there is no list yet to go on with.
					if (option === "--continue" && box.sh("ls .git/rebase-merge .git/sequencer || :").match(/todo/) === null)
						continue;
					const { status, stdout, stderr } = box.plumb(args[0], option);
					const result = { status, state: outcome(box) };
					expect.soft(result, `${story}, ${option}: ${stdout}${stderr}`).toEqual({ status: 0, state: expected });
				}
			}
		},
		60_000 * (ROUNDS + 2),
	);
}

const CHANGES = `write shared mine; write d staged; git add d; ${HOOK}`;

test.each([
	["stash -u", CHANGES],
	["stash pop --index", `${CHANGES}; git stash -qu`],
])("%s loses no change, wherever it is killed", async (line, setup) => {
	const box = repository(`${HISTORY}\n${setup}`);
	const changes = () => box.sh("cat shared untracked; git show :d; git status --porcelain");
	box.sh("cp -R . ../start; ! git rev-parse -q --verify refs/stash || git stash pop -q --index");
	const expected = changes();
	let point = 0;
	for (let status = "SIGKILL"; status !== 0; ) {
		box.sh(`find . -mindepth 1 -delete; cp -R ../start/. .; git update-index -q --refresh; echo ${++point} >../left`);
		status = await background(box, PLUMB, line.split(" "), { SIGNAL: "KILL" }).ended;
		box.sh(`rm ../left; find .git -name '*.lock' -delete
			if test -n "$(git stash list)"; then git reset -q --hard; git clean -qf; plumb stash pop -q --index; fi`);
		expect(changes(), `point ${point}`).toBe(expected);
	}
	expect(point).toBeGreaterThan(3);
});
