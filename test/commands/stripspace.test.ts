import { commentLines, stripspace } from "@gitplumb/repo/stripspace";
import { expect, test } from "vitest";
import { sameAsGit } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, repository } from "../support/sandbox.js";

sameAsGit(
	"stripspace: the comment character comes from the config",
	String.raw`
	printf '\n\na \r\n; b\n# c\n\n\n\351' | t -c 'core.commentChar=;' stripspace -s
	(cd .. && printf 'a\n\n\tb' | t stripspace -c)
	t stripspace extra </dev/null; t -c core.commentChar= stripspace -s </dev/null
	`,
);

test("stripspace: random messages come out as from Git", async () => {
	const sandbox = repository();
	const random = new Random(1);
	for (let round = 0; round < 90; round++) {
		const pieces = ["\n", "\n", "\r\n", " ", "\t", "#", "word", "\v"];
		const input = Array.from({ length: random.below(14) }, () => random.pick(pieces)).join("");
		const args = ["stripspace", ...random.pick([[], ["-s"], ["-c"]])];
		const { stdout } = await call(sandbox, args, { input });
		expect(stdout, JSON.stringify([args, input])).toBe(sandbox.run(GIT, args, { input }).stdout);
	}
});

test("stripspace: the typed functions", () => {
	expect(stripspace("\na  \n// note\n\n\nb", { comment: "//" })).toBe("a\n\nb\n");
	expect(commentLines("a\n\nb")).toBe("# a\n#\n# b\n");
});
