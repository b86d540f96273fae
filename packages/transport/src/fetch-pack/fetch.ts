import { compareText, parseId, type Ref, type Repository } from "@gitplumb/core/internal";
import type { Connection } from "../client/connection.js";
import { type FetchRequest, type FetchResult, fetchObjects } from "../client/fetch.js";
import { mayWant } from "../client/fetch-v0.js";
import { deepens } from "../client/wish.js";

export interface Fetched extends FetchResult {
	readonly refs: readonly Ref[];
	/** A line for each name that could not be had. */
	readonly complaints: readonly string[];
}

/** Each of `names` is a ref's full name, an id, or an id and a name to go with it. `all` adds every ref. */
export async function fetchNamed(
	connection: Connection,
	repo: Repository,
	names: readonly string[],
	{ all, ...request }: Omit<FetchRequest, "wants"> & { readonly all?: boolean | undefined },
): Promise<Fetched> {
	const { refs: listed } = await connection.listRefs();
	const theirs = new Map(listed.map(({ name, id }) => [name, id]));
	// Tags would pull in the very history that a depth is meant to leave out.
	const chosen = new Map(
		all ? [...theirs].filter(([name]) => !deepens(request) || !name.startsWith("refs/tags/")) : [],
	);
	const complaints: string[] = [];
	for (const text of new Set(names)) {
		const [word = "", given = word] = text.split(" ");
		const stated = parseId(word, repo.format);
		const name = stated ? given : text;
		const id = theirs.get(name) ?? stated;
		if (!id) complaints.push(`no such remote ref ${name}`);
		else if (!mayWant(connection, id)) complaints.push(`Server does not allow request for unadvertised object ${id}`);
		else chosen.set(name, id);
	}
	const result = await fetchObjects(connection, repo, { ...request, wants: [...chosen.values()] });
	const refs = [...chosen].map(([name, id]) => ({ name, id })).sort((a, b) => compareText(a.name, b.name));
	for (const { name, id } of refs)
		if (result.refused.has(id)) complaints.push(`${name} would make this repository shallow`);
	return { ...result, refs: refs.filter(({ id }) => !result.refused.has(id)), complaints };
}
