/** What the commands that read packs take from their surroundings. */

import type { Call } from "@gitplumb/cli";
import { badInput, ID_FORMATS, isObjectFormat } from "@gitplumb/core/internal";
import type { Reader } from "./from-file.js";
import type { Pull } from "./receive.js";

export function readerOf({ context, findRepo }: Pick<Call, "context" | "findRepo">, hash: string | undefined): Reader {
	if (hash !== undefined && !isObjectFormat(hash)) throw badInput(`unknown hash algorithm '${hash}'`);
	const repo = findRepo();
	const format = ID_FORMATS[hash ?? repo?.objectFormat ?? "sha1"];
	return { context, format, repo: repo?.format === format ? repo : undefined };
}

export function pullFrom({ stdin }: Pick<Call, "stdin">): Pull {
	return async () => {
		const bytes = await stdin.bytes(0);
		return bytes.length > 0 ? bytes : undefined;
	};
}
