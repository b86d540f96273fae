import { badUsage, type Call, type Command, defineCommand, flag, optionalText } from "@gitplumb/cli";
import { badInput, type ObjectId } from "@gitplumb/core/internal";
import type { Suspect } from "../bisect/halving.js";
import type { CommitFormat } from "../format/commit-format.js";
import { commitFormatOf, formatOptions } from "../format/options.js";
import { Margin } from "../graph/margin.js";
import { Listing } from "../listing.js";
import { readSelection } from "../walk/arguments.js";
import { Mark } from "../walk/marks.js";
import { type ListedObject, ObjectWalk } from "../walk/objects.js";
import { WALK_LACKS, walkOptions, walkSettingsOf } from "../walk/options.js";
import { Search, searchOptions } from "../walk/search.js";
import type { Visit } from "../walk/settings.js";
import { bisectOptions, halve } from "./bisect.js";
import { printWholeHistory } from "./whole-history.js";

const final = { final: true };

const options = {
	...walkOptions,
	...searchOptions,
	...formatOptions,
	...bisectOptions,
	count: flag("print only how many there are", final),
	quiet: flag("print nothing, and fail if an object is missing", final),
	"disk-usage": optionalText("human", "", "print only how many bytes they take on disk", final),
	header: flag("print each commit in the raw format, and a NUL after it", final),
	"commit-header": flag("put a line with the id before the text of --format"),
	timestamp: flag("put the committer's time before each id", final),
	objects: flag("also list the tags, trees and blobs that the commits need", final),
	"objects-edge": flag("the same, with the excluded parents after a -", final),
	"object-names": flag("give each object's path after its id"),
	"in-commit-order": flag("list objects right after the commit that first has them", final),
	z: flag("end fields with NUL, and name all but the id"),
};

const PLAIN_OPTIONS = new Set(["count", "all", "branches", "tags", "remotes"]);

type ListCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "rev-list",
	summary: "List commits, newest first",
	usage: ["[<options>] <revision>... [[--] <path>...]"],
	options,
	parsing: "whole names",
	lacks: [
		...WALK_LACKS,
		..."--filter --filter-print-omitted --filter-provided-objects --missing".split(" "),
		..."--exclude-promisor-objects --indexed-objects --objects-edge-aggressive --use-bitmap-index --progress".split(
			" ",
		),
		"--show-signature",
	],
	streams: true,
	async run(call) {
		const { options, given, stdout } = call;
		const selection = await readSelection(call);
		if (!selection.isChosen && !options.stdin) throw badUsage();
		const bisects = options.bisect || options["bisect-all"] || options["bisect-vars"];
		const settings = { ...walkSettingsOf(call, selection), bisects };
		const isPlain =
			!settings.paths && given.every((word) => word.kind !== "option" || PLAIN_OPTIONS.has(word.option.name));
		if (isPlain && printWholeHistory(call.repo, settings.tips, options.count ?? false, stdout)) return;
		const format = commitFormatOf(call, { format: "raw", isPorcelain: false });
		const listing = new Listing(call, settings, new Search(call), format, hasFormat(call) || Boolean(options.header));
		if (bisects) return printHalving(call, listing, format);
		const objects = options.objects || options["objects-edge"] ? new ObjectWalk(listing.walk) : undefined;
		const items = itemsOf(listing, objects, options["in-commit-order"] ?? false);
		if (options["disk-usage"] !== undefined) stdout.line(diskUsage(call, items));
		else if (options.count) stdout.line(counts(call, items).join("\t"));
		else {
			const showCommit = commitPrinter(call, listing, format);
			if (options["objects-edge"]) for (const { id } of objects?.edge ?? []) stdout.line(`-${id}`);
			for (const item of items)
				if (!options.quiet) stdout.write("node" in item ? showCommit(item) : objectLine(call, item));
		}
		return 0;
	},
});

function printHalving(call: ListCall, listing: Listing, format: CommitFormat): number {
	const { options, stdout } = call;
	const { listed, variables } = halve(listing.walk, options);
	const showCommit = commitPrinter(call, listing, format);
	const noteOf = ({ node, worth }: Suspect): string => {
		const refs = format.decorations.of(node.id);
		return refs === "" ? ` (dist=${worth})` : `${refs.slice(0, -1)}, dist=${worth})`;
	};
	if (options.count) stdout.line(`${listed.length}`);
	else if (!options.quiet)
		for (const suspect of listed) stdout.write(showCommit(suspect, options["bisect-all"] ? noteOf(suspect) : ""));
	for (const line of variables) stdout.line(line);
	return options["bisect-vars"] && variables.length === 0 ? 1 : 0;
}

type Item = Visit | ListedObject;

function* itemsOf(listing: Listing, objects: ObjectWalk | undefined, isInterleaved: boolean): Iterable<Item> {
	const waiting: Visit[] = [];
	let named = objects?.named() ?? [];
	for (const visit of listing) {
		yield visit;
		if (!objects) continue;
		if (isInterleaved) {
			yield* named;
			named = [];
			yield* objects.of(visit.node);
		} else waiting.push(visit);
	}
	yield* named;
	for (const { node } of waiting) yield* objects?.of(node) ?? [];
}

function counts({ options }: ListCall, items: Iterable<Item>): number[] {
	const [marksSides, marksEqual] = [options["left-right"], options["cherry-mark"] || options.cherry];
	if ((options.objects || options["objects-edge"]) && (marksSides || marksEqual))
		throw badInput("marked counting and '--objects' cannot be used together");
	const tally = { left: 0, right: 0, equal: 0 };
	for (const item of items) {
		const marks = "node" in item ? item.node.marks : 0;
		tally[marks & Mark.equivalent ? "equal" : marks & Mark.left ? "left" : "right"]++;
	}
	return [
		...(marksSides ? [tally.left, tally.right] : [tally.left + tally.right]),
		...(marksEqual ? [tally.equal] : []),
	];
}

function diskUsage({ repo, options }: ListCall, items: Iterable<Item>): string {
	const form = options["disk-usage"];
	if (form && form !== "human")
		throw badInput(`invalid value for '--disk-usage=<format>': '${form}', the only allowed format is 'human'`);
	let bytes = 0;
	for (const item of items) bytes += repo.objects.footprint("node" in item ? item.node.id : item.id)?.diskSize ?? 0;
	if (!form) return `${bytes}`;
	const power = [3, 2, 1].find((exponent) => bytes > 1024 ** exponent);
	if (power === undefined) return `${bytes} byte${bytes === 1 ? "" : "s"}`;
	return `${(bytes / 1024 ** power).toFixed(2)} ${"KMG"[power - 1]}iB`;
}

function objectLine({ options }: ListCall, { id, name }: ListedObject): string {
	const isNamed = options["object-names"] ?? true;
	if (options.z) return `${id}\0${isNamed && name ? `path=${name}\0` : ""}`;
	return isNamed ? `${id} ${name.split("\n", 1)[0]}\n` : `${id}\n`;
}

function hasFormat({ options }: Pick<ListCall, "options">): boolean {
	return Boolean(options.oneline) || (options.pretty ?? options.format) !== undefined;
}

function commitPrinter(
	{ options }: ListCall,
	listing: Listing,
	format: CommitFormat,
): (visit: Visit, note?: string) => string | Uint8Array {
	const { spec, abbreviates } = format.settings;
	const isFormatted = hasFormat({ options });
	const hasText = isFormatted || options.header;
	const { graph, timestamp, parents, children, z } = options;
	if (
		z &&
		(hasText || graph || timestamp || options["left-right"] || options["cherry-mark"] || options["objects-edge"])
	)
		throw badInput("-z option used with unsupported option");
	const isOneLine = spec.name === "oneline";
	const hasIdLine = spec.name !== "user" || options["commit-header"] !== false;
	const margin = new Margin(listing.graph);
	const spell = (id: ObjectId): string => (abbreviates ? format.style.short(id) : id);
	return (visit, note = "") => {
		const { node } = visit;
		let line = margin.opening() + (timestamp ? `${node.time} ` : "");
		if (hasIdLine)
			line += (isFormatted && !isOneLine ? "commit " : "") + (graph || z ? "" : listing.markOf(node)) + spell(node.id);
		if (parents || children)
			for (const { id } of parents ? node.parents : listing.walk.childrenOf(node)) line += ` ${id}`;
		line += note;
		if (z) return `${line}\0${node.marks & Mark.boundary ? "boundary=yes\0" : ""}`;
		const text = hasText ? format.text(listing.describe(visit)) : "";
		if (isOneLine) return format.encode(`${line} ${margin.beside(text)}\n`);
		if (text === "") return hasIdLine ? line + margin.beside("\n") : line;
		line += (hasIdLine ? "\n" : "") + margin.next() + margin.beside(text);
		return format.encode(line + (text.endsWith("\n") ? margin.padding() : "") + (isFormatted ? "\n" : "\0"));
	};
}
