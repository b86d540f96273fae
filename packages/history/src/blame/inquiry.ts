/** One blame: the version of the file that it starts from, and the verdicts on its lines. */

import {
	badInput,
	CommitNode,
	CommitPool,
	clockOf,
	finish,
	Mode,
	type ObjectId,
	peelTo,
	type Repository,
	type Revision,
	readIndex,
	readText,
	WorkTree,
} from "@gitplumb/core/internal";
import { type FileVersion, headingAt, type LineOptions, type Lines } from "@gitplumb/diff/internal";
import { parseRanges } from "../line-ranges.js";
import { Walk } from "../walk/walk.js";
import type { MoveSettings } from "./moves.js";
import { type Origin, Origins } from "./origins.js";
import { Tracer, type Verdict } from "./trace.js";

export interface InquirySettings {
	/** From the top of the work tree. */
	readonly path: string;
	/** One to start from, and any that are excluded. With none to start from, it is the file in the work tree. */
	readonly revisions: readonly Revision[];
	/** Stands in for that file. */
	readonly contents?: Uint8Array | undefined;
	readonly ranges?: readonly string[] | undefined;
	readonly lines?: LineOptions;
	readonly firstParent?: boolean | undefined;
	readonly moves?: MoveSettings | undefined;
	readonly since?: number | undefined;
	readonly ignored?: ReadonlySet<ObjectId>;
	readonly textconv?: boolean | undefined;
}

export class Inquiry {
	readonly pool: CommitPool;
	readonly text: Lines;
	private readonly repo: Repository;
	private readonly settings: InquirySettings;
	private readonly origins: Origins;
	private readonly start: Origin;
	/** The commits that the revisions select, if any are excluded. */
	private readonly range: ReadonlySet<ObjectId> | undefined;

	constructor(repo: Repository, settings: InquirySettings) {
		const { path, revisions, contents } = settings;
		this.repo = repo;
		this.settings = settings;
		this.pool = new CommitPool(repo);
		this.origins = new Origins(repo, settings.textconv ?? false);
		const [tip, rival] = revisions.filter(({ excluded }) => !excluded);
		if (rival) throw badInput(`More than one commit to dig from ${rival.name} and ${tip?.name}?`);
		const commit = tip ? peelTo(repo, tip.id, "commit") : repo.refs.resolve("HEAD").id;
		if (!commit) throw badInput(tip ? `Non commit ${tip.name}?` : "no such ref: HEAD");
		const node = this.pool.get(commit);
		const start = contents || !(tip || repo.isBare) ? this.uncommitted(node) : this.origins.find(node, path);
		if (!start) throw badInput(`no such path ${path} in ${tip?.name ?? "HEAD"}`);
		this.start = start;
		this.text = this.origins.linesOf(start);
		const exclusions = revisions.filter(({ excluded }) => excluded);
		const tips = [node, ...(start.commit === node ? [] : start.commit.parents)].map(({ id }) => ({
			id,
			excluded: false,
		}));
		const walk = exclusions.length > 0 ? new Walk(repo, { tips: [...tips, ...exclusions] }) : undefined;
		this.range = walk && new Set([repo.format.zero, ...[...walk].map((visit) => visit.node.id)]);
	}

	isBoundary({ id, time }: CommitNode): boolean {
		return this.range?.has(id) === false || time < (this.settings.since ?? Number.NEGATIVE_INFINITY);
	}

	/** In the order in which they are settled. */
	verdicts(): Iterable<Verdict> {
		const { text, start, origins } = this;
		const { path, ranges = [], lines = {}, moves, firstParent = false, ignored = new Set() } = this.settings;
		const { findHeading } = origins.differ.contents.driver(start.version);
		const spans = parseRanges(ranges, text, path, (line) => headingAt(text, line, findHeading) !== undefined).map(
			({ start, end }) => ({ final: start, source: start, count: end - start, ignored: false, unblamable: false }),
		);
		const isBoundary = (commit: CommitNode): boolean => this.isBoundary(commit);
		return new Tracer(this.pool, origins, { lines, moves, firstParent, ignored, isBoundary }).verdicts(start, spans);
	}

	/** A commit that does not exist yet, with the id of all zeros. During a merge it has that merge's parents. */
	private uncommitted(head: CommitNode): Origin {
		const { repo, origins, pool } = this;
		const { path, contents } = this.settings;
		const merged = readText(repo.files, repo.gitPath("MERGE_HEAD"))?.match(/^[\da-f]+$/gm) ?? [];
		const commit = new CommitNode(repo.format.zero);
		commit.parents = [head, ...merged.map((id) => pool.get(id))];
		commit.time = clockOf(repo.context).now;
		const index = readIndex(repo);
		const [staged] = index.stagesOf(path);
		if (!staged && !commit.parents.some((parent) => origins.find(parent, path)))
			throw badInput(`no such path '${path}' in HEAD`);
		origins.differ.contents.useIndex(() => index);
		const id = repo.format.zero;
		if (contents) {
			const data = origins.differ.contents.converted(path, contents);
			return origins.add(commit, { path, id, mode: staged?.mode ?? Mode.file, data });
		}
		const workTree = new WorkTree(repo, index);
		const stat = workTree.stat(path);
		if (!stat) throw badInput(`Cannot lstat '${path}': No such file or directory`);
		if (stat.kind !== "file" && stat.kind !== "symlink") throw badInput(`unsupported file type ${path}`);
		const version: FileVersion = { path, id, mode: workTree.modeOf(stat, staged), file: workTree.pathOf(path) };
		return origins.add(commit, { ...version, id: finish(workTree.blobOf(path, stat, false)) });
	}
}
