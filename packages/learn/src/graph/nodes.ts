/** What a graph is made of, whichever way it is then drawn. All text in it is printable. */

import {
	abbreviate,
	attempt,
	decodeText,
	hasRawBytes,
	type ObjectId,
	type ObjectType,
	parseCommit,
	parseTag,
	parseTree,
	type Repository,
	splitMessage,
	type TreeEntry,
} from "@gitplumb/core/internal";
import { counted, printable, quoted, shortened } from "../printable.js";

export interface Link {
	/** The key of the node that it leads to. */
	readonly to: string;
	/** A ref or a tag has a `target`; a tree or the index has an `entry` for each name. */
	readonly role: "target" | "parent" | "tree" | "entry";
	readonly name?: string;
}

export interface GraphNode {
	/** An object's id, a ref's full name, `index`, or `submodule <id>`. */
	readonly key: string;
	readonly kind: ObjectType | "ref" | "index";
	/** Such as `blob ce01362` or `refs/heads/main`. */
	readonly title: string;
	/** A commit's subject, the start of a blob, or why there is no more to tell. */
	readonly detail: string;
	readonly links: Link[];
	/** How many parents or entries it has besides those that are drawn. */
	omitted: number;
	/** It is pointed at, but is not there or cannot be read. */
	isAbsent: boolean;
	isUnreachable: boolean;
}

export interface Graph {
	/** Commits come before their parents. */
	readonly nodes: ReadonlyMap<string, GraphNode>;
	/** What has been left out, a sentence each. */
	readonly notes: readonly string[];
}

/** What an object points at. One that is missing or damaged points at nothing. */
export interface Contents {
	readonly type?: ObjectType;
	readonly detail: string;
	readonly commit?: { readonly tree: ObjectId; readonly parents: readonly ObjectId[]; readonly time: number };
	readonly entries?: readonly TreeEntry[];
	readonly target?: { readonly id: ObjectId; readonly type: ObjectType };
}

const LONGEST_SUBJECT = 36;
const LONGEST_PREVIEW = 20;
const LARGEST_PREVIEWED_BLOB = 64 * 1024;

/** The nodes of a graph while it is being built. */
export class Drawing {
	readonly repo: Repository;
	readonly nodes = new Map<string, GraphNode>();
	private readonly known = new Map<ObjectId, Contents>();

	constructor(repo: Repository) {
		this.repo = repo;
	}

	add(key: string, kind: GraphNode["kind"], title: string, detail = ""): GraphNode {
		const node = this.nodes.get(key) ?? {
			key,
			kind,
			title,
			detail,
			links: [],
			omitted: 0,
			isAbsent: false,
			isUnreachable: false,
		};
		this.nodes.set(key, node);
		return node;
	}

	/** `expected` is what it is called if it cannot be read. */
	addObject(id: ObjectId, expected?: ObjectType): GraphNode {
		const { type, detail } = this.contentsOf(id);
		const node = this.add(
			id,
			type ?? expected ?? "blob",
			`${type ?? expected ?? "object"} ${abbreviate(this.repo, id)}`,
			detail,
		);
		node.isAbsent = type === undefined;
		return node;
	}

	/** Its commit belongs to another repository, even if this one happens to have it too. */
	addSubmodule(id: ObjectId): GraphNode {
		const node = this.add(`submodule ${id}`, "commit", `commit ${abbreviate(this.repo, id)}`, "of another repository");
		node.isAbsent = true;
		return node;
	}

	contentsOf(id: ObjectId): Contents {
		let contents = this.known.get(id) ?? { detail: "damaged" };
		if (this.known.has(id)) return contents;
		attempt(() => {
			contents = readContents(this.repo, id);
		});
		this.known.set(id, contents);
		return contents;
	}
}

function readContents({ objects, format, grafts }: Repository, id: ObjectId): Contents {
	// Asking in any other way would make a partial clone fetch the object.
	const info = (id === format.emptyTree || objects.idsWithPrefix(id).length > 0) && objects.info(id);
	if (!info) return { detail: "not in this repository" };
	const { type, size } = info;
	if (type === "blob" && size > LARGEST_PREVIEWED_BLOB) return { type, detail: counted(size, "byte") };
	const { data } = objects.read(id);
	if (type === "blob") {
		const text = decodeText(data);
		return {
			type,
			detail: text.includes("\0") || hasRawBytes(text) ? counted(size, "byte") : quoted(text, LONGEST_PREVIEW),
		};
	}
	if (type === "tree") return { type, detail: size === 0 ? "empty" : "", entries: parseTree(data, format) };
	const subjectOf = (message?: string): string => printable(shortened(splitMessage(message).subject, LONGEST_SUBJECT));
	if (type === "tag") {
		const tag = parseTag(data, format);
		return { type, detail: subjectOf(tag.message?.split("\n", 1)[0]), target: { id: tag.object, type: tag.type } };
	}
	const { tree, parents, committer, message } = parseCommit(data, format);
	return {
		type,
		detail: subjectOf(message),
		commit: { tree, parents: grafts.get(id) ?? parents, time: committer?.seconds ?? 0 },
	};
}

/** For each object, how many drawn trees, commits and index entries hold it. More than one means that it is shared. */
export function countHolders({ nodes }: Graph): Map<string, number> {
	const holders = new Map<string, number>();
	for (const { links } of nodes.values()) {
		for (const { to, role } of links)
			if (role === "entry" || role === "tree") holders.set(to, (holders.get(to) ?? 0) + 1);
	}
	return holders;
}

/** How a node says that it has more than is drawn, or the empty string. */
export function omissionOf({ kind, omitted }: GraphNode): string {
	if (omitted === 0) return "";
	return kind === "commit" ? `${counted(omitted, "parent")} not drawn` : `… ${omitted} more`;
}
