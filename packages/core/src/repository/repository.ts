/** An open repository: where its parts are, and the doors to its config, objects and refs. */

import type { Config } from "../config/config.js";
import { type LocalConfig, loadConfig } from "../config/load.js";
import { type Context, type ContextOptions, createContext } from "../context.js";
import type { FilterProcess } from "../convert/filter-process.js";
import { PlumbError } from "../errors.js";
import { canonicalPath } from "../host/files.js";
import type { Files, Host } from "../host/host.js";
import { joinPath, pathWithin, resolvePath } from "../host/path.js";
import { ObjectDatabase } from "../objects/database.js";
import { ID_FORMATS, type IdFormat, type ObjectFormat, type ObjectId } from "../objects/object.js";
import { fetchPromised } from "../objects/promised.js";
import { followReplacements, readGrafts, readReplacements } from "../objects/substitutes.js";
import { Refs } from "../refs/refs.js";
import { Storage } from "../storage/storage.js";
import { discover, type Location } from "./discover.js";
import type { RefFormat } from "./format.js";

/** What all worktrees share, and the exceptions within that. */
const SHARED =
	/^(branches|common|hooks|info|logs|lost-found|objects|refs|remotes|worktrees|rr-cache|svn)(\/|$)|^(config|gc\.pid|packed-refs|shallow)(\.lock)?$/;
const NOT_SHARED = /^(info\/sparse-checkout|logs\/HEAD)(\.lock)?$|^(logs\/)?refs\/(bisect|rewritten|worktree)(\/|$)/;

/** Its config is read once. Objects, refs and the index are read afresh, so others may change them. */
export class Repository {
	/** The `.git` directory, or a linked worktree's own part of it. All paths here are absolute. */
	readonly gitDir: string;
	/** The top of the work tree. A bare repository has none. */
	readonly workTree: string | undefined;
	readonly objectFormat: ObjectFormat;
	readonly refFormat: RefFormat;

	/** @internal */
	readonly location: Location;
	/** @internal The current directory below the top of the work tree, with a final slash, or empty. */
	readonly prefix: string;
	/** @internal Like Git, it works from the top of the work tree if the user is anywhere inside it. */
	readonly context: Context;
	/** @internal */
	readonly files: Files;
	/** @internal */
	readonly format: IdFormat;
	/** @internal */
	readonly refs: Refs;
	/** @internal */
	config: Config;
	/** @internal */
	readonly storage: Storage;
	/** @internal */
	readonly maxTreeDepth: number;
	/** @internal Long-running filters, by their command. */
	readonly filterProcesses: Map<string, FilterProcess> = new Map();
	/** @internal The hooks that the user has been told are not executable. */
	readonly ignoredHooks: Set<string> = new Set();
	/** @internal */
	private readonly compression: number;
	/** @internal */
	private database: ObjectDatabase | undefined;
	/** @internal */
	private replacements: Map<ObjectId, ObjectId> | undefined;
	/** @internal */
	private knownGrafts: Map<ObjectId, readonly ObjectId[]> | undefined;

	/** @internal `config` spares reading it, if it is known already. */
	constructor(context: Context, location: Location, config?: Config) {
		this.location = location;
		this.gitDir = location.gitDir;
		this.workTree = location.workTree;
		this.objectFormat = location.format.objectFormat;
		this.refFormat = location.format.refFormat;
		const below = this.workTree === undefined ? undefined : pathWithin(this.workTree, location.cwd);
		this.prefix = joinPath(below ?? "", "");
		this.context = contextWithin(context, location, this.prefix);
		this.files = context.host.files;
		this.format = ID_FORMATS[this.objectFormat];
		this.refs = this.refsOf(this.gitDir);
		this.config = config ?? loadConfig(this.context, this.localConfig());
		this.storage = new Storage(this.context, this.config);
		this.maxTreeDepth = this.config.integer("core.maxTreeDepth") ?? 2048;
		this.compression = compressionLevel(this.config);
	}

	/** @internal Many calls need only refs or config, so this is set up on first use. */
	get objects(): ObjectDatabase {
		this.database ??= new ObjectDatabase(this.storage, {
			directory: this.gitPath("objects"),
			format: this.format,
			compression: this.compression,
			replacementOf: (id) => {
				this.replacements ??= readReplacements(this);
				return followReplacements(this.replacements, id);
			},
			fetchMissing: (ids) => fetchPromised(this, ids),
		});
		return this.database;
	}

	/** Closes the packs and ends the filter programs that it has open. It reopens them if it is used again. */
	close(): void {
		this.database?.close();
		for (const filter of this.filterProcesses.values()) filter.close();
		this.filterProcesses.clear();
	}

	/** @internal For after a change of its own. How files and objects are stored stays as it was opened. */
	reloadConfig(): void {
		this.config = loadConfig(this.context, this.localConfig());
	}

	/** @internal From inside `.git` there is no work tree, and yet the repository is not bare. */
	get isBare(): boolean {
		return this.workTree === undefined && (this.config.boolean("core.bare") ?? true);
	}

	/** @internal */
	get grafts(): ReadonlyMap<ObjectId, readonly ObjectId[]> {
		this.knownGrafts ??= readGrafts(this);
		return this.knownGrafts;
	}

	/** @internal For after a change to the `shallow` file. */
	forgetGrafts(): void {
		this.knownGrafts = undefined;
	}

	/** @internal */
	requireWorkTree(): string {
		if (this.workTree === undefined) throw new PlumbError("BAD_INPUT", "this operation must be run in a work tree");
		return this.workTree;
	}

	/** @internal Where a file such as `index` or `hooks/pre-commit` really is. */
	gitPath(name: string): string {
		return resolvePath(this.context.cwd, this.spellGitPath(name));
	}

	/** @internal The same as Git prints it, which may be relative to the context's directory. */
	spellGitPath(name: string): string {
		const { env } = this.context;
		const file = { index: env.GIT_INDEX_FILE, "info/grafts": env.GIT_GRAFT_FILE, shallow: env.GIT_SHALLOW_FILE }[
			name.replace(/\/+/g, "/")
		];
		if (typeof file === "string") return file;
		const [, first, rest] = /^(objects|hooks)(\/.*|)$/s.exec(name) ?? [];
		const moved = first && (first === "objects" ? env.GIT_OBJECT_DIRECTORY : this.config.path("core.hooksPath"));
		if (moved) return moved + rest;
		const directory = SHARED.test(name) && !NOT_SHARED.test(name) ? this.spelledCommonDir : this.location.spelledGitDir;
		return joinPath(directory, name).replace(/^\.\/+/, "");
	}

	/** @internal */
	get spelledCommonDir(): string {
		const { gitDir, commonDir, spelledGitDir } = this.location;
		return commonDir === gitDir ? spelledGitDir : commonDir;
	}

	/** @internal The refs as the worktree with that directory sees them. */
	refsOf(gitDir: string): Refs {
		const { commonDir, format } = this.location;
		if (format.refDirectory === undefined) return new Refs(this, { own: gitDir, common: commonDir });
		const common = canonicalPath(this.files, resolvePath(commonDir, format.refDirectory));
		return new Refs(this, { own: common + gitDir.slice(commonDir.length), common });
	}

	/** @internal */
	localConfig(): LocalConfig {
		const worktree = this.location.format.hasWorktreeConfig
			? [{ path: this.spellGitPath("config.worktree"), scope: "worktree" as const }]
			: [];
		return {
			files: [{ path: this.spellGitPath("config"), scope: "local" }, ...worktree],
			gitDir: this.location.spelledGitDir,
			currentBranch: () => this.refs.currentBranch(),
		};
	}
}

/** The directory and variables with which hooks and filters find this same repository. */
function contextWithin(
	context: Context,
	{ cwd, workTree, isExplicit, spelledGitDir }: Location,
	prefix: string,
): Context {
	const env: Record<string, string | undefined> = { ...context.env, GIT_PREFIX: prefix };
	if (isExplicit) env.GIT_DIR = spelledGitDir;
	if (env.GIT_WORK_TREE !== undefined) env.GIT_WORK_TREE = workTree;
	if (workTree === undefined) env.GIT_IMPLICIT_WORK_TREE = "0";
	return { ...context, cwd: prefix === "" ? cwd : (workTree as string), env };
}

function compressionLevel(config: Config): number {
	const level = config.integer("core.looseCompression") ?? config.integer("core.compression") ?? 1;
	if (level < -1 || level > 9) throw new PlumbError("BAD_CONFIG", `bad zlib compression level ${level}`);
	return level;
}

export function findRepository(context: Context): Repository {
	return new Repository(context, discover(context));
}

/**
 * Opens the repository that Git would find from `directory`. Relative paths given to plumb's functions
 * start at that directory, as they would on the command line.
 */
export function openRepository(host: Host, directory = ".", options: ContextOptions = {}): Repository {
	return findRepository(createContext(host, directory, options));
}
