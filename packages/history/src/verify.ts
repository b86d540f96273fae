/** What `verify-commit` and `verify-tag` share: they differ only in the type of object. */

import { type GitObject, PlumbError, type Repository, requireObject } from "@gitplumb/core/internal";

export type SignedType = "commit" | "tag";

export function readSigned(repo: Repository, name: string, type: SignedType): GitObject {
	const { id } = requireObject(repo, name, `${type} '${name}' not found.`);
	if (!repo.objects.has(id)) throw new PlumbError("MISSING_OBJECT", `${name}: unable to read file.`);
	const object = repo.objects.read(id);
	if (object.type !== type)
		throw new PlumbError("WRONG_TYPE", `${name}: cannot verify a non-${type} object of type ${object.type}.`);
	return object;
}
