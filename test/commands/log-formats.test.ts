import { expect, test } from "vitest";
import { call } from "../support/in-process.js";
import { GIT, repository } from "../support/sandbox.js";
import { STORY } from "../support/story.js";

const ENGINES = { log: "show-log", show: "show-objects" };

/** Each line is a command, with `|` between arguments that hold spaces. */
async function expectSame(sandbox, lines) {
	for (const line of lines.trim().split(/\s*\n\s*/)) {
		const [name, ...args] = line.split(line.includes(" | ") ? " | " : " ");
		const { status, stdout } = sandbox.run(GIT, [name, ...args]);
		const ours = await call(sandbox, [ENGINES[name] ?? name, ...args]);
		expect(`${ours.stdout}[${ours.status}]`, line).toBe(`${stdout}[${status}]`);
	}
}

test("log: named formats and placeholders", () =>
	expectSame(
		repository(STORY),
		`
		${["oneline", "short", "medium", "full", "fuller", "raw", "reference", "email"].map((name) => `log --pretty=${name}`).join("\n")}
		log --pretty=mboxrd -p --stat
		log -z --name-only
		log --no-mailmap --no-notes --no-expand-tabs --date=iso --abbrev-commit --abbrev=9 --log-size
		log --oneline --notes --source --all --decorate=full
		log --oneline --decorate --decorate-refs=refs/tags --decorate-refs-exclude=refs/tags/v1*
		log --oneline --children --show-linear-break
		log --graph --line-prefix=> --stat
		log --encoding=ISO-8859-1
		log --format=%H%h%T%t%P%p%an%aN%ae%aE%al%ad%aD%ar%at%ai%as%cn%ce%cd%d%D%e%s%f%b%B%N%m%G?%%%x41%q
		log --format=%(describe)/%(describe:tags,abbrev=4)/%(describe:match=v1*)/%(describe:odd)
		log --format=%(trailers)%(trailers:key=reviewed-by,valueonly,separator=%x2C)
		log | --format=%<(12,trunc)%s%>(20)%an%><(9,mtrunc)%ae% b%+N%-e
		log --graph --format=%h%<|(30)%an.
		log --format=%w(30,1,3)%B
		log --color --format=%C(auto)%h%Cred%s%C(bold)%an%Creset
		log --color --grep=poem --author=Te
		log --pretty=nonsense
		`,
	));

test("log: searching, following and merges", () =>
	expectSame(
		repository(STORY),
		`
		log --oneline --grep=^save --grep=file --all-match
		log --oneline --grep=SAVE -i --invert-grep
		log --oneline -E --grep=poem|topic
		log --oneline --grep=a.note --notes
		log --oneline --author=Zoe
		log --oneline --since=1700000200 --until=1700000400
		log --oneline -Sviolet --pickaxe-all
		log --oneline -1 -Gblue -p
		log --oneline --follow --name-status verse
		log --follow -p -2 -- verse
		log --follow file verse
		log --oneline --simplify-by-decoration
		log --oneline --diff-merges=first-parent
		log --oneline --diff-merges=cc --stat
		log --oneline -m
		log -g -3 --stat
		log -g --grep-reflog=merge --format=%gd%gs%gn main
		log -g HEAD~..HEAD
		reflog -2 -p
		log --no-such-option
		show -s v1.0 v2.0 HEAD HEAD
		show --pretty=fuller v2.0
		show --oneline v1.0 HEAD: HEAD:file HEAD:dir
		show --stat -2
		show HEAD~2.. -- verse
		show --quiet
		show -m HEAD~
		show HEAD:nothing
		`,
	));

test("log: settings in the config", () => {
	const settings = [
		"log.date short",
		"log.abbrevCommit true",
		"log.decorate short",
		"log.excludeDecoration refs/remotes",
		"log.follow true",
		"log.showRoot false",
		"log.diffMerges combined",
		"log.graphColors blue,bold",
		"log.mailmap false",
		"pretty.mine %h%d%ad",
		"format.pretty full",
	];
	return expectSame(
		repository(STORY + settings.map((setting) => `git config ${setting}\n`).join("")),
		`
		log -m -p
		log --pretty=mine verse
		log --graph --color --no-decorate --oneline
		log --pretty=raw -2
		show v1.0~
		`,
	);
});
