/**
 * FETCH_HEAD lists what the last fetch brought, and first what `pull` is to merge:
 *
 *     <id> TAB TAB branch 'main' of <url> LF
 *     <id> TAB not-for-merge TAB tag 'v1' of <url> LF
 */

import { encodeText, peelTo, type Repository, withFile } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { plainName } from "../remotes/refspec.js";
import type { Wanted } from "./wanted.js";

const KINDS: Readonly<Record<string, string>> = { heads: "branch", tags: "tag", remotes: "remote-tracking branch" };

export function describeRef(name: string): { kind: string | undefined; text: string } {
	const kind = KINDS[/^refs\/(heads|tags|remotes)\//.exec(name)?.[1] ?? ""];
	return { kind, text: name === "HEAD" ? "" : `${kind ? `${kind} ` : ""}'${plainName(name)}' of ` };
}

/** A URL as the report and merge messages give it. */
export function shortUrl(url: string): string {
	return displayUrl(url)
		.replace(/\/+$/, "")
		.replace(/(?<=..)\.git$/s, "");
}

/** In the order of FETCH_HEAD, which the report follows too. Only a commit can be merged. */
export function mergesFirst(repo: Repository, wanted: readonly Wanted[]): Wanted[] {
	const checked = wanted.map(
		(each): Wanted =>
			each.role !== "merge" || peelTo(repo, each.id, "commit") ? each : { ...each, role: "not-for-merge" },
	);
	return ["merge", "not-for-merge", "in passing"].flatMap((role) => checked.filter((each) => each.role === role));
}

/** This comes before all else, so that nobody takes an earlier fetch for one that has failed. */
export function clearFetchHead(repo: Repository): void {
	addLines(repo, "");
	repo.files.truncate(repo.gitPath("FETCH_HEAD"), 0);
}

export function addToFetchHead(repo: Repository, url: string, wanted: readonly Wanted[]): void {
	const source = shortUrl(url).replaceAll("\n", "\\n");
	const lines = wanted
		.filter(({ role }) => role !== "in passing")
		.map(({ id, role, name }) => `${id}\t${role === "merge" ? "" : role}\t${describeRef(name).text}${source}\n`);
	addLines(repo, lines.join(""));
}

/** Git appends without a lock, so that fetches from several remotes can run at once. One write keeps lines whole. */
function addLines(repo: Repository, text: string): void {
	const path = repo.gitPath("FETCH_HEAD");
	const isNew = !repo.files.lstat(path);
	withFile(repo.files.append(path), (file) => file.write(encodeText(text)));
	if (isNew) repo.storage.share(path);
}
