import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { background, until } from "../support/process.js";
import { PLUMB, repository } from "../support/sandbox.js";

const SOURCE = `save dir/a 1; git tag -am note v1; git switch -qc side; save b 2; git tag v2; git switch -q main; save file two
	git config uploadpack.allowFilter true`;

sameAsGit(
	"clones of every shape hold what Git's hold",
	`${SOURCE}
	shape() {
		tq clone -q "$@" ../copy
		look git -C ../copy config --get-regexp '^(remote\\..*\\.(url|fetch|mirror)|branch|extensions)'
		look git -C ../copy for-each-ref
		look git -C ../copy log --decorate --format='%H %d' --all
		look git -C ../copy fsck --no-dangling
		look find ../copy -name file -o -name a -o -name f
		rm -rf ../copy
	}
	shape --mirror .
	shape --bare --single-branch -b side "file://$PWD"
	shape --depth 1 -b v1 "file://$PWD"
	git init -q --object-format=sha256 ../wide; (cd ../wide; save f 1; git switch -q --detach; save f 2)
	shape --no-hardlinks ../wide`,
);

test.each([
	["https://user:secret@example.com:8080/group/project.git/", "project"],
	["ssh://git@example.com:22/", "example.com"],
	["example.com:project/.git", "project"],
	["/srv/two  words.git", "two words"],
])("%s is cloned into %s", async (address, name) => {
	expect((await call(repository(), ["clone-source", "--name", address])).stdout).toBe(`${name}\n`);
});

test("a failed clone removes what it made, and nothing else", () => {
	const box = repository("mkdir ../empty ../full; write ../full/mine 1");
	expect(box.plumb("clone", ".", "../full").stderr).toContain("already exists and is not an empty directory");
	expect(readdirSync(`${box.home}/full`)).toEqual(["mine"]);
	expect(box.plumb("clone", "--bare", "-b", "absent", ".", "../empty").status).toBe(128);
	expect(readdirSync(`${box.home}/empty`)).toEqual([]);
	box.sh("rm -f .git/objects/$(git rev-parse :file | sed 's|..|&/|')");
	expect(box.plumb("clone", "--no-local", "--separate-git-dir=../store", ".", "../new").status).toBe(128);
	expect(["new", "store"].filter((name) => existsSync(`${box.home}/${name}`))).toEqual([]);
});

test.each([
	["Ctrl-C", "SIGINT", -1],
	...(process.platform === "linux" ? [["a signal to plumb alone", "SIGTERM", 1]] : []),
])("%s ends a clone that waits, and spares a file that someone has put there", async (_, signal, target) => {
	const box = repository();
	const run = background(box, PLUMB, ["clone", "-u", `: >"$HOME/asked"; cat >"$HOME/heard" #`, ".", "../copy"]);
	await until(() => existsSync(`${box.home}/asked`));
	writeFileSync(`${box.home}/copy/notes`, "mine");
	process.kill(target * run.child.pid, signal);
	expect(await run.ended).toBe(signal);
	expect(readdirSync(`${box.home}/copy`)).toEqual(["notes"]);
});

test("a tree cannot write into the repository", () => {
	const box = repository(`
		inner=$(printf '100644 blob %s\\tplanted\\n' "$(git rev-parse :file)" | git mktree)
		git update-ref HEAD "$(git commit-tree -m evil "$(printf '040000 tree %s\\t.git\\n' "$inner" | git mktree)")"`);
	const { status, stderr } = box.plumb("clone", ".", "../copy");
	expect([status, existsSync(`${box.home}/copy/.git/planted`)]).toEqual([128, false]);
	expect(stderr).toContain("Clone succeeded, but checkout failed");
});

test("a partial clone asks once for a checkout and once for a diff, and shows its progress", () => {
	const box = repository(`for n in 1 2; do write a a$n; write b b$n; write c c$n; git add .; git commit -qm $n; done
		git config uploadpack.allowFilter true`);
	const packs = () => readdirSync(`${box.home}/copy/.git/objects/pack`).filter((name) => name.endsWith(".promisor"));
	const { stderr } = box.plumb("clone", "--progress", "--filter=blob:none", `file://${box.repo}`, "../copy");
	expect(stderr).toMatch(/Receiving objects: 100% \(6\/6\).*done\.\n/);
	expect(packs()).toHaveLength(2);
	expect(
		box.run(PLUMB, ["-C", "../copy", "cat-file", "-e", "HEAD~:a"], { env: { GIT_NO_LAZY_FETCH: "1" } }).status,
	).not.toBe(0);
	expect(box.run(PLUMB, ["-C", "../copy", "diff", "HEAD~"]).stdout).toBe(`${box.git("diff", "HEAD~")}\n`);
	expect(packs()).toHaveLength(3);
	box.git("-C", "../copy", "fsck");
});

sameAsGit(
	"submodules are cloned at their recorded commits",
	`git config --global protocol.file.allow always
	git clone -q . ../part; git submodule -q add --name named ../part lib/part; git commit -qm part
	(cd ../part; save file later)
	t clone --recurse-submodules . ../copy
	cd ../copy
	look git submodule status
	look cat lib/part/.git
	look git config --get-regexp '^submodule'`,
);

test("a submodule cannot choose a place outside its own, or pass an option", async () => {
	const box = repository(`git update-index --add --cacheinfo "160000,$(git rev-parse HEAD),link/sub"
		git remote add origin https://example.com/group/project.git; mkdir -p .git/modules; git init -q --bare .git/modules/a`);
	const ask = async (name, url) => {
		writeFileSync(`${box.repo}/.gitmodules`, `[submodule "${name}"]\npath = link/sub\nurl = ${url}\n`);
		const { stdout, stderr } = await call(box, ["submodule-setup", "link/sub"]);
		return stdout + stderr;
	};
	expect(await ask("sub", "../other.git")).toContain("url='https://example.com/group/other.git'");
	expect(await ask("sub", "../../../elsewhere/x")).toContain("leads above the root");
	expect(await ask("sub", "-u.")).toContain("blocked");
	expect(await ask("../hooks", "../x")).toContain("No url found");
	expect(await ask("a/hooks", "../x")).toContain("is inside git dir");
	box.sh("ln -s .git link");
	expect(await ask("sub", "../x")).toContain("not to be a symbolic link");
});

test("a password in the URL reaches neither a message nor a reflog", () => {
	const box = repository(`git config --global "url.$HOME/.insteadOf" https://me:secret@example.com/`);
	const { stderr } = box.plumb("clone", "https://me:secret@example.com/repo", "../copy");
	const reflog = readFileSync(`${box.home}/copy/.git/logs/HEAD`, "utf8");
	expect(reflog).toContain("clone: from https://example.com/repo");
	expect(stderr).not.toContain("secret");
});
