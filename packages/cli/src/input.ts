/** Standard input, as records or whole. Nothing is read before it is asked for. */

import {
	allocate,
	CHUNK_SIZE,
	type Content,
	type Context,
	concatBytes,
	contentOf,
	contentOfFile,
	decodeText,
	NO_BYTES,
	STREAMING_THRESHOLD,
	scratchFile,
} from "@gitplumb/core/internal";

/** Puts the next bytes into a buffer and returns their number, which is 0 at the end. */
export type Source = (into: Uint8Array) => Promise<number>;

export type Terminator = "\n" | "\0";

export class Input {
	/** Whether a user would have to type it. */
	readonly isTerminal: () => boolean;
	private readonly source: Source;
	private buffer: Uint8Array | undefined;
	private unread: Uint8Array = NO_BYTES;

	constructor(source: Source, isTerminal: () => boolean = () => false) {
		this.isTerminal = isTerminal;
		this.source = source;
	}

	/** The next record with its terminator, which only the last may lack. Nothing at the end. */
	async record(terminator: Terminator): Promise<string | undefined> {
		const pieces: Uint8Array[] = [];
		while (this.unread.length > 0 || (await this.fill())) {
			const end = this.unread.indexOf(terminator.charCodeAt(0)) + 1;
			pieces.push(end > 0 ? this.take(end) : this.take().slice());
			if (end > 0) break;
		}
		return pieces.length > 0 ? decodeText(concatBytes(pieces)) : undefined;
	}

	/** Each record without its terminator. A line loses the CR of a CRLF too, unless it is to `keepCr`. */
	async *records(terminator: Terminator, keepCr = false): AsyncIterable<string> {
		for (let record = await this.record(terminator); record !== undefined; record = await this.record(terminator)) {
			const ending =
				terminator === "\n" && !keepCr && record.endsWith("\r\n") ? 2 : Number(record.endsWith(terminator));
			yield record.slice(0, record.length - ending);
		}
	}

	/** The rest of the input, or as much as takes it past `limit`. */
	async bytes(limit: number = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
		const pieces: Uint8Array[] = [];
		for (let size = 0; size <= limit && (this.unread.length > 0 || (await this.fill())); ) {
			size += this.unread.length;
			pieces.push(this.take().slice());
		}
		return concatBytes(pieces);
	}

	/** Lends `use` the rest of the input. If that is large it waits in a scratch file, not in memory. */
	async withContent<T>(context: Context, use: (content: Content) => Promise<T>): Promise<T> {
		const start = await this.bytes(STREAMING_THRESHOLD);
		if (start.length <= STREAMING_THRESHOLD) return use(contentOf(start));
		const spool = scratchFile(context, "stdin");
		try {
			spool.write(start);
			while (await this.fill()) spool.write(this.take());
			spool.close();
			const file = context.host.files.open(spool.path);
			return await use(contentOfFile(file, file.stat().size, "standard input")).finally(() => file.close());
		} finally {
			spool.discard();
		}
	}

	private take(length: number = this.unread.length): Uint8Array {
		const taken = this.unread.subarray(0, length);
		this.unread = this.unread.subarray(length);
		return taken;
	}

	private async fill(): Promise<boolean> {
		this.buffer ??= allocate(CHUNK_SIZE);
		this.unread = this.buffer.subarray(0, await this.source(this.buffer));
		return this.unread.length > 0;
	}
}
