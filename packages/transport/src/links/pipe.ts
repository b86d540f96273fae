/** Bytes from one asynchronous task to another in the same process. */

const CAPACITY = 16;

export class Pipe {
	private readonly waiting: Uint8Array[] = [];
	private readonly sleepers: (() => void)[] = [];
	private isClosed = false;
	private failure: unknown;

	async read(): Promise<Uint8Array | undefined> {
		while (this.waiting.length === 0 && !this.isClosed) await this.change();
		if (this.waiting.length === 0 && this.failure) throw this.failure;
		this.wake();
		return this.waiting.shift();
	}

	async write(data: Uint8Array): Promise<boolean> {
		while (this.waiting.length >= CAPACITY && !this.isClosed) await this.change();
		if (this.isClosed) return false;
		this.waiting.push(data);
		this.wake();
		return true;
	}

	/** The reader meets `failure` after what has been written. */
	close(failure?: unknown): void {
		this.isClosed = true;
		this.failure ??= failure;
		this.wake();
	}

	private change(): Promise<void> {
		return new Promise((resolve) => this.sleepers.push(resolve));
	}

	private wake(): void {
		for (const resume of this.sleepers.splice(0)) resume();
	}
}
