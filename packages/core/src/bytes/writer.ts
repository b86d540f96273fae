import { encodeText } from "../text/encoding.js";
import { allocate, fromHex } from "./bytes.js";

/** Builds binary data in a buffer that grows. The counterpart of `ByteReader`. */
export class ByteWriter {
	private buffer: Uint8Array = new Uint8Array(256);
	length = 0;

	byte(value: number): this {
		const at = this.extend(1);
		this.buffer[at] = value;
		return this;
	}

	uint(width: number, value: number): this {
		const start = this.extend(width);
		for (let at = this.length - 1, rest = value; at >= start; at--, rest = Math.floor(rest / 256)) {
			this.buffer[at] = rest % 256;
		}
		return this;
	}

	varint(value: number): this {
		const groups = [value % 128];
		for (let rest = Math.floor(value / 128); rest > 0; rest = Math.floor((rest - 1) / 128)) {
			groups.unshift(0x80 | ((rest - 1) % 128));
		}
		for (const group of groups) this.byte(group);
		return this;
	}

	bytes(data: Uint8Array): this {
		const at = this.extend(data.length);
		this.buffer.set(data, at);
		return this;
	}

	text(text: string): this {
		return this.bytes(encodeText(text));
	}

	hex(digits: string): this {
		return this.bytes(fromHex(digits));
	}

	zeros(count: number): this {
		this.extend(count);
		return this;
	}

	finish(): Uint8Array {
		return this.buffer.subarray(0, this.length);
	}

	private extend(count: number): number {
		const start = this.length;
		this.length += count;
		if (this.length > this.buffer.length) {
			const larger = allocate(Math.max(this.length, this.buffer.length * 2));
			larger.set(this.buffer);
			this.buffer = larger;
		}
		return start;
	}
}
