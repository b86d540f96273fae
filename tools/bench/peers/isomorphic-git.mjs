/** The benchmark's jobs in isomorphic-git. Each prints what Git does. */

import fs from "node:fs";
import git from "isomorphic-git";

const repo = { fs, dir: process.cwd(), cache: {} };
const head = () => git.resolveRef({ ...repo, ref: "HEAD" });
const read = async (oid) => (await git.readCommit({ ...repo, oid })).commit;

const tasks = {
	read: async () => [(await read(await head())).tree],
	async walk() {
		const seen = new Set([await head()]);
		for (const oid of seen) for (const parent of (await read(oid)).parent) seen.add(parent);
		return [seen.size];
	},
	async status() {
		const rows = await git.statusMatrix({ ...repo, refresh: false });
		return rows.filter(([, ...states]) => states.join("") !== "111");
	},
};

for (const line of await tasks[process.argv[2]]()) console.log(line);
