/** Whether two trees are the same in some paths. A walk by path asks this once for every commit. */

import {
	encodeText,
	NUL,
	type ObjectId,
	type Pathspec,
	type Repository,
	SPACE,
	toHex,
	toLatin1,
} from "@gitplumb/core/internal";
import { compareTrees } from "@gitplumb/diff/internal";

/** One step on the way to the paths. */
interface Step {
	readonly name: Uint8Array;
	/** Nothing if all that is below counts. */
	next: Map<string, Step> | undefined;
	/** For the trees met here lately, the modes and ids that they have at the ends of the way. */
	readonly summaries: Map<ObjectId, string>;
}

const REMEMBERED_TREES = 4096;
/** Each name is searched for on its own, which stops paying when there are many. */
const MOST_PATHS = 16;

export class PathComparer {
	private readonly repo: Repository;
	private readonly paths: Pathspec;
	private readonly root: Step | undefined;

	constructor(repo: Repository, paths: Pathspec) {
		this.repo = repo;
		this.paths = paths;
		this.root = waysTo(paths);
	}

	/** A tree is met as a child and then as a parent. With summaries it is read once, and most are then told equal. */
	isSame(before: ObjectId, after: ObjectId): boolean {
		const { root } = this;
		if (root && this.summary(root, before) === this.summary(root, after)) return true;
		return compareTrees(this.repo, before, after, this.paths).length === 0;
	}

	private summary({ next, summaries }: Step, tree: ObjectId): string {
		let summary = next ? summaries.get(tree) : tree;
		if (summary !== undefined) return summary;
		const { data } = this.repo.objects.read(tree, "tree");
		summary = "";
		for (const step of next?.values() ?? []) {
			const entry = findEntry(data, step.name, this.repo.format.byteLength);
			summary += `(${entry?.mode === "40000" ? this.summary(step, entry.id) : `${entry?.mode} ${entry?.id}`})`;
		}
		if (summaries.size >= REMEMBERED_TREES) summaries.clear();
		summaries.set(tree, summary);
		return summary;
	}
}

/** Of a pattern, only the directories before the first wildcard are of use. */
function waysTo({ items }: Pathspec): Step | undefined {
	const stepTo = (name: string): Step => ({ name: encodeText(name), next: new Map(), summaries: new Map() });
	if (items.length > MOST_PATHS || items.some(({ magic }) => magic.has("icase"))) return undefined;
	const root = stepTo("");
	for (const { path, isPattern } of items.filter(({ magic }) => !magic.has("exclude"))) {
		let step = root;
		for (const name of (isPattern ? path.replace(/[^/]*[*?[\\].*/s, "") : path).split("/")) {
			if (name === "" || !step.next) break;
			if (!step.next.has(name)) step.next.set(name, stepTo(name));
			step = step.next.get(name) as Step;
		}
		step.next = undefined;
	}
	return root;
}

function findEntry(data: Uint8Array, name: Uint8Array, idLength: number): { mode: string; id: ObjectId } | undefined {
	for (let start = 0, end = 0; start < data.length; start = end + 1 + idLength) {
		for (end = start; end < data.length && data[end] !== NUL; ) end++;
		const space = end - name.length - 1;
		if (
			data[space] === SPACE &&
			name.every((byte, i) => data[space + 1 + i] === byte) &&
			data.indexOf(SPACE, start) === space
		)
			return { mode: toLatin1(data.subarray(start, space)), id: toHex(data, end + 1, idLength) };
	}
	return undefined;
}
