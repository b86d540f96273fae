/** Random trees over a few names that clash, and random local changes on top of one, for comparing checkouts with Git's. */

import {
	chmodSync,
	lstatSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	readlinkSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { GIT } from "./sandbox.js";

export const PATHS = ["a", "a.x", "a/b", "a/b/c", "a/d", "e", "e/f", "g", "h.log", "i/j", "i/k.log"];
export const BRANCHES = ["b0", "b1", "b2", "b3", "b4", "b5"];

const clash = (a, b) => a.startsWith(`${b}/`) || b.startsWith(`${a}/`);

/** Makes each branch from the one before it by a few changes. Files that end in `.log` are ignored. */
export function makeBranches(sandbox, random) {
	const files = new Map();
	const commits = BRANCHES.map((branch, i) => {
		for (const path of random.some(PATHS, i === 0 ? 0.7 : 0.25)) {
			for (const other of files.keys()) if (clash(path, other)) files.delete(other);
			const mode = random.pick(["100644", "100644", "100644", "100755", "120000"]);
			if (random.chance(0.25)) files.delete(path);
			else files.set(path, `M ${mode} inline ${path}\ndata 2\nv${random.below(3)}\n`);
		}
		return `commit refs/heads/${branch}\ncommitter A <a@example.com> 1700000000 +0000\ndata 2\n${branch}\n${[...files.values()].join("")}\n`;
	});
	sandbox.git("init", "-q");
	sandbox.run(GIT, ["fast-import", "--quiet"], { input: commits.join("") });
	mkdirSync(join(sandbox.repo, ".git/info"), { recursive: true });
	writeFileSync(join(sandbox.repo, ".git/info/exclude"), "*.log\n");
}

/** A scene can be set any number of times, with the same result. */
export function randomScene(random) {
	const branch = random.pick(BRANCHES);
	const edits = (chance, kinds) => random.some(PATHS, chance).map((path) => [path, random.pick(kinds)]);
	const staged = edits(random.pick([0, 0.1]), ["staged", "v0", "v1", "remove"]);
	const unstaged = edits(random.pick([0, 0.1, 0.2]), ["unstaged work", "unstaged work", "remove", "link", "chmod"]);
	const conflicts = random.chance(0.1) ? [random.pick(["g", "a.x"])] : [];
	return { branch, staged, unstaged, conflicts };
}

export function setScene(sandbox, { branch, staged, unstaged, conflicts }) {
	const { repo } = sandbox;
	for (const name of readdirSync(repo)) if (name !== ".git") rmSync(join(repo, name), { recursive: true });
	rmSync(join(repo, ".git/index"), { force: true });
	writeFileSync(join(repo, ".git/HEAD"), `ref: refs/heads/${branch}\n`);
	sandbox.git("read-tree", "--reset", "-u", "HEAD");
	for (const edit of staged) applyEdit(repo, edit);
	if (staged.length > 0) sandbox.run(GIT, ["add", "--all", "--force", "--sparse"]);
	for (const path of conflicts) {
		const id = sandbox.run(GIT, ["hash-object", "-w", "--stdin"], { input: "side" }).stdout.trim();
		const input = `0 ${id}\t${path}\n100644 ${id} 2\t${path}\n100755 ${id} 3\t${path}\n`;
		sandbox.run(GIT, ["update-index", "--index-info"], { input });
	}
	for (const edit of unstaged) applyEdit(repo, edit);
}

function applyEdit(repo, [path, kind]) {
	const file = join(repo, path);
	const kindOf = (place) => (lstatSync(place, { throwIfNoEntry: false })?.mode ?? 0) >> 12;
	for (let depth = 1; depth < path.split("/").length; depth++) {
		const above = join(repo, ...path.split("/").slice(0, depth));
		if (kindOf(above) === 0o04) continue;
		if (kind === "remove" || kind === "chmod") return;
		rmSync(above, { force: true });
		mkdirSync(above);
	}
	if (kind === "chmod") return kindOf(file) === 0o10 && chmodSync(file, lstatSync(file).mode ^ 0o111);
	rmSync(file, { recursive: true, force: true });
	mkdirSync(dirname(file), { recursive: true });
	if (kind === "link") symlinkSync("nowhere", file);
	else if (kind !== "remove") writeFileSync(file, kind);
}

function filesBelow(directory, prefix = "") {
	return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
		const [file, path] = [join(directory, entry.name), prefix + entry.name];
		if (entry.name === ".git") return [];
		if (entry.isDirectory()) return [`${path}/`, ...filesBelow(file, `${path}/`)];
		if (entry.isSymbolicLink()) return `${path} -> ${readlinkSync(file)}`;
		return `${path}${lstatSync(file).mode & 0o100 ? "*" : ""} ${readFileSync(file, "latin1")}`;
	});
}

/** The index, the tree that its cache leads to, and every file and directory. */
export function snapshot(sandbox) {
	return {
		index: sandbox.git("ls-files", "--stage", "-v").split("\n"),
		tree: sandbox.run(GIT, ["write-tree"]).stdout,
		files: filesBelow(sandbox.repo).sort(),
	};
}

/** Whether something is staged at a path that is a directory, or below a file, in that tree. Git may drop it; plumb refuses. */
export function stagedWorkClashes(sandbox, from, to) {
	const names = (...args) => sandbox.git(...args).split("\n");
	const paths = names("ls-tree", "-r", "--name-only", to);
	return names("diff-index", "--cached", "--name-only", from).some((path) => paths.some((other) => clash(path, other)));
}
