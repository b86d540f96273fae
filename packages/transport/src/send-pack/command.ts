import { badUsage, type Command, defineCommand, flag, list, text } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { callerOf } from "../client/call.js";
import { updateTracking } from "../pushing/aftermath.js";
import { parseLease } from "../pushing/lease.js";
import { pushReport } from "../pushing/report.js";
import { readRemote } from "../remotes/remote.js";
import { sendRefs } from "./send.js";

const BAD_REFSPEC_STATUS = 255;

export const command: Command = defineCommand({
	name: "send-pack",
	summary: "Push refs to another repository, without the settings and the hook of push",
	usage: ["[<options>] <repository> [--all | --mirror | <refspec>...]"],
	streams: true,
	lacks: ["--signed", "--stateless-rpc", "--helper-status"],
	deviations: ["It speaks HTTP too."],
	options: {
		all: flag("push every branch"),
		mirror: flag("push every ref, and delete the other side's others"),
		stdin: flag("read further refspecs from standard input, one to a line"),
		force: flag("let the other side lose commits", { short: "f" }),
		"force-with-lease": {
			...list("ref>[:<expected", "overwrite a ref only if it still holds that"),
			takes: "optional value",
			read: ({ value = "", negated }, earlier: string[] = []) => (negated ? [] : [...earlier, value]),
		},
		"force-if-includes": flag("and only if the local branch has once had that commit"),
		atomic: flag("change all refs or none"),
		"dry-run": flag("send nothing", { short: "n" }),
		thin: flag("send deltas against objects that the other side has"),
		"push-option": list("text", "pass this to the other side's hooks"),
		remote: text("name", "move this remote's remote-tracking branches too"),
		verbose: flag("list the refs that are up to date too", { short: "v" }),
		quiet: flag("ask the other side for no progress", { short: "q" }),
		progress: flag("show progress even if standard error is no terminal"),
		"receive-pack": text("program", "what to run on the other side"),
		exec: text("program", "the same as --receive-pack"),
	},
	async run(call) {
		const { repo, options, stdin, stderr, context } = call;
		const [url, ...refspecs] = call.operands;
		if (options.stdin) for await (const line of stdin.records("\n")) refspecs.push(line);
		if (url === undefined || [options.all, options.mirror, refspecs.length > 0].filter(Boolean).length > 1)
			throw badUsage();
		const remote = options.remote === undefined ? undefined : readRemote(repo.config, options.remote);
		if (remote && !remote.urls.includes(url)) throw badInput(`the destination is not a URL of ${options.remote}`);
		const sent = await sendRefs(callerOf(call), repo, url, refspecs, {
			...options,
			remote,
			leases: options["force-with-lease"]?.map((lease) => parseLease(repo, lease)),
			ifIncludes: options["force-if-includes"],
			dryRun: options["dry-run"],
			thin: options.thin ?? false,
			options: options["push-option"],
			progress: options.progress ?? (!options.quiet && stderr.isTerminal),
			program: options["receive-pack"] ?? options.exec,
		});
		if (!sent) return BAD_REFSPEC_STATUS;
		if (remote && !options["dry-run"]) updateTracking(repo, remote, sent.pushes);
		for (const line of pushReport(repo, url, sent.pushes, options)) context.notify(line);
		if (sent.pushes.length === 0) context.notify("No refs in common and none specified; doing nothing.");
		else if (sent.pushes.every(({ state }) => state === "up to date")) context.notify("Everything up-to-date");
		return sent.succeeded ? 0 : 1;
	},
});
