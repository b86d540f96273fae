/** What happens only on a terminal, which script(1) provides, and what other programs make of the generated files. */

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, repository } from "../support/sandbox.js";

const onTerminal = (box, line, env = {}) =>
	box.run("script", ["-qec", line, "/dev/null"], { env: { TERM: "xterm", SHELL: "/bin/sh", ...env } });
const COMPLETIONS = join(BIN, "../completions");

test.each(["0", "1"])("the pager and colour, with PLUMB_SERVER=%s", (setting) => {
	const box = repository("git config core.pager 'sed s/^/paged:$LESS:/'; write file two", { PLUMB_SERVER: setting });
	for (const command of [
		// Git 2.39 colours the arrow in `HEAD -> main` differently. A recorded test of `log` has today's colours.
		"log --oneline --decorate-refs=refs/heads",
		"diff",
		"branch",
		"--no-pager log -1 --decorate-refs=refs/heads",
		"-c pager.log=false log -1 --decorate-refs=refs/heads",
		"-p rev-parse HEAD",
		"rev-parse HEAD",
		"status -s",
	]) {
		expect(onTerminal(box, `plumb ${command}`).stdout, command).toBe(onTerminal(box, `"$ORACLE" ${command}`).stdout);
	}
	expect(onTerminal(box, "plumb diff --exit-code").status).toBe(1);
	expect(box.plumb("log", "--format=%s").stdout).toBe("save file\n");
});

test("a served call knows which of its streams are terminals", () => {
	const box = repository("", { GIT_PAGER: "cat" });
	const { stdout } = onTerminal(box, "plumb sh -c 'plumb log --oneline; plumb log --oneline | cat'");
	expect(stdout.split("\r\n").map((line) => line.includes("\x1b["))).toEqual([true, false, false]);
});

test.each(["0", "1"])("a transfer shows its progress only on a terminal, with PLUMB_SERVER=%s", (setting) => {
	const box = repository("", { PLUMB_SERVER: setting });
	for (const [line, title] of [
		["clone --no-local . ../copy", "Receiving objects"],
		["push ../far main", "Writing objects"],
	]) {
		const shown = (command) => {
			box.sh("rm -rf ../copy ../far; git init -q --bare ../far");
			const { status, stdout } = onTerminal(box, command);
			expect(status, stdout).toBe(0);
			return stdout.match(new RegExp(`${title}: 100% \\(\\d+/\\d+\\)`))?.[0];
		};
		const expected = shown(`"$ORACLE" ${line}`);
		expect(expected).toBeDefined();
		expect(shown(`plumb ${line}`)).toBe(expected);
		expect(shown(`plumb ${line} --quiet`)).toBeUndefined();
		expect(shown(`plumb ${line} 2>&1 | cat`)).toBeUndefined();
	}
});

test("bash completes commands, options and refs, and runs no ref's name", () => {
	const box = repository("git branch 'topic$(date>owned)'");
	const complete = (words) =>
		box.run("bash", [
			"-c",
			`. ${COMPLETIONS}/plumb.bash; COMP_WORDS=(${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _plumb; echo "\${COMPREPLY[*]}"`,
		]).stdout;
	expect(["plumb -C . commit-t", "plumb commit --ame", "plumb reflog exp"].map(complete)).toEqual([
		"commit-tree\n",
		"--amend\n",
		"expire\n",
	]);
	expect(complete("plumb switch top")).toMatch(/^topic\\\$/);
	expect(readdirSync(box.repo)).not.toContain("owned");
});

test("fish and zsh complete too", () => {
	const box = repository();
	expect(box.run("fish", ["-c", `source ${COMPLETIONS}/plumb.fish; complete -C 'plumb commit --ame'`]).stdout).toMatch(
		/^--amend\t/,
	);
	const driver = `zmodload zsh/zpty; zpty shell zsh -f -i
		zpty -w shell 'fpath=(${COMPLETIONS} $fpath); autoload compinit; compinit -u -D; plumb() { echo "got $*" >~/got }; echo READY$?'
		zpty -r shell line '*READY0*'; zpty -w shell $'plumb commit --ame\\t'; zpty -w shell 'echo DONE$?'; zpty -r shell line '*DONE0*'; cat ~/got`;
	expect(box.run("zsh", ["-f", "-c", driver], { env: { TERM: "xterm" } }).stdout).toBe("got commit --amend\n");
});

test("groff reads every manual page without a warning", () => {
	const box = repository();
	const { stdout, stderr } = box.run("sh", [
		"-c",
		`for page in ${BIN}/../man/man1/*; do groff -man -ww -Tascii -P-cbou "$page"; done`,
	]);
	expect(stderr).toBe("");
	expect(stdout).toContain("plumb-commit - Record the index");
});
