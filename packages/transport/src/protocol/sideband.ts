/**
 * A side band lets messages for the user travel between the pieces of a pack. A packet's first byte says which it holds.
 *
 *     <length> 01 <data>      <length> 02 <progress>      <length> 03 <fatal error>      0000
 */

import { decodeText, type Receive } from "@gitplumb/core/internal";
import { FLUSH, lengthDigits, type PacketReader, printable, transportError, unexpected } from "./pkt-line.js";

export const Band = { data: 1, progress: 2, error: 3 } as const;

/** The most data that a packet holds, by the capability that was agreed. */
export const BAND_SIZES = { "side-band-64k": 65515, "side-band": 995 } as const;

/** No data still makes one packet, which keeps a connection alive. */
export function inBand(band: number, data: Uint8Array, size: number): Uint8Array[] {
	const pieces: Uint8Array[] = [];
	for (let at = 0; at === 0 || at < data.length; at += size) {
		const piece = data.subarray(at, at + size);
		pieces.push(lengthDigits(piece.length + 5), Uint8Array.of(band), piece);
	}
	return pieces;
}

/** The data band, up to the flush. */
export function dataBand(reader: PacketReader, onProgress: (text: Uint8Array) => void): Receive {
	let hasEnded = false;
	return async () => {
		while (!hasEnded) {
			const packet = await reader.packet();
			if (packet === FLUSH) hasEnded = true;
			else if (typeof packet === "number") throw unexpected(packet, "a side band");
			else if (packet[0] === Band.progress) onProgress(packet.subarray(1));
			else if (packet[0] !== Band.data) throw failureIn(packet);
			else if (packet.length > 1) return packet.subarray(1);
		}
		return undefined;
	};
}

function failureIn(packet: Uint8Array): Error {
	const text = printable(decodeText(packet.subarray(1)).trimEnd());
	if (packet[0] === Band.error) return transportError(`remote error: ${text}`);
	if (decodeText(packet).startsWith("ERR ")) return transportError(`remote error: ${text.slice(3)}`);
	return transportError(`protocol error: bad band #${packet[0] ?? 0}`);
}
