/** The options of a fetch from one remote, and what they come to together with the config. */

import { flag, integer, list, type Option, type OptionValues, text } from "@gitplumb/cli";
import {
	badInput,
	compileGlob,
	hasWildcard,
	type ObjectId,
	type Repository,
	requireObject,
} from "@gitplumb/core/internal";
import { type History, historyOf, SOURCE_OPTIONS } from "../fetching/limits.js";
import type { Selection } from "../fetching/wanted.js";
import { INFINITE_DEPTH } from "../protocol/capabilities.js";
import { TRANSFER_OPTIONS } from "../remotes/contact.js";
import { ALL_TAGS, parseRefspec, type Refspec } from "../remotes/refspec.js";
import { readRemote, valuesSinceReset } from "../remotes/remote.js";

const FLAGS = {
	append: "add to FETCH_HEAD",
	"write-fetch-head": "write FETCH_HEAD, as is the default",
	atomic: "change all refs or none",
	force: "let local refs lose commits",
	tags: "fetch every tag, or with --no-tags none",
	prune: "delete what the remote no longer has",
	"prune-tags": "local tags too",
	prefetch: "store everything below refs/prefetch/",
	"update-head-ok": "allow a branch that is checked out to move",
	"set-upstream": "make the fetched branch the upstream of the current one",
	"show-forced-updates": "tell forced updates from fast-forwards, as is the default",
	"dry-run": "change no ref",
	porcelain: "report for programs",
	stdin: "read more refspecs",
	unshallow: "complete a shallow history",
	"update-shallow": "accept the edge of a shallow remote",
	refetch: "take everything again",
	keep: "keep a small pack too",
};

export const OPTIONS: typeof TRANSFER_OPTIONS &
	typeof SOURCE_OPTIONS &
	Record<keyof typeof FLAGS, Option<boolean>> &
	Record<"refmap" | "negotiation-tip", Option<string[]>> & { deepen: Option<number>; action: Option<string> } = {
	...TRANSFER_OPTIONS,
	...SOURCE_OPTIONS,
	...(Object.fromEntries(Object.entries(FLAGS).map(([name, help]) => [name, flag(help)])) as Record<
		keyof typeof FLAGS,
		Option<boolean>
	>),
	deepen: integer("n", "take this many commits beyond the shallow edge"),
	refmap: list("refspec", "store what is named there, and not where the config says"),
	"negotiation-tip": list("commit", "tell the remote only of what this reaches"),
	action: text("text", "how the reflog's messages begin"),
};

export type Options = OptionValues<typeof OPTIONS>;

export function wantsPruning({ config }: Repository, remote: string, options: Options, tags?: "tags"): boolean {
	const [chosen, key] = tags ? [options["prune-tags"], "pruneTags"] : [options.prune, "prune"];
	return chosen ?? config.boolean(`remote.${remote}.${key}`) ?? config.boolean(`fetch.${key}`) ?? false;
}

export function selectionOf(repo: Repository, name: string, texts: readonly string[], options: Options): Selection {
	const { config } = repo;
	const parse = (text: string): Refspec => parseRefspec(text, "fetch");
	const place = (specs: readonly Refspec[]): readonly Refspec[] =>
		options.prefetch ? specs.flatMap(forPrefetch) : specs;
	const remote = readRemote(config, name);
	if (options.refmap && texts.length === 0)
		throw badInput("--refmap option is only meaningful with command-line refspec(s)");
	const allTags = texts.length === 0 && wantsPruning(repo, name, options, "tags") ? [parse(ALL_TAGS)] : [];
	const fetch = place([...remote.fetch, ...allTags]);
	const branch = options.prefetch ? undefined : repo.refs.currentBranch();
	const tagOption = config.string(`remote.${name}.tagOpt`);
	const tags = options.tags ?? (tagOption === "--tags" ? true : tagOption === "--no-tags" ? false : undefined);
	return {
		remote: { ...remote, fetch },
		refspecs: place(texts.map(parse)),
		refmap: options.refmap?.map(parse) ?? fetch,
		upstream: {
			remote: branch && config.string(`branch.${branch}.remote`),
			merges: branch ? config.strings(`branch.${branch}.merge`) : [],
		},
		tags: tags === undefined ? "follow" : tags ? "all" : "none",
	};
}

/** A fetch in the background must move no ref that the user looks at. */
function forPrefetch(spec: Refspec): Refspec | [] {
	if (spec.kind === "negative") return spec;
	if (spec.destination === undefined || spec.source.startsWith("refs/tags/")) return [];
	return { ...spec, force: true, destination: `refs/prefetch/${spec.destination.replace(/^refs\//, "")}` };
}

export function historyToFetch(repo: Repository, options: Options): History {
	const { deepen, depth, unshallow } = options;
	const clash = (a: string, b: string): Error => badInput(`options '--${a}' and '--${b}' cannot be used together`);
	if (deepen !== undefined && deepen < 0) throw badInput("negative depth in --deepen is not supported");
	if (deepen && depth !== undefined) throw clash("deepen", "depth");
	if (unshallow && (deepen || depth !== undefined)) throw clash("depth", "unshallow");
	if (unshallow && !repo.files.stat(repo.gitPath("shallow")))
		throw badInput("--unshallow on a complete repository does not make sense");
	const history = historyOf(repo, options);
	if (unshallow) return { ...history, depth: INFINITE_DEPTH };
	return deepen ? { ...history, depth: deepen, deepenRelative: true } : history;
}

export function negotiationTips(repo: Repository, remote: string, options: Options): ObjectId[] | undefined {
	const tips = options["negotiation-tip"] ?? valuesSinceReset(repo.config, `remote.${remote}.negotiationRestrict`);
	if (tips.length === 0) return undefined;
	return tips.flatMap((tip) => {
		if (!hasWildcard(tip)) {
			const { id } = requireObject(repo, tip, `${tip} is not a valid object`);
			if (!repo.objects.has(id)) throw badInput(`the object ${tip} does not exist`);
			return id;
		}
		const fits = compileGlob(tip.replace(/^(refs\/)?/, "refs/"));
		const ids = repo.refs.list().flatMap(({ name, id }) => (fits(name) ? id : []));
		if (ids.length === 0)
			repo.context.notify(`warning: ignoring --negotiation-restrict=${tip} because it does not match any refs`);
		return ids;
	});
}
