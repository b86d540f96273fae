/** The benchmark's jobs in tsgit. Each prints what Git does. */

import { openRepository } from "@scolladon/tsgit";

const repo = await openRepository({ cwd: process.cwd() });
const head = () => repo.primitives.resolveRef("HEAD");

const tasks = {
	read: async () => [(await repo.primitives.readObject(await head())).data.tree],
	async walk() {
		let count = 0;
		for await (const _ of repo.primitives.walkCommits({ from: [await head()] })) count++;
		return [count];
	},
	async status() {
		const { changes, untracked } = await repo.status();
		return [...changes, ...untracked];
	},
};

for (const line of await tasks[process.argv[2]]()) console.log(line);
await repo.dispose();
