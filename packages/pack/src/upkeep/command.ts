/** The steps of `repack`, `gc` and `maintenance` for which Git has no plumbing. */

import { badUsage, type Call, type Command, defineCommand, flag, integer, list, text } from "@gitplumb/cli";
import { badInput, isMaintenanceDue, removeIfPresent, replaceFile, shellQuote } from "@gitplumb/core/internal";
import { type Facts, gcFacts } from "./gc-facts.js";
import { pruneLoneIndexes, pruneRerere, pruneWorktrees } from "./leftovers.js";
import { lockGc, lockMaintenance, unlockGc, unlockMaintenance } from "./locks.js";
import { retirePacks, surveyPacks } from "./packs.js";
import { startSchedule, stopSchedule } from "./schedule.js";
import { chooseTasks, looseIds } from "./tasks.js";

/** As assignments for a shell. A list has an item on each line, and false is the empty string. */
function printFacts({ stdout }: Pick<Call, "stdout">, facts: Facts): void {
	for (const [name, value = false] of Object.entries(facts)) {
		const word =
			typeof value === "object" ? value.join("\n") : value === true ? "yes" : value === false ? "" : `${value}`;
		stdout.line(`${name}=${shellQuote(word)}`);
	}
}

function step(name: string, summary: string, run: Command["run"], usage = ""): Command {
	return defineCommand({ name: `upkeep ${name}`, summary, usage: [usage], internal: true, options: {}, run });
}

const survey = defineCommand({
	name: "upkeep survey",
	summary: "Print which packs a repack replaces, and its settings",
	usage: ["[--all | --geometric=<factor>] [--keep-pack=<name>]..."],
	internal: true,
	options: {
		all: flag("all that are not kept"),
		geometric: integer("factor", "the smallest"),
		"keep-pack": list("name", "but not this one"),
	},
	run(call) {
		const { repo, options } = call;
		const { config } = repo;
		const tuning = { window: "Window", "window-memory": "WindowMemory", depth: "Depth" };
		printFacts(call, {
			...surveyPacks(repo, options.all ? "all" : options.geometric || "none", options["keep-pack"] ?? []),
			pack_dir: repo.gitPath("objects/pack"),
			is_precious: config.boolean("extensions.preciousObjects"),
			uses_offsets: config.boolean("repack.useDeltaBaseOffset") ?? true,
			usual_pack_kept: config.boolean("repack.packKeptObjects"),
			updates_info: config.boolean("repack.updateServerInfo") ?? true,
			cruft_tuning: Object.entries(tuning).flatMap(([option, key]) => {
				const value = config.integer(`repack.cruft${key}`);
				return value === undefined ? [] : `--${option}=${value}`;
			}),
		});
	},
});

const tasks = defineCommand({
	name: "upkeep tasks",
	summary: "Print the tasks that a run of maintenance takes on, and its settings",
	usage: ["[--auto | --schedule=<frequency>] [--task=<task>]..."],
	internal: true,
	options: {
		auto: flag("only those that are due"),
		schedule: text("frequency", "those that are scheduled"),
		task: list("task", "this one"),
	},
	run(call) {
		const { config } = call.repo;
		printFacts(call, {
			tasks: chooseTasks(call.repo, call.options),
			pack_dir: call.repo.gitPath("objects/pack"),
			factor: config.integer("maintenance.geometric-repack.splitFactor") ?? 2,
		});
	},
});

const schedule = defineCommand({
	name: "upkeep schedule",
	summary: "Start or stop the runs of maintenance by the system's scheduler",
	usage: ["(start <scheduler> | stop)"],
	internal: true,
	standalone: true,
	options: {},
	run: ({ context, operands: [action, name = "auto"] }) =>
		action === "start" ? startSchedule(context, name.toLowerCase()) : stopSchedule(context),
});

export const command: Command = defineCommand({
	name: "upkeep",
	summary: "Do a step of repack, gc or maintenance",
	usage: [],
	internal: true,
	options: {},
	subcommands: [
		survey,
		tasks,
		schedule,
		step(
			"retire",
			"Remove the packs of a survey, now that they have been replaced",
			async ({ repo, operands, stdin }) => {
				if (repo.config.boolean("extensions.preciousObjects"))
					throw badInput("cannot delete packs in a precious-objects repo");
				const stamps: string[] = [];
				for await (const line of stdin.records("\n")) stamps.push(line);
				retirePacks(repo, stamps, operands);
			},
			"<replacement>... < <stamps>",
		),
		step(
			"gc-facts",
			"Print the settings of gc",
			(call) => printFacts(call, gcFacts(call.repo, call.operands[0])),
			"[-- <expiry>]",
		),
		step(
			"gc-log",
			"Keep what a gc in the background had to say, for the next one",
			({ repo, operands: [said] }) =>
				said
					? replaceFile(repo.storage, repo.gitPath("gc.log"), `${said}\n`)
					: removeIfPresent(repo.files, repo.gitPath("gc.log")),
			"-- <text>",
		),
		step(
			"lock-gc",
			"Write gc.pid",
			({ repo, operands: [pid = "", force] }) => lockGc(repo, pid, !!force),
			"<pid> [force]",
		),
		step("unlock-gc", "Remove gc.pid", ({ repo, operands: [pid = ""] }) => unlockGc(repo, pid), "<pid>"),
		step("lock", "Take the lock of maintenance, or exit with 1", ({ repo }) => Number(!lockMaintenance(repo))),
		step("unlock", "Give it up", ({ repo }) => unlockMaintenance(repo)),
		step("due", "If automatic maintenance is due, print the option that says where it runs", ({ repo, stdout }) => {
			const { config } = repo;
			const detaches = config.boolean("maintenance.autoDetach") ?? config.boolean("gc.autoDetach") ?? true;
			if (isMaintenanceDue(repo)) stdout.line(detaches ? "--detach" : "--no-detach");
		}),
		step("loose", "List a batch of loose objects", ({ repo, stdout }) => {
			const batch = repo.config.integer("maintenance.loose-objects.batchSize") ?? 50_000;
			for (const id of looseIds(repo).slice(0, batch > 0 ? batch : undefined)) stdout.line(id);
		}),
		step("prune-indexes", "Remove the indexes of packs that are gone", ({ repo }) => pruneLoneIndexes(repo)),
		step("prune-worktrees", "Forget linked worktrees that are long gone", ({ repo }) => pruneWorktrees(repo)),
		step("prune-rerere", "Forget the old conflicts that Git's rerere has recorded", ({ repo }) => pruneRerere(repo)),
	],
	run() {
		throw badUsage();
	},
});
