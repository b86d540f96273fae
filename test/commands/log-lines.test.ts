import { expect, test } from "vitest";
import { sameAsGit255 } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, Sandbox } from "../support/sandbox.js";
import { randomHistory } from "../support/texts.js";

// An older Git chooses the same commits, but prints patches of another shape and has no other formats.
const FORMATS = ORACLE_IS_CURRENT
	? [[], [], [], ["-w"], ["-U0"], ["--raw"], ["--name-only"], ["--word-diff"], ["--color"], ["-Sw1"]]
	: [["-s"]];
const WALKS = [
	[],
	[],
	["--first-parent"],
	["--graph"],
	["--parents"],
	["--reverse"],
	["-2"],
	["--no-renames"],
	["^main~4"],
	["--author=P1"],
];

test("log -L: random lines of random histories", async () => {
	for (let seed = 0; seed < Number(process.env.PLUMB_ROUNDS ?? 3); seed++) {
		const random = new Random(seed);
		const box = new Sandbox();
		box.git("init", "-q");
		box.run(GIT, ["fast-import", "--quiet"], { input: randomHistory(random, { commits: 16, size: 50, edits: 3 }) });
		const files = box
			.git("-c", "core.quotePath=false", "grep", "-c", "", "main")
			.split("\n")
			.map((line) => Buffer.from(line, "latin1").toString().split(":"));
		for (let round = 0; round < 15; round++) {
			const [, path, count] = random.pick(files);
			const ranges = Array.from({ length: 1 + random.below(3) }, () => {
				const line = 1 + random.below(Number(count));
				return `-L${random.pick([`${line},+${1 + random.below(12)}`, `${line},-3`, `${line},/return/`, ":w[12]", "^/{/,+4"])}:${path}`;
			});
			const args = ["--format=%h %p", ...ranges, ...random.pick(FORMATS), ...random.pick(WALKS), "main"];
			const { status, stdout } = await call(box, ["show-log", ...args]);
			const expected = box.run(GIT, ["log", ...args]);
			expect({ status, stdout }, `seed ${seed}: ${args.join(" ")}`).toEqual({
				status: expected.status,
				stdout: expected.stdout,
			});
		}
	}
});

const SCENE = `
	commit() { git add -A && later && git commit -qm "$1"; }
	change() { sed "$1" "$2" >../changed && cat ../changed >"$2"; }
	mkdir dir; { echo 'first()'; seq 12; echo 'second()'; seq 13 24; } >dir/old; commit one
	change 's/^5$/five/; /^20$/d' dir/old; write file two; commit two
	mv dir/old 'dir/a:b'; change '/^[78]$/d; s/^9$/nine/' 'dir/a:b'; commit three
	change 's/^24$/last/' 'dir/a:b'; commit four
`;

sameAsGit255(
	"log -L: lines and functions, past a rename",
	`${SCENE}
	t log -L5,9:dir/a:b; t log --oneline -L:second:dir/a:b -L1,1:file --graph; t log --oneline -L/nine/,+1:dir/a:b --no-renames
	(cd dir && t log --oneline -L 6,6:a:b -L 18,19:a:b -U0 --color -1 HEAD~)
	for format in -s --raw --name-status --summary --word-diff -Sfive --diff-filter=A; do t log --oneline -L:first:dir/a:b $format; done
	`,
);

sameAsGit255(
	"log -L: what it cannot follow",
	`${SCENE}
	te log -L1,2; te log -Lword:file; te log -L1,1:missing; t log -L1,1:dir; t log -L5,6:file; te log -L:nothing:file
	te log -L1,1:file --stat; te log -L1,1:file -- file; te log -L1,1:file HEAD HEAD~; te log -L1,1:file ^HEAD; te log -g -L1,1:file
	`,
);
