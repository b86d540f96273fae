/** The options that the three listing commands share. */

import { type Call, colorOption, flag, list, type Option, text, UsageError } from "@gitplumb/cli";
import { hasCode, PlumbError } from "@gitplumb/core/internal";
import { compileFormat, type FormatOptions, type Render, unclosedAtom } from "../format/format.js";
import type { Facts } from "../format/row.js";
import { commitNamed, objectNamed, type RefQuery } from "./query.js";

/** It takes the next argument, whatever that is. As the last argument it means HEAD. */
function commits(help: string): Option<string[]> {
	return {
		help,
		hint: "commit",
		final: true,
		takes: "optional value",
		claims: (value, following) => Number(value === undefined && following.length > 0),
		read: ({ value, claimed }, earlier = []) => [...earlier, value ?? claimed[0] ?? "HEAD"],
	};
}

export const listingOptions = {
	format: text("format", "text with atoms such as %(refname:short) and %(committerdate:relative)"),
	"omit-empty": flag("print no line where the format gives nothing"),
	color: colorOption,
	sort: list("key", "sort by an atom; -<key> turns it round, and the last key counts most"),
	"ignore-case": flag("match and sort without regard to case"),
	"points-at": list("object", "only refs that point at it"),
	merged: commits("only refs that it reaches"),
	"no-merged": commits("only refs that it does not reach"),
	contains: commits("only refs that reach it"),
	"no-contains": commits("only refs that do not reach it"),
};

type ListingCall = Pick<Call<typeof listingOptions>, "repo" | "options"> & Pick<Call, "given">;

/** `sortKey` is the variable with the keys that apply before those of the command line. */
export function queryOf({ repo, options, given }: ListingCall, sortKey?: string): RefQuery {
	// Git counts most of these among the mistakes in a command line, with their own exit status.
	const check = (names: string[] | undefined, resolve: (name: string) => string, fatal = false): string[] =>
		(names ?? []).map((name) => {
			try {
				return resolve(name);
			} catch (error) {
				if (!(error instanceof PlumbError) || (fatal && hasCode(error, "UNKNOWN_NAME"))) throw error;
				throw new UsageError([...error.details, `error: ${error.message}`].join("\n"), false);
			}
		});
	const commit = (name: string): string => commitNamed(repo, name);
	const commitFor =
		(option: string) =>
		(name: string): string =>
			commitNamed(repo, name, `option \`${option}' must point to a commit`);
	const isCleared = given.some((use) => use.kind === "option" && use.option.name === "sort" && use.negated);
	const configured = sortKey === undefined ? [] : repo.config.strings(sortKey);
	return {
		pointsAt: check(options["points-at"], (name) => objectNamed(repo, name, `'${name}'`)),
		merged: check(options.merged, commitFor("merged"), true),
		noMerged: check(options["no-merged"], commitFor("no-merged"), true),
		contains: check(options.contains, commit),
		noContains: check(options["no-contains"], commit),
		sort: [...(isCleared ? [] : configured.length > 0 ? configured : ["refname"]), ...(options.sort ?? [])],
		ignoreCase: options["ignore-case"],
	};
}

export function rendererOf(facts: Facts, format: string, options: FormatOptions): Render {
	const unclosed = unclosedAtom(format);
	if (unclosed) throw new UsageError(`error: malformed format string ${unclosed}`, true);
	return compileFormat(facts, format, options);
}
