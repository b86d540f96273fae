/** Gives up on a peer that has stalled. Only time spent waiting for it counts, not the work done in between. */

import { type Environment, PlumbError, type Receive } from "@gitplumb/core/internal";
import { transportError } from "../protocol/pkt-line.js";

/** A busy server sends an empty packet every few seconds, so one that is silent for this long is gone. */
const USUAL_PATIENCE_SECONDS = 300;

export class Watchdog {
	private readonly seconds: number;
	private readonly bytesPerSecond: number;
	private waited = 0;
	private counted = 0;

	/** With no seconds it waits for ever. Without a speed, any byte will do. */
	constructor(seconds: number, bytesPerSecond = 0) {
		this.seconds = seconds;
		this.bytesPerSecond = bytesPerSecond;
	}

	static usual({ PLUMB_STALL_TIMEOUT: text = `${USUAL_PATIENCE_SECONDS}` }: Environment): Watchdog {
		if (!/^\d+$/.test(text)) throw new PlumbError("BAD_CONFIG", `PLUMB_STALL_TIMEOUT is no number of seconds: ${text}`);
		return new Watchdog(Number(text));
	}

	count(bytes: number): void {
		this.counted += bytes;
		if (this.counted >= this.bytesPerSecond * this.seconds) this.waited = this.counted = 0;
	}

	async wait<T>(event: Promise<T>): Promise<T> {
		if (this.seconds <= 0) return event;
		const tick = Math.min(this.seconds * 100, 1000);
		let timer: ReturnType<typeof setInterval> | undefined;
		const start = Date.now();
		let ticks = 0;
		const stalled = new Promise<never>((_, reject) => {
			timer = setInterval(() => {
				ticks++;
				this.waited += tick;
				if (this.waited > this.seconds * 1000) reject(this.complaint());
			}, tick);
		});
		try {
			return await Promise.race([event, stalled]);
		} finally {
			clearInterval(timer);
			// Ticks, unlike the clock, stand still while this process is suspended.
			if (ticks === 0) this.waited += Math.min(Date.now() - start, tick);
		}
	}

	watching(receive: Receive): Receive {
		return async () => {
			const data = await this.wait(receive());
			this.count(data?.length ?? 0);
			return data;
		};
	}

	private complaint(): PlumbError {
		const { seconds, bytesPerSecond } = this;
		return transportError(
			bytesPerSecond > 0
				? `Operation too slow. Less than ${bytesPerSecond} bytes/sec transferred the last ${seconds} seconds`
				: `the remote end has stalled: nothing was transferred for ${seconds} seconds`,
		);
	}
}
