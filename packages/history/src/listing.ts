/** A walk as a command line asks for it, with what is needed to show its commits. */

import type { Call } from "@gitplumb/cli";
import { badInput, type CommitNode, CommitPool } from "@gitplumb/core/internal";
import type { CommitFormat } from "./format/commit-format.js";
import type { ShownCommit } from "./format/style.js";
import { Graph, graphColors } from "./graph/graph.js";
import { Mark } from "./walk/marks.js";
import type { walkOptions } from "./walk/options.js";
import type { Search } from "./walk/search.js";
import type { Visit, WalkSettings } from "./walk/settings.js";
import { Walk } from "./walk/walk.js";

export class Listing {
	readonly walk: Walk;
	readonly graph: Graph | undefined;
	private readonly format: CommitFormat;
	private readonly marksSides: boolean;

	constructor(
		{ repo, options }: Pick<Call, "repo"> & { options: Partial<Call<typeof walkOptions>["options"]> },
		settings: WalkSettings,
		search: Search,
		format: CommitFormat,
		readsMessages: boolean,
	) {
		if (search.patterns["grep-reflog"].length > 0 && !settings.walksReflogs)
			throw badInput("the option '--grep-reflog' requires '--walk-reflogs'");
		const { style, decorations } = format;
		const pool = new CommitPool(repo);
		pool.keepsData = !settings.reverse && (!search.isEmpty || (readsMessages && !settings.paths));
		const accepts: WalkSettings["accepts"] = (node, reflog) => {
			const { author, committer, message = "" } = format.decode(pool.commitOf(node));
			return search.matches({
				author: author && format.settings.usesMailmap ? style.proper(author) : author,
				committer: committer && format.settings.usesMailmap ? style.proper(committer) : committer,
				message: message + (style.settings.notes?.plain(node.id) ?? ""),
				reflogMessage: reflog?.entry.message,
			});
		};
		const keeps = options["simplify-by-decoration"] ? (id: string): boolean => decorations.has(id) : undefined;
		this.walk = new Walk(repo, { ...settings, accepts: search.isEmpty ? undefined : accepts, keeps }, pool);
		this.graph = options.graph ? new Graph(style.settings.isColored ? graphColors(repo) : []) : undefined;
		this.format = format;
		this.marksSides = options["left-right"] ?? false;
	}

	/** The graph is moved on to each commit before that is handed out. */
	*[Symbol.iterator](): Iterator<Visit> {
		const { walk, graph } = this;
		for (const visit of walk) {
			const { node } = visit;
			graph?.advance(
				node,
				(walk.settings.firstParent ? node.parents.slice(0, 1) : node.parents).filter(
					(parent) => parent.marks & Mark.adjacent || walk.admits(parent),
				),
				node.marks & Mark.boundary ? "o" : this.markOf(node).replace("+", "") || "*",
			);
			yield visit;
		}
	}

	/** The sign that goes before a commit's id, if it has one. */
	markOf({ marks }: CommitNode, marksSides: boolean = this.marksSides): string {
		if (marks & Mark.boundary) return "-";
		if (marks & Mark.equivalent) return "=";
		if (marksSides) return marks & Mark.left ? "<" : ">";
		return this.walk.settings.cherry?.action === "mark" ? "+" : "";
	}

	describe({ node, reflog }: Visit): ShownCommit {
		const { walk } = this;
		return {
			id: node.id,
			commit: this.format.decode(walk.pool.commitOf(walk.pool.load(node))),
			reflog,
			mark: this.markOf(node, true),
			source: walk.settings.tracksSources ? walk.sourceOf(node) : undefined,
			indent: this.graph?.width,
		};
	}
}
