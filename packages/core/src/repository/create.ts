/** Making a repository, or filling in what an existing one lacks. */

import { advise } from "../config/advice.js";
import type { Config } from "../config/config.js";
import { changeVariable, editConfigFile } from "../config/edit.js";
import { loadConfig } from "../config/load.js";
import type { Context } from "../context.js";
import { attempt, badInput, PlumbError } from "../errors.js";
import { canonicalPath, isDirectory, randomName, removeIfPresent } from "../host/files.js";
import { basename, dirname, joinPath, resolvePath } from "../host/path.js";
import { isObjectFormat, type ObjectFormat } from "../objects/object.js";
import { isValidRefName } from "../refs/name.js";
import { applyRefUpdates } from "../refs/transaction.js";
import { replaceFile } from "../storage/pending-file.js";
import { parseSharing, type Sharing, Storage } from "../storage/storage.js";
import { checkFence } from "./fence.js";
import { isRefFormat, type RefFormat, readFormat } from "./format.js";
import { commonDirOf, gitDirAt } from "./git-dir.js";
import { Repository } from "./repository.js";
import { copyTemplate, createIfAbsent, writeDefaultTemplate } from "./templates.js";

export interface CreateOptions {
	/** Make the directory itself the repository, without a work tree. */
	readonly bare?: boolean | undefined;
	/** The branch that HEAD starts on. By default `init.defaultBranch`, or else `master`. */
	readonly initialBranch?: string | undefined;
	readonly objectFormat?: ObjectFormat | undefined;
	readonly refFormat?: RefFormat | undefined;
	/** A directory whose files are copied into the repository. The empty string asks for none at all. */
	readonly template?: string | undefined;
	/** Keep the repository there, and leave only a `.git` file that points to it. */
	readonly separateGitDir?: string | undefined;
	/** A value for `core.sharedRepository`, such as `group` or `0640`. */
	readonly shared?: string | undefined;
}

export interface Creation {
	readonly repo: Repository;
	readonly existed: boolean;
	readonly isShared: boolean;
}

interface Plan {
	/** The `.git` of the work tree, which may be a file. */
	readonly dotGit: string;
	readonly gitDir: string;
	readonly commonDir: string;
	readonly workTree: string | undefined;
	readonly existed: boolean;
}

/** `context.cwd` is the directory to initialise. Everything is checked before anything is written. */
export function createRepository(context: Context, options: CreateOptions, quiet = true): Creation {
	const plan = planLayout(context, options);
	checkFence(context, plan.gitDir, plan.workTree);
	const config = loadConfig(context, {
		files: [{ path: `${plan.commonDir}/config`, scope: "local" }],
		gitDir: plan.gitDir,
		currentBranch: () => undefined,
	});
	const { objectFormat, refFormat } = chooseFormats(context, config, plan, options);
	const shared = options.shared === undefined ? config.entry("core.sharedRepository")?.value : options.shared;
	const sharing = shared === undefined ? undefined : parseSharing(shared);
	const branch = plan.existed ? undefined : chooseBranch(context, config, options, quiet);
	if (plan.existed && options.initialBranch !== undefined)
		context.notify(`warning: re-init: ignored --initial-branch=${options.initialBranch}`);

	const storage = new Storage(context, undefined, sharing);
	new Storage(context).makeDirectories(dirname(plan.dotGit));
	const { gitDir, commonDir } =
		options.separateGitDir === undefined ? plan : separate(storage, plan, options.separateGitDir);
	storage.makeDirectories(gitDir);
	storage.share(gitDir);
	const template = options.template ?? context.env.GIT_TEMPLATE_DIR ?? config.path("init.templateDir");
	if (template === undefined) writeDefaultTemplate(storage, commonDir);
	else if (template !== "") copyTemplate(storage, resolvePath(context.cwd, template), commonDir);
	writeSettings(storage, { ...plan, gitDir, commonDir }, config, { objectFormat, refFormat, sharing });

	const location = {
		gitDir,
		commonDir,
		workTree: plan.workTree,
		cwd: canonicalPath(storage.files, context.cwd),
		spelledGitDir: gitDir,
		isExplicit: true,
	};
	const repo = new Repository(context, { ...location, format: readFormat(context, gitDir, commonDir) });
	for (const name of ["objects/info", "objects/pack", "refs"]) storage.makeDirectories(repo.gitPath(name));
	if (refFormat === "files") for (const name of ["heads", "tags"]) storage.makeDirectories(`${commonDir}/refs/${name}`);
	// HEAD comes last, since it is what makes the directory a repository.
	if (branch !== undefined)
		applyRefUpdates(repo, [{ name: "HEAD", value: { target: `refs/heads/${branch}` }, noDeref: true }]);
	if (refFormat === "reftable") {
		// These two let any Git recognise a repository, and keep an old one from using it.
		createIfAbsent(storage, `${commonDir}/refs/heads`, "this repository uses the reftable format\n");
		createIfAbsent(storage, `${gitDir}/HEAD`, "ref: refs/heads/.invalid\n");
	}
	return { repo, existed: plan.existed, isShared: sharing !== undefined };
}

function planLayout(context: Context, options: CreateOptions): Plan {
	const { env, host } = context;
	const real = (path: string): string => canonicalPath(host.files, resolvePath(context.cwd, path));
	const name = env.GIT_DIR ?? (options.bare ? "." : ".git");
	if (env.GIT_WORK_TREE !== undefined && (env.GIT_DIR === undefined || options.bare)) {
		throw badInput(
			"GIT_WORK_TREE (or --work-tree=<directory>) not allowed without specifying GIT_DIR (or --git-dir=<directory>)",
		);
	}
	const dotGit = real(name);
	const isBare = options.bare ?? (env.GIT_WORK_TREE === undefined && basename(name) !== ".git");
	if (isBare && options.separateGitDir !== undefined)
		throw badInput("--separate-git-dir incompatible with bare repository");
	const workTree = isBare ? undefined : real(env.GIT_WORK_TREE ?? (dirname(name) || "."));
	const gitDir = (host.files.stat(dotGit)?.kind === "file" && gitDirAt(context, dotGit)) || dotGit;
	return {
		dotGit,
		gitDir,
		commonDir: commonDirOf(context, gitDir),
		workTree,
		existed: host.files.lstat(`${gitDir}/HEAD`) !== undefined,
	};
}

function chooseFormats(
	context: Context,
	config: Config,
	plan: Plan,
	options: CreateOptions,
): { objectFormat: ObjectFormat; refFormat: RefFormat } {
	const current = readFormat(context, plan.gitDir, plan.commonDir);
	if (plan.existed) {
		if ((options.objectFormat ?? current.objectFormat) !== current.objectFormat)
			throw badInput("attempt to reinitialize repository with different hash");
		if ((options.refFormat ?? current.refFormat) !== current.refFormat) {
			throw badInput("attempt to reinitialize repository with different reference storage format");
		}
		return current;
	}
	const choose = <Name extends string>(
		isKnown: (name: string) => name is Name,
		what: string,
		asked: string | undefined,
		key: string,
	): Name | undefined => {
		const name = asked ?? config.string(key);
		if (name === undefined || isKnown(name)) return name;
		if (asked !== undefined) throw badInput(`unknown ${what} '${name}'`);
		context.notify(`warning: unknown ${what} '${name}'`);
		return undefined;
	};
	const { GIT_DEFAULT_HASH, GIT_DEFAULT_REF_FORMAT, GIT_REFERENCE_BACKEND } = context.env;
	if (GIT_REFERENCE_BACKEND !== undefined)
		throw new PlumbError("UNSUPPORTED", "cannot create a repository while GIT_REFERENCE_BACKEND is set");
	const refFormat = choose(
		isRefFormat,
		"ref storage format",
		options.refFormat ?? GIT_DEFAULT_REF_FORMAT,
		"init.defaultRefFormat",
	);
	return {
		objectFormat:
			choose(isObjectFormat, "hash algorithm", options.objectFormat ?? GIT_DEFAULT_HASH, "init.defaultObjectFormat") ??
			"sha1",
		refFormat: refFormat ?? (config.boolean("feature.experimental") ? "reftable" : "files"),
	};
}

function chooseBranch(context: Context, config: Config, { initialBranch }: CreateOptions, quiet: boolean): string {
	// Git honours this variable too, and test suites that drive it rely on that.
	const branch =
		initialBranch ?? (context.env.GIT_TEST_DEFAULT_INITIAL_BRANCH_NAME || config.string("init.defaultBranch"));
	if (branch === undefined) {
		const hint = [
			"Using 'master' as the name for the initial branch. To choose another, pass -b <name>, or set:",
			"",
			"\tplumb config --global init.defaultBranch <name>",
			"",
		];
		if (!quiet) advise(context, config, "defaultBranchName", hint);
		return "master";
	}
	if (isValidRefName(`refs/heads/${branch}`)) return branch;
	throw badInput(
		initialBranch === undefined
			? `invalid branch name: init.defaultBranch = ${branch}`
			: `invalid initial branch name: '${branch}'`,
	);
}

/** Moves the repository, if there is one yet, and leaves a `.git` file that points to the new place. */
function separate(storage: Storage, plan: Plan, destination: string): Pick<Plan, "gitDir" | "commonDir"> {
	const { files, context } = storage;
	const gitDir = canonicalPath(files, resolvePath(context.cwd, destination));
	if (plan.gitDir !== plan.commonDir || isDirectory(files, `${plan.commonDir}/worktrees`)) {
		throw new PlumbError("UNSUPPORTED", "cannot move a repository that has linked worktrees");
	}
	const isMoving = plan.gitDir !== gitDir && isDirectory(files, plan.gitDir);
	if (isMoving) files.rename(plan.gitDir, gitDir);
	try {
		replaceFile(storage, plan.dotGit, `gitdir: ${gitDir}\n`);
	} catch (error) {
		if (isMoving) attempt(() => files.rename(gitDir, plan.gitDir));
		throw error;
	}
	return { gitDir, commonDir: gitDir };
}

interface Choices {
	readonly objectFormat: ObjectFormat;
	readonly refFormat: RefFormat;
	readonly sharing: Sharing | undefined;
}

function writeSettings(
	storage: Storage,
	plan: Plan,
	config: Config,
	{ objectFormat, refFormat, sharing }: Choices,
): void {
	const { commonDir, workTree, existed } = plan;
	const abilities = probeFileSystem(storage, commonDir);
	const hasExtensions = objectFormat !== "sha1" || refFormat !== "files";
	const sharedValue = sharing && (sharing.exact ? `0${sharing.bits.toString(8)}` : sharing.bits === 0o660 ? "1" : "2");
	const settings: [key: string, value: string | false | undefined][] = [
		["extensions.objectformat", !existed && objectFormat !== "sha1" && objectFormat],
		["extensions.refstorage", !existed && refFormat !== "files" && refFormat],
		["core.repositoryformatversion", !existed && (hasExtensions ? "1" : "0")],
		["core.filemode", `${abilities.fileMode}`],
		["core.bare", plan.gitDir === commonDir && `${workTree === undefined}`],
		["core.logallrefupdates", workTree !== undefined && !config.entry("core.logAllRefUpdates") && "true"],
		["core.worktree", workTree !== undefined && plan.dotGit !== joinPath(workTree, ".git") && workTree],
		["core.symlinks", !existed && !abilities.symlinks && "false"],
		["core.ignorecase", !existed && abilities.ignoresCase && "true"],
		["core.sharedrepository", sharedValue],
		["receive.denyNonFastforwards", sharing && "true"],
	];
	const path = `${commonDir}/config`;
	editConfigFile(storage, path, (original) => {
		let text = original;
		for (const [key, value] of settings) {
			const result = value ? changeVariable(text, `file ${path}`, { key, value, all: true }) : undefined;
			if (typeof result === "object") text = result.text;
		}
		return { text };
	});
}

function probeFileSystem(
	{ files }: Storage,
	directory: string,
): { fileMode: boolean; symlinks: boolean; ignoresCase: boolean } {
	const name = `probe-${randomName()}`;
	const path = `${directory}/${name}`;
	try {
		files.create(path, 0o666).close();
		const isExecutable = (): boolean => ((files.stat(path)?.permissions ?? 0) & 0o100) !== 0;
		const fileMode = !isExecutable() && attempt(() => files.setPermissions(path, 0o755)) && isExecutable();
		const ignoresCase = files.lstat(`${directory}/${name.toUpperCase()}`) !== undefined;
		files.remove(path);
		return { fileMode, ignoresCase, symlinks: attempt(() => files.makeLink("testing", path)) };
	} finally {
		attempt(() => removeIfPresent(files, path));
	}
}
