import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, Sandbox } from "../support/sandbox.js";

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

test("random trailers under random settings", async () => {
	const box = new Sandbox();
	const random = new Random(1);
	for (let round = 0; round < Number(process.env.PLUMB_ROUNDS ?? 40); round++) {
		const several = (items, most) => Array.from({ length: 1 + random.below(most) }, () => random.pick(items));
		const settings = random
			.some(Object.entries(SETTINGS), 0.25)
			.map(([key, values]) => `'${key}'='${random.pick(values).replaceAll("'", "'\\''")}'`);
		const env = { GIT_CONFIG_PARAMETERS: settings.join(" ") };
		const input = `subject\n${random.chance(0.8) ? "\n" : ""}${several(LINES, 5).join("\n")}\n`;
		const args = several(TYPED, 3).map((trailer) => `--trailer=${trailer}`);
		const { stdout } = box.run(GIT, ["interpret-trailers", "--no-divider", ...args], { input, env });
		expect(
			(await call(box, ["add-trailers", ...args], { input, env })).stdout,
			JSON.stringify({ settings, input, args }),
		).toBe(stdout);
	}
});

sameAsGit(
	"commit --trailer follows the settings, and --signoff does not",
	`git config trailer.ack.key Acked-by; git config trailer.where start
	t commit -q --allow-empty -s -m subject -m 'Fixes: 1' --trailer ack=Ann --trailer 'See: two
 $lines'
	look git log -1 --format=%B`,
);
