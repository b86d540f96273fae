/**
 * Where the parts of an installed plumb lie. The dispatcher's own code is in one of the first two folders.
 *
 *     bin/         plumb, and plumb-<name> for each command
 *     lib/         a bundle for each command, and one with all that the dispatcher needs beyond starting those
 *     porcelain/   the scripts, and in lib/ the steps that they share
 */

import { dirname } from "@gitplumb/core/internal";

export interface Layout {
	readonly bin: string;
	readonly lib: string;
	readonly scripts: string;
}

export function layoutAround(directory: string): Layout {
	const top = dirname(directory.replaceAll("\\", "/"));
	return { bin: `${top}/bin`, lib: `${top}/lib`, scripts: `${top}/porcelain` };
}

export function isCommandName(word: string): boolean {
	return /^[a-z][a-z-]*$/.test(word);
}
