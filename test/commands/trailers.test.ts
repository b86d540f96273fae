import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, repository, Sandbox } from "../support/sandbox.js";

const LINES = [
	"Acked-by: A",
	"ack : b",
	"Fixes: 1",
	"fix:2",
	"Bug #3",
	"  folded",
	"prose, no more",
	"Signed-off-by: S",
	"# comment",
	"Conflicts:\n\tfile",
	"",
];
const TYPED = ["ack=A", "ack: c", "Acked-by: a", "fix=1", "Fixes:2", "bug=3", "sign=S", "New", "new = x y", "see=x"];
const SETTINGS = {
	"trailer.where": ["start", "after", "before"],
	"trailer.ifExists": ["addIfDifferent", "add", "replace", "doNothing"],
	"trailer.separators": [":#"],
	"trailer.ack.key": ["Acked-by", "Acked-by: "],
	"trailer.ack.where": ["end", "start", "after", "before"],
	"trailer.ack.ifExists": ["addIfDifferentNeighbor", "addIfDifferent", "replace"],
	"trailer.bug.key": ["Bug #"],
	"trailer.fix.ifMissing": ["doNothing"],
	"trailer.see.cmd": ["echo see"],
	"trailer.new.command": ["echo '<$ARG>'"],
};

const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 40);

const several = (random, items, most) => Array.from({ length: 1 + random.below(most) }, () => random.pick(items));

const messageFrom = (random) => `subject\n${random.chance(0.8) ? "\n" : ""}${several(random, LINES, 5).join("\n")}\n`;

function settingsFrom(random) {
	const settings = random
		.some(Object.entries(SETTINGS), 0.25)
		.map(([key, values]) => `'${key}'='${random.pick(values).replaceAll("'", "'\\''")}'`);
	return { GIT_CONFIG_PARAMETERS: settings.join(" ") };
}

test("random trailers under random settings", async () => {
	const box = new Sandbox();
	const random = new Random(1);
	for (let round = 0; round < ROUNDS; round++) {
		const env = settingsFrom(random);
		const input = messageFrom(random);
		const args = several(random, TYPED, 3).map((trailer) => `--trailer=${trailer}`);
		const { stdout } = box.run(GIT, ["interpret-trailers", "--no-divider", ...args], { input, env });
		expect(
			(await call(box, ["add-trailers", ...args], { input, env })).stdout,
			JSON.stringify({ env, input, args }),
		).toBe(stdout);
	}
});

test("random trailers are read under random settings", async () => {
	const box = repository();
	const random = new Random(2);
	// Versions of Git differ in what they make of a comment among the trailers.
	const history = Array.from({ length: 60 }, () => messageFrom(random).replaceAll("# comment\n", "")).map(
		(message, i) =>
			`commit refs/heads/many\ncommitter T <t@example.com> ${i} +0000\ndata ${message.length}\n${message}`,
	);
	box.run(GIT, ["fast-import", "--quiet"], { input: history.join("") });
	const options = ["unfold", "key=acked-by", "key=Bug", "only", "separator=|"];
	for (let round = 0; round < ROUNDS / 2; round++) {
		const env = settingsFrom(random);
		// An older Git puts `: ` after a key that has a separator already.
		const chosen = [
			...random.some(options, 0.2),
			...random.pick([[], [], ["keyonly"], ["valueonly"]]),
			...(ORACLE_IS_CURRENT && random.chance(0.7) ? [] : ["key_value_separator=="]),
		];
		for (const [own, gits, ...args] of [
			["show-log", "log", `--format=%h %(trailers)/%(trailers:${chosen})`, "many"],
			["shortlog", "shortlog", "-s", `--group=trailer:${random.pick(["acked-by", "ack", "bug"])}`, "many"],
		]) {
			const { stdout } = await call(box, [own, ...args], { env });
			expect(stdout, JSON.stringify({ env, args })).toBe(box.run(GIT, [gits, ...args], { env }).stdout);
		}
	}
});

sameAsGit(
	"commit --signoff joins a paragraph in which the config knows a key",
	`for setting in trailer.Other.ifExists=add trailer.Footer.ifExists=add; do
		t -c $setting commit -q --allow-empty -s -m subject -m 'some prose
Footer: x'
	done
	look git log -2 --format=%B
	t commit -q --allow-empty -s -m Conflicts:; t commit -q --allow-empty -s -m subject -m 'Conflicts:
	file'; look git log -2 --format=%B`,
);

sameAsGit(
	"commit --trailer follows the settings, and --signoff does not",
	`git config trailer.ack.key Acked-by; git config trailer.where start
	t commit -q --allow-empty -s -m subject -m 'Fixes: 1' --trailer ack=Ann --trailer 'See: two
 $lines'
	look git log -1 --format=%B`,
);
