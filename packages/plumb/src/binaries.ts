/** The commands are the `plumb-<name>` files beside the dispatcher. One is loaded only when it is wanted. */

import type { Command } from "@gitplumb/cli";
import type { Launch } from "@gitplumb/cli/node";
import { fs } from "@gitplumb/core/internal/node";

/** What a binary exports when it is loaded and not run. */
export interface Binary {
	readonly command: Command;
	start(launch: Launch): Promise<never>;
}

const PREFIX = "plumb-";

export function commandNames(): string[] {
	return fs
		.readdirSync(__dirname)
		.flatMap((file) => (file.startsWith(PREFIX) ? file.slice(PREFIX.length) : []))
		.sort();
}

export function loadBinary(name: string): Binary | undefined {
	const path = `${__dirname}/${PREFIX}${name}`;
	return /^[a-z][a-z-]*$/.test(name) && fs.existsSync(path) ? require(path) : undefined;
}
