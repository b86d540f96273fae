import type { ObjectId, Repository } from "@gitplumb/core";
import { PlumbError, peelTo, requireObject } from "@gitplumb/core/internal";
import { type DescribeOptions, Describer } from "../naming/describer.js";
import { ObjectWalk } from "../walk/objects.js";
import { Walk } from "../walk/walk.js";

export type { DescribeOptions };

/**
 * Names a commit after the nearest tag behind it, as in `v1.0-14-g2414721`, or a blob after the first commit
 * and path that had it. It fails if no tag will do.
 */
export function describe(repo: Repository, name = "HEAD", options: DescribeOptions = {}): string {
	const describer = new Describer(repo, options);
	const { id } = requireObject(repo, name, `Not a valid object name ${name}`);
	const commit = peelTo(repo, id, "commit");
	if (commit) return describer.describe(commit);
	if (repo.objects.info(id)?.type !== "blob")
		throw new PlumbError("WRONG_TYPE", `${name} is neither a commit nor blob`);
	const place = firstPlaceOf(repo, id);
	return `${describer.describe(place.commit)}:${place.path}`;
}

function firstPlaceOf(repo: Repository, blob: ObjectId): { commit: ObjectId; path: string } {
	const { id } = repo.refs.resolve("HEAD");
	if (!id) throw new PlumbError("UNKNOWN_NAME", `cannot search for blob '${blob}' on an unborn branch`);
	const walk = new Walk(repo, { tips: [{ id }], reverse: true });
	const objects = new ObjectWalk(walk);
	for (const { node } of walk)
		for (const object of objects.of(node)) if (object.id === blob) return { commit: node.id, path: object.name };
	throw new PlumbError("UNKNOWN_NAME", `blob '${blob}' not reachable from HEAD`);
}
