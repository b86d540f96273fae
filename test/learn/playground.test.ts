/** The playground without a browser. `npm run check` also plays every lesson in it, for the pages under docs/learn/. */

import { expect, test } from "vitest";
import { completions } from "../../packages/playground/src/shell/completion.js";
import { Session } from "../../packages/playground/src/shell/session.js";
import { loadInstallation } from "../../tools/playground/installation.js";
import { Sandbox } from "../support/sandbox.js";

const installation = await loadInstallation();

async function sessionAt(name, editor = async (_title, text) => text) {
	const session = new Session(installation, editor);
	await session.enter(`lesson ${name}`);
	await session.shell.run("export TERM=dumb");
	return Object.assign(session, { type: async (line) => (await session.enter(line)).output });
}

test.each([
	[
		"update-index",
		"plumb update-index --add hello.txt",
		"echo x >>hello.txt",
		"The file has changed, but its entry has not.",
	],
	[
		"commit-tree",
		"plumb commit-tree -m First $(plumb write-tree)",
		"plumb commit-tree -m Second $(plumb write-tree)",
		"parent",
	],
	["hash-object", "", "plumb hash-object hello.txt", "no blob"],
	["check-ref-format", "", "cp names.txt good.txt", "not one of the good ones"],
	["recover", "", "plumb reset --soft 'HEAD@{1}'", "still lacks its end"],
	["porcelain", "", "echo true >~/bin/plumb-save", "not executable"],
	["hash-object", "", "echo junk >.git/HEAD", "cannot be read"],
])("a wrong step in %s is named, and gets the hint", async (name, right, wrong, finding) => {
	const session = await sessionAt(name);
	await session.enter(right);
	expect((await session.enter(wrong)).remarks).toEqual([
		{ kind: "pending", text: expect.stringContaining(finding) },
		{ kind: "hint", text: session.tutor.step.hint },
	]);
});

test("a line inherits variables, exports, functions, the directory and the status", async () => {
	const { type } = await sessionAt("hash-object");
	await type('id=$(echo é | plumb hash-object -w --stdin); GIT_DIR=/none; show() { plumb cat-file -p "$1"; }');
	await type("mkdir sub; cd sub; export GIT_AUTHOR_NAME=Zoë; false");
	expect(await type("echo $? $PWD; show $id | tr -d '\\n' | wc -c; plumb var GIT_AUTHOR_IDENT; cd -")).toBe(
		"1 /home/learner/project/sub\n2\nZoë <learner@example.com> 1700000000 +0000\n/home/learner/project\n",
	);
	await type("export GIT_DIR; unset -f show");
	expect(await type("plumb status; show")).toMatch(/not a git repository: '\/none'.*show: command not found/s);
});

test("it asks for more only where a line is unfinished", async () => {
	const { shell } = await sessionAt("hash-object");
	const open = [
		'echo "a',
		"cat <<END\nx",
		"for i in 1 2; do\necho $i",
		"f() {",
		"echo a |",
		"true &&",
		"echo \\",
		"echo $(a",
	];
	const whole = ["cat <<END\nx\nEND", "echo '|'", "echo )", "fi", "echo a # don't |", ""];
	expect([...open, ...whole].filter((text) => shell.isUnfinished(text))).toEqual(open);
});

test("only what goes straight to the terminal is coloured", async () => {
	const { type } = await sessionAt("branches");
	await type("export TERM=xterm");
	const lines = ["plumb log", "plumb graph", "plumb log | cat", "plumb log >log; cat log", 'echo "$(plumb graph)"'];
	const colored = [];
	for (const line of lines) colored.push((await type(line)).includes("\x1b["));
	expect(colored).toEqual([true, true, false, false, false]);
});

test("what cannot run says so, and leaves no lock", async () => {
	const { type } = await sessionAt("branches");
	expect(await type("git status")).toMatch(/git cannot run in the playground: type plumb/);
	expect(await type("plumb ls-remote https://localhost/none")).toMatch(/no network/);
	expect(await type("echo x >no/such/file")).toMatch(/no\/such\/file': No such file or directory/);
	expect(await type("plumb -c alias.a=a a")).toMatch(/calls itself without end/);
	await type("echo true >.git/hooks/pre-commit; chmod +x .git/hooks/pre-commit; echo x >hello.txt");
	expect(await type("plumb commit -am hooked")).toMatch(/pre-commit: in the playground, plumb starts no hooks/);
	expect(await type("find .git /tmp -name '*.lock' -o -name 'plumb-*'")).toBe("");
	await type("rm -rf /*");
	await type("restart");
	expect(await type("plumb log --format=%s")).toBe("Second\nFirst\n");
});

test("the editor serves files, messages and a rebase's list, and can be cancelled", async () => {
	const edits = {
		note: () => "é\n",
		COMMIT_EDITMSG: () => "Edited\n",
		"git-rebase-todo": (list) => list.replace("\npick", "\nfixup"),
	};
	let cancels = true;
	const { type } = await sessionAt("branches", async (title, text) => (cancels ? undefined : edits[title](text)));
	expect(await type("edit note; plumb commit --amend; ls; plumb log -1 --format=%s")).toMatch(
		/problem with the editor.*\nhello.txt\nSecond\n$/s,
	);
	cancels = false;
	await type("edit note; plumb add note; plumb commit");
	expect(await type("plumb log --format=%s")).toBe("Edited\nSecond\nFirst\n");
	await type("plumb rebase -i HEAD~2");
	expect(await type("plumb log --format=%s; plumb show HEAD:note")).toBe("Second\nFirst\né\n");
});

test("Tab offers commands, options, files, refs and ids", async () => {
	const session = await sessionAt("branches");
	const typed = ["plumb hash-o", "echo | plumb commit --amen", "cat .git/HE", "plumb switch mai", "plumb show ce01"];
	expect(await Promise.all(typed.map((line) => completions(session, line)))).toEqual(
		["hash-object", "--amend", ".git/HEAD", "main", "ce013625030ba8dba906f756967f9e9ca394464a"].map((word) => [word]),
	);
});

test("just-bash can read every script", async () => {
	const shell = (await sessionAt("hash-object")).machine.shell({ cwd: "/", env: {} }, []);
	for (const [name, text] of Object.entries(installation.scripts))
		expect(() => shell.transform(text), name).not.toThrow();
});

const JOURNEY = `plumb stash list; echo 1 >a; echo 2 >b; plumb add .; plumb commit -qm one
plumb switch -qc topic; echo 3 >a; plumb commit -qam two; echo 4 >c; plumb add c; plumb commit -qm three
plumb switch -q main; echo 5 >a; plumb stash -q; plumb stash pop -q 0; plumb commit -qam four
plumb merge -q topic; plumb status -s; plumb merge --abort
plumb cherry-pick topic~1 topic; plumb cherry-pick --skip; plumb revert --no-edit HEAD
plumb format-patch -1 --stdout topic >../patch; plumb am -q ../patch
plumb clone -q . ../other; cd ../other; plumb rebase -q -X ours origin/topic; plumb push -q origin HEAD:refs/heads/pushed; cd -
plumb bisect start HEAD HEAD~3; plumb bisect run test -f c; plumb bisect reset
plumb tag -am note v1; plumb gc -q; plumb pull -q --no-rebase --no-edit -X theirs ../other main`;
const STATE = "plumb for-each-ref; plumb ls-files -s; plumb status -sb";

test("a journey through the porcelain ends where it ends with Git", async () => {
	const session = await sessionAt("hash-object");
	let log = await session.type("rm hello.txt");
	for (const line of JOURNEY.split("\n")) log += await session.type(line);
	const date = session.context.env.GIT_AUTHOR_DATE;
	const box = new Sandbox({ GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
	const start =
		"git init -q; git config --global user.name Learner; git config --global user.email learner@example.com";
	box.sh(`${start}; set +e\n${JOURNEY.replaceAll("plumb ", "git ")}`);
	expect((await session.type(STATE)).trimEnd(), log).toBe(box.sh(STATE.replaceAll("plumb ", "git ")));
});
