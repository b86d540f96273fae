/** Keeps the commit-graph: as one file, or as a chain that has only one link. */

import type { Progress } from "@gitplumb/core/internal";
import {
	attempt,
	corrupt,
	fromHex,
	type ObjectId,
	PlumbError,
	peelTo,
	type Repository,
	readCommitGraph,
	readReplacements,
	removeIfPresent,
	replaceFile,
	type Steps,
	takeLock,
	toHex,
} from "@gitplumb/core/internal";
import { formatCommitGraph } from "../format/commit-graph.js";
import { type CommitLinks, commitLinks } from "../reach/links.js";
import { readStored } from "../reach/walk.js";

const SINGLE = "objects/info/commit-graph";
const LAYERS = "objects/info/commit-graphs";
const CHAIN = `${LAYERS}/commit-graph-chain`;

export interface GraphOptions {
	/** Keep the commits that the present graph has. */
	readonly append?: boolean | undefined;
	readonly split?: boolean | undefined;
	readonly progress?: Progress | undefined;
}

export function commitsOfRefs(repo: Repository): ObjectId[] {
	return repo.refs.list().flatMap(({ id }) => (repo.objects.holds(id) && peelTo(repo, id, "commit")) || []);
}

/** A graph would tell of history as it was recorded, and not as grafts and replacements show it. */
export function allowsGraph(repo: Repository): boolean {
	return repo.config.boolean("core.commitGraph") !== false && repo.grafts.size + readReplacements(repo).size === 0;
}

function linksOf(repo: Repository, id: ObjectId): CommitLinks {
	const data = readStored(repo, id, "commit");
	if (!data) throw new PlumbError("MISSING_OBJECT", `unable to parse commit ${id}`);
	return commitLinks(id, data, repo.format);
}

export function* writeGraph(repo: Repository, tips: readonly ObjectId[], options: GraphOptions = {}): Steps<void> {
	if (!allowsGraph(repo)) return;
	const old = readCommitGraph(repo);
	const wanted = new Set(tips);
	for (let number = 0; options.append && old && number < old.count; number++)
		if (repo.objects.holds(old.idOf(number))) wanted.add(old.idOf(number));
	const commits = new Map<ObjectId, CommitLinks>();
	const meter = options.progress?.startDelayed("Expanding reachable commits in commit graph");
	for (const id of wanted) {
		const number = old?.find(fromHex(id)) ?? -1;
		const row = old && number >= 0 && old.commit(number);
		const links = row
			? { ...row, tree: old.treeOf(number), parents: row.parents.map((parent) => old.idOf(parent)) }
			: linksOf(repo, id);
		commits.set(id, links);
		for (const parent of links.parents) wanted.add(parent);
		yield meter?.update();
	}
	meter?.finish();
	if (commits.size === 0) return;
	const withDates = (repo.config.integer("commitGraph.generationVersion") ?? 2) === 2;
	install(repo, formatCommitGraph(repo.context.host, repo.format, commits, withDates), options.split ?? false);
}

function install(repo: Repository, graph: Uint8Array, isSplit: boolean): void {
	const { storage, files, format } = repo;
	const how = { permissions: 0o444, component: "commit-graph", makeDirectories: true } as const;
	const hash = toHex(graph, graph.length - format.byteLength, format.byteLength);
	const lock = takeLock(storage, repo.gitPath(isSplit ? CHAIN : SINGLE), how);
	try {
		if (isSplit) replaceFile(storage, repo.gitPath(`${LAYERS}/graph-${hash}.graph`), graph, how);
		lock.write(isSplit ? `${hash}\n` : graph);
		lock.commit();
	} finally {
		lock.discard();
	}
	removeIfPresent(files, repo.gitPath(isSplit ? SINGLE : CHAIN));
	for (const { name } of files.list(repo.gitPath(LAYERS)) ?? []) {
		if (name.endsWith(".graph") && !(isSplit && name.includes(hash)))
			attempt(() => files.remove(repo.gitPath(`${LAYERS}/${name}`)));
	}
}

/** Tells `complain` of each thing in the graph that the commits do not bear out. */
export function* verifyGraph(repo: Repository, complain: (problem: string) => void): Steps<void> {
	if (!allowsGraph(repo) || ![SINGLE, CHAIN].some((name) => repo.files.stat(repo.gitPath(name)))) return;
	const graph = readCommitGraph(repo);
	if (!graph) return complain("the commit-graph file has incorrect checksum and is likely corrupt");
	for (let number = 0; number < graph.count; number++) {
		const id = graph.idOf(number);
		const isSound = attempt(() => {
			if (!repo.objects.holds(id)) throw corrupt(id);
			const [row, { tree, parents, time }] = [graph.commit(number), linksOf(repo, id)];
			const sameParents = `${row.parents.map((parent) => graph.idOf(parent))}` === `${parents}`;
			if (
				graph.find(fromHex(id)) !== number ||
				graph.treeOf(number) !== tree ||
				!sameParents ||
				row.time !== time % 2 ** 34
			)
				complain(`commit-graph does not match commit ${id}`);
		});
		if (!isSound) complain(`failed to parse commit ${id} from object database for commit-graph`);
		yield;
	}
}
