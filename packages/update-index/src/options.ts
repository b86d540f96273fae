import { badOption, flag, integer, type Option, type OptionSettings, text } from "@gitplumb/cli";
import { furtherCacheinfoArguments } from "./entry-text.js";

const final: OptionSettings = { final: true };
const takesTheRest: OptionSettings = { final: true, claims: (_, following) => following.length };

function lastArgument(name: string): OptionSettings {
	const claims = (_: unknown, following: readonly string[]): number => {
		if (following.length > 0) throw badOption(`option '${name}' must be the last argument`);
		return 0;
	};
	return { final: true, claims };
}

const chmod: Option<string> = {
	...text("(+|-)x", "set or clear the executable bit of the paths that follow", final),
	read({ value }) {
		if (value !== "+x" && value !== "-x") throw badOption(`option 'chmod' expects "+x" or "-x"`);
		return value;
	},
};

export const options = {
	add: flag("let new paths in"),
	remove: flag("drop paths whose files are gone"),
	"force-remove": flag("drop paths even if their files are there"),
	replace: flag("let a file replace a directory, or the reverse"),
	"info-only": flag("record ids without storing the blobs"),
	cacheinfo: text("<mode>,<object>,<path>", "stage an object under a path", {
		final: true,
		claims: furtherCacheinfoArguments,
	}),
	"index-info": flag("read entries from standard input", lastArgument("index-info")),
	stdin: flag("read paths from standard input", lastArgument("stdin")),
	z: flag("standard input has NULs in place of newlines"),
	chmod,
	again: flag("update the paths that differ from HEAD", { ...takesTheRest, short: "g" }),
	unresolve: flag("bring back the conflicts of the paths that follow", takesTheRest),
	"clear-resolve-undo": flag("forget the conflicts that were resolved", final),
	refresh: flag("record files that were only touched, and list those that differ", final),
	"really-refresh": flag("the same, even for assume-unchanged paths", final),
	q: flag("let --refresh succeed although files differ"),
	unmerged: flag("let --refresh succeed despite conflicts"),
	"ignore-missing": flag("let --refresh pass over missing files"),
	"ignore-submodules": flag("let --refresh pass over submodules"),
	"assume-unchanged": flag("mark the paths as not worth checking"),
	"skip-worktree": flag("mark the paths as absent from the work tree on purpose"),
	"ignore-skip-worktree-entries": flag("never drop a skip-worktree path"),
	"fsmonitor-valid": flag("mark the paths as unchanged until the file system monitor says otherwise"),
	verbose: flag("report each change"),
	"index-version": integer("n", "write the index in version 2, 3 or 4"),
	"show-index-version": flag("print the index's version"),
	"split-index": flag("keep most entries in a shared file"),
	"untracked-cache": flag("let Git cache its search for untracked files"),
	"force-untracked-cache": flag("the same as --untracked-cache", { hidden: true }),
	"test-untracked-cache": flag("test whether the file system suits that cache"),
	fsmonitor: flag("keep marks for the file system monitor that core.fsmonitor names"),
	"force-write-index": flag("write the index even if nothing has changed"),
};

export type OptionName = keyof typeof options;
