/** Seeded pairs of branches that are hard to merge: few names, so that renames, directories and types collide. */

import { edited, randomLines } from "./texts.js";

const DIRECTORIES = ["", "", "a/", "a/", "b/", "a/b/", "c/", "c/d/"];
const NAMES = ["f", "g", "h", "i", "j", "k", "ü m", "a", "b", "d"];

function place(files, path, file) {
	for (const other of files.keys())
		if (other.startsWith(`${path}/`) || path.startsWith(`${other}/`)) files.delete(other);
	files.set(path, file);
}

function changed(random, original, count, { movesDirectories, submodules }) {
	const files = new Map(original);
	const name = () => random.pick(DIRECTORIES) + random.pick(NAMES);
	const fresh = () => ({ mode: "100644", lines: randomLines(random, random.pick([0, 8, 20, 20, 30]), 10 ** 6) });
	const edit = (file) => ({ ...file, lines: edited(random, file.lines, 1, 10 ** 6) });
	for (let i = 0; i < count; i++) {
		const path = random.pick([...files.keys()]);
		const file = files.get(path);
		const roll = file ? random.below(100) : 0;
		if (roll < 22) place(files, name(), fresh());
		else if (roll < 50) files.set(path, edit(file));
		else if (roll < 58) files.delete(path);
		else if (roll < 76) {
			files.delete(path);
			place(files, name(), random.chance(0.5) ? file : edit(file));
		} else if (roll < 80) files.set(path, { ...file, mode: "100755" });
		else if (roll < 83) files.set(path, { ...file, lines: ["\0", ...file.lines] });
		else if (roll < 88)
			place(files, random.pick([path, name()]), {
				...fresh(),
				mode: random.pick(["120000", submodules ? "160000" : "120000"]),
			});
		else if (movesDirectories) {
			const [from, to] = [random.pick(DIRECTORIES.slice(2)), random.pick([...DIRECTORIES, "e/", "e/"])];
			const moved = [...files].filter(([other]) => other.startsWith(from));
			for (const [other] of moved) files.delete(other);
			for (const [other, each] of moved) place(files, to + other.slice(from.length), each);
		}
	}
	return files;
}

function record(path, { mode, lines }) {
	const text = lines.map((line) => `${line}\n`).join("");
	if (mode === "160000") return `M ${mode} ${`${text.length + 1}`.padStart(40, "0")} ${path}\n`;
	const data = mode === "120000" ? `target${text.length}` : text;
	return `M ${mode} inline ${path}\ndata ${Buffer.byteLength(data)}\n${data}\n`;
}

/** A stream for `git fast-import` that makes the branches `ours<n>` and `theirs<n>`. Some pairs have two merge bases. */
export function randomBranches(random, pairs, features = {}) {
	let [stream, marks] = ["", 0];
	const commit = (branch, files, ...parents) => {
		marks++;
		stream += `commit refs/heads/${branch}\nmark :${marks}\ncommitter P <p@example.com> ${1600000000 + marks} +0100\ndata 2\nm\n`;
		stream += parents.map(({ mark }, i) => `${i === 0 ? "from" : "merge"} :${mark}\n`).join("");
		stream += `deleteall\n${[...files].map(([path, file]) => record(path, file)).join("")}`;
		return { mark: marks, files };
	};
	const child = (branch, parent, ...others) =>
		commit(branch, changed(random, parent.files, 1 + random.below(6), features), parent, ...others);
	for (let n = 0; n < pairs; n++) {
		const [ours, theirs] = [`ours${n}`, `theirs${n}`];
		const base = commit(ours, changed(random, new Map(), 10 + random.below(30), features));
		const [left, right] = [child(ours, base), child(theirs, base)];
		if (!random.chance(0.25)) continue;
		child(ours, left, right);
		child(theirs, right, left);
	}
	return stream;
}
