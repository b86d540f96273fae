/** Where a detached HEAD came from, as its reflog tells. */

import { abbreviate, matchingRefs, parseId, peelTo, type Repository } from "@gitplumb/core/internal";
import { worktreeUses } from "./worktrees.js";

/** "HEAD detached at v1.0", or "from" once it has moved on. Nothing if the log has no checkout. */
export function describeDetachment(repo: Repository): string | undefined {
	const entry = repo.refs.readLog("HEAD").findLast(({ message }) => /^checkout: moving from .* to /s.test(message));
	if (!entry) return undefined;
	const target = entry.message.slice(entry.message.indexOf(" to ") + " to ".length);
	const [ref, rival] = target === "HEAD" ? [] : matchingRefs(repo, target);
	const isStillThere = ref && !rival && peelTo(repo, ref.id, "commit") === entry.newId;
	const name = isStillThere ? ref.name.replace(/^refs\/(tags|remotes)\//, "") : abbreviate(repo, entry.newId);
	return `HEAD detached ${repo.refs.resolve("HEAD").id === entry.newId ? "at" : "from"} ${name}`;
}

/** What stands for a detached HEAD in a list of branches. */
export function detachedLabel(repo: Repository): string {
	const here = worktreeUses(repo).find(({ isCurrent }) => isCurrent);
	const shown = (ref: string): string => {
		const name = ref.replace(/^refs\/heads\//, "");
		return parseId(name, repo.format) ? abbreviate(repo, name) : name;
	};
	if (here?.rebasing === "detached HEAD")
		return `(no branch, rebasing detached HEAD ${describeDetachment(repo)?.split(" ").at(-1) ?? ""})`;
	if (here?.rebasing) return `(no branch, rebasing ${shown(here.rebasing)})`;
	if (here?.bisecting) return `(no branch, bisect started on ${shown(here.bisecting)})`;
	return `(${describeDetachment(repo) ?? "no branch"})`;
}
