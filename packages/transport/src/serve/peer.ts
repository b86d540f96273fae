/** The client, as a server sees it. */

import {
	concatBytes,
	decodeText,
	NO_BYTES,
	PlumbError,
	type Receive,
	type Steps,
	toBytes,
} from "@gitplumb/core/internal";
import { Progress } from "@gitplumb/pack/internal";
import { type Caller, performerOf } from "../client/caller.js";
import { encodePackets, FLUSH, HUNG_UP, type Packet, PacketReader, transportError } from "../protocol/pkt-line.js";
import { Band, inBand } from "../protocol/sideband.js";

export interface Streams {
	readonly read: Receive;
	/** Returns false if the client has gone. */
	write(data: Uint8Array): Promise<boolean>;
}

export class Peer {
	readonly reader: PacketReader;
	private readonly streams: Streams;
	private readonly caller: Pick<Caller, "context" | "perform" | "stderr">;
	private band: { readonly size: number; readonly keepAlive: number } | undefined;
	/** Messages are sent from code that cannot wait, so writes queue up here. */
	private sent: Promise<boolean> = Promise.resolve(true);
	/** A client that is still sending needs no sign of life, and a web server in between may choke on one. */
	private activeAt = Date.now();

	constructor(streams: Streams, caller: Peer["caller"]) {
		this.reader = new PacketReader(() => streams.read().finally(() => this.noteActivity()));
		this.streams = streams;
		this.caller = caller;
	}

	get hasBand(): boolean {
		return this.band !== undefined;
	}

	async hasEnded(): Promise<boolean> {
		return (await this.reader.peek(1)) === "";
	}

	send(packets: readonly Packet[]): Promise<void> {
		return this.write(encodePackets(packets));
	}

	/** If `check` fails, the client hears why, since over HTTP it cannot see the server's standard error. */
	async refusing<Result>(check: () => Promise<Result>): Promise<Result> {
		try {
			return await check();
		} catch (error) {
			if (error instanceof PlumbError) await this.post(encodePackets([toBytes(`ERR ${error.message.slice(0, 1000)}`)]));
			throw error;
		}
	}

	/** From now on data and messages go through a side band, with an empty packet after that many silent seconds. */
	openBand(size: number, keepAliveSeconds: number): void {
		this.band = { size, keepAlive: keepAliveSeconds > 0 ? keepAliveSeconds * 1000 : Number.POSITIVE_INFINITY };
	}

	/** If `work` fails, the client hears why through the side band. */
	async reporting<Result>(service: string, work: () => Promise<Result>): Promise<Result> {
		try {
			return await work();
		} catch (error) {
			if (error instanceof PlumbError) await this.say(`${service}: ${error.message}`, Band.error);
			throw error;
		}
	}

	async closeBand(): Promise<void> {
		if (this.band) await this.post(encodePackets([FLUSH]));
		this.band = undefined;
	}

	data(bytes: Uint8Array): Promise<void> {
		return this.write(this.band ? concatBytes(inBand(Band.data, bytes, this.band.size)) : bytes);
	}

	/** For the client's user. Without a side band it goes to standard error, which ssh carries too. */
	say(text: string | Uint8Array, band: number = Band.progress): Promise<unknown> {
		if (this.band) return this.post(concatBytes(inBand(band, toBytes(text), this.band.size)));
		const { stderr, context } = this.caller;
		const words = band !== Band.progress ? "" : typeof text === "string" ? text : decodeText(text);
		stderr?.write(words);
		stderr?.flush();
		if (!stderr && words.endsWith("\n")) context.notify(words.slice(0, -1));
		return this.sent;
	}

	/** With a title, only that phase is shown. */
	progress(title = ""): Progress {
		return new Progress((text) => void (text.startsWith(title) && this.say(text)));
	}

	perform<Result>(steps: Steps<Result>): Promise<Result> {
		return this.waitingFor(performerOf(this.caller)(this.keepingAlive(steps)));
	}

	async waitingFor<Result>(work: Promise<Result>): Promise<Result> {
		const timer = setInterval(() => this.keepAlive(), 250);
		try {
			return await work;
		} finally {
			clearInterval(timer);
		}
	}

	private *keepingAlive<Result>(steps: Steps<Result>): Steps<Result> {
		try {
			for (let step = steps.next(); ; step = steps.next()) {
				if (step.done) return step.value;
				yield this.keepAlive();
			}
		} finally {
			steps.return(undefined as never);
		}
	}

	private noteActivity(): void {
		this.activeAt = Date.now();
	}

	private keepAlive(): void {
		if (this.band && Date.now() - this.activeAt >= this.band.keepAlive) void this.say(NO_BYTES, Band.data);
	}

	private async write(data: Uint8Array): Promise<void> {
		if (!(await this.post(data))) throw transportError(HUNG_UP);
	}

	private post(data: Uint8Array): Promise<boolean> {
		this.noteActivity();
		this.sent = this.sent.then((isThere) => isThere && this.streams.write(data)).catch(() => false);
		return this.sent;
	}
}
