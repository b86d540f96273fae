/** How paths reach the commands behind the porcelain: pathspecs from the user, and lists from one another. */

import { type Call, flag, type Input, type Output, pathOnLine, text } from "@gitplumb/cli";
import { badInput, decodeText, isFileError, resolvePath } from "@gitplumb/core/internal";

export const pathspecFileOptions = {
	"pathspec-from-file": text("file", "read the pathspecs from this file, or from standard input for -"),
	"pathspec-file-nul": flag("they end with NUL there, and are not quoted"),
};

type PathspecCall = Pick<Call<typeof pathspecFileOptions>, "options" | "operands" | "context" | "stdin">;

export async function givenPathspecs({ options, operands, context, stdin }: PathspecCall): Promise<readonly string[]> {
	const { "pathspec-from-file": name, "pathspec-file-nul": nulTerminated } = options;
	if (!name && nulTerminated) throw badInput("the option '--pathspec-file-nul' requires '--pathspec-from-file'");
	if (!name) return operands;
	if (operands.length > 0) throw badInput("'--pathspec-from-file' and pathspec arguments cannot be used together");
	const { files } = context.host;
	let bytes: Uint8Array | undefined;
	try {
		bytes = /^(-|\/dev\/stdin)$/.test(name) ? await stdin.bytes() : files.read(resolvePath(context.cwd, name));
	} catch (error) {
		throw isFileError(error) ? badInput(`could not open '${name}' for reading: ${error.reason}`) : error;
	}
	if (!bytes) throw badInput(`could not open '${name}' for reading: No such file or directory`);
	const records = recordsOf(bytes, nulTerminated ? "\0" : /\r?\n/);
	return nulTerminated ? records : records.map(pathOnLine);
}

/** Paths from the top of the work tree, each ended by NUL. */
export async function readList(stdin: Input): Promise<string[]> {
	return recordsOf(await stdin.bytes(), "\0");
}

export function writeList(stdout: Output, paths: Iterable<string>): void {
	for (const path of paths) stdout.write(`${path}\0`);
}

function recordsOf(bytes: Uint8Array, terminator: string | RegExp): string[] {
	const records = decodeText(bytes).split(terminator);
	return records.at(-1) === "" ? records.slice(0, -1) : records;
}
