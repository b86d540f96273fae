import { expect, test } from "vitest";
import { play } from "../support/compare.js";
import { Random } from "../support/random.js";
import { GIT, ORACLE_IS_CURRENT, PLUMB, Sandbox } from "../support/sandbox.js";
import { randomHistory, randomScene } from "./scenes.js";

const ROUNDS = Number(process.env.PLUMB_ROUNDS ?? 2);

/** Older versions of Git word some of these files differently. */
const STATE_FILES = ORACLE_IS_CURRENT
	? "MERGE_MSG MERGE_HEAD CHERRY_PICK_HEAD REVERT_HEAD sequencer/* rebase-merge/[ad-fh-oq-z]* rebase-merge/git-rebase-todo"
	: "MERGE_HEAD REVERT_HEAD sequencer/head rebase-merge/onto rebase-merge/stopped-sha rebase-merge/amend";

/** In every other round the two programs take turns, each going on from where the other stopped. */
function script(history, { command, setup, words, answers }, takesTurns) {
	return `
		git init -q && git fast-import --quiet <<'END' && git reset -q --hard && git mktree </dev/null
${history}
END
		${setup}
		write .git/hooks/post-rewrite '#!/bin/sh' 'test "$1" != rebase || cat >>"$TRANSCRIPT"' && chmod +x .git/hooks/post-rewrite
		export GIT_EDITOR="sed -i -e '1s/$/ edited/'"
		subject=$SUBJECT
		turn() {
			later
			tq "$@"
			${takesTurns ? 'test "$SUBJECT" = "$subject" && SUBJECT=$ORACLE || SUBJECT=$subject' : ""}
			look git status --porcelain --branch
			(cd .git && grep -s . ${STATE_FILES}) >>"$TRANSCRIPT"
		}
		turn ${command} ${words}
		for answer in ${answers.join(" ")}; do
			ls .git | grep -qE '^(rebase-merge|sequencer|CHERRY_PICK_HEAD|REVERT_HEAD)$' || break
			test "$answer" != continue || git add -A
			turn ${command} "--$answer"
		done
		state`;
}

for (let round = 0; round < ROUNDS; round++) {
	test(`a random rebase, cherry-pick or revert, round ${round}`, () => {
		const [sandbox, random] = [new Sandbox(), new Random(round)];
		const [history, scene] = [randomHistory(random), randomScene(random)];
		const text = script(history, scene, round % 2 === 1);
		expect(play(sandbox, PLUMB, text), JSON.stringify(scene)).toBe(play(sandbox, GIT, text));
	});
}
