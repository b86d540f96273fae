/** `diff --no-index`, which is also what `diff` does with paths that lie outside any repository. */

import { badUsage, type Call, fail } from "@gitplumb/cli";
import {
	badInput,
	type Context,
	concatBytes,
	hasCode,
	isDirectory,
	resolvePath,
	unlessRefused,
	withFile,
} from "@gitplumb/core/internal";
import type { Change } from "./changes/change.js";
import { compareFiles } from "./changes/files.js";
import { Differ } from "./differ.js";
import { diffSettings, withFormat } from "./options/options.js";
import { DiffPrinter } from "./print/printer.js";

export async function diffWithoutIndex(call: Omit<Call, "options">): Promise<number> {
	const { context, operands, stdin, stdout } = call;
	const [first, second, extra] = operands;
	if (first === undefined || second === undefined) throw badUsage();
	if (extra !== undefined) throw badUsage("pathspecs after the two paths of --no-index are not supported by plumb");
	const defaults = { skipTouched: true, external: true, relativeTo: "" };
	const settings = withFormat(diffSettings(call, "porcelain", defaults), "patch");
	settings.exitCode = true;
	settings.oldPrefix ??= "1/";
	settings.newPrefix ??= "2/";
	const streams = new Map<string, Uint8Array>();
	for (const name of new Set([first, second].filter((path) => path === "-" || isPipe(context, path)))) {
		if (operands.some((other) => isDirectory(context.host.files, resolvePath(context.cwd, other))))
			throw badInput(`cannot compare ${name === "-" ? "stdin" : "a named pipe"} to a directory`);
		streams.set(name, name === "-" ? await stdin.bytes() : readPipe(context, name));
	}
	const differ = new Differ(call.findRepo() ?? context, settings);
	let changes: Change[];
	try {
		changes = compareFiles(context, differ.contents.format.zero, [first, second], streams);
	} catch (error) {
		if (!hasCode(error, "BAD_INPUT")) throw error;
		return fail(context, error);
	}
	const printer = new DiffPrinter(differ, stdout);
	printer.print(differ.refine(changes));
	return printer.status;
}

/** Such as the shell's `<(command)`. */
function isPipe({ host: { files }, cwd }: Context, name: string): boolean {
	return name !== "/dev/null" && unlessRefused(() => files.stat(resolvePath(cwd, name)))?.kind === "other";
}

function readPipe({ host: { files }, cwd }: Context, name: string): Uint8Array {
	return withFile(files.open(resolvePath(cwd, name)), (pipe) => {
		const pieces: Uint8Array[] = [];
		const buffer = new Uint8Array(64 * 1024);
		for (let count = pipe.read(buffer); count > 0; count = pipe.read(buffer)) pieces.push(buffer.slice(0, count));
		return concatBytes(pieces);
	});
}
