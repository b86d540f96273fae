/** Standard output or error. Small writes are gathered, since each system call costs more than a line of work. */

import { allocate, type Content, encodeText } from "@gitplumb/core/internal";

export interface Sink {
	/** Returns once all of it is written. The bytes are valid only during the call. */
	write(bytes: Uint8Array): void;
	isTerminal(): boolean;
}

const BUFFER_SIZE = 64 * 1024;
const SHORT_TEXT = 128;
const TEXT_LIMIT = 16 * 1024;

export class Output {
	private sink: Sink;
	private buffer: Uint8Array | undefined;
	private length = 0;
	/** Text that follows the buffer's bytes. Encoding much at once is quicker than line by line. */
	private text = "";

	constructor(sink: Sink) {
		this.sink = sink;
	}

	get isTerminal(): boolean {
		return this.sink.isTerminal();
	}

	redirect(sink: Sink): void {
		this.flush();
		this.sink = sink;
	}

	write(data: string | Uint8Array): void {
		if (typeof data === "string") this.text += data;
		if (typeof data !== "string" || this.text.length >= TEXT_LIMIT) this.encodePending();
		if (typeof data !== "string") this.append(data);
	}

	line(text: string): void {
		this.write(`${text}\n`);
	}

	content(content: Content): void {
		if (content.bytes) this.write(content.bytes);
		else for (const chunk of content.chunks()) this.write(chunk);
	}

	flush(): void {
		const { text } = this;
		// Most commands print a line or two, and never need the buffer.
		if (this.length === 0 && text !== "") {
			this.text = "";
			this.sink.write(encodeText(text));
		}
		this.encodePending();
		this.drain();
	}

	private encodePending(): void {
		const { text } = this;
		this.text = "";
		if (text !== "" && !this.appendAscii(text)) this.append(encodeText(text));
	}

	/** Between the objects of a batch stands a short line, for which the encoder would be most of the work. */
	private appendAscii(text: string): boolean {
		const { buffer, length } = this;
		if (!buffer || text.length > SHORT_TEXT || length + text.length > BUFFER_SIZE) return false;
		for (let i = 0; i < text.length; i++) {
			const code = text.charCodeAt(i);
			if (code > 0x7f) return false;
			buffer[length + i] = code;
		}
		this.length += text.length;
		return true;
	}

	private append(bytes: Uint8Array): void {
		if (this.length + bytes.length > BUFFER_SIZE) this.drain();
		if (bytes.length > BUFFER_SIZE) this.sink.write(bytes);
		else {
			this.buffer ??= allocate(BUFFER_SIZE);
			this.buffer.set(bytes, this.length);
			this.length += bytes.length;
		}
	}

	private drain(): void {
		const { buffer, length } = this;
		this.length = 0;
		if (buffer && length > 0) this.sink.write(buffer.subarray(0, length));
	}
}
