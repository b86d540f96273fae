/** How files come into being in a repository: with its shared permissions, and as durably as it asks. */

import type { Config } from "../config/config.js";
import { parseBoolean } from "../config/values.js";
import type { Context } from "../context.js";
import { isFileError, PlumbError } from "../errors.js";
import type { Files } from "../host/host.js";
import { dirname } from "../host/path.js";

/** The kinds of file that `core.fsync` can name. */
export type Component = "loose-object" | "pack" | "pack-metadata" | "commit-graph" | "index" | "reference";

/** `core.sharedRepository`: permission bits that add to the umask's, or replace them. */
export interface Sharing {
	readonly bits: number;
	readonly exact: boolean;
}

const SET_GROUP_ID = 0o2000;
const DURABLE_BY_DEFAULT: ReadonlySet<string> = new Set(["pack", "pack-metadata", "commit-graph"]);
const GROUPS: ReadonlyMap<string, readonly Component[]> = new Map<string, Component[]>([
	["objects", ["loose-object", "pack"]],
	["derived-metadata", ["pack-metadata", "commit-graph"]],
	["committed", ["loose-object", "pack", "reference"]],
	["added", ["loose-object", "pack", "reference", "index"]],
	["all", ["loose-object", "pack", "pack-metadata", "commit-graph", "index", "reference"]],
]);

export function parseSharing(text: string | null): Sharing | undefined {
	const value = text ?? "group";
	const octal = /^[0-7]+$/.test(value) ? Number.parseInt(value, 8) : undefined;
	if (value === "umask" || octal === 0 || parseBoolean(value) === false) return undefined;
	if (["all", "world", "everybody"].includes(value) || octal === 2) return { bits: 0o664, exact: false };
	if (value === "group" || octal === 1 || (octal === undefined && parseBoolean(value))) {
		return { bits: 0o660, exact: false };
	}
	if (octal === undefined) {
		throw new PlumbError("BAD_CONFIG", `bad boolean config value '${value}' for 'core.sharedrepository'`);
	}
	if ((octal & 0o600) !== 0o600) {
		const problem = `problem with core.sharedRepository filemode value (0${octal.toString(8).padStart(3, "0")}).`;
		throw new PlumbError("BAD_CONFIG", `${problem}\nThe owner of files must always have read and write permissions.`);
	}
	return { bits: octal & 0o666, exact: true };
}

function durableComponents(config: Config): ReadonlySet<string> {
	if (!config.entry("core.fsync") && !config.entry("core.fsyncObjectFiles")) return DURABLE_BY_DEFAULT;
	const words = (config.string("core.fsync") ?? "").split(/[,\s]+/);
	const expand = (word: string): readonly string[] => GROUPS.get(word) ?? [word];
	const durable = new Set<string>(words.includes("none") ? [] : DURABLE_BY_DEFAULT);
	for (const word of words) if (word.startsWith("-")) for (const name of expand(word.slice(1))) durable.delete(name);
	for (const name of words.flatMap(expand)) durable.add(name);
	if (config.boolean("core.fsyncObjectFiles")) durable.add("loose-object");
	return durable;
}

export class Storage {
	readonly context: Context;
	readonly files: Files;
	private readonly sharing: Sharing | undefined;
	private readonly durable: ReadonlySet<string>;

	/** Without a config, files get the umask's permissions and are not synced. */
	constructor(context: Context, config?: Config, sharing?: Sharing) {
		this.context = context;
		this.files = context.host.files;
		const shared = config?.entry("core.sharedRepository");
		this.sharing = sharing ?? (shared && parseSharing(shared.value));
		this.durable = config ? durableComponents(config) : new Set();
	}

	isDurable(component: Component | undefined): boolean {
		return component !== undefined && this.durable.has(component);
	}

	/** Gives a new file or directory the permissions that a shared repository calls for. */
	share(path: string): void {
		const stat = this.sharing && this.files.stat(path);
		if (!this.sharing || !stat) return;
		const isDirectory = stat.kind === "directory";
		let bits = this.sharing.bits;
		if (!(stat.permissions & 0o200)) bits &= ~0o222;
		if (isDirectory || stat.permissions & 0o100) bits |= (bits & 0o444) >> 2;
		let wanted = (this.sharing.exact ? stat.permissions & ~0o777 : stat.permissions) | bits;
		if (isDirectory && wanted & 0o060) wanted |= SET_GROUP_ID;
		if (wanted !== stat.permissions) this.files.setPermissions(path, wanted);
	}

	/** Creates a directory and those that lead to it. Another process may be doing the same. */
	makeDirectories(path: string): void {
		if (this.files.stat(path)?.kind === "directory") return;
		if (dirname(path) !== path && !this.files.lstat(dirname(path))) this.makeDirectories(dirname(path));
		try {
			this.files.makeDirectory(path);
		} catch (error) {
			// If it is gone again already, whoever uses the directory finds out and tries anew.
			if (isFileError(error, "EEXIST") && this.files.stat(path)?.kind !== "file") return;
			throw error;
		}
		this.share(path);
	}

	/** Runs `create`, making the directory for `path` if it is missing. Git removes empty ones at any time. */
	inDirectoryOf<T>(path: string, create: () => T): T {
		for (let triesLeft = 8; ; triesLeft--) {
			try {
				if (triesLeft < 8) this.makeDirectories(dirname(path));
				return create();
			} catch (error) {
				if (!isFileError(error, "ENOENT") || triesLeft === 0) throw error;
			}
		}
	}
}
