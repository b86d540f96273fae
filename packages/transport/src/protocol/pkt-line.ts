/**
 * Everything but a bare pack travels in packets. Four hexadecimal digits give a packet's length, themselves included.
 *
 *     0009done\n     a line
 *     0000           flush: the end of a list or a message
 *     0001           delimiter: the end of a section, in version 2
 */

import {
	concatBytes,
	decodeText,
	fromLatin1,
	NO_BYTES,
	PlumbError,
	quotePath,
	type Receive,
	toBytes,
	toLatin1,
} from "@gitplumb/core/internal";

export const MAX_PACKET_DATA = 65516;
export const FLUSH = 0;
export const DELIMITER = 1;

export type Mark = typeof FLUSH | typeof DELIMITER;

/** Text gets a newline, and bytes go as they are. */
export type Packet = string | Uint8Array | Mark;

export function transportError(message: string, details?: readonly string[]): PlumbError {
	return new PlumbError("TRANSPORT", message, details);
}

/** The other side's text, made harmless for a message. */
export function printable(text: string): string {
	return text.replace(/[^ -~\n\t\u00a0-\uffff]/g, (character) => quotePath(character).slice(1, -1));
}

export function unexpected(found: string | Mark, wanted: string): PlumbError {
	const shown = typeof found === "string" ? `'${printable(found)}'` : `a ${found === FLUSH ? "flush" : "delim"} packet`;
	return transportError(`protocol error: expected ${wanted}, got ${shown}`);
}

export const HUNG_UP = "the remote end hung up unexpectedly";

export function lengthDigits(length: number): Uint8Array {
	return fromLatin1(length.toString(16).padStart(4, "0"));
}

export function encodePackets(packets: readonly Packet[]): Uint8Array {
	return concatBytes(
		packets.flatMap((packet) => {
			if (typeof packet === "number") return lengthDigits(packet);
			const data = toBytes(typeof packet === "string" ? `${packet}\n` : packet);
			if (data.length > MAX_PACKET_DATA) throw transportError("protocol error: impossibly long line");
			return [lengthDigits(data.length + 4), data];
		}),
	);
}

/** The first word of a line, and all that follows its space. */
export function splitWord(line: string, separator = " "): [word: string, rest: string] {
	const at = line.indexOf(separator);
	return at < 0 ? [line, ""] : [line.slice(0, at), line.slice(at + 1)];
}

export class PacketReader {
	onPacket: ((packet: Uint8Array | Mark) => void) | undefined;
	private readonly receive: Receive;
	private unread: Uint8Array = NO_BYTES;

	constructor(receive: Receive) {
		this.receive = receive;
	}

	/** The next few bytes, which stay unread. There are fewer only at the end. */
	async peek(length: number): Promise<string> {
		await this.gather(length);
		return toLatin1(this.unread.subarray(0, length));
	}

	async packet(): Promise<Uint8Array | Mark> {
		const digits = toLatin1(this.unread.length >= 4 ? this.take(4) : await this.require(4));
		if (!/^[\da-f]{4}$/i.test(digits))
			throw transportError(`protocol error: bad line length character: ${printable(digits)}`);
		const length = Number.parseInt(digits, 16);
		const isMark = length === FLUSH || length === DELIMITER;
		if (length < 4 && !isMark) throw transportError(`protocol error: bad line length ${length}`);
		const packet = isMark
			? length
			: this.unread.length >= length - 4
				? this.take(length - 4)
				: await this.require(length - 4);
		this.onPacket?.(packet);
		return packet;
	}

	/** Without its newline. Any line may be the other side's `ERR`, which ends the talk. */
	async line(): Promise<string | Mark> {
		const packet = await this.packet();
		if (typeof packet === "number") return packet;
		const text = decodeText(packet).replace(/\n$/, "");
		if (text.startsWith("ERR ")) throw transportError(`remote error: ${printable(text.slice(4))}`);
		return text;
	}

	/** The lines up to the next mark, and that mark. */
	async section(): Promise<{ lines: string[]; end: Mark }> {
		for (const lines: string[] = []; ; ) {
			const line = await this.line();
			if (typeof line === "number") return { lines, end: line };
			lines.push(line);
		}
	}

	/** The lines up to a flush. */
	async list(): Promise<string[]> {
		const { lines, end } = await this.section();
		if (end !== FLUSH) throw unexpected(end, "a flush packet");
		return lines;
	}

	/** The next bytes, whatever they are: for a pack that is not wrapped in packets. */
	raw(): Promise<Uint8Array | undefined> {
		return this.unread.length > 0 ? Promise.resolve(this.take(this.unread.length)) : this.receive();
	}

	private take(length: number): Uint8Array {
		const taken = this.unread.subarray(0, length);
		this.unread = this.unread.subarray(length);
		return taken;
	}

	private async require(length: number): Promise<Uint8Array> {
		await this.gather(length);
		if (this.unread.length < length) throw transportError(HUNG_UP);
		return this.take(length);
	}

	private async gather(length: number): Promise<void> {
		const pieces = this.unread.length > 0 ? [this.unread] : [];
		for (let size = this.unread.length; size < length; ) {
			const more = await this.receive();
			if (!more) break;
			pieces.push(more);
			size += more.length;
		}
		this.unread = concatBytes(pieces);
	}
}
