import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openRepository } from "@gitplumb/core";
import { FileError } from "@gitplumb/core/internal";
import { nodeHost } from "@gitplumb/core/node";
import { status } from "@gitplumb/worktree/status";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { PLUMB, repository } from "../support/sandbox.js";

/** `long` runs the long format, whose hints name the program that gives them. */
const LONG = `
	reworded() { "$SUBJECT" "$@" | sed 's/"plumb /"git /g'; }
	long() { look reworded "$@"; }
`;

const CHANGES = `
	save moved $(seq 20); save gone 1; save dir/kept 1; save turned 1; save intended $(seq 30 50); save .gitignore '*.o'
	git mv moved 'dir/new name'; echo 21 >>'dir/new name'; write file two; git add file; write file three
	rm gone turned; ln -s file turned; chmod +x dir/kept; write café 1; git add café; mv intended meant; git add -N meant
	write loose/a 1; write loose/b.o 1; write objects/c.o 1
`;

const CONFLICTS = `
	save ours 1; save theirs 1; git checkout -q -b side; save file side; save both side; save theirs 2; git rm -q ours
	git commit -q -m remove; git checkout -q main; save file main; save both main; save ours 2; git rm -q theirs; git commit -q -m remove
`;

sameAsGit(
	"status: every kind of change in every format",
	`${LONG}${CHANGES}
	long status; long status -vv -uno; long -c color.status=always -c color.status.header=blue status --ignored
	long -c status.displayCommentPrefix=true status --column
	t status -sb; t status -z --ignored; t status --porcelain=v2 -b -uall --ignored=matching; t status --porcelain=v2 -z
	t -c color.ui=always status -sb; t status -s --no-renames; t -c status.short=true -c status.branch=true status
	(cd dir && t status -s && t status --porcelain && t status -s . ../loose && t status -s ':!kept')
	te status -ubad; te status --ignored=bad; te status --porcelain=v3; te status --long -z; te status --ignored=matching -uno
	`,
);

sameAsGit(
	"status: branches and their upstreams",
	`${LONG}
	each() { long -c advice.statusHints=false status; t status -sb; t status --porcelain=v2 -b --show-stash; }
	git branch base; git branch -q -u base; save a 1; git checkout -q base; save b 1; git checkout -q main
	write file stashed; git stash -q; each; t status -sb --no-ahead-behind; long status --show-stash --no-ahead-behind
	git branch -q -D base; each
	git tag v1; git checkout -q v1; each; save c 1; long status -uno
	git checkout -q --orphan fresh; long status; git rm -qrf .; long status; t status -sb
	`,
);

sameAsGit(
	"status: what is under way",
	`${LONG}${CONFLICTS}
	git merge side >/dev/null; long status; t status -s; t status --porcelain=v2; git add -A; long status; git merge --abort
	git cherry-pick side~3 >/dev/null 2>&1; long status; git cherry-pick --abort
	git revert -n HEAD; long status; git revert --abort
	git rebase side >/dev/null 2>&1; long status; git rebase --abort
	git bisect start >/dev/null; long status; git bisect reset 2>/dev/null
	git sparse-checkout set --no-cone /file; long status
	`,
);

sameAsGit(
	"status: submodules",
	`${LONG}
	(mkdir ../lib && cd ../lib && start)
	for name in new dirty littered; do git -c protocol.file.allow=always submodule -q add ../lib $name; done
	git commit -q -m modules; (cd new && save file two); write dirty/file two; write littered/junk 1
	long -c status.submoduleSummary=true status; t status -s; t status --porcelain; t status --porcelain=v2; t status -s -uno
	t status -s --ignore-submodules=dirty; t -c submodule.new.ignore=all status -s
	write .gitmodules '<<<<<<< a conflict'; git update-index --force-remove .gitmodules
	echo "100644 $(git hash-object -w .gitmodules) 2	.gitmodules" | git update-index --index-info; t status -s
	`,
);

test("status: it refreshes the index only where it may", () => {
	const sandbox = repository("touch -t 200101010000 file");
	const index = () => readFileSync(join(sandbox.repo, ".git/index"));
	const before = index();
	expect(sandbox.run(PLUMB, ["status", "-s"], { env: { GIT_OPTIONAL_LOCKS: "0" } })).toMatchObject({
		status: 0,
		stdout: "",
	});
	expect(sandbox.plumb("commit-status").status).toBe(1);
	sandbox.sh(": >.git/index.lock");
	expect(sandbox.plumb("status", "-s")).toMatchObject({ status: 0, stdout: "", stderr: "" });
	sandbox.sh("rm .git/index.lock");
	expect(index()).toEqual(before);
	expect(sandbox.git("diff-files", "--name-only")).toBe("file");
	sandbox.plumb("status");
	expect(sandbox.git("diff-files", "--name-only")).toBe("");
});

test("status: it goes on past what it may not read", async () => {
	const sandbox = repository("save closed/a 1; touch -t 200101010000 file; write new 1");
	const host = nodeHost();
	const refusing = (name, pattern) => (path) => {
		if (pattern.test(path)) throw new FileError("EACCES", name, path);
		return host.files[name](path);
	};
	const files = {
		...host.files,
		lstat: refusing("lstat", /closed\/./),
		list: refusing("list", /closed\/$/),
		open: refusing("open", /repo\/file$/),
	};
	expect(await call(sandbox, ["status", "-s"], { host: { ...host, files } })).toEqual({
		status: 0,
		stdout: " M file\n?? new\n",
		stderr: "closed/a: Permission denied\nwarning: could not open directory 'closed/': Permission denied\n",
	});
});

test("commit-status: it shows what a commit's dry run and its template show", () => {
	const sandbox = repository(`git branch base; git branch -q -u base; ${CHANGES}`);
	const shown = (...args) =>
		sandbox
			.plumb("commit-status", ...args)
			.stdout.replaceAll('"plumb ', '"git ')
			.trimEnd();
	for (const args of [[], ["--amend", "-uall"], ["--short"]])
		expect(shown(...args)).toBe(sandbox.git("commit", "--dry-run", ...args).trimEnd());
	for (const args of [[], ["-vv"]]) {
		const template = sandbox.sh(`GIT_EDITOR=cat git commit ${args.join(" ")} 2>/dev/null || :`);
		expect(shown("--template", ...args)).toBe(template.slice(template.indexOf("# On branch")));
	}
	const other = sandbox.run(PLUMB, ["commit-status", "--porcelain", "-uno"], { env: { GIT_INDEX_FILE: "absent" } });
	expect(other.stdout).toMatch(/^(D {2}.*\n){7}$/);
});

test("status: the typed function", () => {
	const sandbox = repository("git mv file renamed; write new/a 1; write .git/info/exclude '*.o'; write a.o 1");
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	expect(status(repo, { ignored: true })).toEqual([
		{ path: "renamed", code: "R ", origin: "file" },
		{ path: "new/", code: "??" },
		{ path: "a.o", code: "!!" },
	]);
	expect(status(repo, { paths: ["new"], untracked: "all" })).toEqual([{ path: "new/a", code: "??" }]);
});
