/** Chooses the part of a repository that a graph shows. It is always bounded, and says what it leaves out. */

import {
	findRevisions,
	type ObjectId,
	type ObjectType,
	PlumbError,
	peelTo,
	type Ref,
	type Repository,
	type Revision,
	readIndex,
} from "@gitplumb/core/internal";
import { counted, printable, shortened } from "../printable.js";
import { drawEntries, drawIndex } from "./entries.js";
import { chooseCommits } from "./history.js";
import { Drawing, type Graph } from "./nodes.js";
import { findUnreachable, MOST_OBJECTS_SEARCHED } from "./unreachable.js";

export interface GraphOptions {
	/** Names and ranges, as `rev-list` takes them. Without any, HEAD and as many refs as fit. */
	readonly revisions?: readonly string[] | undefined;
	/** Follows HEAD and every ref, besides the revisions. */
	readonly all?: boolean | undefined;
	readonly index?: boolean | undefined;
	/** False leaves out the commits' trees and blobs. */
	readonly trees?: boolean | undefined;
	/** Adds the objects that no ref leads to, nor the index if that is drawn. */
	readonly unreachable?: boolean | undefined;
	readonly maxCommits?: number | undefined;
	/** How many entries of trees are drawn, in all. */
	readonly maxEntries?: number | undefined;
}

const MOST_REFS = 24;
const MANY_REFS = 100;
const MOST_OTHER_ROOTS = 12;
const LONGEST_REF_NAME = 48;

export function buildGraph(repo: Repository, options: GraphOptions = {}): Graph {
	const { revisions = [], trees = true, maxCommits = trees ? 6 : 20, maxEntries = 40 } = options;
	const drawing = new Drawing(repo);
	const notes: string[] = [];
	const head = repo.refs.resolve("HEAD").id;
	const refs = repo.refs.list();
	const everything = [...(head ? [head] : []), ...refs.map(({ id }) => id)];
	const ends = revisions.flatMap((text) => revisionsOf(repo, text));
	const named = ends.filter(({ excluded }) => !excluded).map(({ id }) => id);
	if (options.all || revisions.length === 0) {
		if (head) named.push(head);
		for (const { id } of options.all ? refs : refsToFollow(drawing, refs, maxCommits, notes)) named.push(id);
	}
	const staged = options.index && options.unreachable ? readIndex(repo).entries.map(({ id }) => id) : [];
	const lost = options.unreachable ? findUnreachable(drawing, [...everything, ...staged]) : undefined;
	if (options.unreachable && !lost)
		notes.push(`Unreachable objects are not looked for among more than ${counted(MOST_OBJECTS_SEARCHED, "object")}.`);

	const starts = [...new Set([...named, ...(lost?.tips ?? [])])];
	const tips = [...new Set(starts.map((id) => untagged(drawing, id).id))];
	const excluded = ends.flatMap(({ id, excluded }) => (excluded && peelTo(repo, id, "commit")) || []);
	const commitTips = tips.filter((id) => drawing.contentsOf(id).commit);
	const { commits, hasMore } = chooseCommits(drawing, commitTips, excluded, maxCommits);
	if (hasMore)
		notes.push(
			`History goes on beyond ${commits.length === 1 ? "this commit" : `these ${commits.length} commits`}. See --max-commits.`,
		);
	for (const id of commits) drawing.addObject(id, "commit");
	const roots = commits.flatMap((id) => linkCommit(drawing, id, trees));

	const others = tips.filter((id) => !drawing.contentsOf(id).commit);
	if (others.length > MOST_OTHER_ROOTS)
		notes.push(`Left out: ${counted(others.length - MOST_OTHER_ROOTS, "object")} outside history.`);
	for (const id of others.slice(0, MOST_OTHER_ROOTS)) if (drawing.addObject(id).kind === "tree") roots.push(id);
	drawEntries(drawing, roots, maxEntries);
	if (options.index) drawIndex(drawing, Math.ceil(maxEntries / 2));
	if ([...drawing.nodes.values()].some(({ kind, omitted }) => kind !== "commit" && omitted > 0))
		notes.push("Some entries are left out, mostly those that do not change. See --max-entries.");

	const leadsIn = (id: ObjectId): boolean => drawing.nodes.has(untagged(drawing, id).id);
	const inView = refs.filter(({ id }) => leadsIn(id)).map(({ name }) => name);
	if (inView.length > MOST_REFS)
		notes.push(`Left out: ${counted(inView.length - MOST_REFS, "more ref")} to these objects.`);
	if (head ? leadsIn(head) : revisions.length === 0) drawRef(drawing, "HEAD");
	for (const name of inView.slice(0, MOST_REFS)) drawRef(drawing, name);
	const namedByRefs = new Set(everything);
	for (const id of starts.filter((start) => !namedByRefs.has(start) && leadsIn(start))) drawTags(drawing, id);
	for (const node of drawing.nodes.values()) node.isUnreachable = lost?.all.has(node.key) ?? false;
	return { nodes: drawing.nodes, notes };
}

/** Every ref if all their commits fit. Otherwise the user's own work counts for more than tags and others' branches. */
function refsToFollow(drawing: Drawing, refs: readonly Ref[], maxCommits: number, notes: string[]): readonly Ref[] {
	const branch = drawing.repo.refs.currentBranch();
	const own = refs.filter(
		({ name }) => name.startsWith("refs/heads/") || name.replace(/^refs\/remotes\/[^/]+\//, "") === branch,
	);
	if (own.length === refs.length || (own.length === 0 && !drawing.repo.refs.resolve("HEAD").id)) return refs;
	const tips = refs.slice(0, MANY_REFS).map(({ id }) => untagged(drawing, id).id);
	const commits = tips.filter((id) => drawing.contentsOf(id).commit);
	if (refs.length <= MANY_REFS && !chooseCommits(drawing, commits, [], maxCommits).hasMore) return refs;
	notes.push("Only HEAD and the branches are followed. See --all, or name other revisions.");
	return own;
}

function revisionsOf(repo: Repository, text: string): Revision[] {
	const found = findRevisions(repo, text);
	if (found) return found;
	throw new PlumbError("UNKNOWN_NAME", `bad revision '${printable(text)}'`);
}

/** Follows tags to what they name. `tags` are those on the way. */
function untagged(drawing: Drawing, start: ObjectId): { id: ObjectId; tags: Set<ObjectId> } {
	const tags = new Set<ObjectId>();
	let id = start;
	for (let next = drawing.contentsOf(id).target; next && !tags.has(id); next = drawing.contentsOf(id).target) {
		tags.add(id);
		id = next.id;
	}
	return { id, tags };
}

/** Returns the commit's tree, if that is to be drawn. */
function linkCommit(drawing: Drawing, id: ObjectId, withTree: boolean): ObjectId[] {
	const { commit } = drawing.contentsOf(id);
	const node = drawing.addObject(id, "commit");
	for (const parent of new Set(commit?.parents)) {
		if (drawing.nodes.has(parent)) node.links.push({ to: parent, role: "parent" });
		else node.omitted++;
	}
	if (!commit || !withTree) return [];
	node.links.push({ to: commit.tree, role: "tree" });
	return [commit.tree];
}

function drawRef(drawing: Drawing, name: string): void {
	if (drawing.nodes.has(name)) return;
	const value = drawing.repo.refs.read(name);
	const detail = value === undefined ? "no commit yet" : value === "broken" ? "damaged" : "";
	const node = drawing.add(name, "ref", printable(shortened(name, LONGEST_REF_NAME)), detail);
	node.isAbsent = detail !== "";
	if (typeof value !== "object") return;
	node.links.push({ to: "id" in value ? value.id : value.target, role: "target" });
	if ("id" in value) drawTags(drawing, value.id);
	else drawRef(drawing, value.target);
}

function drawTags(drawing: Drawing, start: ObjectId): void {
	for (const id of untagged(drawing, start).tags) {
		const { links } = drawing.addObject(id, "tag");
		const target = drawing.contentsOf(id).target as { id: ObjectId; type: ObjectType };
		if (links.length === 0) links.push({ to: target.id, role: "target" });
	}
}
