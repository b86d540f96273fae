import { type ObjectId, PlumbError, peel, type Repository, requireObject } from "@gitplumb/core/internal";

/** The commit that a name leads to. `complaint` is the message if it leads to none. */
export function requireCommit(repo: Repository, name: string, complaint?: string): ObjectId {
	const { id } = requireObject(repo, name, complaint ?? `Not a valid object name ${name}`, { prefer: "committish" });
	const target = peel(repo, id);
	if (target?.type === "commit") return target.id;
	throw new PlumbError(
		target ? "WRONG_TYPE" : "MISSING_OBJECT",
		complaint ?? `Not a valid commit name ${name}`,
		target ? [`error: object ${target.id} is a ${target.type}, not a commit`] : [],
	);
}
