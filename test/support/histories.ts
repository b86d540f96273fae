/** Random histories, with octopus merges, several roots, equal and wrong clocks, and tags of both kinds. */

import { GIT } from "./sandbox.js";

export const PATHS = ["a", "b", "dir/c", "dir/d"];

const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;

/** Returns the ids of the commits, oldest first. `main` is the last one. */
export function importHistory(sandbox, random, size) {
	const trees = [];
	const skew = random.pick([0, 0, 0.1]);
	const reach = random.pick([3, 6, 15]);
	const mergeRate = random.pick([0.25, 0.5]);
	let now = 1600000000;
	let stream = "";
	for (let n = 0; n < size; n++) {
		const count =
			n === 0 || random.chance(0.04) ? 0 : random.chance(mergeRate) ? random.pick([2, 2, 2, 2, 3, 4, 5]) : 1;
		const parents = [...new Set(Array.from({ length: count }, () => n - 1 - random.below(Math.min(n, reach))))];
		const tree = { ...trees[random.pick(parents)] };
		for (const path of random.some(PATHS, 0.2))
			tree[path] = random.chance(0.15) ? undefined : `${path}\n${random.below(3)}\nmiddle\n${random.below(2)}\n`;
		trees.push(tree);
		now += random.pick([0, 10, 100]);
		const time = random.chance(skew) ? now - random.below(500) : now;
		const name = random.pick(["Ann", "Bob", "Çem"]);
		stream += `commit refs/nodes/c${n}\nmark :${n + 1}\n`;
		stream += `author ${name} <${name}@example.com> ${time - random.below(300)} +0200\n`;
		stream += `committer Test <test@example.com> ${time} -0100\n`;
		stream += data(`commit ${n}\n${random.chance(0.3) ? "\nA body\n\tof two lines\n" : ""}`);
		stream += parents.map((parent, i) => `${i === 0 ? "from" : "merge"} :${parent + 1}\n`).join("");
		stream += "deleteall\n";
		for (const path of PATHS) if (tree[path]) stream += `M 644 inline ${path}\n${data(tree[path])}`;
		if (random.chance(0.1)) stream += `reset refs/heads/b${n}\nfrom :${n + 1}\n`;
		if (random.chance(0.05)) stream += `reset refs/tags/light${n}\nfrom :${n + 1}\n`;
		if (random.chance(0.12))
			stream += `tag v${n}\nfrom :${n + 1}\ntagger Test <t@example.com> ${now} +0000\n${data("tag\n")}`;
	}
	stream += `reset refs/heads/main\nfrom :${size}\n`;
	sandbox.git("init", "-q");
	const { status, stderr } = sandbox.run(GIT, ["fast-import", "--quiet"], { input: stream });
	if (status !== 0) throw new Error(stderr);
	const ids = sandbox.git("rev-parse", ...trees.map((_, n) => `refs/nodes/c${n}`)).split("\n");
	sandbox.run(GIT, ["update-ref", "--stdin"], { input: ids.map((_, n) => `delete refs/nodes/c${n}\n`).join("") });
	return ids;
}
