/**
 * A long-running filter, such as git-lfs, that converts one file after another. Both sides speak in
 * packets: four hexadecimal digits that give the packet's whole length, then its data. `0000` ends a list.
 *
 *     plumb:   command=clean  pathname=big.bin  0000  <content>...  0000
 *     filter:  status=success  0000  <content>...  0000  [status=error]  0000
 */

import { concatBytes, fromLatin1, NO_BYTES, toLatin1 } from "../bytes/bytes.js";
import type { Content } from "../bytes/content.js";
import { PlumbError } from "../errors.js";
import type { Conversation } from "../host/host.js";
import { decodeText, encodeText } from "../text/encoding.js";

export type FilterDirection = "clean" | "smudge";

const MAX_PACKET_DATA = 65516;
const FLUSH = fromLatin1("0000");

function packet(data: Uint8Array): Uint8Array[] {
	return [fromLatin1((data.length + 4).toString(16).padStart(4, "0")), data];
}

export class FilterProcess {
	private readonly conversation: Conversation;
	private readonly abilities = new Set<string>();
	private unread: Uint8Array = NO_BYTES;

	constructor(conversation: Conversation) {
		this.conversation = conversation;
	}

	greet(): void {
		this.sendList(["git-filter-client", "version=2"]);
		const [name, version] = this.readList();
		if (name !== "git-filter-server")
			throw broken(`Unexpected line '${name ?? "<flush packet>"}', expected git-filter-server`);
		if (version !== "version=2") throw broken(`Unexpected line '${version ?? "<flush packet>"}', expected version`);
		// Some filters insist on being offered `delay`. They may use it only for a file marked `can-delay`, and none is.
		this.sendList(["capability=clean", "capability=smudge", "capability=delay"]);
		for (const line of this.readList()) this.abilities.add(line.replace(/^capability=/, ""));
	}

	can(direction: FilterDirection): boolean {
		return this.abilities.has(direction);
	}

	/** Returns nothing if the filter declines the file. Throws if it breaks the protocol. */
	convert(direction: FilterDirection, path: string, content: Content): Uint8Array | undefined {
		this.sendList([`command=${direction}`, `pathname=${path}`]);
		for (const chunk of content.chunks()) {
			for (let at = 0; at < chunk.length; at += MAX_PACKET_DATA) {
				this.conversation.write(concatBytes(packet(chunk.subarray(at, at + MAX_PACKET_DATA))));
			}
		}
		this.conversation.write(FLUSH);
		let status = this.readStatus();
		const result = status === "success" ? concatBytes(this.readPackets()) : undefined;
		if (result) status = this.readStatus() ?? status;
		if (status === "abort") this.abilities.delete(direction);
		else if (status !== "success" && status !== "error") throw broken(`unexpected status '${status ?? ""}'`);
		return status === "success" ? result : undefined;
	}

	close(force = false): void {
		this.conversation.close(force);
	}

	private sendList(lines: readonly string[]): void {
		this.conversation.write(concatBytes([...lines.flatMap((line) => packet(encodeText(`${line}\n`))), FLUSH]));
	}

	private readStatus(): string | undefined {
		return this.readList()
			.findLast((line) => line.startsWith("status="))
			?.slice("status=".length);
	}

	private readList(): string[] {
		return this.readPackets().map((data) => decodeText(data).replace(/\n$/, ""));
	}

	private readPackets(): Uint8Array[] {
		for (const packets: Uint8Array[] = []; ; ) {
			const digits = toLatin1(this.take(4));
			if (digits === "0000") return packets;
			if (!/^(?!000[1-3])[0-9a-f]{4}$/i.test(digits))
				throw broken(`protocol error: bad line length character: ${digits}`);
			packets.push(this.take(Number.parseInt(digits, 16) - 4));
		}
	}

	private take(length: number): Uint8Array {
		while (this.unread.length < length) {
			const more = this.conversation.read();
			if (!more) throw broken("the filter hung up unexpectedly");
			this.unread = concatBytes([this.unread, more]);
		}
		const taken = this.unread.subarray(0, length);
		this.unread = this.unread.subarray(length);
		return taken;
	}
}

function broken(message: string): PlumbError {
	return new PlumbError("PROGRAM_FAILED", message);
}
