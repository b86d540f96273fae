/** Where `--output=<file>` goes. The file is opened late, so a mistake in the arguments leaves what it held. */

import { type Context, type OpenFile, openUserFile } from "@gitplumb/core/internal";
import type { Sink } from "./output.js";

export class FileSink implements Sink {
	private readonly context: Context;
	private readonly name: string;
	private file: OpenFile | undefined;

	constructor(context: Context, name: string) {
		this.context = context;
		this.name = name;
	}

	open(): OpenFile {
		this.file ??= openUserFile(this.context, this.name);
		return this.file;
	}

	write(bytes: Uint8Array): void {
		this.open().write(bytes);
	}

	isTerminal(): boolean {
		return false;
	}

	close(): void {
		this.file?.close();
	}
}
