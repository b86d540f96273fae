/** `GIT_TRACE_PACKET`: every packet of a talk, on standard error or at the end of a file. A pack shows as one line. */

import {
	attempt,
	type Context,
	encodeText,
	parseBoolean,
	rootOf,
	toBytes,
	toLatin1,
	withFile,
} from "@gitplumb/core/internal";
import type { Packet } from "../protocol/pkt-line.js";

export type Trace = (direction: "<" | ">", packet: Packet) => void;

export function packetTrace({ env, host, notify }: Context, who: string): Trace | undefined {
	const target = env.GIT_TRACE_PACKET ?? "";
	const isFile = rootOf(target) !== "";
	if (!isFile && !parseBoolean(target)) return undefined;
	const toFile = (line: string): unknown =>
		attempt(() => withFile(host.files.append(target), (file) => file.write(encodeText(`${line}\n`))));
	let isInPack = false;
	return (direction, packet) => {
		let text = typeof packet === "number" ? `000${packet}` : toLatin1(toBytes(packet)).replace(/\n$/, "");
		if (typeof packet === "number") isInPack = false;
		if (text.startsWith("\x01") && isInPack) return;
		if (text.startsWith("\x01PACK")) [text, isInPack] = ["PACK ...", true];
		const shown = text.replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
		(isFile ? toFile : notify)(`packet: ${who.padStart(12)}${direction} ${shown}`);
	};
}
