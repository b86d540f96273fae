import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { GIT, PLUMB, repository } from "../support/sandbox.js";
import { STORY } from "../support/story.js";

sameAsGit(
	"log: everyday forms",
	`${STORY}
	t log; t log --graph --oneline --decorate --all; t log -3 -p --stat
	t log '--format=%h $(touch owned) "%s"' v1.0..topic
	(cd dir && t log --oneline . && t log --oneline --follow -- ../verse)
	echo topic | t log --stdin --oneline
	`,
);

sameAsGit(
	"log: the two sides of a conflict",
	`
	git switch -q -c side; save file side; save other 1
	git switch -q main; save file main; git merge -q side >/dev/null
	t log --merge --left-right --oneline -p
	`,
);

sameAsGit(
	"log: bad input",
	`
	t log nowhere; te log --no-such-option; te log --follow
	git switch -q --orphan unborn; te log; git switch -q main
	`,
);

sameAsGit255("log: colours", `${STORY}\nt log --color --graph --decorate -p --cc -4`);

sameAsGit(
	"show: objects of every type",
	String.raw`${STORY}
	printf 'caf\351\0' >binary; git add binary
	t show; t show v2.0; t show HEAD: :binary; te show HEAD:nothing
	`,
);

test("log ends when its reader does", () => {
	const sandbox = repository();
	const body = "line\n".repeat(20000);
	const commit = (n) =>
		`commit refs/heads/long\ncommitter T <t@example.com> ${1700000000 + n} +0000\ndata ${body.length}\n${body}\n`;
	sandbox.run(GIT, ["fast-import", "--quiet"], { input: Array.from({ length: 60 }, (_, n) => commit(n)).join("") });
	// A log that went on to the end would complain of the first commit, which is gone.
	const first = sandbox.git("rev-parse", "long~59");
	sandbox.sh(`rm -f .git/objects/${first.slice(0, 2)}/${first.slice(2)}`);
	expect(sandbox.run(GIT, ["cat-file", "-e", first]).status).not.toBe(0);
	const { stdout, stderr } = sandbox.run("sh", ["-c", '"$0" log -p long | head -n 1', PLUMB]);
	expect({ stdout, stderr }).toEqual({ stdout: `commit ${sandbox.git("rev-parse", "long")}\n`, stderr: "" });
});
