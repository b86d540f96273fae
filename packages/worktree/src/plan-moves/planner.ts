/** Turns the operands of `mv` into single moves, and judges each before anything has moved. */

import {
	badInput,
	basename,
	type FileStat,
	type Index,
	isValidIndexPath,
	joinPath,
	leadingDirectories,
	lowerAscii,
	Mode,
	type Repository,
	readIndex,
	repositoryPath,
	WorkTree,
} from "@gitplumb/core/internal";
import type { Move } from "../staging/moves.js";
import { SparseScope } from "../staging/sparse-scope.js";
import { hasUnstagedGitmodules } from "../submodules/gitmodules-edit.js";

export interface PlanOptions {
	readonly force: boolean | undefined;
	/** Drop a move that cannot be made, in place of failing. */
	readonly skipErrors: boolean | undefined;
	readonly onCheck: (move: Move) => void;
}

export class Planner {
	readonly scope: SparseScope;
	private readonly repo: Repository;
	private readonly index: Index;
	private readonly workTree: WorkTree;
	private readonly options: PlanOptions;
	private readonly stats = new Map<string, FileStat | undefined>();
	private readonly destinations = new Set<string>();

	constructor(repo: Repository, options: PlanOptions) {
		this.repo = repo;
		this.index = readIndex(repo);
		this.workTree = new WorkTree(repo, this.index);
		this.scope = new SparseScope(repo);
		this.options = options;
	}

	plan(typedSources: readonly string[], typedDestination: string): Move[] {
		const waiting = this.namedMoves(typedSources, typedDestination);
		const moves: Move[] = [];
		for (const move of waiting) {
			const { source, destination } = move;
			this.options.onCheck(move);
			const problem = this.problemOf(move);
			if (problem !== undefined) {
				if (this.options.skipErrors) continue;
				throw badInput(`${problem}, source=${source}, destination=${destination}`);
			}
			const inside = this.isDirectory(source) ? new Set(this.index.under(source).map(({ path }) => path)) : [];
			for (const path of inside)
				waiting.push({
					kind: "entry",
					source: path,
					destination: joinPath(destination, path.slice(source.length + 1)),
				});
			if (!this.isDirectory(source) && this.leavesSparseCheckout(move)) continue;
			this.destinations.add(destination);
			moves.push(this.isTaken(move) ? { ...move, kind: "replace" } : move);
		}
		refuseNesting(moves);
		return moves;
	}

	private namedMoves(typedSources: readonly string[], typedDestination: string): Move[] {
		const sources = typedSources.map((typed) => repositoryPath(this.repo, typed).replace(/\/$/, ""));
		const target = repositoryPath(this.repo, typedDestination);
		const move = (source: string, destination: string): Move => ({ kind: "rename", source, destination });
		if (this.isDirectory(target)) return sources.map((source) => move(source, joinPath(target, basename(source))));
		if (sources.length > 1) throw badInput(`destination '${target}' is not a directory`);
		return sources.map((source) => move(source, this.isDirectory(source) ? target.replace(/\/$/, "") : target));
	}

	private problemOf(move: Move): string | undefined {
		const { index, workTree } = this;
		const { source, destination } = move;
		const stages = index.stagesOf(source);
		if (!this.stat(source)) return stages[0]?.skipWorktree ? undefined : "bad source";
		if (destination === source || destination.startsWith(`${source}/`)) return "can not move directory into itself";
		if (move.kind !== "entry" && workTree.isBeyondSymlink(destination)) return "destination is beyond a symbolic link";
		if (!isValidIndexPath(this.repo, destination.replace(/\/$/, ""), stages[0]?.mode ?? 0))
			return "invalid destination";
		if (this.isDirectory(source)) {
			if (this.stat(destination)) return "destination already exists";
			if (stages[0]?.stage === 0) this.checkSubmodule(source, stages[0].mode);
			else if (index.under(source).length === 0) return "source directory is empty";
		} else {
			if (stages.length === 0) return "not under version control";
			if (stages[0]?.stage !== 0) return "conflicted";
			if (this.isTaken(move) && !this.options.force) return "destination exists";
			if (this.isTaken(move) && !/file|symlink/.test(this.stat(destination)?.kind ?? "")) return "Cannot overwrite";
		}
		if (this.destinations.has(destination)) return "multiple sources for the same target";
		return destination.endsWith("/") ? "destination directory does not exist" : undefined;
	}

	private checkSubmodule(path: string, mode: number): void {
		if (mode !== Mode.gitlink) throw badInput(`Directory ${path} is in index and no submodule?`);
		if (hasUnstagedGitmodules(this.repo, this.index))
			throw badInput("Please stage your changes to .gitmodules or stash them to proceed");
	}

	private leavesSparseCheckout({ source, destination }: Move): boolean {
		const isAbsent = !this.stat(source);
		const outside = isAbsent ? [source] : [source, destination].filter((path) => !this.scope.covers(path));
		for (const path of outside) this.scope.passOver(path);
		return outside.length > 0;
	}

	/** Where the file system ignores case, a file does not stand in the way of its own new spelling. */
	private isTaken({ kind, source, destination }: Move): boolean {
		const stat = kind === "entry" ? undefined : this.stat(destination);
		const isSelf = lowerAscii(source) === lowerAscii(destination) && stat?.ino === this.stat(source)?.ino;
		return stat !== undefined && !(isSelf && this.repo.config.boolean("core.ignoreCase"));
	}

	private stat(path: string): FileStat | undefined {
		if (!this.stats.has(path)) this.stats.set(path, this.workTree.stat(path));
		return this.stats.get(path);
	}

	private isDirectory(path: string): boolean {
		return this.stat(path)?.kind === "directory";
	}
}

function refuseNesting(moves: readonly Move[]): void {
	const sources = new Set(moves.filter(({ kind }) => kind !== "entry").map(({ source }) => source));
	for (const source of sources) {
		const parent = [...leadingDirectories(source)].find((directory) => sources.has(directory));
		if (parent !== undefined) throw badInput(`cannot move both '${source}' and its parent directory '${parent}'`);
	}
}
