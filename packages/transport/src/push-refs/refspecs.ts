/** The refspecs that a command line amounts to. */

import { badInput, type Repository } from "@gitplumb/core/internal";
import { namesMeant } from "../pushing/match.js";
import { branchName, parseRefspec, type Refspec, route, spellOutTags } from "../remotes/refspec.js";
import type { Remote } from "../remotes/remote.js";

type Modes = Readonly<Partial<Record<"all" | "mirror" | "tags" | "delete", boolean | undefined>>>;

export function refspecsToPush(
	repo: Repository,
	remote: Remote,
	words: readonly string[],
	modes: Modes,
): readonly Refspec[] {
	const sweep = modes.all ? "--all" : modes.mirror ? "--mirror" : undefined;
	if (sweep && words.length > 0) throw badInput(`${sweep} can't be combined with refspecs`);
	const texts = modes.delete ? deletions(words) : spellOutTags(words).map((word) => completed(repo, remote, word));
	if (modes.tags) texts.unshift("refs/tags/*");
	if (texts.length === 0 && !modes.all && remote.push.length > 0) return remote.push;
	return (texts.length > 0 ? texts : [":"]).map((text) => parseRefspec(text, "push"));
}

function deletions(words: readonly string[]): string[] {
	if (words.some((word) => word === "" || word.includes(":")))
		throw badInput("--delete only accepts plain target ref names");
	return spellOutTags(words).map((word) => `:${word.replace(/^.*:/, "")}`);
}

/** A local ref that is named alone goes where the config would have sent it. */
function completed({ refs, config }: Repository, remote: Remote, word: string): string {
	const [name, rival] = namesMeant(word, (full) => refs.resolve(full).id !== undefined);
	if (name === undefined || rival !== undefined) return word;
	const configured = route(remote.push, name);
	if (configured) return `${configured.force ? "+" : ""}${name}:${configured.destination}`;
	const followsUpstream = /^(upstream|tracking)$/.test(config.string("push.default") ?? "");
	const merges = followsUpstream && name !== branchName(name) ? config.strings(`branch.${branchName(name)}.merge`) : [];
	return merges.length === 1 ? `${name}:${merges[0]}` : word;
}
