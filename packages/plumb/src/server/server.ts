/**
 * The server's end of the two sockets that `client.sh` describes.
 *
 * A caller can die while it holds the token, and nothing tells the server so. When callers wait and none speaks,
 * the server retires: it hands out no more tokens, and calls become processes. That is slower, and never wrong.
 */

import type { Duplex } from "node:stream";
import { encodeText } from "@gitplumb/core/internal";
import type { Answerer } from "./answer.js";
import { Channel } from "./channel.js";
import { RequestReader } from "./request.js";

const PATIENCE_MILLISECONDS = 1000;
const TOKEN = encodeText("\n");
const WANTS = "w".charCodeAt(0);
const DONE = "d".charCodeAt(0);

export class CommandServer {
	private readonly tokens: Channel;
	private readonly calls: Channel;
	private readonly answerer: Answerer;
	private readonly reader = new RequestReader();
	/** The callers that have asked for the token and are not done. */
	private waiting = 0;
	private current: Promise<void> | undefined;
	private hasProgressed = false;
	private timer: NodeJS.Timeout | undefined;

	/** `onBug` gets whatever a command throws. */
	constructor(tokens: Duplex, calls: Duplex, answerer: Answerer, onBug: (error: unknown) => void) {
		this.answerer = answerer;
		this.tokens = new Channel(tokens, (letters) => this.hear(letters));
		this.calls = new Channel(calls, (data) => {
			const request = this.reader.add(data);
			if (request) this.current = answerer.answer(request).then((reply) => this.reply(reply), onBug);
		});
		this.tokens.send(TOKEN);
	}

	interrupt(signal: NodeJS.Signals): void {
		this.answerer.interrupt(signal);
		this.retire();
	}

	/** Background jobs may outlive the shell. Those in the middle of a call get a moment to end it. */
	async close(): Promise<void> {
		this.retire();
		await Promise.race([this.calls.closed, new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS / 5))]);
		await this.current;
	}

	private hear(letters: Uint8Array): void {
		for (const letter of letters) {
			this.waiting += letter === WANTS ? 1 : -1;
			if (letter === DONE) this.tokens.send(TOKEN);
		}
		this.watch();
	}

	private reply(line: string): void {
		this.current = undefined;
		this.calls.send(encodeText(`${line}\n`));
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
