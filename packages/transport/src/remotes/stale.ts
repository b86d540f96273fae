/** Local refs that stand for something which the remote no longer has. */

import { fullNames, type ListedRef, type Ref, type Repository } from "@gitplumb/core/internal";
import { isExcluded, type Refspec, sourcesOf } from "./refspec.js";

export function staleRefs(repo: Repository, refspecs: readonly Refspec[], remoteRefs: readonly Ref[]): ListedRef[] {
	const present = new Set(remoteRefs.flatMap(({ name, id }) => [name, id]));
	const isAccountedFor = (source: string): boolean =>
		isExcluded(refspecs, source) || fullNames(source).some((name) => present.has(name));
	return repo.refs.list().filter(({ name, target }) => {
		const sources = target === undefined ? sourcesOf(refspecs, name) : [];
		return sources.length > 0 && !sources.some(isAccountedFor);
	});
}

/** The symbolic refs, such as `origin/HEAD`, that lead to one of `doomed`. */
export function symrefsTo(repo: Repository, doomed: readonly Ref[]): ListedRef[] {
	const names = new Set(doomed.map(({ name }) => name));
	return names.size === 0 ? [] : repo.refs.list().filter(({ target }) => target !== undefined && names.has(target));
}
