/** Node's streams as calls that can be awaited. */

import type { Readable, Writable } from "node:stream";
import { PlumbError } from "../../../errors.js";
import type { Receive } from "../../network.js";
import { plainBytes } from "../files.js";

const CAUSES: Readonly<Record<string, string>> = {
	ECONNREFUSED: "Connection refused",
	ECONNRESET: "the connection was closed unexpectedly",
	EHOSTUNREACH: "No route to host",
	ENETUNREACH: "Network is unreachable",
	EPIPE: "the connection was closed unexpectedly",
	ETIMEDOUT: "Connection timed out",
};

export function networkFailure(error: unknown): PlumbError {
	if (error instanceof PlumbError) return error;
	const { code = "", message, reason } = error as NodeJS.ErrnoException & { reason?: string };
	return new PlumbError("TRANSPORT", CAUSES[code] ?? reason ?? (message || code));
}

/** Bytes that came before a failure are handed out before it, since they may say why. */
export function receiverOf(stream: Readable): Receive {
	const waiting: Uint8Array[] = [];
	let outcome: PlumbError | "ended" | undefined;
	let wake = (): void => {};
	const settle = (result: PlumbError | "ended"): void => {
		outcome ??= result;
		wake();
	};
	stream.on("data", (data: Uint8Array) => {
		if (waiting.push(plainBytes(data)) >= 16) stream.pause();
		wake();
	});
	stream.on("error", (error) => settle(networkFailure(error)));
	stream.on("end", () => settle("ended"));
	stream.on("close", () => settle("ended"));
	return async () => {
		while (waiting.length === 0 && outcome === undefined) {
			stream.resume();
			await new Promise<void>((resolve) => {
				wake = resolve;
			});
		}
		if (waiting.length === 0 && outcome !== "ended") throw outcome;
		return waiting.shift();
	};
}

/** Waits until the system has taken the bytes. Returns false if it never will. */
export function sendTo(stream: Writable, data: Uint8Array): Promise<boolean> {
	if (stream.destroyed || stream.writableEnded) return Promise.resolve(false);
	return new Promise((resolve) => {
		const onClose = (): void => resolve(false);
		stream.once("close", onClose);
		stream.write(data, (error) => {
			stream.off("close", onClose);
			resolve(!error);
		});
	});
}
