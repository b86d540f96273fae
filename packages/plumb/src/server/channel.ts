/**
 * One of the server's sockets. Its messages are a few bytes each, and Node's streams spend more on one than the
 * system does. The handle beneath a child's stream is not documented, so where it is absent the stream serves.
 */

import type { Socket, SocketConstructorOpts } from "node:net";
import type { Duplex } from "node:stream";
import { fs } from "@gitplumb/core/internal/node";

const BUFFER_SIZE = 64 * 1024;

type WithHandle = Duplex & { _handle?: { readonly fd?: number } | null };

export class Channel {
	/** Settles when nobody holds the other end any more. */
	readonly closed: Promise<unknown>;
	private readonly socket: WithHandle;

	/** The bytes that `hear` gets are valid only during the call. */
	constructor(stream: Duplex, hear: (bytes: Uint8Array) => void) {
		this.socket = unbuffered(stream, hear) ?? stream.on("data", hear);
		// A socket fails only when every shell has gone, and then the shell's exit is what counts.
		this.socket.on("error", () => {});
		this.closed = new Promise((resolve) => this.socket.on("close", resolve));
	}

	send(bytes: Uint8Array): void {
		const { socket } = this;
		if (!socket.writable) return;
		const sent = socket.writableLength === 0 ? writeAtOnce(socket, bytes) : 0;
		if (sent < bytes.length) socket.write(bytes.subarray(sent));
	}

	end(): void {
		this.socket.end();
	}
}

/** Moves the stream's handle to a socket that reads into one buffer, which only a new socket can be told to do. */
function unbuffered(stream: WithHandle, hear: (bytes: Uint8Array) => void): Socket | undefined {
	const handle = stream._handle;
	if (typeof handle?.fd !== "number") return undefined;
	const buffer = new Uint8Array(BUFFER_SIZE);
	const callback = (count: number): boolean => {
		hear(buffer.subarray(0, count));
		return true;
	};
	stream._handle = null;
	const { Socket } = process.getBuiltinModule("node:net");
	return new Socket({ handle, onread: { buffer, callback } } as SocketConstructorOpts);
}

/** Returns how much has gone. Whatever keeps the rest back is for the stream to deal with. */
function writeAtOnce({ _handle }: WithHandle, bytes: Uint8Array): number {
	try {
		return _handle?.fd === undefined ? 0 : fs.writeSync(_handle.fd, bytes);
	} catch {
		return 0;
	}
}
