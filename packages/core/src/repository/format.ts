/** What a repository's own config says about its format. One that plumb does not know is refused. */

import { badEntry, Config, type ConfigEntry, stringOf } from "../config/config.js";
import { readConfigFile } from "../config/load.js";
import type { Context } from "../context.js";
import { PlumbError } from "../errors.js";
import { isObjectFormat, type ObjectFormat } from "../objects/object.js";

export type RefFormat = "files" | "reftable";

export interface RepositoryFormat {
	readonly objectFormat: ObjectFormat;
	readonly refFormat: RefFormat;
	/** Where the refs are stored, if not in the repository. */
	readonly refDirectory: string | undefined;
	readonly hasWorktreeConfig: boolean;
	/** `core.bare` and `core.worktree`, as far as they hold for this worktree. */
	readonly bare: boolean | undefined;
	readonly workTree: string | undefined;
}

/** These came before format version 1, and count in version 0 as well. */
const EARLY_EXTENSIONS = ["noop", "preciousobjects", "partialclone", "worktreeconfig"];
const LATER_EXTENSIONS = [
	"noop-v1",
	"objectformat",
	"compatobjectformat",
	"refstorage",
	"relativeworktrees",
	"submodulepathconfig",
];

export function isRefFormat(name: string): name is RefFormat {
	return name === "files" || name === "reftable";
}

/** Includes are not followed: the format must be plain from the one file. */
export function readFormat(context: Context, gitDir: string, commonDir: string): RepositoryFormat {
	const read = (path: string): ConfigEntry[] => readConfigFile(context, { path, scope: "local" }) ?? [];
	const entries = read(`${commonDir}/config`);
	const version = new Config(context, entries).integer("core.repositoryFormatVersion");
	const config = new Config(context, version === undefined ? [] : entries);

	const objectFormat = config.string("extensions.objectFormat") ?? "sha1";
	if (!isObjectFormat(objectFormat)) throw invalidValue(config.entry("extensions.objectFormat") as ConfigEntry);
	const storage = context.env.GIT_REFERENCE_BACKEND ?? config.string("extensions.refStorage") ?? "files";
	const [, refFormat = "", refDirectory] = /^(.*?)(?::\/\/(.*))?$/s.exec(storage) ?? [];
	if (!isRefFormat(refFormat)) {
		const entry = context.env.GIT_REFERENCE_BACKEND === undefined && config.entry("extensions.refStorage");
		throw entry ? invalidValue(entry) : new PlumbError("UNSUPPORTED", `unknown ref storage format: '${storage}'`);
	}
	checkExtensions(config, version ?? 0);
	const hasWorktreeConfig = config.boolean("extensions.worktreeConfig") ?? false;
	// In the shared file, these two speak of the main worktree only.
	const own = hasWorktreeConfig
		? [...config.entries, ...read(`${gitDir}/config.worktree`)]
		: gitDir === commonDir
			? config.entries
			: [];
	const worktree = new Config(context, own);
	const layout = { bare: worktree.boolean("core.bare"), workTree: worktree.string("core.worktree") };
	return { objectFormat, refFormat, refDirectory: refDirectory || undefined, hasWorktreeConfig, ...layout };
}

function invalidValue(entry: ConfigEntry): PlumbError {
	const { message, details } = badEntry(entry, `invalid value for '${entry.key}': '${stringOf(entry)}'`);
	return new PlumbError("UNSUPPORTED", message, details);
}

function checkExtensions(config: Config, version: number): void {
	if (version > 1) throw new PlumbError("UNSUPPORTED", `Expected git repo version <= 1, found ${version}`);
	const names = config.entries.flatMap(({ key }) =>
		key.startsWith("extensions.") ? key.slice("extensions.".length) : [],
	);
	const refuse = (heading: string, offenders: readonly string[]): void => {
		if (offenders.length === 0) return;
		throw new PlumbError(
			"UNSUPPORTED",
			`${heading} extension${offenders.length > 1 ? "s" : ""} found:\n\t${offenders.join("\n\t")}`,
		);
	};
	if (version === 0)
		refuse(
			"repo version is 0, but v1-only",
			names.filter((name) => LATER_EXTENSIONS.includes(name)),
		);
	else
		refuse(
			"unknown repository",
			names.filter((name) => ![...EARLY_EXTENSIONS, ...LATER_EXTENSIONS].includes(name)),
		);
	// With this one, every new object would also need an entry in a table of second ids.
	refuse(
		"unsupported repository",
		names.filter((name) => name === "compatobjectformat"),
	);
}
