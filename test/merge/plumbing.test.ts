/** What the random merges do not reach: drivers, submodules, other hosts and messages. */

import { join } from "node:path";
import { commitTree } from "@gitplumb/commit-tree";
import { openRepository } from "@gitplumb/core";
import { memoryHost } from "@gitplumb/core/memory";
import { mergeTree } from "@gitplumb/merge/merge-tree";
import { init } from "@gitplumb/repo/init";
import { updateIndex } from "@gitplumb/update-index";
import { writeTree } from "@gitplumb/write-tree";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { ROOT, repository } from "../support/sandbox.js";

const FORK = "git checkout -qb topic; save file theirs; git checkout -q main; save file ours\n";

test("merge-tree gives Git's tree on the in-memory host", () => {
	const host = memoryHost();
	init(host, "/project");
	const repo = openRepository(host, "/project");
	const person = { name: "P", email: "p@example.com", seconds: 1, zone: "+0000" };
	const commit = (text, ...parents) => {
		host.writeFile("/project/file", `${text}\n`);
		updateIndex(repo, ["file"], { add: true });
		return commitTree(repo, writeTree(repo), { message: "m\n", parents, author: person, committer: person });
	};
	const base = commit("one");
	host.writeFile("/project/.git/refs/heads/main", `${commit("ours", base)}\n`);
	host.writeFile("/project/.git/refs/heads/topic", `${commit("theirs", base)}\n`);
	const { tree, clean, conflicts } = mergeTree(repo, "main", "topic");
	expect([clean, conflicts.map(({ stage }) => stage)]).toEqual([false, [1, 2, 3]]);
	expect(tree).toBe(repository(FORK).sh("git merge-tree main topic | head -n1"));
});

sameAsGit(
	"merge-tree follows attributes, and works in a bare repository",
	`${FORK} for driver in merge=union -merge conflict-marker-size=3 merge=own; do
		git config merge.own.driver 'echo %L %P | cat - %O %B >>%A'
		echo "file $driver" >.git/info/attributes; t merge-tree --write-tree main topic
	done
	git clone -q --bare . ../bare; t -C ../bare merge-tree --name-only -z main topic; te merge-tree main file`,
);

sameAsGit(
	"merge-tree takes the later of two commits of a submodule",
	`git init -q sub; (cd sub; save a 1; git branch old; save a 2; git branch middle; save a 3)
	at() { git -C sub checkout -q "$1"; git add sub 2>/dev/null; git commit -qm "$1"; }
	at old; git checkout -qb topic; at main; git checkout -q main; at middle; t merge-tree main topic; rm -rf sub`,
);

sameAsGit255(
	"merge-tree takes a base and the options of the strategy",
	`${FORK} t merge-tree -X theirs main topic; t merge-tree --merge-base='topic^{tree}' 'main^{tree}' topic
	git checkout -qb spaces main~; save file 'one  '; t merge-tree -X ignore-space-at-eol spaces topic
	t merge-tree --quiet main topic; te merge-tree -X what main topic`,
);

sameAsGit(
	"merge-file replaces our file, unless one is binary",
	`write base 1 2 3; write ours 0 1 2 3; write theirs 1 2 3 4; chmod +x ours; printf 'a\\0' >binary
	t merge-file ours base theirs; te merge-file ours base binary; look stat -c %a ours`,
);

sameAsGit(
	"fmt-merge-msg names the sources and lists the commits",
	`for name in a b; do git checkout -qb $name main; save $name 1; GIT_AUTHOR_NAME=Other save $name 2; done
	git tag -a -m note v1; git checkout -qb next main; git config branch.a.description why; git config merge.branchdesc true
	git fetch -q . a; git fetch -q --append "$PWD" tag v1
	t fmt-merge-msg --log=1 -F .git/FETCH_HEAD; t fmt-merge-msg -m own --into-name x <.git/FETCH_HEAD; echo junk | te fmt-merge-msg`,
);

test("the replay counts the merges in which plumb agrees with Git", () => {
	const box = repository(`${FORK} git merge -q -s ours topic`);
	const [tsx, replay] = ["node_modules/.bin/tsx", "tools/replay/merges.ts"].map((path) => join(ROOT, path));
	const { status, stdout } = box.run(tsx, [replay, "."]);
	expect(stdout).toContain("1 merges, 1 of them with conflicts\nGit's tree: 1 (100.0%)");
	expect(status).toBe(0);
});
