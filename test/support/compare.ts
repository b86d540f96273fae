/** Plays a shell script once with Git as `t` and once with plumb, and expects the same transcript. */

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { GIT, ORACLE_IS_CURRENT, PLUMB, PRELUDE, ROOT, Sandbox } from "./sandbox.js";

export function play(sandbox, subject, script) {
	sandbox.reset();
	mkdirSync(join(sandbox.home, ".transcript"));
	const transcript = join(sandbox.home, ".transcript/text");
	writeFileSync(transcript, "");
	// A process for each of thousands of calls would take many minutes. PLUMB_SERVER=0 asks for that.
	const [shell, ...words] = subject === PLUMB ? [PLUMB, "sh"] : sandbox.env.PLUMB_SHELL.split(" ");
	const { stderr } = sandbox.run(shell, [...words, "-c", `. '${PRELUDE}'\n${script}\necho end >>"$TRANSCRIPT"`], {
		env: { SUBJECT: subject, TRANSCRIPT: transcript },
	});
	const text = readFileSync(transcript, "latin1").replaceAll(sandbox.home, "$HOME");
	expect(text, `the script broke off:\n${stderr}`).toMatch(/end\n$/);
	expect(text, "the script never called t").toMatch(/^\$ /m);
	return text;
}

/** The script starts in a repository with one commit. The state in which it leaves that is compared too. */
export function sameAsGit(name, script, env = {}) {
	test(name, () => {
		const sandbox = new Sandbox(env);
		const whole = `start\n${script}\nstate`;
		expect(play(sandbox, PLUMB, whole)).toBe(play(sandbox, GIT, whole));
	});
}

/**
 * For what Git 2.39 cannot show. The transcript is compared with one that Git 2.55 gave, which
 * `npm run record` writes. Only `t`, and what does not depend on Git's version, may go into it.
 */
export function sameAsGit255(name, script, env = {}) {
	test(name, () => {
		const sandbox = new Sandbox(env);
		const whole = `start\n${script}`;
		const file = join(
			ROOT,
			"test/recorded",
			`${name
				.toLowerCase()
				.replace(/[^a-z\d]+/g, "-")
				.replace(/^-|-$/g, "")}.txt`,
		);
		if (process.env.PLUMB_RECORD) {
			expect(ORACLE_IS_CURRENT, "recording needs PLUMB_ORACLE to be Git 2.55").toBe(true);
			mkdirSync(dirname(file), { recursive: true });
			writeFileSync(file, play(sandbox, GIT, whole), "latin1");
		}
		expect(existsSync(file), `${file} has not been recorded`).toBe(true);
		expect(play(sandbox, PLUMB, whole)).toBe(readFileSync(file, "latin1"));
	});
}
