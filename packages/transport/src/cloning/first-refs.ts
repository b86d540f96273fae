/** The refs of a new repository. There may be a great many, so they go into `packed-refs` at once, and get no reflogs. */

import {
	applyRefUpdates,
	badInput,
	checkNewValue,
	compareText,
	leadingDirectories,
	type ObjectId,
	peel,
	type Repository,
	replaceFile,
} from "@gitplumb/core/internal";
import type { Wanted } from "../fetching/wanted.js";

/** A second call has to name those of the first again. */
export function writeFirstRefs(repo: Repository, wanted: readonly Wanted[]): void {
	const ids = new Map<string, ObjectId>();
	for (const { destination, id } of wanted) {
		if (destination === undefined) continue;
		if ((ids.get(destination) ?? id) !== id) throw badInput(`multiple updates for ref '${destination}' not allowed`);
		ids.set(destination, id);
	}
	const refs = [...ids].sort(([a], [b]) => compareText(a, b));
	if (refs.length === 0) return;
	if (repo.refFormat !== "files") {
		applyRefUpdates(
			repo,
			refs.map(([name, id]) => ({ name, value: { id }, noDeref: true })),
		);
		return;
	}
	const lines = refs.map(([name, id]) => {
		const rival = [...leadingDirectories(name)].find((directory) => ids.has(directory));
		if (rival !== undefined) throw badInput(`cannot process '${rival}' and '${name}' at the same time`);
		checkNewValue(repo, name, { id });
		const peeled = peel(repo, id)?.id ?? id;
		return `${id} ${name}\n${peeled === id ? "" : `^${peeled}\n`}`;
	});
	const text = `# pack-refs with: peeled fully-peeled sorted \n${lines.join("")}`;
	replaceFile(repo.storage, repo.gitPath("packed-refs"), text, { component: "reference" });
}
