/** Finds the config files of each level and reads them, following their includes. */

import { type Context, environmentFlag } from "../context.js";
import { isFileError, PlumbError } from "../errors.js";
import { canonicalPath, readText } from "../host/files.js";
import { dirname, isAbsolute, joinPath, resolvePath } from "../host/path.js";
import { matchGlob } from "../text/glob.js";
import {
	badEntry,
	Config,
	type ConfigEntry,
	type ConfigOrigin,
	type ConfigScope,
	describeOrigin,
	stringOf,
} from "./config.js";
import { splitKey } from "./key.js";
import { environmentEntries } from "./parameters.js";
import { parseConfig } from "./syntax.js";
import { homeDirectory, tryExpandPath, userConfigPath } from "./values.js";

const MAX_INCLUDE_DEPTH = 10;
const REMOTE_URL = /^remote\..+\.url$/s;

export interface ConfigFile {
	/** Absolute, or relative to the context's directory. Messages quote it as it is. */
	readonly path: string;
	readonly scope: ConfigScope;
}

/** What a repository adds to the config: its own files, and the facts that `includeIf` asks about. */
export interface LocalConfig {
	readonly files: readonly ConfigFile[];
	readonly gitDir: string;
	currentBranch(): string | undefined;
}

export function systemConfigPath({ env }: Context): string {
	return env.GIT_CONFIG_SYSTEM ?? "/etc/gitconfig";
}

/** In the order in which they are read. */
export function globalConfigPaths(context: Context): string[] {
	if (context.env.GIT_CONFIG_GLOBAL !== undefined) return [context.env.GIT_CONFIG_GLOBAL];
	const home = homeDirectory(context);
	return [userConfigPath(context, "config") ?? [], home === undefined ? [] : joinPath(home, ".gitconfig")].flat();
}

/** Every level. Without a repository, this is what Git calls protected configuration. */
export function loadConfig(context: Context, local?: LocalConfig, includes = true): Config {
	const skipSystem = environmentFlag(context.env, "GIT_CONFIG_NOSYSTEM");
	const files: ConfigFile[] = [
		...(skipSystem ? [] : [{ path: systemConfigPath(context), scope: "system" as const }]),
		...globalConfigPaths(context).map((path) => ({ path, scope: "global" as const })),
		...(local?.files ?? []),
	];
	const entries = [...files.flatMap((file) => readConfigFile(context, file) ?? []), ...environmentEntries(context.env)];
	return new Config(context, includes ? expandIncludes(context, entries, local) : entries);
}

/** One file's own entries, or nothing if there is no such file. */
export function readConfigFile(context: Context, { path, scope }: ConfigFile): ConfigEntry[] | undefined {
	let text: string | undefined;
	try {
		text = path === "" ? undefined : readText(context.host.files, resolvePath(context.cwd, path));
	} catch (error) {
		if (!isFileError(error)) throw error;
		// The home directory may be another user's, as it is after `su`.
		if (error.errno === "EACCES" && (scope === "global" || scope === "system")) return undefined;
		throw new PlumbError("IO", `unable to access '${path}': ${error.reason}`);
	}
	return text === undefined ? undefined : parseEntries(text, { type: "file", name: path }, scope);
}

export function parseEntries(text: string, origin: ConfigOrigin, scope: ConfigScope): ConfigEntry[] {
	return parseConfig(text, describeOrigin(origin)).flatMap((item) =>
		item.kind === "variable" ? { key: item.key, value: item.value, line: item.line, origin, scope } : [],
	);
}

/** Puts the entries of each included file after the entry that includes it. */
export function expandIncludes(context: Context, entries: readonly ConfigEntry[], local?: LocalConfig): ConfigEntry[] {
	let remoteUrls: string[] | undefined;

	// `surveying` is the first pass that `hasconfig:` needs, in which every such condition holds.
	const expand = (list: readonly ConfigEntry[], depth: number, surveying: boolean): ConfigEntry[] =>
		list.flatMap((entry) => {
			if (!entry.key.startsWith("include")) return entry;
			const { section, subsection: condition, name } = splitKey(entry.key);
			const isConditional = section === "includeif" && condition !== undefined && name === "path";
			if (isConditional ? !holds(condition, entry, surveying) : entry.key !== "include.path") return entry;
			const included = expand(readIncluded(context, entry, depth), depth + 1, surveying);
			if (surveying && isConditional && included.some(({ key }) => REMOTE_URL.test(key))) {
				const where = "file directly or indirectly included by includeIf.hasconfig:remote.*.url";
				throw new PlumbError("BAD_CONFIG", `remote URLs cannot be configured in ${where}`);
			}
			return [entry, ...included];
		});

	const holds = (condition: string, entry: ConfigEntry, surveying: boolean): boolean => {
		const [, keyword, pattern = ""] =
			/^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)$/s.exec(condition) ?? [];
		if (keyword === undefined) return false;
		if (keyword.startsWith("gitdir")) {
			return local !== undefined && matchesGitDir(context, local.gitDir, pattern, entry, keyword !== "gitdir");
		}
		if (keyword === "onbranch") {
			const branch = local?.currentBranch();
			return branch !== undefined && matchGlob(pattern.replace(/\/$/, "/**"), branch, { pathname: true });
		}
		if (surveying) return true;
		remoteUrls ??= expand(entries, 0, true).flatMap(({ key, value }) => (REMOTE_URL.test(key) && value) || []);
		return remoteUrls.some((url) => matchGlob(pattern, url, { pathname: true }));
	};

	return expand(entries, 0, false);
}

function readIncluded(context: Context, entry: ConfigEntry, depth: number): ConfigEntry[] {
	const { origin, scope } = entry;
	let path = tryExpandPath(context, stringOf(entry));
	if (path === undefined) throw badEntry(entry, `could not expand include path '${entry.value}'`);
	if (!isAbsolute(path, context.cwd)) {
		if (origin.type !== "file") throw badEntry(entry, "relative config includes must come from files");
		path = joinPath(dirname(origin.name), path);
	}
	const included = readConfigFile(context, { path, scope });
	if (included && depth >= MAX_INCLUDE_DEPTH) {
		const chain = `while including\n\t${path}\nfrom\n\t${origin.name}\nThis might be due to circular includes.`;
		throw new PlumbError("LIMIT_EXCEEDED", `exceeded maximum include depth (${MAX_INCLUDE_DEPTH}) ${chain}`);
	}
	return included ?? [];
}

function matchesGitDir(
	context: Context,
	gitDir: string,
	text: string,
	entry: ConfigEntry,
	ignoreCase: boolean,
): boolean {
	const real = (path: string): string => canonicalPath(context.host.files, resolvePath(context.cwd, path));
	const literal = (path: string): string => path.replace(/[*?[\\]/g, "\\$&");
	const home = homeDirectory(context);
	let pattern =
		home && text.startsWith("~/") ? joinPath(real(home), text.slice(2)) : (tryExpandPath(context, text) ?? text);
	if (pattern.startsWith("./")) {
		if (entry.origin.type !== "file") {
			context.notify("error: relative config include conditionals must come from files");
			return false;
		}
		pattern = joinPath(literal(dirname(real(entry.origin.name))), pattern.slice(2));
	} else if (!isAbsolute(pattern, context.cwd)) pattern = `**/${pattern}`;
	// The shell's idea of the directory still has the symbolic links through which the user came.
	const { PWD } = context.env;
	const cwd = PWD && real(PWD) === context.cwd ? PWD : context.cwd;
	const spellings = [real(gitDir), resolvePath(cwd, gitDir)];
	return spellings.some((path) => matchGlob(pattern.replace(/\/$/, "/**"), path, { pathname: true, ignoreCase }));
}
