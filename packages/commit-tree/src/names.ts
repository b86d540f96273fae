import { type ObjectId, PlumbError, type Repository, requireObject } from "@gitplumb/core/internal";

/** The name has to mean an object of that very type: a commit does not stand for its tree here. */
export function resolveExactly(repo: Repository, name: string, type: "tree" | "commit" | "tag"): ObjectId {
	const { id } = requireObject(repo, name, `not a valid object name ${name}`, type === "tag" ? {} : { prefer: type });
	const found = repo.objects.info(id)?.type;
	if (found === undefined) throw new PlumbError("MISSING_OBJECT", `${id} is not a valid object`);
	if (found !== type) throw new PlumbError("WRONG_TYPE", `${id} is not a valid '${type}' object`);
	return id;
}

export function resolveParents(repo: Repository, names: readonly string[]): ObjectId[] {
	const parents = new Set<ObjectId>();
	for (const name of names) {
		const id = resolveExactly(repo, name, "commit");
		if (parents.has(id)) repo.context.notify(`error: duplicate parent ${id} ignored`);
		parents.add(id);
	}
	return [...parents];
}
