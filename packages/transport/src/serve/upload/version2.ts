/**
 * `upload-pack` in version 2: the other half of `client/fetch-v2.ts`. It answers commands until the client has no more.
 *
 *     command=<name>  <capability>...  0001  <argument>...  0000
 */

import type { ObjectId, Repository } from "@gitplumb/core/internal";
import { requireId } from "../../protocol/advertisement.js";
import { agentCapability, Capabilities } from "../../protocol/capabilities.js";
import { DELIMITER, FLUSH, type Packet, printable, splitWord, transportError } from "../../protocol/pkt-line.js";
import { BAND_SIZES } from "../../protocol/sideband.js";
import { cutHistory } from "../../shallow/cut.js";
import { readShallow } from "../../shallow/file.js";
import type { ServeOptions } from "../options.js";
import type { Peer } from "../peer.js";
import { ServedRefs } from "../refs.js";
import { Common } from "./common.js";
import { cutLines, deliverPack, NO_CUT } from "./deliver.js";
import { notOurs, Order } from "./order.js";

const FETCH_FLAGS = /^(done|thin-pack|no-progress|include-tag|ofs-delta|deepen-relative|wait-for-done)$/;

function capabilitiesOf({ config, context, format }: Repository): string[] {
	const features = [
		"shallow wait-for-done",
		...(config.boolean("uploadpack.allowFilter") ? ["filter"] : []),
		...(config.boolean("uploadpack.allowRefInWant") ? ["ref-in-want"] : []),
	];
	return [
		agentCapability(context.env),
		(config.string("lsrefs.unborn") ?? "advertise") === "advertise" ? "ls-refs=unborn" : "ls-refs",
		`fetch=${features.join(" ")}`,
		"server-option",
		`object-format=${format.name}`,
	];
}

function unexpectedLine(line: string): Error {
	return transportError(`unexpected line: '${printable(line)}'`);
}

export async function uploadInVersion2(
	repo: Repository,
	peer: Peer,
	{ advertiseOnly, stateless }: ServeOptions,
): Promise<void> {
	if (advertiseOnly || !stateless) await peer.send(["version 2", ...capabilitiesOf(repo), FLUSH]);
	while (!advertiseOnly && !(await peer.hasEnded())) {
		const { lines, end } = await peer.reader.section();
		if (lines.length === 0 && end === FLUSH) return;
		const command = await peer.refusing(async () => commandIn(repo, lines));
		const { lines: args, end: last } = end === DELIMITER ? await peer.reader.section() : { lines: [], end };
		if (last !== FLUSH) throw transportError(`expected flush after ${command} arguments`);
		await (command === "fetch" ? fetch(repo, peer, args) : peer.send(listRefs(repo, args)));
		if (stateless) return;
	}
}

function commandIn({ format }: Repository, lines: readonly string[]): string {
	const unknown = lines.find((line) => !/^(command|agent|server-option|object-format|session-id)(=|$)/.test(line));
	if (unknown !== undefined) throw transportError(`unknown capability '${printable(unknown)}'`);
	const capabilities = new Capabilities(lines);
	const [command, another] = capabilities.values("command").map(printable);
	if (command === undefined) throw transportError("no command requested");
	if (another !== undefined)
		throw transportError(`command '${another}' requested after already requesting command '${command}'`);
	if (command !== "fetch" && command !== "ls-refs") throw transportError(`invalid command '${command}'`);
	if (capabilities.format !== format)
		throw transportError(`mismatched object format: server ${format.name}; client ${capabilities.format.name}`);
	return command;
}

function listRefs(repo: Repository, args: readonly string[]): Packet[] {
	const stray = args.find((line) => !/^(peel$|symrefs$|unborn$|ref-prefix )/.test(line));
	if (stray !== undefined) throw unexpectedLine(stray);
	const prefixes = args.flatMap((line) => (line.startsWith("ref-prefix ") ? splitWord(line)[1] : []));
	const [peels, symrefs] = [args.includes("peel"), args.includes("symrefs")];
	const refs = new ServedRefs(repo, "uploadpack");
	const lines = refs.list(prefixes).map((ref) => {
		const peeled = peels && refs.peeled(ref).peeled;
		return `${ref.id} ${ref.name}${symrefs && ref.target ? ` symref-target:${ref.target}` : ""}${peeled ? ` peeled:${peeled}` : ""}`;
	});
	const asksForHead = prefixes.length === 0 || prefixes.some((prefix) => "HEAD".startsWith(prefix));
	const mayTell = symrefs && args.includes("unborn") && repo.config.string("lsrefs.unborn") !== "ignore";
	const unborn = asksForHead && mayTell && refs.unbornHead();
	return [...(unborn ? [`unborn HEAD symref-target:${unborn}`] : []), ...lines, FLUSH];
}

async function fetch(repo: Repository, peer: Peer, args: readonly string[]): Promise<void> {
	const order = new Order(repo);
	const { wants, flags } = order;
	const haves = new Set<ObjectId>();
	const wantedRefs: string[] = [];
	await peer.refusing(async () => {
		for (const line of args) {
			const [word, value] = splitWord(line);
			if (word === "have") haves.add(requireId(value, repo.format));
			else if (word === "want-ref" && repo.config.boolean("uploadpack.allowRefInWant")) {
				const id = /^(HEAD$|refs\/)/.test(value) ? order.refs.find(value) : undefined;
				if (!id) throw transportError(`unknown ref ${printable(value)}`);
				wants.add(id);
				wantedRefs.push(`${id} ${value}`);
			} else if (FETCH_FLAGS.test(line)) flags.add(line);
			else if (!order.take(line)) throw unexpectedLine(line);
		}
		for (const id of wants) if (!repo.objects.has(id)) throw notOurs(id);
	});
	if (wants.size === 0 && !flags.has("wait-for-done")) return;
	const common = new Common(repo, wants);
	const acks = [...haves].filter((id) => common.offer(id)).map((id) => `ACK ${id}`);
	if (haves.size > 0 && !flags.has("done")) {
		const isReady = !flags.has("wait-for-done") && common.isEnough();
		await peer.send([
			"acknowledgments",
			...(acks.length > 0 ? acks : ["NAK"]),
			...(isReady ? (["ready", DELIMITER] as const) : ([FLUSH] as const)),
		]);
		if (!isReady) return;
	}
	const cut = order.deepens ? await peer.refusing(() => peer.perform(cutHistory(repo, order))) : NO_CUT;
	const edge = cutLines(
		order.deepens ? cut : { ...cut, shallow: readShallow(repo).filter((id) => !order.shallow.has(id)) },
	);
	const section = (name: string, lines: readonly string[]): Packet[] => [name, ...lines, DELIMITER];
	await peer.send([
		...(order.deepens || order.shallow.size + edge.length > 0 ? section("shallow-info", edge) : []),
		...(wantedRefs.length > 0 ? section("wanted-refs", wantedRefs) : []),
		"packfile",
	]);
	await deliverPack(peer, order, common.ids, cut, BAND_SIZES["side-band-64k"]);
}
