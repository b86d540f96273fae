/** A call's standard streams. just-bash hands over all input at once, and wants all output at the end. */

import type { Surroundings } from "@gitplumb/cli";
import { concatBytes, decodeText, encodeText, NO_BYTES, toLatin1 } from "@gitplumb/core/internal";
import type { ExecResult } from "just-bash/browser";

export class Streams {
	readonly isTerminal: boolean;
	private unread: Uint8Array;
	private readonly output: Uint8Array[] = [];
	private readonly errors: Uint8Array[];

	/** On a terminal the two outputs are one, which keeps their order. */
	constructor(input: Uint8Array, isTerminal: boolean) {
		this.unread = input;
		this.isTerminal = isTerminal;
		this.errors = isTerminal ? this.output : [];
	}

	forCommand(): Pick<Surroundings, "stdin" | "stdout" | "stderr"> {
		return {
			stdin: async (into) => {
				const piece = this.unread.subarray(0, into.length);
				into.set(piece);
				this.unread = this.unread.subarray(piece.length);
				return piece.length;
			},
			stdout: { write: (bytes) => void this.output.push(bytes.slice()), isTerminal: () => this.isTerminal },
			// Progress is of no use where output comes only at the end.
			stderr: { write: (bytes) => void this.errors.push(bytes.slice()), isTerminal: () => false },
		};
	}

	/** The rest of the input, with a character for each byte. */
	takeInput(): string {
		const rest = toLatin1(this.unread);
		this.unread = NO_BYTES;
		return rest;
	}

	print(text: string): void {
		this.output.push(encodeText(text));
	}

	/** Returns the status, for the caller to end with. */
	complain(text: string, status = 1): number {
		this.errors.push(encodeText(text));
		return status;
	}

	result(exitCode: number): ExecResult {
		const stderr = this.isTerminal ? "" : decodeText(concatBytes(this.errors));
		return {
			stdout: toLatin1(concatBytes(this.output)),
			stdoutKind: "bytes",
			stdoutEncoding: "binary",
			stderr,
			exitCode,
		};
	}
}
