/** Seeded work trees in which a few names meet in every role: tracked, changed, untracked, ignored, nested. */

import { chmodSync, lstatSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const NAMES = ["a", "b", "c.o", "d e", "B", "é.o"];
const RULES = [
	"*.o",
	"a",
	"b/",
	"/a",
	"/b/*",
	"a/b",
	"**/c.o",
	"a/**",
	"d*",
	"[ab]",
	"?",
	"*",
	"*/",
	"b/**/a",
	"d\\ e",
	"B  ",
];
const PATHSPECS = [".", "*.o", "a*", "a/*", "*/b", ":(glob)**/a", ":(icase)b", ":!a", ":!*.o", ":/", "b/", ":(glob)*"];

export function randomPath(random, depth = 3) {
	return Array.from({ length: 1 + random.below(depth) }, () => random.pick(NAMES)).join("/");
}

export function randomPathspecs(random) {
	const one = () => (random.chance(0.5) ? randomPath(random, 2) : random.pick(PATHSPECS));
	return Array.from({ length: random.pick([0, 0, 1, 1, 1, 2]) }, one);
}

/** Whatever stands at the path, or in the place of one of its directories, gives way. */
function clear(root, path) {
	for (let directory = dirname(path); directory !== "."; directory = dirname(directory)) {
		try {
			if (!lstatSync(join(root, directory)).isDirectory()) rmSync(join(root, directory));
		} catch (error) {
			if (error.code !== "ENOENT" && error.code !== "ENOTDIR") throw error;
		}
	}
	rmSync(join(root, path), { recursive: true, force: true });
	mkdirSync(dirname(join(root, path)), { recursive: true });
	return join(root, path);
}

function scatter(random, root, count) {
	for (let i = 0; i < count; i++) {
		const file = clear(
			root,
			random.chance(0.7) ? `${randomPath(random, 2)}/${random.pick(NAMES)}` : randomPath(random),
		);
		const kind = random.below(12);
		if (kind === 0) mkdirSync(file);
		else if (kind === 1) symlinkSync("nowhere", file);
		else if (kind > 2) writeFileSync(file, `${"line\n".repeat(random.below(3) * 5)}${random.below(4)}\n`);
		if (kind === 3) chmodSync(file, 0o755);
	}
}

function randomRules(random) {
	const rules = Array.from({ length: 1 + random.below(3) }, () => (random.chance(0.3) ? "!" : "") + random.pick(RULES));
	return (
		(random.chance(0.1) ? "\ufeff" : "") + rules.join(random.chance(0.2) ? "\r\n" : "\n") + random.pick(["", "\n"])
	);
}

/** Fills the sandbox's empty directory with a repository. */
export function growWorkTree(random, sandbox) {
	const root = sandbox.repo;
	sandbox.git("init", "-q");
	scatter(random, root, 6);
	sandbox.git("add", "-A");
	sandbox.git("commit", "-q", "--allow-empty", "-m", "first");
	scatter(random, root, 3);
	sandbox.git("add", random.pick(["-A", "-A", "-N"]), ".");
	scatter(random, root, 10);
	for (const directory of random.some(["", "", "a/", "b/", "a/b/"], 0.4))
		writeFileSync(clear(root, `${directory}.gitignore`), randomRules(random));
	if (random.chance(0.3)) writeFileSync(clear(root, ".git/info/exclude"), randomRules(random));
	if (random.chance(0.3)) {
		const nested = clear(root, `${randomPath(random, 2)}/nested`);
		sandbox.git("init", "-q", nested);
		sandbox.git("-C", nested, "commit", "-q", "--allow-empty", "-m", "nested");
	}
}
