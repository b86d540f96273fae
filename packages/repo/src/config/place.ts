/** Which file a request is about. */

import { badOption } from "@gitplumb/cli";
import {
	badInput,
	type ConfigEntry,
	type ConfigScope,
	type Context,
	decodeText,
	expandIncludes,
	globalConfigPaths,
	listWorktrees,
	loadConfig,
	PlumbError,
	parseEntries,
	type Repository,
	readConfigFile,
	requireObject,
	resolvePath,
	systemConfigPath,
	unlessRefused,
} from "@gitplumb/core/internal";
import type { Request } from "./request.js";

export class Place {
	readonly repo: Repository | undefined;
	readonly context: Context;
	/** The one file that was asked for, as messages show it. */
	readonly file: string | undefined;
	private readonly request: Request;
	private readonly scope: ConfigScope;

	constructor(request: Request) {
		const { call, options } = request;
		const typed = options.file ?? call.context.env.GIT_CONFIG;
		const levels = (["global", "system", "local", "worktree"] as const).filter((level) => options[level]);
		if (levels.length + Number(typed !== undefined) + Number(options.blob !== undefined) > 1)
			throw badOption("only one config file at a time");
		this.request = request;
		this.repo = call.findRepo();
		this.context = this.repo?.context ?? call.context;
		this.scope = levels[0] ?? "command";
		const needsRepository = (["local", "blob", "worktree"] as const).find((name) => options[name]);
		if (needsRepository && !this.repo) throw badInput(`--${needsRepository} can only be used inside a git repository`);
		const prefix = typed === undefined || typed === "-" || typed.startsWith("/") ? "" : (this.repo?.prefix ?? "");
		this.file = typed === undefined ? this.fileOfLevel() : prefix + typed;
	}

	/** Returns nothing if the one file that was asked for does not exist. */
	async read(): Promise<ConfigEntry[] | undefined> {
		const { repo, context, file, scope } = this;
		const { call, options } = this.request;
		if (file === undefined && options.blob === undefined)
			return [...loadConfig(context, repo?.localConfig(), options.includes).entries];
		let entries: ConfigEntry[] | undefined;
		if (options.blob !== undefined) {
			const { id } = requireObject(call.repo, options.blob, `unable to resolve config blob '${options.blob}'`);
			entries = parseEntries(
				decodeText(call.repo.objects.read(id, "blob").data),
				{ type: "blob", name: options.blob },
				scope,
			);
		} else if (file === "-")
			entries = parseEntries(decodeText(await call.stdin.bytes()), { type: "standard input", name: "" }, scope);
		else entries = readConfigFile(context, { path: file as string, scope });
		return entries && (options.includes ?? (file === "-" || file === undefined))
			? expandIncludes(context, entries, repo?.localConfig())
			: entries;
	}

	fileToWrite(): string {
		if (this.file === "-") throw badInput("writing to stdin is not supported");
		if (this.request.options.blob !== undefined) throw badInput("writing config blobs is not supported");
		const file = this.file ?? this.repo?.spellGitPath("config");
		if (file === undefined) throw new PlumbError("NOT_A_REPOSITORY", "not in a git directory");
		return file;
	}

	private fileOfLevel(): string | undefined {
		const { repo, context, scope } = this;
		if (scope === "system") return systemConfigPath(context);
		if (scope === "global") {
			// `~/.gitconfig`, unless only the XDG file exists.
			const paths = globalConfigPaths(context);
			if (paths.length === 0) throw badInput("$HOME not set");
			return (
				paths.findLast((path) => unlessRefused(() => context.host.files.stat(resolvePath(context.cwd, path)))) ??
				paths.at(-1)
			);
		}
		if (!repo || scope === "command") return undefined;
		if (scope === "worktree" && repo.location.format.hasWorktreeConfig) return repo.spellGitPath("config.worktree");
		if (scope === "worktree" && listWorktrees(repo).length > 1) {
			throw badInput(
				"--worktree cannot be used with multiple working trees unless the config\nextension worktreeConfig is enabled",
			);
		}
		return repo.spellGitPath("config");
	}
}
