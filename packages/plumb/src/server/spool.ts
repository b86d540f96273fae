/** A call's output on its way back to the shell, which prints it with no token held. */

import type { Sink } from "@gitplumb/cli";
import { type Files, type OpenFile, shellQuote, toLatin1 } from "@gitplumb/core/internal";

/** A shell reads its reply byte by byte, so beyond this a file and `cat` are quicker. */
const INLINE_LIMIT = 1024;

export class Spool implements Sink {
	private readonly files: Files;
	private readonly path: string;
	private inline = "";
	private file: OpenFile | undefined;

	constructor(files: Files, path: string) {
		this.files = files;
		this.path = path;
	}

	isTerminal(): boolean {
		return false;
	}

	write(bytes: Uint8Array): void {
		if (!this.file && this.inline.length + bytes.length <= INLINE_LIMIT) this.inline += toLatin1(bytes);
		else {
			this.file ??= this.files.create(this.path, 0o600);
			this.file.write(bytes);
		}
	}

	/** The commands that print it all. `redirection` says where. */
	commands(redirection: string): string[] {
		this.file?.close();
		const escaped = this.inline.replace(/[^ -&(-[\]-~]/g, (byte) =>
			byte === "\n" ? "\\n" : `\\0${byte.charCodeAt(0).toString(8).padStart(3, "0")}`,
		);
		const steps = [escaped && `_plumb_ '${escaped}'`, this.file && `_plumb_spooled ${shellQuote(this.path)}`];
		return steps.flatMap((step) => (step ? step + redirection : []));
	}

	discard(): void {
		if (!this.file) return;
		this.file.close();
		this.files.remove(this.path);
	}
}
