import { badUsage, type Call, type Command, defineCommand, fail, flag, list, type Option, text } from "@gitplumb/cli";
import { badInput, callHooks, encodeText, findHooks, type Repository } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import type { Connection } from "../client/connection.js";
import { setUpstreams, updateTracking } from "../pushing/aftermath.js";
import { parseLease } from "../pushing/lease.js";
import { matchPush, type Push } from "../pushing/match.js";
import { adviseOnRejections, pushReport } from "../pushing/report.js";
import { hasFailed, sendPushes } from "../pushing/send.js";
import { judgePushes } from "../pushing/verdict.js";
import { familyOf, showsProgress, TRANSFER_OPTIONS, withRemote } from "../remotes/contact.js";
import { type Remote, readRemote, valuesSinceReset } from "../remotes/remote.js";
import { refspecsToPush } from "./refspecs.js";

const leaseOption: Option<string[]> = {
	help: "overwrite a ref only if it still holds that, or what its remote-tracking branch holds",
	hint: "ref>[:<expected",
	takes: "optional value",
	read: ({ value = "", negated }, earlier = []) => (negated ? [] : [...earlier, value]),
};

const OPTIONS = {
	...TRANSFER_OPTIONS,
	all: flag("push every branch"),
	mirror: flag("push every ref by force, and delete the remote's others"),
	tags: flag("push every tag too"),
	delete: flag("delete the refs that are named"),
	prune: flag("delete the remote's refs that a refspec covers and that are not here"),
	"follow-tags": flag("push the annotated tags on what is pushed"),
	force: flag("let the remote lose commits"),
	"force-with-lease": leaseOption,
	"force-if-includes": flag("and only if the local branch has once had that commit"),
	atomic: flag("change all refs or none"),
	"set-upstream": flag("make each pushed branch the upstream of its source"),
	"dry-run": flag("send nothing"),
	porcelain: flag("report for programs"),
	verify: flag("run the pre-push hook, as is the default"),
	thin: flag("send deltas against what the remote has, as is the default"),
	"push-option": list("text", "pass this to the remote's hooks"),
	"receive-pack": text("program", "what to run at the remote"),
};

/** The hook hears of all that is not up to date or turned down for what it would overwrite. */
function prePushAgrees(repo: Repository, remote: Remote, url: string, pushes: readonly Push[]): boolean {
	const input = (): string =>
		pushes
			.filter(({ state, reason }) => state === "pending" || /^(already|fetch|needs) /.test(reason ?? ""))
			.map(({ source = "(delete)", newId, name, oldId }) => `${source} ${newId} ${name} ${oldId}\n`)
			.join("");
	return (
		callHooks(repo.context, findHooks(repo, "pre-push"), [remote.name, url], () => encodeText(input()), "inherit") === 0
	);
}

async function pushTo(call: Call<typeof OPTIONS>, remote: Remote, url: string): Promise<boolean> {
	const { repo, options, operands, context, stdout } = call;
	const { config } = repo;
	const { quiet, verbose, porcelain, "dry-run": dryRun = false } = options;
	const mirror = options.mirror || remote.mirror;
	const refspecs = refspecsToPush(repo, remote, operands.slice(1), { ...options, mirror });
	const leases = options["force-with-lease"]?.map((lease) => parseLease(repo, lease));
	const followTags = options["follow-tags"] ?? config.boolean("push.followTags");
	const ifIncludes = options["force-if-includes"] ?? config.boolean("push.useForceIfIncludes");
	const pushOptions = options["push-option"] ?? valuesSinceReset(config, "push.pushOption");
	if (pushOptions.some((option) => option.includes("\n")))
		throw badInput("push options must not have new line characters");

	let pushes: Push[] = [];
	const exchange = async (connection: Connection): Promise<boolean | "given up"> => {
		const { refs } = await connection.listRefs();
		// What the remote has and this repository lacks is a reason to refuse, not to go and fetch it.
		repo.objects.fetchesOnDemand = false;
		const matched = matchPush(repo, refs, refspecs, { ...options, mirror, followTags });
		if (!matched) return "given up";
		pushes = matched;
		judgePushes(repo, pushes, { force: options.force || mirror, leases, remote, ifIncludes });
		if (options.verify !== false && !prePushAgrees(repo, remote, url, pushes)) return "given up";
		if (refs.length + pushes.length === 0) {
			context.notify("No refs in common and none specified; doing nothing.\nPerhaps you should specify a branch.");
			return "given up";
		}
		repo.objects.fetchesOnDemand = true;
		const progress = showsProgress(options, call);
		return sendPushes(connection, repo, pushes, { ...options, options: pushOptions, progress, dryRun });
	};
	if (verbose) context.notify(`Pushing to ${displayUrl(url)}`);
	const contact = { pushUrl: url, program: options["receive-pack"], family: familyOf(options) };
	const outcome = await withRemote(call, repo, remote, contact, exchange);

	if (outcome !== "given up") {
		// Nothing is printed until the repository knows, since a closed pipe would end this halfway.
		const tracked = dryRun ? [] : updateTracking(repo, remote, pushes);
		const upstreams = options["set-upstream"] ? setUpstreams(repo, remote, pushes, dryRun) : [];
		for (const line of quiet && !pushes.some(hasFailed) ? [] : pushReport(repo, url, pushes, options))
			if (porcelain) stdout.line(line);
			else context.notify(line);
		for (const line of quiet ? [] : upstreams) stdout.line(line);
		if (porcelain) stdout.line("Done");
		stdout.flush();
		for (const name of verbose ? tracked : []) context.notify(`updating local tracking ref '${name}'`);
		if (outcome && !quiet && !porcelain && pushes.every(({ state }) => state === "up to date"))
			context.notify("Everything up-to-date");
	}
	if (outcome === true) return true;
	fail(context, `failed to push some refs to '${displayUrl(url)}'`);
	if (outcome === false) adviseOnRejections(repo, pushes);
	return false;
}

export const command: Command = defineCommand({
	name: "push-refs",
	summary: "Match refspecs against a remote's refs, send what is allowed, and report on each",
	usage: ["[<options>] <remote> [<refspec>...]"],
	internal: true,
	streams: true,
	options: OPTIONS,
	async run(call) {
		const [name] = call.operands;
		if (name === undefined) throw badUsage();
		const remote = readRemote(call.repo.config, name);
		let status = 0;
		for (const url of remote.pushUrls) if (!(await pushTo(call, remote, url))) status = 1;
		return status;
	},
});
