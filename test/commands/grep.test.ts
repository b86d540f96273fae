import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { grep } from "@gitplumb/worktree/grep";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, repository } from "../support/sandbox.js";

const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 150);

/** Runs each command line with both, and expects the same output and status. */
async function compare(sandbox, commands, env = {}) {
	for (const args of commands) {
		const { status, stdout } = await call(sandbox, args, { env });
		const expected = sandbox.run(GIT, args, { env });
		expect({ status, stdout }, JSON.stringify(args)).toEqual({ status: expected.status, stdout: expected.stdout });
	}
}

sameAsGit(
	"grep: the work tree, the index, trees and untracked files",
	String.raw`
	save dir/deep/inner one; save 'odd "é' one; save .gitignore '*.log'; ln -s file link; git add link
	write file 'one changed'; write new one; write ignored.log one; git init -q nested; write nested/file one
	t grep one; t grep --cached one; t grep -z one HEAD HEAD:dir HEAD:file
	t grep --untracked one; t grep --no-index one; t grep --no-index --exclude-standard -l one
	t grep --max-depth 1 one -- . ':!file'
	(cd dir && t grep one HEAD -- .. && t grep --full-name one)
	(cd .. && t grep --no-index -c one repo/dir; t grep one)
	t grep one missing; t grep one nowhere --; t grep; t grep '\('; t grep -e one --and; t grep --cached one HEAD
	`,
);

sameAsGit(
	"grep: binary files, attributes and patterns from a file",
	String.raw`
	printf 'one\0two\n' >binary; printf 'caf\351 one\r\n' >latin; write marked one
	write .gitattributes 'marked -diff' 'file diff=loud'; git config diff.loud.textconv 'tr a-z A-Z <'; git add .
	t grep one; t grep -I one; t grep -a two; t grep -c one; t grep --textconv ONE
	printf 'two\r\n\ncaf.\n' | t grep -a -f -
	`,
);

sameAsGit(
	"grep: submodules",
	`
	git init -q ../inner; (cd ../inner && save deep one)
	git -c protocol.file.allow=always submodule -q add ../inner sub; git commit -qm sub
	t grep one; t grep --recurse-submodules one; t grep --recurse-submodules one HEAD -- sub
	`,
);

test("grep: random options and expressions give Git's output", async () => {
	const sandbox = repository();
	const random = new Random(1);
	const words = ["foo", "Foo", "bar", "foobar", "x_y", " ", " ", "\t", "{", "}", "é", "12", "/* c */", "\r"];
	const line = () => Array.from({ length: random.below(5) }, () => random.pick(words)).join("");
	for (const name of ["a", "b", "c"]) {
		const lines = Array.from({ length: 25 }, () => (random.chance(0.5) ? " " : "") + line());
		writeFileSync(join(sandbox.repo, name), [...lines, "}"].join("\n") + random.pick(["", "\n"]));
	}
	sandbox.git("add", ".");
	const flags = "-i -w -v -n -n --column -h -z --color --heading --break -p -W -A1 -B2 -C1 -m2 --all-match".split(" ");
	const pattern = () => ["-e", random.pick(["foo", "bar", "^foo", "o*b", "r$", "x_y", "[0-9]", "é", "F.o", "1\\|12"])];
	const expression = (depth) =>
		random.pick([
			pattern,
			pattern,
			() => [...pattern(), ...pattern()],
			() => [...pattern(), "--and", ...(depth > 0 ? expression(depth - 1) : pattern())],
			() => ["--not", ...pattern()],
			() => ["(", ...(depth > 0 ? expression(depth - 1) : pattern()), ")", "--and", "--not", ...pattern()],
		])();
	const commands = Array.from({ length: ROUNDS }, () => [
		"grep",
		...random.some(flags, 0.17),
		...random.some(["-c", "-l", "-L", "-q"], 0.04),
		...expression(1),
	]);
	const onlyMatching = Array.from({ length: ROUNDS / 10 }, () => [
		"grep",
		"-o",
		...random.some("-i -w -n -h -z --color --heading --break -m2".split(" "), 0.3),
		...pattern(),
		...pattern(),
	]);
	await compare(sandbox, [...commands, ...onlyMatching]);
});

test("grep: the dialects of regular expressions", async () => {
	const sandbox = repository(String.raw`
		write text 'a+b (ab) abab' 'x{2} xx x|y' 'back\slash [set] a.b' 'key=value;' 'Émile ÉMILE émile' '*star ^caret$ -dash' ''
		git add text`);
	const dialects = {
		"-G": String.raw`a+b a\+b \(ab\)\1 x\{2\} x{2} x|y x\|y *star ^*star \^caret\$ \<ab\> []s[]* [\]s ^.mile [[:upper:]]\{4,\} \w*=`,
		"-E": String.raw`a+b (ab){2} a|ab|abab x\{2\} x{,1}y \(ab\) [^[:alpha:]]+ ^$ (|x)x a.b$ \bdash ( a{2,1}`,
		"-F": String.raw`a+b [set] \s . émile`,
	};
	const commands = Object.entries(dialects).flatMap(([dialect, patterns]) =>
		patterns.split(" ").map((pattern) => ["grep", "-no", dialect, "-e", pattern]),
	);
	await compare(sandbox, commands);
	const accented = ["émile", "^.mile", "[é]m"].map((pattern) => ["grep", "-io", pattern]);
	await compare(sandbox, accented, { LC_ALL: "C.UTF-8" });
	await compare(sandbox, accented);
});

// Git may be built without Perl's expressions, so it cannot be the oracle for them.
test.each([
	[String.raw`\w+(?==)`, "key"],
	[String.raw`key=\K\w+`, "value"],
	["(?i)KEY", "key"],
	[String.raw`\d}`, "2}"],
	[String.raw`\Qa+b\E`, "a+b"],
	["k.*?e", "ke"],
	[String.raw`\Aa\+b\h`, "a+b "],
	[String.raw`[[:punct:]\]]\z`, ";"],
	["(?P<n>ab)(?P=n)", "abab"],
])("grep -P %s finds %s", async (pattern, found) => {
	const sandbox = repository("write file 'a+b abab x{2} key=value;'");
	expect((await call(sandbox, ["grep", "-ohP", pattern])).stdout).toBe(`${found}\n`);
});

sameAsGit255("grep: the column of each match", `write file 'é one, one'; t grep -o --column one`);

test("grep: the typed function", () => {
	const { repo: directory, env } = repository("save dir/code 'é alpha' beta; write dir/code gamma");
	const repo = openRepository(nodeHost(), directory, { env });
	expect([...grep(repo, "ALPHA|beta", { syntax: "extended", ignoreCase: true, revision: "HEAD" })]).toEqual([
		{ path: "dir/code", line: 1, column: 4, text: "é alpha" },
		{ path: "dir/code", line: 2, column: 1, text: "beta" },
	]);
	expect([...grep(repo, ["gamma", "one"], { paths: ["dir"] })].map(({ text }) => text)).toEqual(["gamma"]);
	expect(() => [...grep(repo, "\\(")]).toThrow("Invalid regular expression");
});
