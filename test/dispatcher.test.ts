import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sameAsGit } from "./support/compare.js";
import { BIN, ROOT, repository } from "./support/sandbox.js";

sameAsGit(
	"aliases",
	`
	git config alias.type 'cat-file -t'; git config alias.Chain '-c a.b="x  y" type'; git config alias.get "config 'a.b'"
	git config alias.here '!printf "%s|" "$GIT_PREFIX" "$(basename "$PWD")"'; git config alias.loop1 loop2; git config alias.loop2 loop1
	git config alias.rev-parse type; git config alias.open 'type "x'; git config alias.fail '!exit 9'; mkdir sub; cd sub
	t type HEAD; t chain HEAD; t -c a.b=1 get; t here '$(touch owned)' "it's"; t loop1; t rev-parse HEAD; t open; t fail; cd ..
	`,
);

test("a program named plumb-<name> on the PATH is a command", () => {
	const box = repository(
		`write ../bin/plumb-mine '#!/bin/sh' 'echo "$1"; plumb config a.b'; chmod +x ../bin/plumb-mine`,
	);
	expect(box.sh('PATH=$PATH:$HOME/bin plumb -c a.b=c mine "x y"')).toBe("x y\nc");
});

test("help, the version, and mistakes", () => {
	const box = repository();
	expect(box.plumb("--version").stdout).toMatch(/^plumb version \d+\.\d+\.\d+\n$/);
	const overview = box.plumb("help").stdout;
	expect(overview).toMatch(/^ +commit +Record.*^ +cat-file +Print/ms);
	expect(overview).not.toContain("hold-index");
	expect(box.plumb("help", "commit").stdout).toContain("--[no-]amend");
	expect(box.plumb("cat-file", "--help")).toMatchObject({ status: 0, stdout: box.plumb("help", "cat-file").stdout });
	expect(box.plumb("-C", "..", "cat-file", "-h")).toMatchObject({
		status: 129,
		stdout: expect.stringMatching(/^usage: plumb cat-file/),
	});
	expect(box.plumb("cat-fiel")).toMatchObject({
		status: 1,
		stderr: expect.stringContaining("most similar command is\n\tcat-file\n"),
	});
	expect(box.plumb("-c", "help.autoCorrect=immediate", "cat-fiel", "-t", "HEAD")).toMatchObject({
		stdout: "commit\n",
		stderr: expect.stringContaining("you meant 'cat-file'"),
	});
	expect(box.plumb("-c", "help.autoCorrect=immediate", "rerere", "HEAD").status).toBe(1);
	expect(box.plumb("--oops")).toMatchObject({ status: 129, stderr: expect.stringContaining("unknown option: --oops") });
	expect(box.plumb("verify-tag", "--format=x", "v1")).toMatchObject({
		status: 129,
		stderr: expect.stringContaining("`format' is not supported"),
	});
});

test("plumb source prints the script that runs", () => {
	const box = repository();
	expect(box.plumb("source", "commit").stdout).toBe(
		readFileSync(join(ROOT, "packages/porcelain/scripts/commit.sh"), "latin1"),
	);
	expect(box.plumb("source", "lib/setup").stdout).toContain("die()");
	expect(box.plumb("source", "cat-file")).toMatchObject({ status: 1, stderr: expect.stringContaining("TypeScript") });
});

test("each command is a binary of its own too", () => {
	const box = repository(String.raw`write "$(printf 'caf\351')" 1`);
	box.sh(String.raw`${BIN}/plumb-add "$(printf 'caf\351')"`);
	expect(box.run(join(BIN, "plumb-ls-files"), ["-z"]).stdout).toBe("caf\xe9\0file\0");
});
