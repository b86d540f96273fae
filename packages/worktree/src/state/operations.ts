/** What the repository is in the middle of, as the files in its directory tell. */

import { abbreviate, findObject, type ObjectId, parseId, type Repository, readText } from "@gitplumb/core/internal";

export interface Rebase {
	readonly isInteractive: boolean;
	/** Nothing if it started from a detached HEAD. */
	readonly branch: string | undefined;
	readonly onto: string | undefined;
}

/** A cherry-pick or revert. Between two commits of a series, none is at hand. */
export interface Replay {
	readonly commit: ObjectId | undefined;
}

export interface Operations {
	readonly isMerging: boolean;
	readonly am: { readonly isPatchEmpty: boolean } | undefined;
	readonly rebase: Rebase | undefined;
	readonly cherryPick: Replay | undefined;
	readonly revert: Replay | undefined;
	readonly bisect: { readonly branch: string | undefined } | undefined;
}

export function stateFile(repo: Repository, name: string): string | undefined {
	return readText(repo.files, repo.gitPath(name));
}

export function operationsInProgress(repo: Repository): Operations {
	const look = (name: string): { size: number } | undefined => repo.files.stat(repo.gitPath(name));
	const isMerging = look("MERGE_HEAD") !== undefined;
	const isApplying = look("rebase-apply/applying") !== undefined;
	const folder = isApplying ? undefined : ["rebase-apply", "rebase-merge"].find(look);
	const next = /^\s*(pick|p|revert)\s/.exec(stateFile(repo, "sequencer/todo") ?? "")?.[1];
	const replay = (ref: string | undefined, isNext: boolean): Replay | undefined => {
		const commit = ref && repo.refs.resolve(ref).id;
		return commit || isNext ? { commit } : undefined;
	};
	return {
		isMerging,
		am: isApplying ? { isPatchEmpty: look("rebase-apply/patch")?.size === 0 } : undefined,
		rebase:
			folder === undefined
				? undefined
				: {
						isInteractive: look(`${folder}/interactive`) !== undefined,
						branch: nameIn(repo, `${folder}/head-name`),
						onto: nameIn(repo, `${folder}/onto`),
					},
		cherryPick: replay(isMerging || isApplying || folder ? undefined : "CHERRY_PICK_HEAD", next?.[0] === "p"),
		revert: replay("REVERT_HEAD", next === "revert"),
		bisect: look("BISECT_LOG") && { branch: nameIn(repo, "BISECT_START") },
	};
}

/** The lines of a rebase's list of commands, with short ids and without comments. */
export function rebaseCommands(repo: Repository, name: string, comment: string): string[] | undefined {
	const shorten = (whole: string, command: string, word: string): string => {
		const id = /^(exec|x|label|l) $/.test(command) ? undefined : findObject(repo, word)?.id;
		return id ? command + abbreviate(repo, id) : whole;
	};
	return stateFile(repo, `rebase-merge/${name}`)
		?.split("\n")
		.filter((line) => !line.startsWith(comment) && line.trim() !== "")
		.map((line) => line.trim().replace(/^(\S+ )([\da-f]{4,})(?= |$)/, shorten));
}

/** Whether the commit at which an interactive rebase stopped has been taken back, to be made again in parts. */
export function isSplittingCommit(repo: Repository): boolean {
	const [head, previous] = ["HEAD", "ORIG_HEAD"].map((ref) => repo.refs.resolve(ref));
	const [stopped, original] = ["amend", "orig-head"].map((name) => stateFile(repo, `rebase-merge/${name}`)?.trim());
	if (!head?.id || head.isSymbolic || !previous?.id || !stopped || !original) return false;
	return stopped === original ? head.id !== stopped : previous.id !== original;
}

function nameIn(repo: Repository, file: string): string | undefined {
	const name = stateFile(repo, file)?.replace(/\n+$/, "");
	if (!name || name === "detached HEAD") return undefined;
	return parseId(name, repo.format) ? abbreviate(repo, name) : name.replace(/^refs\/heads\//, "");
}
