import { expect, test } from "vitest";
import { importHistory, PATHS } from "../support/histories.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, Sandbox } from "../support/sandbox.js";

const HISTORIES = Number(process.env.PLUMB_ROUNDS ?? 5);
const words = (text) => text.split(" ").filter((word) => word !== "");

function range(random, commit) {
	return random.pick([
		() => ["main"],
		() => ["--all"],
		() => [commit(), commit(), commit()],
		() => [`${commit()}..main`],
		() => [`${commit()}...${commit()}`],
		() => ["--branches", "--not", commit(), commit()],
	])();
}

function limits(random) {
	const choices = ["--first-parent", "--boundary", "--left-right", "--no-merges", "-7", "--skip=2", "--author=Ann"];
	const rare = ["--since=1600000400", "--until=1600000900", "--cherry-mark", "--ancestry-path", "--left-only"];
	return [
		...random.some(choices, 0.1),
		...random.some(rare, 0.05),
		...words(random.pick(["", "", "", "--topo-order", "--date-order", "--author-date-order"])),
	];
}

function paths(random) {
	const modes = ["--full-history", "--simplify-merges", "--show-pulls", "--sparse", "--remove-empty"];
	return [...random.some(modes, 0.2), "--", random.pick([...PATHS, "dir"])];
}

const QUESTIONS = {
	"rev-list walks": (random, commit) => [
		"rev-list",
		...words(random.pick(["", "--parents", "--children", "--reverse", "--count", "--objects", "--oneline"])),
		...limits(random),
		...range(random, commit),
		...(random.chance(0.5) ? paths(random) : []),
	],
	"log draws graphs": (random, commit) => [
		"log",
		"--graph",
		...words(random.pick(["--oneline", "--oneline", "--format=%s", "--pretty=format:%h%n%b", "--pretty=short", ""])),
		...random.some(["--color"]),
		...(random.chance(0.5) ? limits(random) : []),
		...range(random, commit),
		...(random.chance(0.2) ? paths(random) : []),
	],
	"log shows changes": (random, commit) => [
		"log",
		...words(random.pick(["-p", "--stat", "--raw", "-p --stat", "--name-status", "-S1", "-G^2 -p", "--diff-filter=A"])),
		...words(
			random.pick(["", "--graph", "-m", "-m --graph", "-c", "--cc", "--first-parent", "--first-parent --graph"]),
		),
		...words(random.pick(["", "--oneline", "--format=%s", "--pretty=format:%s", "--format=", "--pretty=fuller"])),
		...random.some(["--parents", "-9", "--full-diff"], 0.25),
		...range(random, commit),
		...(random.chance(0.3) ? ["--", random.pick(PATHS)] : []),
	],
	"merge-base finds ancestors": (random, commit) =>
		[
			"merge-base",
			...words(random.pick(["", "--all", `--all ${commit()}`, `--octopus --all ${commit()}`, "--is-ancestor"])),
			...(random.chance(0.2) ? ["--independent", commit(), commit()] : []),
			commit(),
			commit(),
		].filter((word, _, all) => !all.includes("--independent") || !/^--(all|oct|is-)/.test(word)),
	// Git has changed how it weighs names since 2.39, so an older one is asked only about a line of first parents.
	"describe and name-rev find names": (random, commit) =>
		ORACLE_IS_CURRENT && random.chance(0.4)
			? [...words(random.pick(["name-rev", "name-rev --tags --name-only", "describe --contains"])), commit(), commit()]
			: [
					"describe",
					...random.some(["--tags", "--all", "--long", "--always", "--first-parent", "--match=v1*"], 0.25),
					...(ORACLE_IS_CURRENT ? random.some(["--candidates=2"], 0.2) : ["--first-parent"]),
					commit(),
				],
};

for (const [seed, [name, ask]] of Object.entries(QUESTIONS).entries()) {
	test(`${name} as Git does in random histories`, async () => {
		for (let round = 0; round < HISTORIES; round++) {
			const random = new Random(seed * 1000003 + round * 101);
			const sandbox = new Sandbox();
			const ids = importHistory(sandbox, random, random.pick([12, 25, 45]));
			for (let i = 0; i < 20; i++) {
				const args = ask(random, () => random.pick(ids));
				const { status, stdout } = sandbox.run(GIT, args);
				const ours = await call(sandbox, [args[0].replace(/^log$/, "show-log"), ...args.slice(1)]);
				expect(`${ours.stdout}[${ours.status}]`, `round ${round}: ${args.join(" ")}`).toBe(`${stdout}[${status}]`);
			}
		}
	});
}
