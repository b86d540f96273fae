/** The paragraphs of `remote show`. Without the remote's refs, each says what the config alone can tell. */

import { compareText, isAncestor, parseBoolean, peelTo, type Ref, type Repository } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { matchRefspecs } from "../fetching/wanted.js";
import { matchPush, type Push } from "../pushing/match.js";
import { branchName, isExcluded, parseRefspec, sourcesOf } from "../remotes/refspec.js";
import type { Remote } from "../remotes/remote.js";
import { staleRefs } from "../remotes/stale.js";

type Row = readonly string[];

export function describeRemote(
	repo: Repository,
	remote: Remote,
	refs: readonly Ref[] | undefined,
	heads: readonly string[] | undefined,
): string[] {
	// The user of an SSH address is part of its name. Over HTTP it may be a token.
	const shown = (url: string): string => (/^https?:|^[\w+.-]+:\/\/[^/@]*:[^/]*@/i.test(url) ? displayUrl(url) : url);
	const unasked = refs ? "" : " (status not queried)";
	const paragraph = (rows: readonly Row[], one: string, many: string, rest: string): string[] =>
		rows.length === 0 ? [] : [`  ${rows.length === 1 ? one : many}${rest}`, ...table(rows)];
	return [
		`* remote ${shown(remote.name)}`,
		`  Fetch URL: ${shown(remote.urls[0])}`,
		...remote.pushUrls.map((url) => `  Push  URL: ${shown(url)}`),
		...(heads && heads.length > 1
			? [
					"  HEAD branch (remote HEAD is ambiguous, may be one of the following):",
					...table(heads.map((name) => [name])),
				]
			: [`  HEAD branch: ${heads ? (heads[0] ?? "(unknown)") : "(not queried)"}`]),
		...paragraph(branchRows(repo, remote, refs), "Remote branch", "Remote branches", `:${unasked}`),
		...paragraph(pullRows(repo, remote), "Local branch", "Local branches", " configured for 'git pull':"),
		...(remote.mirror
			? ["  Local refs will be mirrored by 'git push'"]
			: paragraph(pushRows(repo, remote, refs), "Local ref", "Local refs", ` configured for 'git push'${unasked}:`)),
	];
}

/** Sorted and aligned. The further lines of a last cell stand under its first. */
function table(rows: readonly Row[]): string[] {
	const widths = (rows[0] ?? []).map((_, i) => rows.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), 0));
	return rows
		.toSorted((a, b) => compareText(a[0] as string, b[0] as string) || compareText(a[2] ?? "", b[2] ?? ""))
		.map((row) => {
			const start = `    ${row.slice(0, -1).reduce((text, cell, i) => `${text}${cell.padEnd(widths[i] as number)} `, "")}`;
			return start + row.at(-1)?.replaceAll("\n", `\n${" ".repeat(start.length)}`);
		});
}

function branchRows(repo: Repository, remote: Remote, refs: readonly Ref[] | undefined): Row[] {
	if (!refs) {
		const sources = repo.refs.list().flatMap(({ name, target }) => (target ? [] : sourcesOf(remote.fetch, name)));
		return [...new Set(sources)].filter((name) => !isExcluded(remote.fetch, name)).map((name) => [branchName(name)]);
	}
	const states = new Map<string, string>();
	for (const { name, destination } of matchRefspecs(repo, refs, remote.fetch, "skip")) {
		const isTracked = destination !== undefined && repo.refs.resolve(destination).id !== undefined;
		const state = isTracked ? "tracked" : `new (next fetch will store in remotes/${remote.name})`;
		states.set(branchName(name), isExcluded(remote.fetch, name) ? "skipped" : state);
	}
	for (const { name } of staleRefs(repo, remote.fetch, refs))
		states.set(branchName(name), "stale (use 'plumb remote prune' to remove)");
	return [...states];
}

function pullRows({ config }: Repository, remote: Remote): Row[] {
	const branches = config.subsections("branch").flatMap((name) => {
		const merges = config.strings(`branch.${name}.merge`).flatMap((value) => value.split(" ").map(branchName));
		const rebase = config.entry(`branch.${name}.rebase`)?.value;
		const isFed = config.string(`branch.${name}.remote`) === remote.name && merges.length > 0;
		return isFed ? { name, merges, rebase: rebase !== undefined && (parseBoolean(rebase) ?? rebase) } : [];
	});
	const indent = branches.some(({ rebase }) => rebase) ? " " : "";
	return branches.map(({ name, merges, rebase }) => {
		const manner = /^i(nteractive)?$/.test(`${rebase}`) ? " interactively" : "";
		const withMerges = /^m(erges)?$/.test(`${rebase}`) ? " interactively (with merges)" : "";
		if (rebase) return [name, `rebases${manner}${withMerges} onto remote ${merges[0]}`];
		return [
			name,
			merges.map((merge, i) => `${indent}${i === 0 ? "merges" : "   and"} with remote ${merge}`).join("\n"),
		];
	});
}

function pushRows(repo: Repository, remote: Remote, refs: readonly Ref[] | undefined): Row[] {
	const refspecs = remote.push.length > 0 ? remote.push : [parseRefspec(":", "push")];
	const verb = (force: boolean): string => (force ? "forces to" : "pushes to");
	if (!refs) {
		return refspecs.map(({ kind, source, destination, force }) => {
			const from = kind === "matching" ? "(matching)" : source || "(delete)";
			return [from, verb(force), destination ?? from];
		});
	}
	return (matchPush(repo, refs, refspecs) ?? []).map((push) => [
		branchName(push.source ?? "(delete)"),
		verb(push.force),
		branchName(push.name),
		`(${outlook(repo, push)})`,
	]);
}

function outlook(repo: Repository, { oldId, newId }: Push): string {
	if (newId === repo.format.zero) return "delete";
	if (oldId === repo.format.zero) return "create";
	if (oldId === newId) return "up to date";
	const [old, next] = [oldId, newId].map((id) => peelTo(repo, id, "commit"));
	return old && next && isAncestor(repo, old, next) ? "fast-forwardable" : "local out of date";
}
