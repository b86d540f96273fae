/**
 * A fetch in version 2. Each request stands alone, so it repeats the wants and what is known to be common.
 *
 *     client:  command=fetch  0001  want <id>...  have <id>...  [done]  0000
 *     server:  acknowledgments  ACK <id>...  0000                              and the client asks again, or
 *              [acknowledgments ... ready  0001]  [shallow-info ... 0001]  packfile <side band>  0000
 */

import { DELIMITER, FLUSH, type PacketReader, splitWord, unexpected } from "../protocol/pkt-line.js";
import { dataBand } from "../protocol/sideband.js";
import type { Connection } from "./connection.js";
import type { Negotiator } from "./negotiator.js";
import { type Delivery, limitLines, parseShallowChange, transferOptions, type Wish } from "./wish.js";

export async function askInVersion2(connection: Connection, wish: Wish, negotiator: Negotiator): Promise<Delivery> {
	const wanted = [
		...transferOptions(wish),
		...limitLines(wish, () => connection.advertisement.capabilities.hasFeature("fetch", "shallow")),
		...(wish.deepenRelative ? ["deepen-relative"] : []),
		...wish.wants.map((id) => `want ${id}`),
	];
	for (;;) {
		const batch = negotiator.nextBatch();
		const haves = [...negotiator.common, ...batch].map((id) => `have ${id}`);
		const reader = await connection.command("fetch", [...wanted, ...haves, ...(batch.length > 0 ? [] : ["done"])]);
		if (batch.length === 0 || (await isReady(reader, negotiator))) return readDelivery(connection, reader);
	}
}

async function isReady(reader: PacketReader, negotiator: Negotiator): Promise<boolean> {
	const { lines, end } = await reader.section();
	if (lines[0] !== "acknowledgments") throw unexpected(lines[0] ?? end, "'acknowledgments'");
	for (const line of lines.slice(1)) {
		const [word, id] = splitWord(line);
		if (word === "ACK") negotiator.acknowledge(id);
		else if (line !== "NAK" && line !== "ready") throw unexpected(line, "an acknowledgment");
	}
	const ready = lines.includes("ready");
	if (end !== (ready ? DELIMITER : FLUSH)) throw unexpected(end, ready ? "a packfile after 'ready'" : "a flush packet");
	return ready;
}

async function readDelivery({ format, messages }: Connection, reader: PacketReader): Promise<Delivery> {
	let heading = await reader.line();
	const shallowInfo = heading === "shallow-info" ? await reader.section() : undefined;
	if (shallowInfo) heading = shallowInfo.end === DELIMITER ? await reader.line() : FLUSH;
	if (heading !== "packfile") throw unexpected(heading, "'packfile'");
	const pack = dataBand(reader, (text) => messages.add(text));
	return { ...parseShallowChange(shallowInfo?.lines ?? [], format), pack, isFramed: true };
}
