import { badUsage, type Call, type Command, defineCommand } from "@gitplumb/cli";
import { type ObjectId, promisorRemotes, type Repository } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import type { Connection } from "../client/connection.js";
import { fetchObjects } from "../client/fetch.js";
import { deepens } from "../client/wish.js";
import { addToFetchHead, clearFetchHead, mergesFirst } from "../fetching/fetch-head.js";
import { followRemoteHead } from "../fetching/follow-head.js";
import { expandFilter, registerPromisor } from "../fetching/limits.js";
import { configuredStyle, fetchReport } from "../fetching/report.js";
import { refuseCheckedOut, storeOutcomes } from "../fetching/store.js";
import { judgeFetched, pruned } from "../fetching/verdict.js";
import {
	activeRefspecs,
	followsTags,
	prefixesFor,
	type Selection,
	selectRefs,
	tagsToFollow,
	type Wanted,
} from "../fetching/wanted.js";
import type { RemoteRef } from "../protocol/advertisement.js";
import { INFINITE_DEPTH } from "../protocol/capabilities.js";
import { familyOf, showsProgress, withRemote } from "../remotes/contact.js";
import { isExcluded, spellOutTags } from "../remotes/refspec.js";
import { recordUpstream } from "../remotes/settings.js";
import { staleRefs, symrefsTo } from "../remotes/stale.js";
import { historyToFetch, negotiationTips, OPTIONS, selectionOf, wantsPruning } from "./options.js";

type FetchCall = Call<typeof OPTIONS>;
type Request = Omit<Parameters<typeof fetchObjects>[2], "wants">;

/** What has been asked for and has arrived complete, and the tags that have turned out to point into it. */
interface Haul {
	readonly refs: readonly RemoteRef[];
	readonly planned: readonly Wanted[];
	readonly found: readonly Wanted[];
}

function requestOf(call: FetchCall, { remote }: Selection): Request {
	const { repo, options, given } = call;
	const isPromisor = promisorRemotes(repo).includes(remote.name);
	const inherits = isPromisor && !given.some((word) => word.kind === "option" && word.option.name === "filter");
	const filter = inherits ? repo.config.string(`remote.${remote.name}.partialCloneFilter`) : options.filter;
	return {
		...historyToFetch(repo, options),
		filter: filter === undefined ? undefined : expandFilter(filter),
		promisor: isPromisor,
		updateShallow: options["update-shallow"],
		refetch: options.refetch,
		keep: options.keep,
		negotiationTips: negotiationTips(repo, remote.name, options),
		progress: showsProgress(options, call),
		quiet: options.quiet,
	};
}

/** As in Git, a depth applies to the refs that have moved, and to all only if none has. */
function wantsOf(repo: Repository, wanted: readonly Wanted[], request: Request): ObjectId[] {
	const hasMoved = ({ id, destination }: Wanted): boolean => !destination || repo.refs.resolve(destination).id !== id;
	const moved = deepens(request) && request.depth !== INFINITE_DEPTH ? wanted.filter(hasMoved) : [];
	return (moved.length > 0 ? moved : wanted).map(({ id }) => id);
}

async function download(
	call: FetchCall,
	connection: Connection,
	selection: Selection,
	request: Request,
): Promise<Haul> {
	const { repo, options, context } = call;
	const prefixes = prefixesFor(selection);
	const refs = prefixes.length > 0 ? (await connection.listRefs(prefixes)).refs : [];
	const includeTags = followsTags(selection);
	const tagsBeside = (wanted: readonly Wanted[]): Wanted[] =>
		tagsToFollow(repo, includeTags ? refs : [], wanted).filter(
			({ name }) => !isExcluded(activeRefspecs(selection), name),
		);
	const obtain = async (wanted: readonly Wanted[], how: Request): Promise<Wanted[]> => {
		if (wanted.length === 0) return [];
		const { refused } = await fetchObjects(connection, repo, { ...how, wants: wantsOf(repo, wanted, how) });
		for (const { name, destination = name } of wanted.filter(({ id }) => refused.has(id)))
			context.notify(`warning: rejected ${destination} because shallow roots are not allowed to be updated`);
		return wanted.filter(({ id }) => !refused.has(id));
	};

	const selected = selectRefs(repo, refs, selection);
	if (!options["update-head-ok"])
		refuseCheckedOut(
			repo,
			selected.map(({ destination }) => destination),
		);
	if (request.filter !== undefined) registerPromisor(repo, selection.remote.name, request.filter);
	const wanted = [...selected, ...tagsBeside(selected)];
	const planned = await obtain(wanted, { ...request, includeTags });
	const { filter, promisor, progress, quiet } = request;
	const tips = planned.map(({ id }) => id);
	const found = await obtain(tagsBeside(wanted), { filter, promisor, progress, quiet, negotiationTips: tips });
	return { refs, planned, found };
}

function store(call: FetchCall, selection: Selection, { refs, planned, found }: Haul): number {
	const { repo, options, context, stdout } = call;
	const { remote } = selection;
	const { quiet = false, atomic = false, "dry-run": dryRun = false } = options;
	const style = options.porcelain ? "porcelain" : configuredStyle(repo);
	const spotsForced = options["show-forced-updates"] ?? repo.config.boolean("fetch.showForcedUpdates") ?? true;
	const rules = { force: options.force ?? false, spotsForced, action: options.action ?? "fetch" };
	const stale = wantsPruning(repo, remote.name, options) ? staleRefs(repo, activeRefspecs(selection), refs) : [];
	if (!options["update-head-ok"])
		refuseCheckedOut(
			repo,
			stale.map(({ name }) => name),
		);
	const dangling = symrefsTo(repo, stale);
	const fetched = [...mergesFirst(repo, planned), ...found];
	const judged = fetched.map((wanted) => judgeFetched(repo, wanted, rules));
	const outcomes = [...stale.map((ref) => pruned(repo, ref)), ...judged];

	const isDone = dryRun ? judged.every(({ flag }) => flag !== "!") : storeOutcomes(repo, remote.name, outcomes, atomic);
	const writesFetchHead = options["write-fetch-head"] !== false;
	if (writesFetchHead && !dryRun && (isDone || !atomic)) addToFetchHead(repo, remote.urls[0], fetched);
	if (options["set-upstream"] && isDone && !dryRun) setUpstream(repo, remote.name, planned);
	const followsHead = selection.refspecs.length === 0 && !dryRun && !options.prefetch && (isDone || !atomic);
	const remark = followsHead ? followRemoteHead(repo, remote, refs, quiet) : undefined;

	const isShown = ({ flag, to }: (typeof outcomes)[number]): boolean =>
		(flag !== "=" || options.verbose === true) && (to !== "FETCH_HEAD" || writesFetchHead || dryRun);
	const shown = outcomes.filter(({ flag }) => !quiet || flag === "!").filter(isShown);
	const widest = judged.slice(0, planned.length).filter(isShown);
	for (const line of fetchReport(repo, {
		url: remote.urls[0],
		style,
		outcomes: shown,
		planned: widest,
		dangling,
		dryRun,
	}))
		if (style === "porcelain") stdout.line(line);
		else context.notify(line);
	if (remark !== undefined) stdout.line(remark);
	return isDone ? 0 : 1;
}

function setUpstream(repo: Repository, remote: string, fetched: readonly Wanted[]): void {
	const [source, rival] = fetched.filter(({ destination }) => destination === undefined);
	const branch = repo.refs.currentBranch();
	const decline = (why: string): void => repo.context.notify(`warning: ${why}`);
	if (rival) decline("multiple branches detected, incompatible with --set-upstream");
	else if (!source)
		decline("no source branch found;\nyou need to specify exactly one branch with the --set-upstream option");
	else if (branch === undefined) {
		const upstream = `'${source.name.replace(/^refs\/heads\//, "")}' from '${displayUrl(remote)}'`;
		decline(`could not set upstream of HEAD to ${upstream} when it does not point to any branch.`);
	} else if (/^(HEAD$|refs\/heads\/)/.test(source.name)) recordUpstream(repo, branch, remote, source.name);
	else decline(`not setting upstream for ${source.name}, which is not a branch of the remote's own`);
}

/** One command does both halves, because nothing but its connection keeps a repack from the pack between them. */
export const command: Command = defineCommand({
	name: "fetch-refs",
	summary: "Download what refspecs choose from one remote, and then move the local refs",
	usage: ["[<options>] <remote> [<refspec>...]"],
	internal: true,
	streams: true,
	options: OPTIONS,
	async run(call) {
		const { repo, options, operands, stdin } = call;
		const [name, ...words] = operands;
		if (name === undefined) throw badUsage();
		repo.objects.fetchesOnDemand = false;
		const texts = spellOutTags(words);
		if (options.stdin) for await (const line of stdin.records("\n")) texts.push(line);
		const selection = selectionOf(repo, name, texts, options);
		const request = requestOf(call, selection);
		if (!options.porcelain) configuredStyle(repo);
		if (!options.append && !options["dry-run"] && options["write-fetch-head"] !== false) clearFetchHead(repo);
		const contact = {
			program: options["upload-pack"],
			serverOptions: options["server-option"],
			family: familyOf(options),
		};
		return withRemote(call, repo, selection.remote, contact, async (connection) => {
			const haul = await download(call, connection, selection, request);
			await call.pause();
			return store(call, selection, haul);
		});
	},
});
