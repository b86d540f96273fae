/** Which tasks a run of `maintenance` takes on. */

import { UsageError } from "@gitplumb/cli";
import {
	badInput,
	fromHex,
	isGcDue,
	isGeometricRepackDue,
	ownPacks,
	type Repository,
	readCommit,
	readCommitGraph,
} from "@gitplumb/core/internal";
import { expiryOf } from "../reach/recent.js";
import { allowsGraph, commitsOfRefs } from "../store/graph-files.js";
import { FAN_OUT, looseIdsIn } from "../store/inventory.js";
import { isPackingRefsDue } from "../store/ref-packing.js";
import { staleWorktrees } from "./leftovers.js";

const FREQUENCIES = ["hourly", "daily", "weekly"];

type IsDue = (repo: Repository, task: string) => boolean;

/** `maintenance.<task>.auto` is a threshold for what `count` finds, or 0 for never, or negative for always. */
function atThreshold(usual: number, count: (repo: Repository, limit: number) => number): IsDue {
	return (repo, task) => {
		const limit = repo.config.integer(`maintenance.${task}.auto`) ?? usual;
		return limit < 0 || (limit > 0 && count(repo, limit) >= limit);
	};
}

/** In the order in which they run. */
const TASKS: ReadonlyMap<string, IsDue> = new Map<string, IsDue>([
	["prefetch", () => false],
	["loose-objects", atThreshold(100, (repo) => looseIds(repo).length)],
	["incremental-repack", atThreshold(10, (repo) => ownPacks(repo).filter(({ isKept }) => !isKept).length)],
	["geometric-repack", isGeometricRepackDue],
	["gc", isGcDue],
	["commit-graph", atThreshold(100, untabulatedCommits)],
	["pack-refs", (repo) => isPackingRefsDue(repo, { all: true })],
	["reflog-expire", atThreshold(100, expiredLogEntries)],
	["worktree-prune", atThreshold(1, (repo) => staleWorktrees(repo).length)],
	["rerere-gc", atThreshold(1, (repo) => (repo.files.list(repo.gitPath("rr-cache"))?.length ? Infinity : 0))],
]);

/** How often each task runs on a schedule. */
const STRATEGIES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
	none: {},
	gc: { gc: "daily" },
	geometric: {
		"commit-graph": "hourly",
		"geometric-repack": "daily",
		"pack-refs": "daily",
		"reflog-expire": "weekly",
		"worktree-prune": "weekly",
		"rerere-gc": "weekly",
	},
	incremental: {
		prefetch: "hourly",
		"commit-graph": "hourly",
		"loose-objects": "daily",
		"incremental-repack": "daily",
		"pack-refs": "weekly",
	},
};

export interface TaskChoice {
	readonly task?: readonly string[] | undefined;
	readonly auto?: boolean | undefined;
	readonly schedule?: string | undefined;
}

export function chooseTasks(repo: Repository, { task: named = [], auto, schedule }: TaskChoice): string[] {
	const { config } = repo;
	const rank = (frequency = ""): number => FREQUENCIES.indexOf(frequency.toLowerCase());
	if (schedule !== undefined && rank(schedule) < 0) throw badInput(`unrecognized --schedule argument '${schedule}'`);
	if (schedule !== undefined && (auto || named.length > 0))
		throw badInput(`options '${auto ? "--auto" : "--task="}' and '--schedule=' cannot be used together`);
	const chosen = named.map((name) => name.toLowerCase());
	for (const [i, name] of chosen.entries()) {
		if (!TASKS.has(name)) throw new UsageError(`error: '${named[i]}' is not a valid task`, false);
		if (chosen.indexOf(name) < i)
			throw new UsageError(`error: task '${name}' cannot be selected multiple times`, false);
	}
	const strategy = config.string("maintenance.strategy")?.toLowerCase() ?? (schedule ? "none" : "geometric");
	if (!Object.hasOwn(STRATEGIES, strategy)) throw badInput(`unknown maintenance strategy: '${strategy}'`);
	const usual = STRATEGIES[strategy === "incremental" && !schedule ? "gc" : strategy] ?? {};
	const isOn = (task: string): boolean => {
		if (!(config.boolean(`maintenance.${task}.enabled`) ?? task in usual)) return false;
		const own = rank(config.string(`maintenance.${task}.schedule`) ?? usual[task]);
		return !schedule || (own >= 0 && own <= rank(schedule));
	};
	const tasks = chosen.length > 0 ? chosen : [...TASKS.keys()].filter(isOn);
	return tasks.filter((task) => !auto || TASKS.get(task)?.(repo, task));
}

export function looseIds(repo: Repository): string[] {
	return FAN_OUT.flatMap((prefix) => looseIdsIn(repo, repo.gitPath("objects"), prefix));
}

function untabulatedCommits(repo: Repository, limit: number): number {
	if (!allowsGraph(repo)) return 0;
	const graph = readCommitGraph(repo);
	const met = new Set(commitsOfRefs(repo));
	let count = 0;
	for (const id of met) {
		if ((graph?.find(fromHex(id)) ?? -1) >= 0) continue;
		if (++count >= limit) break;
		for (const parent of readCommit(repo, id).parents) met.add(parent);
	}
	return count;
}

function expiredLogEntries(repo: Repository): number {
	const expiry = expiryOf(repo, repo.config.string("gc.reflogExpire") ?? "90.days.ago");
	return repo.refs.readLog("HEAD").filter(({ committer }) => committer.seconds < expiry).length;
}
