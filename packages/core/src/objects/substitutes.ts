/** The ways in which a repository shows a history other than the one its objects record. */

import { corrupt, PlumbError } from "../errors.js";
import { readText } from "../host/files.js";
import type { Repository } from "../repository/repository.js";
import { type ObjectId, parseId } from "./object.js";
import { promisorRemotes } from "./promised.js";

const MAX_REPLACE_DEPTH = 5;

/** `refs/replace/<id>` names the object to show in place of `<id>`. */
export function readReplacements(repo: Repository): Map<ObjectId, ObjectId> {
	const { env } = repo.context;
	const replacements = new Map<ObjectId, ObjectId>();
	if (env.GIT_NO_REPLACE_OBJECTS !== undefined || repo.config.boolean("core.useReplaceRefs") === false)
		return replacements;
	for (const { name, id } of repo.refs.list(env.GIT_REPLACE_REF_BASE ?? "refs/replace/")) {
		const original = parseId(name.slice(name.lastIndexOf("/") + 1), repo.format);
		if (original) replacements.set(original, id);
		else repo.context.notify(`warning: bad replace ref name: ${name}`);
	}
	return replacements;
}

export function followReplacements(replacements: ReadonlyMap<ObjectId, ObjectId>, id: ObjectId): ObjectId {
	if (replacements.size === 0) return id;
	for (let current = id, depth = 0; depth < MAX_REPLACE_DEPTH; depth++) {
		const next = replacements.get(current);
		if (next === undefined) return current;
		current = next;
	}
	throw new PlumbError("LIMIT_EXCEEDED", `replace depth too high for object ${id}`);
}

/** Commits with other parents than they record: `info/grafts` lists those, and `shallow` means none. */
export function readGrafts(repo: Repository): Map<ObjectId, readonly ObjectId[]> {
	const grafts = new Map<ObjectId, readonly ObjectId[]>();
	for (const path of [repo.gitPath("info/grafts"), repo.gitPath("shallow")]) {
		for (const line of readText(repo.files, path)?.split("\n") ?? []) {
			if (/^\s*(#|$)/.test(line)) continue;
			const [id, ...parents] = line
				.trim()
				.split(/\s+/)
				.map((word) => parseId(word, repo.format));
			if (!id || parents.includes(undefined)) throw corrupt(`bad line in ${path}: ${line}`);
			grafts.set(id, parents as ObjectId[]);
		}
	}
	return grafts;
}

/** A remote that has promised the objects which a partial clone lacks. */
export function promisorRemote(repo: Repository): string | undefined {
	return promisorRemotes(repo)[0];
}
