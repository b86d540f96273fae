/** Progress as Git draws it: one line for each phase, redrawn in place. */

const REDRAW_INTERVAL = 1000;
/** A phase that is usually over at once shows itself only after this long. */
const DELAY = 1000;

export interface Terminal {
	readonly isTerminal: boolean;
	write(text: string): void;
	flush(): void;
}

export class Progress {
	readonly write: (text: string) => void;

	constructor(write: (text: string) => void) {
		this.write = write;
	}

	/** Without a total, the meter shows a count in place of a percentage. */
	start(title: string, total?: number): Meter {
		return new Meter(this.write, title, total, 0);
	}

	startDelayed(title: string, total?: number): Meter {
		return new Meter(this.write, title, total, DELAY);
	}
}

/** Nothing if no progress is wanted, which by default depends on whether anyone is watching. */
export function progressOn(stderr: Terminal, wanted?: boolean): Progress | undefined {
	if (!(wanted ?? stderr.isTerminal)) return undefined;
	return new Progress((text) => {
		stderr.write(text);
		stderr.flush();
	});
}

export class Meter {
	private readonly write: (text: string) => void;
	private readonly title: string;
	private readonly total: number | undefined;
	private readonly started = Date.now();
	private readonly delay: number;
	private drawnAt = this.started;
	private percent = -1;
	private width = 0;
	private count = 0;
	private bytes: number | undefined;

	constructor(write: (text: string) => void, title: string, total: number | undefined, delay: number) {
		this.write = write;
		this.title = title;
		this.total = total;
		this.delay = delay;
	}

	update(count: number = this.count + 1, bytes?: number): void {
		this.count = count;
		this.bytes = bytes;
		const now = Date.now();
		if (now - this.started < this.delay) return;
		const percent = this.total ? Math.floor((100 * count) / this.total) : -1;
		if (percent === this.percent && now - this.drawnAt < REDRAW_INTERVAL) return;
		this.percent = percent;
		this.drawnAt = now;
		this.draw(now - this.started >= REDRAW_INTERVAL / 2, "", "\r");
	}

	/** `outcome` takes the place of the word `done`. */
	finish(outcome = "done"): void {
		if (this.delay > 0 ? this.width > 0 : this.count > 0) this.draw(true, `, ${outcome}.`, "\n");
	}

	private draw(showsRate: boolean, ending: string, terminator: string): void {
		const { count, total, bytes } = this;
		const amount = total ? `${`${Math.floor((100 * count) / total)}`.padStart(3)}% (${count}/${total})` : `${count}`;
		const seconds = Math.max(Date.now() - this.started, 1) / 1000;
		const rate =
			showsRate && bytes !== undefined ? `, ${humanSize(bytes)} | ${humanSize(Math.floor(bytes / seconds))}/s` : "";
		const line = `${this.title}: ${amount}${rate}${ending}`;
		this.write(line.padEnd(this.width) + terminator);
		this.width = line.length;
	}
}

export function humanSize(bytes: number): string {
	const power = [30, 20, 10].find((bits) => bytes > 2 ** bits);
	if (power === undefined) return `${bytes} ${bytes === 1 ? "byte" : "bytes"}`;
	return `${(bytes / 2 ** power).toFixed(2)} ${"KMG"[power / 10 - 1]}iB`;
}
