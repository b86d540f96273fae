/** `log`: each commit's entry, followed by its changes. `show` and `reflog show` are the same with other defaults. */

import { badInput, type CommitNode, CommitPool, type Pathspec } from "@gitplumb/core/internal";
import {
	Differ,
	DiffPrinter,
	type DiffSettings,
	diffSettings,
	type FileVersion,
	pathspecOf,
} from "@gitplumb/diff/internal";
import type { CommitFormat } from "../format/commit-format.js";
import { commitFormatOf } from "../format/options.js";
import { Margin } from "../graph/margin.js";
import { Listing } from "../listing.js";
import type { Selection } from "../walk/arguments.js";
import { walkSettingsOf } from "../walk/options.js";
import { Search } from "../walk/search.js";
import type { Tip, Visit, WalkSettings } from "../walk/settings.js";
import { ChangeFinder, followedPath, type MergeDisplay, mergeChoiceOf } from "./changes.js";
import { EntryWriter, gapBeforeChanges } from "./entry.js";
import type { LineHistory } from "./line-history.js";
import { openLineHistory } from "./line-options.js";
import type { LogCall } from "./options.js";

export type LogKind = "log" | "show" | "reflog";

export class Log {
	readonly format: CommitFormat;
	readonly entries: EntryWriter;
	readonly settings: WalkSettings;
	private readonly call: LogCall;
	private readonly search: Search;
	private readonly diff: DiffSettings;
	private readonly finder: ChangeFinder;
	private readonly lines: LineHistory | undefined;
	private readonly printer: DiffPrinter;
	private readonly merges: MergeDisplay;
	/** Which commits have their changes worked out at all. */
	private readonly compares: "all" | "merges" | "none";
	/** Whether a commit is left out if none of its changes are of interest. */
	private readonly needsChanges: boolean;
	/** Commits with the parents that they really have, whatever a walk makes of them. */
	private readonly originals: CommitPool;
	private margin = new Margin(undefined);

	constructor(call: LogCall, selection: Selection, kind: LogKind) {
		const { repo, options, stdout } = call;
		const { config } = repo;
		const paths = pathspecOf(repo, selection.paths);
		const followed = this.pathToFollow(call, paths, kind);
		// Here --quiet says nothing about the exit status, and a format overrides it.
		const given = call.given.filter((use) => use.kind !== "option" || use.option.name !== "quiet");
		const diff = diffSettings({ ...call, given }, "porcelain", {
			ignoreCase: options["regexp-ignore-case"],
			showTrees: options.t ?? false,
		});
		if (options.quiet && diff.formats.size === 0) diff.formats.add("none");
		const merges = mergeChoiceOf(call, kind === "show" ? "dense-combined" : "off");
		const hasFormat = diff.formats.size > 0;
		const patches = kind === "show" || options.L ? "all" : merges.impliesPatch;
		if (!hasFormat) diff.formats.add(patches ? "patch" : "none");
		if (diff.combinedAllPaths && !merges.display.endsWith("combined"))
			throw badInput("--combined-all-paths makes no sense without -c or --cc");
		this.needsChanges = diff.search !== undefined || diff.filter !== "" || followed !== undefined;
		const isWanted = this.needsChanges || diff.exitCode || (hasFormat && !diff.formats.has("none"));
		this.compares = isWanted ? "all" : (!hasFormat && patches) || "none";
		this.call = call;
		this.diff = diff;
		this.merges = merges.display;
		this.search = new Search(call);
		this.format = commitFormatOf(call, {
			format: kind === "reflog" ? "oneline" : (config.string("format.pretty") ?? "medium"),
			abbreviates: kind === "reflog" || undefined,
			isPorcelain: true,
			isColored: diff.color,
			highlights: this.search.patterns,
		});
		const { settings } = this.format;
		const differ = new Differ(repo, diff);
		const walk = walkSettingsOf(call, selection, kind === "reflog");
		const lines = options.L && openLineHistory(call, walk, differ);
		this.lines = lines;
		this.settings = {
			...walk,
			...(lines && { order: walk.order ?? "topo", sift: (visits, pool) => lines.sift(visits, pool, walk) }),
			tracksSources: options.source || /%[-+ ]?S/.test(settings.spec.text ?? ""),
			...(followed !== undefined && { paths: undefined }),
			// A merge that is compared with each parent is worth seeing even if it took everything from one.
			...(merges.display === "separate" && { fullHistory: true }),
		};
		this.entries = new EntryWriter(this.format, {
			nulTerminated: diff.nulTerminated,
			showsSource: options.source ?? false,
			showsSignature: options["show-signature"] ?? config.boolean("log.showSignature") ?? false,
			showsSize: options["log-size"] ?? false,
		});
		this.finder = new ChangeFinder(differ, options["full-diff"] ? undefined : paths, followed);
		this.printer = new DiffPrinter(this.finder.differ, stdout);
		this.originals = new CommitPool(repo);
	}

	/** Shows the history of the tips. */
	list(tips: readonly Tip[] = this.settings.tips): void {
		const listing = new Listing(this.call, { ...this.settings, tips }, this.search, this.format, true);
		this.margin = new Margin(listing.graph, this.diff.linePrefix);
		const barrier = this.call.options["show-linear-break"];
		let last: CommitNode | undefined;
		for (const visit of listing) {
			const [child, parent] = this.settings.reverse ? [visit.node, last] : [last, visit.node];
			if (barrier !== undefined && child && parent && !child.parents.includes(parent))
				this.call.stdout.line(`\n${barrier}`);
			if (!this.show(listing, visit)) listing.walk.uncount();
			last = visit.node;
		}
	}

	/** A file as its driver's `textconv` program shows it. */
	converted(file: FileVersion): Uint8Array {
		return this.finder.differ.contents.shown(file, true);
	}

	/** Returns the exit status. */
	finish(): number {
		this.finder.differ.warnOfRenameLimit();
		return this.printer.status;
	}

	private show(listing: Listing, visit: Visit): boolean {
		listing.walk.pool.load(visit.node);
		const isShown = this.compares !== "none" && this.showWithChanges(listing, visit);
		if (!isShown && !this.needsChanges) this.writeEntry(listing, visit);
		return isShown || !this.needsChanges;
	}

	/** Returns false, and shows nothing, if there are no changes to show. */
	private showWithChanges(listing: Listing, visit: Visit): boolean {
		const { finder, printer, merges, margin } = this;
		const { repo, options } = this.call;
		const { tree } = visit.node;
		const parents = this.parentsToCompare(listing, visit.node);
		if (parents.length > 1 ? merges === "off" : this.compares === "merges") return false;
		if (parents.length === 0 && !options.root && repo.config.boolean("log.showRoot") === false) return false;
		if (parents.length > 1 && !this.lines && merges.endsWith("combined")) {
			const changes = finder.differ.merge(
				parents.map((parent) => parent.tree),
				tree,
				finder.paths,
			);
			this.writeEntry(listing, visit);
			this.writeGap(true);
			// Git lists the bare names of a merge's files without the graph.
			const isBare = this.diff.formats.has("name-only") || this.diff.formats.has("name-status");
			printer.printCombined(changes, merges === "dense-combined", () => (isBare ? "" : margin.padding()));
			return true;
		}
		const sides = merges === "separate" && parents.length > 1 ? parents : [parents[0]];
		let isShown = false;
		for (const parent of sides) {
			const changes = this.lines?.changesOf(visit.node) ?? finder.between(parent?.tree, tree);
			if (changes.length === 0) continue;
			isShown = true;
			this.writeEntry(listing, visit, sides.length > 1 ? parent : undefined);
			this.writeGap(false);
			printer.print(changes, () => margin.padding());
		}
		return isShown;
	}

	private parentsToCompare({ walk }: Listing, node: CommitNode): readonly CommitNode[] {
		const { paths, keeps, rewritesParents, tracksChildren } = walk.settings;
		// Outside the paths, a distant ancestor differs in more than this commit changed.
		const isRewritten = (paths || keeps) && (rewritesParents || tracksChildren) && !this.finder.paths;
		const { parents } = isRewritten ? this.originals.get(node.id) : node;
		return parents.map((parent) => (isRewritten ? this.originals : walk.pool).load(parent));
	}

	private writeEntry(listing: Listing, visit: Visit, from?: CommitNode): void {
		const { options, stdout } = this.call;
		const { node } = visit;
		const relatives = options.parents ? node.parents : listing.walk.childrenOf(node);
		const heading = {
			mark: listing.graph ? "" : listing.markOf(node),
			relatives: relatives.map(({ id }) => id),
			from: from?.id,
		};
		stdout.write(this.format.encode(this.entries.entry(listing.describe(visit), heading, this.margin)));
	}

	private writeGap(isCombined: boolean): void {
		this.call.stdout.write(gapBeforeChanges(this.format, this.diff, isCombined, this.margin));
	}

	private pathToFollow({ repo, options }: LogCall, paths: Pathspec | undefined, kind: LogKind): string | undefined {
		if (options.follow && !paths) throw badInput("--follow requires exactly one pathspec");
		const follows = options.follow ?? (kind === "log" && repo.config.boolean("log.follow"));
		return follows && paths ? followedPath(paths, options.follow ?? false) : undefined;
	}
}
