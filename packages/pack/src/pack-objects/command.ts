import {
	badUsage,
	type Call,
	type Command,
	defineCommand,
	flag,
	integer,
	list,
	optionalText,
	text,
} from "@gitplumb/cli";
import { badInput, type ObjectId, type Progress, progressOn, resolvePath, type Steps } from "@gitplumb/core/internal";
import { parseIndexVersion } from "../format/tables.js";
import { combineFilters, parseFilter } from "../reach/filter.js";
import { Promises } from "../reach/promises.js";
import { expiryOf } from "../reach/recent.js";
import { indexRoots, logRoots, refRoots } from "../reach/roots.js";
import { Inventory } from "../store/inventory.js";
import type { StoredPack } from "../store/stored-pack.js";
import { addTags, type PackRequest, planWalked, select } from "../write/choose.js";
import { Selection } from "../write/items.js";
import { type PackPlan, planSelection } from "../write/plan.js";
import { MAX_DEPTH, type PackingOptions, packSettings, type Reporting } from "../write/settings.js";
import { writeToDisk } from "../write/to-disk.js";
import { loosen } from "./loosen.js";
import { addCruft, addListed, addPacks, addUnwalked, parseRevisions } from "./sources.js";

const options = {
	stdout: flag("write the pack to standard output"),
	revs: flag("read revisions, and pack all that they reach"),
	all: flag("pack what any ref reaches", { final: true }),
	reflog: flag("and what any reflog does", { final: true }),
	"indexed-objects": flag("and what is in any index", { final: true }),
	unpacked: flag("of those, only what is in no pack", { final: true }),
	"include-tag": flag("add the tags that point at what is packed"),
	"stdin-packs": flag("read the names of packs to join, and with ^ of those to leave out"),
	cruft: flag("read the names of packs that stay, and with - of those that go; pack what would be lost"),
	"cruft-expiration": text("time", "but not if it is older than this"),
	"keep-unreachable": flag("add what is packed and not reached"),
	"pack-loose-unreachable": flag("add what is loose and not reached"),
	"unpack-unreachable": optionalText("time", "never", "make what is packed and not reached loose, unless it is older"),
	local: flag("leave out what is borrowed from other repositories"),
	incremental: flag("leave out what is in a pack"),
	"honor-pack-keep": flag("leave out what is in a pack with a .keep file"),
	"keep-pack": list("name", "leave out what is in this pack"),
	"exclude-promisor-objects": flag("leave out what a promisor remote has sent or promised"),
	filter: list("filter", "leave out objects as a partial clone does"),
	missing: text("action", "error, allow-any or allow-promisor"),
	"non-empty": flag("write no pack that would be empty"),
	thin: flag("allow deltas against what the receiver has"),
	shallow: flag("the receiver is a shallow clone"),
	"delta-base-offset": flag("name a delta's base by its offset"),
	window: integer("n", "compare each object with this many others"),
	"window-memory": integer("n", "as long as those take no more bytes than this"),
	depth: integer("n", "allow chains of this many deltas"),
	"reuse-delta": flag("copy existing deltas, as is the default"),
	"reuse-object": flag("copy existing compressed data, as is the default"),
	compression: integer("n", "zlib's level"),
	threads: integer("n", "use at most this many threads"),
	"max-pack-size": integer("n", "split the pack into files of this size"),
	"index-version": text("version[,offset]", "the format of the index"),
	"keep-true-parents": flag("follow the parents that grafts hide, as is always done"),
	promisor: flag("mark the pack as one from a promisor remote", { hidden: true }),
	quiet: flag("show no progress", { short: "q" }),
	progress: flag("show progress, even if not on a terminal"),
	"all-progress": flag("and that of writing to standard output too"),
	"all-progress-implied": flag("the same, if progress is shown at all"),
};

type PackCall = Call<typeof options>;

const WALKING = [
	...["revs", "all", "reflog", "indexed-objects", "thin", "exclude-promisor-objects"],
	...["keep-unreachable", "pack-loose-unreachable", "unpack-unreachable"],
] as (keyof typeof options)[];

export const command: Command = defineCommand({
	name: "pack-objects",
	summary: "Write objects into a pack, most of them as deltas",
	usage: ["--stdout [<options>] < <list>", "[<options>] <base-name> < <list>"],
	streams: true,
	options,
	lacks: [
		...["--delta-islands", "--path-walk", "--name-hash-version", "--sparse", "--uri-protocol"],
		...["--use-bitmap-index", "--write-bitmap-index", "--exclude-promisor-objects-best-effort"],
	],
	deviations: [
		"Its packs hold the same objects as Git's but not the same bytes, so their names differ.",
		"It searches for deltas on one thread, and follows the parents that grafts hide wherever they are present.",
	],
	async run(call) {
		const { repo, options, operands, stdin, stdout, perform } = call;
		const [base] = operands;
		if (operands.length !== (options.stdout ? 0 : 1)) throw badUsage();
		const walks = WALKING.some((name) => options[name]) || Boolean(options.unpacked && !options["stdin-packs"]);
		checkOptions(call, walks);
		const indexVersion =
			options["index-version"] === undefined ? undefined : parseIndexVersion(options["index-version"]);
		const lines: string[] = [];
		for await (const line of stdin.records("\n")) lines.push(line);
		const inventory = new Inventory(repo);
		try {
			const { plan, times } = await perform(prepare(call, inventory, lines, walks));
			if (plan.count === 0 && options["non-empty"]) return;
			if (base === undefined) {
				for (const chunk of plan.chunks()) stdout.write(chunk);
				return;
			}
			const destination = {
				base: resolvePath(call.context.cwd, base),
				maxSize: options["max-pack-size"],
				indexVersion,
				promisor: options.promisor ? "" : undefined,
				mtimeOf: times && ((id: ObjectId) => times.get(id) ?? 0),
			};
			for (const checksum of await perform(writeToDisk(plan, destination))) stdout.line(checksum);
		} finally {
			inventory.close();
		}
	},
});

function checkOptions({ options, context }: PackCall, walks: boolean): void {
	const faults: [found: unknown, message: string][] = [
		[options.stdout && options["max-pack-size"], "--max-pack-size cannot be used to build a pack for transfer"],
		[options.thin && !options.stdout, "--thin cannot be used to build an indexable pack"],
		[options["stdin-packs"] && walks, "cannot use internal rev list with --stdin-packs"],
		[options.cruft && walks, "cannot use internal rev list with --cruft"],
		[options.cruft && options["stdin-packs"], "options '--stdin-packs' and '--cruft' cannot be used together"],
		[options.filter?.length && !walks, "--filter needs revisions to walk"],
		[
			options["keep-unreachable"] && options["unpack-unreachable"],
			"options '--keep-unreachable' and '--unpack-unreachable' cannot be used together",
		],
		[
			!/^(error|allow-any|allow-promisor)$/.test(options.missing ?? "error"),
			`invalid value for '--missing': '${options.missing}'`,
		],
	];
	for (const [found, message] of faults) if (found) throw badInput(message);
	if ((options.depth ?? 0) > MAX_DEPTH)
		context.notify(`warning: delta chain depth ${options.depth} is too deep, forcing ${MAX_DEPTH}`);
}

function progressOf({ given, stderr }: PackCall): Progress | undefined {
	const last = given.findLast((use) => use.kind === "option" && /^(quiet|(all-)?progress)$/.test(use.option.name));
	return progressOn(stderr, last?.kind === "option" ? (last.option.name === "quiet") === last.negated : undefined);
}

function* prepare(
	call: PackCall,
	inventory: Inventory,
	lines: readonly string[],
	walks: boolean,
): Steps<{ plan: PackPlan; times?: Map<ObjectId, number> | undefined }> {
	const { repo, options } = call;
	const packing: PackingOptions & Reporting = {
		window: options.window,
		windowMemory: options["window-memory"],
		depth: options.depth,
		compression: options.compression,
		reuseDeltas: options["reuse-delta"],
		reuseObjects: options["reuse-object"],
		offsetDeltas: options["delta-base-offset"],
		progress: progressOf(call),
		showWriting: options["all-progress"] || options["all-progress-implied"],
	};
	const settings = packSettings(repo.config, packing);
	const isShunned = (pack: StoredPack): unknown =>
		options.incremental ||
		(options.unpacked && walks) ||
		(options["exclude-promisor-objects"] && pack.isPromisor) ||
		(pack.isLocal && ((options["honor-pack-keep"] && pack.isKept) || options["keep-pack"]?.includes(pack.name)));
	const shunned = inventory.packs.filter(isShunned);
	const borrows = options.local && inventory.alternates.length > 0;
	const omits = (id: ObjectId): boolean =>
		shunned.some((pack) => pack.has(id)) || (!!borrows && inventory.isBorrowed(id));
	const selection = new Selection();
	if (walks) return { plan: yield* walkAndPlan(call, inventory, selection, lines, { ...packing, omits }) };
	const expiry = expiryOf(repo, options["cruft-expiration"] ?? "never");
	const times = options.cruft ? yield* addCruft(inventory, selection, lines, expiry, omits) : undefined;
	if (options["stdin-packs"]) yield* addPacks(inventory, selection, lines, options.unpacked ?? false, omits);
	else if (!times) yield* addListed(repo, selection, lines, omits);
	if (options["include-tag"]) yield* addTags(repo, selection);
	if (!options.stdout && selection.externals.length > 0)
		throw badInput("a pack with edges is thin, and cannot be indexed");
	return { plan: yield* planSelection(inventory, selection, settings), times };
}

function* walkAndPlan(
	{ repo, options }: PackCall,
	inventory: Inventory,
	selection: Selection,
	lines: readonly string[],
	rules: Omit<PackRequest, "wants"> & { omits: (id: ObjectId) => boolean },
): Steps<PackPlan> {
	const { wants, haves, shallow } = parseRevisions(repo, lines);
	const promises = new Promises(inventory);
	const trustsPromises = options["exclude-promisor-objects"] || options.missing === "allow-promisor";
	const request: PackRequest = {
		...rules,
		wants: wants.concat(
			options.all ? refRoots(repo) : [],
			options.reflog ? logRoots(repo) : [],
			options["indexed-objects"] ? indexRoots(repo, (id) => inventory.holds(id)) : [],
		),
		haves,
		shallow,
		thin: options.thin,
		includeTags: options["include-tag"],
		filter: options.filter?.length ? options.filter.map(parseFilter).reduce(combineFilters) : undefined,
		mayLack: options.missing === "allow-any" ? () => true : trustsPromises ? promises.covers.bind(promises) : undefined,
	};
	const walk = yield* select(inventory, selection, request);
	const isSafe = (id: ObjectId): boolean => selection.get(id) !== undefined || rules.omits(id);
	const packs = inventory.localPacks;
	const strays = [
		...(options["keep-unreachable"] ? packs.flatMap((pack) => [...pack.objects()].map(({ id }) => id)) : []),
		...(options["pack-loose-unreachable"] ? inventory.looseIds() : []),
	];
	yield* addUnwalked(
		repo,
		selection,
		strays.filter((id) => !isSafe(id)),
	);
	const unpackBefore = options["unpack-unreachable"];
	if (unpackBefore !== undefined) yield* loosen(inventory, packs, isSafe, expiryOf(repo, unpackBefore));
	return yield* planWalked(inventory, selection, walk, request);
}
