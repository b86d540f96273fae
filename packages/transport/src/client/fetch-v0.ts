/**
 * A fetch in versions 0 and 1. Over HTTP each request repeats the wants and what is known to be common.
 *
 *     client:  want <id> <capability>...  want <id>...  [deepen <n>]  0000
 *     server:  [shallow <id>...  0000]
 *     client:  have <id>...  0000          server:  ACK <id> common...  NAK          as often as it helps
 *     client:  done                        server:  ACK <id> or NAK, and the pack
 */

import { FLUSH, type Packet, type PacketReader, transportError, unexpected } from "../protocol/pkt-line.js";
import { dataBand } from "../protocol/sideband.js";
import type { ShallowChange } from "../shallow/file.js";
import type { Connection } from "./connection.js";
import type { Negotiator } from "./negotiator.js";
import { type Delivery, deepens, limitLines, parseShallowChange, transferOptions, type Wish } from "./wish.js";

export async function askInVersion0(connection: Connection, wish: Wish, negotiator: Negotiator): Promise<Delivery> {
	const can = (capability: string): boolean => connection.can(capability);
	const { isStateless, format, messages } = connection;
	const band = ["side-band-64k", "side-band"].find(can);
	const acks = ["multi_ack_detailed", "multi_ack"].find(can);
	const further = [
		wish.deepenRelative ? "deepen-relative" : "",
		"deepen-since",
		"deepen-not",
		wish.filter ? "filter" : "",
	];
	const chosen = [acks, band, ...transferOptions(wish), ...further].filter((word) => word && can(word));
	const [first, ...others] = wish.wants.map((id) => `want ${id}`);
	const opening: Packet[] = [
		[first, ...chosen, ...connection.introduction()].join(" "),
		...others,
		...limitLines(wish, can),
		FLUSH,
	];
	checkWants(connection, wish);

	let change: ShallowChange | undefined;
	const send = async (packets: readonly Packet[]): Promise<PacketReader> => {
		if (change && !isStateless) return connection.send(packets);
		const known = [...negotiator.common].map((id) => `have ${id}`);
		const reader = await connection.send([...opening, ...known, ...packets]);
		change = parseShallowChange(deepens(wish) ? await reader.list() : [], format);
		return reader;
	};
	// A server that keeps state answers the opening before it reads on, and that answer may be long.
	if (!isStateless) await send([]);
	for (let batch = negotiator.nextBatch(); batch.length > 0; batch = negotiator.nextBatch())
		if (await isReady(await send([...batch.map((id) => `have ${id}`), FLUSH]), negotiator)) break;
	const reader = await send(["done"]);
	while (/^.{4}(ACK|NAK|ERR)$/s.test(await reader.peek(7))) await reader.line();
	return {
		shallow: [...connection.advertisement.shallow, ...(change?.shallow ?? [])],
		unshallow: change?.unshallow ?? [],
		pack: band ? dataBand(reader, (text) => messages.add(text)) : () => reader.raw(),
		isFramed: band !== undefined,
	};
}

/** Whether the server lets a client ask for that object. */
export function mayWant(connection: Connection, id: string): boolean {
	const takesAny = ["allow-tip-sha1-in-want", "allow-reachable-sha1-in-want"].some((word) => connection.can(word));
	return connection.version === 2 || takesAny || connection.listed.has(id);
}

function checkWants(connection: Connection, { wants }: Wish): void {
	const id = wants.find((want) => !mayWant(connection, want));
	if (id) throw transportError(`Server does not allow request for unadvertised object ${id}`);
}

async function isReady(reader: PacketReader, negotiator: Negotiator): Promise<boolean> {
	for (let ready = false; ; ) {
		const line = await reader.line();
		if (line === "NAK") return ready;
		const [, id, status] = /^ACK (\w+)(?: (common|continue|ready))?$/.exec(`${line}`) ?? [];
		if (id === undefined) throw unexpected(line, "ACK or NAK");
		// "ready" may name a commit that the server lacks.
		if (status === "ready") ready = true;
		else negotiator.acknowledge(id);
		// Without multi_ack, the first commit in common ends the search.
		if (status === undefined) return true;
	}
}
