/** From the operands of `merge` to the heads that they stand for. */

import {
	badInput,
	expandShorthand,
	findObject,
	mapThroughRefspecs,
	matchingRefs,
	PlumbError,
	peel,
	type Repository,
	readText,
	shortenRefName,
} from "@gitplumb/core/internal";
import { type Head, parseHeads } from "../heads/heads.js";

const KINDS = { "refs/heads/": "branch", "refs/tags/": "tag", "refs/remotes/": "remote-tracking branch" };

export function headsNamed(repo: Repository, typed: readonly string[]): Head[] {
	const only = typed.length === 1 ? typed[0] : undefined;
	const fetched = only === "FETCH_HEAD" ? readText(repo.files, repo.gitPath(only)) : undefined;
	if (fetched !== undefined) return parseHeads(repo, fetched);
	const names = only === "-" ? ["@{-1}"] : typed.length > 0 ? typed : upstreams(repo);
	return names.map((name) => headNamed(repo, name));
}

function upstreams({ config, refs }: Repository): string[] {
	if (config.boolean("merge.defaultToUpstream") === false)
		throw badInput("No commit specified and merge.defaultToUpstream not set.");
	const branch = refs.currentBranch();
	if (branch === undefined) throw badInput("No current branch.");
	const remote = config.string(`branch.${branch}.remote`);
	if (remote === undefined) throw badInput("No remote for the current branch.");
	const sources = config.strings(`branch.${branch}.merge`);
	if (sources.length === 0) throw badInput("No default upstream defined for the current branch.");
	return sources.map((source) => {
		const tracking = mapThroughRefspecs(config.strings(`remote.${remote}.fetch`), source);
		if (tracking === undefined && remote !== ".")
			throw badInput(`No remote-tracking branch for ${source} from ${remote}`);
		return tracking ?? source;
	});
}

function headNamed(repo: Repository, name: string): Head {
	const id = findObject(repo, name, { prefer: "committish" })?.id;
	const target = id === undefined ? undefined : peel(repo, id);
	if (id && target?.type === "commit")
		return { id, commit: target.id, name, description: describe(repo, expandShorthand(repo, name), id !== target.id) };
	const details = target
		? [`error: ${name}: expected commit type, but the object dereferences to ${target.type} type`]
		: [];
	throw new PlumbError("UNKNOWN_NAME", `${name} - not something we can merge${suggestion(repo, name)}`, details);
}

function suggestion(repo: Repository, name: string): string {
	const namesakes = repo.refs.list("refs/remotes/").filter((ref) => ref.name.endsWith(`/${name}`));
	if (namesakes.length === 0) return "";
	const lines = namesakes.map((ref) => `\n\t${shortenRefName(repo, ref.name, true)}`);
	return `\n\nDid you mean ${lines.length === 1 ? "this" : "one of these"}?${lines.join("")}`;
}

function describe(repo: Repository, name: string, isTag: boolean): string {
	const [ref] = matchingRefs(repo, name);
	const kind = Object.entries(KINDS).find(([prefix]) => ref?.name.startsWith(prefix))?.[1];
	if (kind) return `${kind} '${name}' of .`;
	const [, branch, steps = ""] = /^([^~^]+)(\^+|~\d*)$/.exec(name) ?? [];
	if (branch !== undefined && repo.refs.resolve(`refs/heads/${branch}`).id)
		return `branch '${branch}'${/^~0+$/.test(steps) ? "" : " (early part)"} of .`;
	// A search text may hold a newline, which would end the line.
	return `${isTag ? "tag" : "commit"} '${name.replaceAll("\n", " ")}'`;
}
