/** A remote as the config describes it. A name that the config does not know is taken for a URL. */

import { booleanOf, type Config, canonicalKey, compareText, refNameFault } from "@gitplumb/core/internal";
import { rewritePushUrl, rewriteUrl } from "../address/url.js";
import { type Direction, parseRefspec, type Refspec } from "./refspec.js";

export interface Remote {
	readonly name: string;
	readonly isConfigured: boolean;
	/** With `insteadOf` applied. A fetch uses the first, and a push all of `pushUrls`. */
	readonly urls: readonly [string, ...string[]];
	readonly pushUrls: readonly string[];
	readonly fetch: readonly Refspec[];
	readonly push: readonly Refspec[];
	readonly mirror: boolean;
}

/** The values of a variable for which an empty one cancels those before it. */
export function valuesSinceReset(config: Config, key: string): string[] {
	const values = config.strings(key);
	return values.slice(values.lastIndexOf("") + 1);
}

export function readRemote(config: Config, name: string): Remote {
	const list = (variable: string): string[] => valuesSinceReset(config, `remote.${name}.${variable}`);
	const refspecs = (direction: Direction): Refspec[] =>
		config.strings(`remote.${name}.${direction}`).map((text) => parseRefspec(text, direction));
	const rewrite = (url: string): string => rewriteUrl(config, url);
	const [first = name, ...others] = list("url");
	const pushUrls = [
		list("pushurl").map(rewrite),
		[first, ...others].flatMap((url) => rewritePushUrl(config, url) ?? []),
	];
	const urls = [rewrite(first), ...others.map(rewrite)] as const;
	return {
		name,
		isConfigured: config.subsections("remote").includes(name),
		urls,
		pushUrls: pushUrls.find(({ length }) => length > 0) ?? urls,
		fetch: refspecs("fetch"),
		push: refspecs("push"),
		mirror: config.boolean(`remote.${name}.mirror`) ?? false,
	};
}

/** In the order of the config. */
export function remoteNames(config: Config): string[] {
	return config.subsections("remote").filter((name) => !name.startsWith("/"));
}

export function sortedRemoteNames(config: Config): string[] {
	return remoteNames(config).sort(compareText);
}

/** Whether the repository's own config has it, as opposed to the user's, which `remote` cannot edit. */
export function isOwnRemote(config: Config, name: string): boolean {
	const prefix = `remote.${name}.`;
	return config.entries.some(
		({ key, scope }) =>
			(scope === "local" || scope === "worktree") && key.startsWith(prefix) && !key.includes(".", prefix.length),
	);
}

export function isRemoteName(name: string): boolean {
	return refNameFault(`refs/remotes/${name}/branch`) === undefined;
}

/** The remote that is meant where none is named. Nothing if that would be an `origin` which does not exist. */
export function defaultRemote(config: Config, branch: string | undefined, direction: Direction): string | undefined {
	const ofBranch = (variable: string): string | undefined => branch && config.string(`branch.${branch}.${variable}`);
	const forPush = direction === "push" ? (ofBranch("pushRemote") ?? config.string("remote.pushDefault")) : undefined;
	const names = remoteNames(config);
	const fallback = names.length === 1 ? names[0] : "origin";
	return forPush ?? ofBranch("remote") ?? (config.entry(`remote.${fallback}.url`) && fallback);
}

export function groupMembers(config: Config, group: string): string[] {
	return config.strings(`remotes.${group}`).flatMap((line) => line.match(/[^ \t\n]+/g) ?? []);
}

export function skipsFetchAll(config: Config, name: string): boolean {
	const keys = ["skipFetchAll", "skipDefaultUpdate"].map((variable) => canonicalKey(`remote.${name}.${variable}`));
	const entry = config.entries.findLast(({ key }) => keys.includes(key));
	return entry !== undefined && booleanOf(entry);
}

export interface ConnectChoices {
	readonly program?: string | undefined;
	readonly serverOptions?: readonly string[] | undefined;
	readonly family?: 4 | 6 | undefined;
	readonly proxy?: string | undefined;
}

/** What the command line has chosen, and for the rest what the remote's config says. */
export function connectOptions(
	config: Config,
	{ name }: Remote,
	service: "upload-pack" | "receive-pack",
	chosen: ConnectChoices = {},
): ConnectChoices {
	return {
		family: chosen.family,
		program: chosen.program ?? config.strings(`remote.${name}.${service.replace("-", "")}`)[0],
		serverOptions: chosen.serverOptions ?? valuesSinceReset(config, `remote.${name}.serverOption`),
		proxy: config.string(`remote.${name}.proxy`),
	};
}
