import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { sameAsGit255 } from "../support/compare.js";
import { Random } from "../support/random.js";
import { ORACLE_IS_CURRENT, repository } from "../support/sandbox.js";
import { compare, ROUNDS } from "./compare.js";

/** What Git is told, and what the scripts make of that. */
const USES = [
	["add", "add"],
	["reset", "reset"],
	["reset HEAD~", "reset --revision=HEAD~"],
	["checkout", "checkout"],
	["checkout HEAD~", "checkout --revision=HEAD~"],
	["restore --source=HEAD", "worktree --revision=HEAD"],
];

function play(box, [theirs, ours], answers, options) {
	const [name, ...rest] = theirs.split(" ");
	const input = answers.map((answer) => `${answer}\n`).join("");
	const streams = ORACLE_IS_CURRENT ? ["stdout"] : [];
	return compare(box, [name, "-p", ...rest], {
		ours: ["choose-hunks", ...ours.split(" ")],
		input,
		streams,
		...options,
	});
}

test("random answers choose the hunks that they choose with Git", async () => {
	for (let round = 0; round < ROUNDS; round++) {
		const random = new Random(round * 7 + 4);
		const box = repository();
		const version = (mark) => {
			const lines = Array.from({ length: 40 }, (_, n) =>
				random.chance(0.08) ? random.pick(["", `${mark}\n${n}\n`, `${mark}${n}\n`]) : `${n}\n`,
			);
			return lines.join("").slice(0, random.chance(0.2) ? -1 : undefined);
		};
		const [first, second, staged, changed] = [..."abcd"].map(version);
		const write = (text) => writeFileSync(join(box.repo, "file"), text);
		for (const text of [first, second]) {
			write(text);
			box.git("commit", "-qam", "next");
		}
		const prepare = () => {
			write(staged);
			box.git("add", "file");
			write(changed);
		};
		// Since Git 2.39, moving about wraps round the ends.
		const keys = ORACLE_IS_CURRENT ? [..."yynnsssjJkKad", "g2", "/c"] : [..."yns"];
		for (const use of USES)
			await play(
				box,
				use,
				Array.from({ length: 40 }, () => random.pick(keys)),
				{ prepare },
			);
	}
});

test("an edited hunk is applied if it fits, and can be given up if it does not", async () => {
	const box = repository("seq 30 >file; git commit -qam numbers");
	const prepare = () => box.sh("git reset -q; seq 30 | sed 's/^2$/two/; s/^4$/four/; s/^25$/x/' >file");
	for (const [use, edit, answers] of [
		[USES[0], "s/^+two/+TWO\\n+more/; s/^-4/ 4/; /^+four/d", "ey"],
		[USES[0], "s/^+four/+FOUR/", "sney"],
		[USES[0], "s/^ 3/ wrong/", "enny"],
		[USES[3], "s/^+two/ two/; /^-2$/d", "en"],
	])
		await play(box, use, [...answers], { prepare, env: { GIT_EDITOR: `sed -i.old '${edit}'` } });
});

sameAsGit255(
	"add -p: modes, new and deleted files, and the dialogue",
	`save gone 1; save script 1; rm gone; write script 2; chmod +x script; write new 1; git add -N new
	printf 'y\\nn\\nzz\\ns\\nn\\ny\\n' | t add -p; look git ls-files --stage`,
);
