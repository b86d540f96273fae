import { openRepository } from "@gitplumb/core";
import { nodeHost } from "@gitplumb/core/node";
import { forEachRef } from "@gitplumb/refs/for-each-ref";
import { expect, test } from "vitest";
import { sameAsGit, sameAsGit255 } from "../support/compare.js";
import { call } from "../support/in-process.js";
import { Random } from "../support/random.js";
import { GIT, repository } from "../support/sandbox.js";

const SCENE = String.raw`
	git remote add origin ../elsewhere; git update-ref refs/remotes/origin/main HEAD
	git symbolic-ref refs/remotes/origin/HEAD refs/remotes/origin/main
	git branch -q --track behind main; git branch -q --track gone origin/main; git config branch.gone.merge refs/heads/x
	later; git commit -q --allow-empty -m "it's [two]
lines" -m 'A $body\ é' -m 'Signed-off-by: A <a@b>
Fixes: one
  two'
	git branch -qu origin/main; git tag v1.9; later; git tag -am 'The note' v1.10; git tag -am blob Blob HEAD:file
	git checkout -qb topic/side HEAD~; save other 1; git branch -qu main; git tag v1.10-rc1; git tag behind
	git checkout -q main; git pack-refs --all; later; git merge -q --no-edit topic/side; git branch "a'b" topic/side
	git worktree add -q ../linked "a'b"`;

const ATOMS = `refname refname:lstrip=2 refname:rstrip=-2 refname:lstrip=-1 refname:rstrip=9 symref symref:short
	HEAD objectname objectname:short objectname:short=5 objecttype objectsize tree parent parent:short numparent object type tag
	author authorname authoremail authoremail:localpart committerdate committerdate:short creator creatordate:unix taggerdate
	subject subject:sanitize body contents contents:body contents:size contents:lines=2 trailers trailers:key=Fixes,unfold
	upstream upstream:short upstream:track upstream:trackshort upstream:track,nobracket upstream:remotename upstream:remoteref
	push push:track worktreepath *objectname *objecttype *subject *authordate raw:size color:red color:reset`.split(
	/\s+/,
);

const KEYS = "refname v:refname objectsize objecttype creatordate *objectname subject upstream HEAD".split(" ");

async function expectSame(sandbox, args, oracleArgs = args) {
	const { status, stdout } = await call(sandbox, args);
	const expected = sandbox.run(GIT, oracleArgs);
	expect({ status, stdout }, JSON.stringify(args)).toEqual({ status: expected.status, stdout: expected.stdout });
}

function selection(random) {
	const commit = () => random.pick(["HEAD", "HEAD~", "topic/side", "origin/main", "v1.10"]);
	const filters = ["merged", "no-merged", "contains", "no-contains", "points-at"];
	return [
		...random.some(KEYS, 0.12).map((key) => `--sort=${random.pick(["", "-"])}${key}`),
		...random.some(filters, 0.12).map((filter) => `--${filter}=${commit()}`),
	];
}

test("for-each-ref: random formats, filters and orders give Git's output", async () => {
	const sandbox = repository(SCENE);
	const random = new Random(2);
	const atom = () => `%(${random.pick(ATOMS)})`;
	const piece = () =>
		random.pick([
			atom,
			atom,
			atom,
			() => random.pick([" ", "%%", "%09", "%zz", "text"]),
			() => `%(if${random.pick(["", ":equals=commit", ":notequals=*"])})${atom()}%(then)${atom()}%(else)no%(end)`,
			() => `%(align:25,${random.pick(["left", "middle", "right"])})${atom()}%(end)`,
		])();
	for (let round = 0; round < 200; round++) {
		await expectSame(sandbox, [
			"for-each-ref",
			`--format=${Array.from({ length: 4 }, piece).join("")}`,
			...random.pick([[], [], ["--shell"], ["--perl"], ["--python"], ["--tcl"], ["--color"], ["--count=3"]]),
			...selection(random),
			...random.some(["refs/heads", "refs/tags/v*", "refs/*/main", "refs/remotes/", "refs/hea", "**/side"], 0.15),
		]);
	}
});

test("the lists of branches and tags are Git's", async () => {
	const sandbox = repository(`${SCENE}\ngit checkout -q v1.10`, { COLUMNS: "44" });
	const random = new Random(3);
	for (let round = 0; round < 50; round++) {
		const shared = [
			...selection(random),
			...random.some(["--ignore-case", "--color"], 0.3),
			...random.some(["*e*"], 0.2),
		];
		const columns = random.pick([["--column"], ["--column=row,dense"], ["--column=dense"]]);
		const branch = [
			...random.pick([[], ["--verbose"], ["--verbose", "--verbose", "--abbrev=9"], columns]),
			...random.pick([[], ["--all"], ["--remotes"]]),
			...shared,
		];
		await expectSame(sandbox, ["list-branches", ...branch], ["branch", "--list", ...branch]);
		const lines = random.below(3);
		const tag = lines > 0 ? shared : [...columns, ...shared];
		await expectSame(
			sandbox,
			["list-tags", `--lines=${lines}`, ...tag],
			["tag", lines > 0 ? `-n${lines}` : "-l", ...tag],
		);
	}
});

test("for-each-ref: random version numbers sort as in Git", async () => {
	const sandbox = repository();
	const random = new Random(4);
	const piece = () => random.pick(["0", "0", "1", "9", "10", ".1", "-rc", "-pre", "a"]);
	const names = new Set(
		Array.from({ length: 300 }, () => `v${Array.from({ length: 1 + random.below(4) }, piece).join("")}`),
	);
	sandbox.run(GIT, ["update-ref", "--stdin"], {
		input: [...names].map((name) => `create refs/tags/${name} HEAD\n`).join(""),
	});
	await expectSame(sandbox, ["for-each-ref", "--sort=v:refname", "--format=%(refname:short)"]);
	sandbox.sh("git config versionsort.suffix -pre; git config --add versionsort.suffix -rc");
	await expectSame(sandbox, ["for-each-ref", "--sort=-version:refname", "refs/tags/v1*"]);
});

sameAsGit(
	"for-each-ref: bad formats and broken refs",
	`
	t for-each-ref --format='%(nonsense)'; t for-each-ref --format='%(refname'; t for-each-ref --format='%(if)x%(end)'
	t for-each-ref --contains nowhere; t for-each-ref --shell --format='%(raw)'
	echo junk >.git/refs/heads/junk; git rev-parse HEAD | tr 0-9a-f 1-9a-f0 >.git/refs/heads/lost
	te for-each-ref --format='%(refname)' --contains HEAD refs/heads/j'*'; t for-each-ref refs/heads/lost
	rm .git/refs/heads/junk .git/refs/heads/lost
	`,
);

sameAsGit255(
	"for-each-ref: newer options and atoms",
	`${SCENE}
	git tag -am outer outer v1.10 2>/dev/null; write .mailmap 'Proper <proper@x> <test@example.com>'
	t for-each-ref --format='%(refname) %(ahead-behind:v1.9) %(is-base:topic/side) %(describe) %(describe:tags,abbrev=4) %(flag)'
	t for-each-ref --format='%(*objecttype) %(taggername:mailmap) %(authoremail:mailmap,trim) %(signature:grade)' --points-at v1.9
	t for-each-ref --include-root-refs --exclude=refs/tags --exclude='refs/*/b*' --format='%(refname) %(symref)'
	t for-each-ref --start-after=refs/remotes/origin/main --count=2
	printf 'refs/tags/v1.9\\nrefs/remotes\\n' | t for-each-ref --stdin --omit-empty --format='%(symref)'
	t for-each-ref --format='%(refname)' --no-merged; t for-each-ref --format='%(refname:short)'
	`,
);

test("for-each-ref: the typed function", () => {
	const sandbox = repository(SCENE);
	const repo = openRepository(nodeHost(), sandbox.repo, { env: sandbox.env });
	const tags = forEachRef(repo, { patterns: ["refs/tags/v*"], sort: ["-version:refname"], count: 2 });
	expect(tags.map(({ name }) => name)).toEqual(["refs/tags/v1.10-rc1", "refs/tags/v1.10"]);
	expect(tags[1].format("%(subject) by %(taggername)")).toBe("The note by Test");
	expect(forEachRef(repo, { patterns: ["refs/remotes"], merged: ["main"] })[0].target).toBe("refs/remotes/origin/main");
	expect(() => forEachRef(repo, { contains: ["nowhere"] })).toThrow("malformed object name nowhere");
});
