/** The subcommands that change reflogs. */

import {
	badUsage,
	type Call,
	type Command,
	defineCommand,
	fail,
	flag,
	statusOf,
	text,
	UsageError,
} from "@gitplumb/cli";
import { badInput, clockOf, parseExpiry, type Refs } from "@gitplumb/core/internal";
import { Expiry } from "./expiry.js";
import { writeReflogEntry } from "./index.js";
import { allLogs, findEntry, requireLog } from "./logs.js";
import { type Policy, pruneLog } from "./prune.js";

/** Git's status when it goes on after an error with one of several logs. */
const PARTLY_FAILED = 255;

const pruning = {
	"dry-run": flag("only say what would go", { short: "n" }),
	rewrite: flag("let each entry that stays begin where the one before it ended"),
	updateref: flag("point the ref at the newest entry that stays"),
	verbose: flag("say what happens to each entry"),
};

const choosing = {
	all: flag("take every reflog"),
	"single-worktree": flag("with --all, leave other worktrees alone"),
};

function prune(
	{ repo, options, stdout }: Pick<Call<typeof pruning>, "repo" | "options" | "stdout">,
	refs: Refs,
	name: string,
	policy: Policy,
): void {
	const verdicts = pruneLog(repo, refs, name, policy, {
		...options,
		dryRun: options["dry-run"],
		updateRef: options.updateref,
	});
	if (!options.verbose) return;
	for (const { entry, pruned } of verdicts)
		stdout.line(`${!pruned ? "keep" : options["dry-run"] ? "would prune" : "prune"} ${entry.message}`);
}

/** Does every job, even after one has failed, and lets a signal through between them. */
async function each(
	{ context, pause }: Pick<Call, "context" | "pause">,
	jobs: readonly (() => void)[],
): Promise<number> {
	let status = 0;
	for (const job of jobs) {
		status |= statusOf(context, job, PARTLY_FAILED);
		await pause();
	}
	return status;
}

export const expire: Command = defineCommand({
	name: "reflog expire",
	summary: "Drop old entries",
	deviations: ["With --dry-run and --verbose it says `would prune`, as Git 2.39 does; Git 2.55 says `prune`."],
	usage: ["[--expire=<time>] [--expire-unreachable=<time>] [<options>] (--all | <ref>...)"],
	options: {
		...pruning,
		expire: text("time", "drop entries older than this", { final: true }),
		"expire-unreachable": text("time", "the same for entries that the ref no longer reaches", { final: true }),
		"stale-fix": flag("drop entries whose commits have lost objects"),
		...choosing,
	},
	run(call) {
		const { repo, options, operands } = call;
		const timeOf = (name: "expire" | "expire-unreachable"): number | undefined => {
			const typed = options[name];
			const time = typed === undefined ? undefined : parseExpiry(typed, clockOf(repo.context));
			if (typed !== undefined && time === undefined)
				throw badInput(`invalid timestamp '${typed}' given to '--${name}'`);
			return time;
		};
		const expiry = new Expiry(repo, {
			expire: timeOf("expire"),
			expireUnreachable: timeOf("expire-unreachable"),
			staleFix: options["stale-fix"],
		});
		const all = options.all ? allLogs(repo, options["single-worktree"] ?? false) : [];
		const expireNamed = (typed: string): void => {
			const name = requireLog(repo, typed);
			prune(call, repo.refs, name, expiry.policyFor(repo.refs, name));
		};
		return each(call, [
			...all.map(
				({ refs, name, fullName }) =>
					() =>
						prune(call, refs, name, expiry.policyFor(refs, name, fullName)),
			),
			...operands.map((typed) => () => expireNamed(typed)),
		]);
	},
});

export const deleteEntries: Command = defineCommand({
	name: "reflog delete",
	summary: "Drop single entries",
	usage: ["[<options>] <ref>@{<specifier>}..."],
	options: pruning,
	run(call) {
		const { repo, operands } = call;
		if (operands.length === 0) return fail(call.context, "no reflog specified to delete", PARTLY_FAILED);
		const deleteOne = (typed: string): void => {
			const { log, policy } = findEntry(repo, typed);
			prune(call, repo.refs, log, policy);
		};
		return each(
			call,
			operands.map((typed) => () => deleteOne(typed)),
		);
	},
});

export const drop: Command = defineCommand({
	name: "reflog drop",
	summary: "Remove whole reflogs",
	usage: ["(--all [--single-worktree] | <ref>...)"],
	options: choosing,
	run(call) {
		const { repo, options, operands } = call;
		if (options.all && operands.length > 0) throw new UsageError("usage: references specified along with --all", false);
		const all = options.all ? allLogs(repo, options["single-worktree"] ?? false) : [];
		return each(call, [
			...all.map(
				({ refs, name }) =>
					() =>
						refs.store.deleteLog(name),
			),
			...operands.map((typed) => () => repo.refs.store.deleteLog(requireLog(repo, typed))),
		]);
	},
});

export const write: Command = defineCommand({
	name: "reflog write",
	summary: "Add an entry without moving the ref",
	usage: ["<ref> <old-id> <new-id> <message>"],
	options: {},
	run({ repo, operands }) {
		if (operands.length !== 4) throw badUsage();
		const [ref, oldId, newId, message] = operands as [string, string, string, string];
		writeReflogEntry(repo, ref, { oldId, newId, message });
	},
});
