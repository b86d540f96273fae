/** Where a new branch starts, and what it may track from there. */

import {
	badEntry,
	badInput,
	expandShorthand,
	findObject,
	matchingRefs,
	mergeBases,
	type ObjectId,
	PlumbError,
	peel,
	peelTo,
	type Repository,
	refspecStar,
	stringOf,
} from "@gitplumb/core/internal";

/** A branch as its owner knows it. The remote `.` is this repository. */
export interface RemoteBranch {
	readonly remote: string;
	readonly ref: string;
}

/** `branch.autoSetupMerge` and `branch.autoSetupRebase`. */
export function autoSetup({ config }: Repository): {
	merge: boolean | "always" | "inherit" | "simple";
	rebase: string;
} {
	const entry = config.entry("branch.autoSetupRebase");
	const rebase = entry ? stringOf(entry) : "never";
	if (entry && !["never", "local", "remote", "always"].includes(rebase))
		throw badEntry(entry, `malformed value for ${entry.key}`);
	return { merge: config.booleanOr("branch.autoSetupMerge", "always", "inherit", "simple") ?? true, rebase };
}

/** `a...b` stands for the merge base of the two, if they have exactly one. */
function findStart(repo: Repository, start: string): ObjectId | undefined {
	const [, ...sides] = /^(.*?)\.\.\.(.*)$/s.exec(start) ?? [];
	if (sides.length === 0) return findObject(repo, start)?.id;
	const [left, right] = sides.map((side) => {
		const id = findObject(repo, side || "HEAD", { prefer: "committish" })?.id;
		return id && peelTo(repo, id, "commit");
	});
	const bases = left && right ? mergeBases(repo, left, right) : [];
	return bases.length === 1 ? bases[0] : undefined;
}

/** With `mustTrack`, the start has to be a branch. */
export function startCommit(repo: Repository, start: string, mustTrack: boolean): ObjectId {
	const id = findStart(repo, start);
	if (!id) {
		const problem = mustTrack
			? `the requested upstream branch '${start}' does not exist`
			: `not a valid object name: '${start}'`;
		throw new PlumbError("UNKNOWN_NAME", problem);
	}
	if (startBranch(repo, start) === undefined && mustTrack)
		throw badInput(`cannot set up tracking information; starting point '${start}' is not a branch`);
	const end = peel(repo, id);
	if (end?.type === "commit") return end.id;
	const details = end ? [`error: object ${id} is a ${end.type}, not a commit`] : [];
	throw new PlumbError("WRONG_TYPE", `not a valid branch point: '${start}'`, details);
}

/** The full name of the local or remote-tracking branch that `start` names, if it names one. */
export function startBranch(repo: Repository, start: string): string | undefined {
	const [ref, rival] = start.includes("...") ? [] : matchingRefs(repo, expandShorthand(repo, start));
	if (rival) throw new PlumbError("AMBIGUOUS_NAME", `ambiguous object name: '${start}'`);
	return ref && (ref.name.startsWith("refs/heads/") || sourcesOf(repo, ref.name).length > 0) ? ref.name : undefined;
}

/** The branches that the remotes' fetch refspecs store in this ref. */
export function sourcesOf({ config }: Repository, ref: string): RemoteBranch[] {
	return config.subsections("remote").flatMap((remote) => {
		const refspecs = config.strings(`remote.${remote}.fetch`);
		const [source] = refspecs.flatMap((refspec) => {
			const [from = "", to] = refspec.replace(/^\+/, "").split(":");
			const star = to ? refspecStar(to, ref) : undefined;
			return star === undefined ? [] : from.replace("*", () => star);
		});
		if (source === undefined) return [];
		const isExcluded = refspecs.some(
			(refspec) => refspec[0] === "^" && refspecStar(refspec.slice(1), source) !== undefined,
		);
		return isExcluded ? [] : { remote, ref: source };
	});
}
