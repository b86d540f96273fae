/** Pathspecs come as operands or, for lists too long for that, in a file. */

import { type Call, flag, Input, type Option, readPaths, text } from "@gitplumb/cli";
import { badInput, PlumbError, reasonOf, resolvePath, rewording } from "@gitplumb/core/internal";

export const PATHSPEC_OPTIONS: { "pathspec-from-file": Option<string>; "pathspec-file-nul": Option<boolean> } = {
	"pathspec-from-file": text("file", "read the pathspecs from this file, or with - from standard input"),
	"pathspec-file-nul": flag("they end in NUL, and are not quoted"),
};

type PathspecCall = Pick<Call<typeof PATHSPEC_OPTIONS>, "options" | "operands" | "context" | "stdin">;

export async function typedPathspecs({ options, operands, context, stdin }: PathspecCall): Promise<readonly string[]> {
	const { "pathspec-from-file": name, "pathspec-file-nul": nulTerminated = false } = options;
	if (!name && nulTerminated) throw badInput("the option '--pathspec-file-nul' requires '--pathspec-from-file'");
	if (!name) return operands;
	if (operands.length > 0) throw badInput("'--pathspec-from-file' and pathspec arguments cannot be used together");
	const file =
		name === "-"
			? undefined
			: rewording(
					() => context.host.files.open(resolvePath(context.cwd, name)),
					(error) => new PlumbError("IO", `could not open '${name}' for reading: ${reasonOf(error)}`),
				);
	try {
		const input = file ? new Input(async (into) => file.read(into)) : stdin;
		const typed: string[] = [];
		for await (const pathspec of readPaths(input, nulTerminated)) typed.push(pathspec);
		return typed;
	} finally {
		file?.close();
	}
}
