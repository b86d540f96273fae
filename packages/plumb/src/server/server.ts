/**
 * The server's end of the two sockets that `client.sh` describes.
 *
 * A caller can die while it holds the token, and nothing tells the server so. When callers wait and none speaks,
 * the server retires: it hands out no more tokens, and calls become processes. That is slower, and never wrong.
 */

import type { Duplex } from "node:stream";
import { encodeText } from "@gitplumb/core/internal";
import type { Answerer } from "./answer.js";
import { RequestReader } from "./request.js";

const PATIENCE_MILLISECONDS = 1000;
const TOKEN = "\n";

export class CommandServer {
	private readonly tokens: Duplex;
	private readonly calls: Duplex;
	private readonly answerer: Answerer;
	private readonly reader = new RequestReader();
	/** The callers that have asked for the token and are not done. */
	private waiting = 0;
	private current: Promise<void> | undefined;
	private hasProgressed = false;
	private timer: NodeJS.Timeout | undefined;
	private readonly abandoned: Promise<unknown>;

	/** `onBug` gets whatever a command throws. */
	constructor(tokens: Duplex, calls: Duplex, answerer: Answerer, onBug: (error: unknown) => void) {
		this.tokens = tokens;
		this.calls = calls;
		this.answerer = answerer;
		// A socket fails only when every shell has gone, and then the shell's exit is what counts.
		for (const socket of [tokens, calls]) socket.on("error", () => {});
		this.abandoned = new Promise((resolve) => calls.on("close", resolve));
		tokens.on("data", (letters: Buffer) => this.hear(letters));
		calls.on("data", (data: Buffer) => {
			const request = this.reader.add(data);
			if (request) this.current = answerer.answer(request).then((reply) => this.reply(reply), onBug);
		});
		tokens.write(TOKEN);
	}

	interrupt(signal: NodeJS.Signals): void {
		this.answerer.interrupt(signal);
		this.retire();
	}

	/** Background jobs may outlive the shell. Those in the middle of a call get a moment to end it. */
	async close(): Promise<void> {
		this.retire();
		await Promise.race([this.abandoned, new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS / 5))]);
		await this.current;
	}

	private hear(letters: Buffer): void {
		for (const letter of letters.toString()) {
			this.waiting += letter === "w" ? 1 : -1;
			if (letter === "d" && this.tokens.writable) this.tokens.write(TOKEN);
		}
		this.watch();
	}

	private reply(line: string): void {
		this.current = undefined;
		this.calls.write(encodeText(`${line}\n`));
		this.watch();
	}

	/** One timer serves many calls: setting it anew for each would cost more than some calls do. */
	private watch(): void {
		this.hasProgressed = true;
		this.timer ??= setInterval(() => {
			if (this.waiting > 0 && !this.hasProgressed && !this.current) this.retire();
			this.hasProgressed = false;
		}, PATIENCE_MILLISECONDS / 2);
	}

	private retire(): void {
		this.tokens.end();
	}
}
