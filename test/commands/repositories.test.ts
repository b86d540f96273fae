/** Repositories that are ordinary but not plain. In each, the nine read everything and then make a commit. */

import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { repository } from "../support/sandbox.js";

const EXERCISE = `
	t rev-parse --git-dir HEAD --symbolic-full-name HEAD --all
	t cat-file --batch --batch-all-objects
	write dir/added 1; t update-index --add dir/added
	t update-ref -m added HEAD "$(t commit-tree -p HEAD -m added "$(t write-tree)")"
	t reflog
`;

const DELTAS = 'for n in 1 2 3; do save long "$(seq 300; echo $n)"; done';
const repack = (options) =>
	`${DELTAS}; git rev-list --objects --all | git pack-objects -q ${options} .git/objects/pack/pack; git prune-packed`;

const KINDS = {
	"deltas by id, in a version 1 index": repack("--index-version=1"),
	"deltas by offset, with large offsets": repack("--delta-base-offset --index-version=2,100"),
	"a multi-pack-index and a commit-graph":
		"git repack -dq; save a 1; git repack -dq; git multi-pack-index write; git commit-graph write --reachable",
	"SHA-256": `mkdir ../long; cd ../long; start --object-format=sha256; ${DELTAS}; git gc -q`,
	"index version 4, split":
		"save dir/aa 1; save dir/ab 1; git update-index --index-version 4 --split-index; save dir/ac 1",
	"a sparse index": "save dir/x 1; save far/away/y 1; git sparse-checkout set --cone --sparse-index dir",
	"a linked worktree": "git worktree add -q -b other ../linked; git pack-refs --all; cd ../linked",
	"a submodule": `(mkdir ../sub; cd ../sub; start); git -c protocol.file.allow=always submodule -q add ../sub; (cd sub; save more 1)
		t update-index sub; cd sub; t rev-parse --show-superproject-working-tree`,
	"a shallow clone":
		'save a 1; git clone -q --depth 1 "file://$PWD" ../shallow; cd ../shallow; t rev-parse -q --verify HEAD~',
	alternates: "git clone -q --shared . ../borrower; cd ../borrower",
	"replace refs":
		"save a 1; save a 2; git replace HEAD~ HEAD~2; t cat-file -p HEAD~; t --no-replace-objects cat-file -p HEAD~",
	"a namespace": "export GIT_NAMESPACE=space",
	"a shared repository":
		"git config core.sharedRepository 0660; echo x | t hash-object -w --stdin; look stat -c %a .git/objects/58 .git/objects/58/*",
	"an odd old commit": String.raw`printf 'tree %s\nauthor A <a> 1 +051800\ncommitter <c>\nodd one\n two\n\nol\351' $(git write-tree) >../object
		git update-ref HEAD $(git hash-object -w --literally -t commit ../object)`,
	"a directory whose name is not UTF-8": String.raw`mkdir "$(printf '../caf\351')"; cd "$(printf '../caf\351')"; start; git checkout -qb "$(printf 'br\344nch')"`,
};

for (const [kind, setup] of Object.entries(KINDS)) sameAsGit(`the nine in ${kind}`, `${setup}\n${EXERCISE}`);

for (const format of ["sha1", "sha256"]) {
	sameAsGit255(
		`the nine in reftable with ${format}`,
		`
		t init -q --ref-format=reftable --object-format=${format} ../table; cd ../table
		t update-ref HEAD "$(t commit-tree -m first "$(t write-tree)")"
		${EXERCISE}
		seq -f 'create refs/heads/b%g HEAD' 400 | t update-ref --stdin; t update-ref -d refs/heads/b7; t update-ref refs/heads/b8/x HEAD
		t reflog delete 'HEAD@{1}'; t reflog; t rev-parse --show-ref-format --symbolic --branches='b?'
		`,
	);
}

test("a partial clone names the object that it cannot fetch", () => {
	const box = repository(
		`git config uploadpack.allowFilter true; git clone -q --bare --filter=blob:none "file://$PWD" ../partial
		git -C ../partial config remote.origin.url ../gone`,
	);
	const { status, stderr } = box.plumb("-C", "../partial", "cat-file", "-p", "HEAD:file");
	expect(status).toBe(128);
	expect(stderr).toContain(`could not fetch ${box.git("rev-parse", "HEAD:file")} from promisor remote`);
});

test.each([
	["core.repositoryFormatVersion 2", "found 2"],
	["core.repositoryFormatVersion 1; git config extensions.future yes", "future"],
])("a repository with %s is refused before any write", (setting, cause) => {
	const box = repository(`git config ${setting}`);
	const listing = () => box.sh("find .git -type f -exec cksum {} + | sort");
	const before = listing();
	for (const args of [
		"hash-object -w file",
		"update-ref refs/heads/x HEAD",
		"update-index --force-remove file",
		"init",
	]) {
		expect(box.plumb(...args.split(" "))).toMatchObject({ status: 128, stderr: expect.stringContaining(cause) });
	}
	expect(listing()).toBe(before);
});

test("someone else's repository needs safe.directory", () => {
	const box = repository("", {});
	box.env.GIT_TEST_ASSUME_DIFFERENT_OWNER = "1";
	box.sh(`git config -f .git/config safe.directory '*'`);
	expect(box.plumb("rev-parse", "HEAD")).toMatchObject({
		status: 128,
		stderr: expect.stringContaining("dubious ownership"),
	});
	box.git("config", "--global", "safe.directory", box.repo);
	expect(box.plumb("rev-parse", "HEAD").status).toBe(0);
});
