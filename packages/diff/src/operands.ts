/** The operands of a diff command: revisions, and then paths. `--` between them settles any doubt. */

import type { Call } from "@gitplumb/cli";
import {
	ambiguousArgument,
	badInput,
	checkIsFile,
	existsOnDisk,
	findRevisions,
	type Pathspec,
	PlumbError,
	type Revision,
} from "@gitplumb/core/internal";
import { pathspecOf } from "./changes/trees.js";

export interface Operands {
	/** Each operand that names revisions, with all that it stands for. */
	readonly named: readonly { readonly text: string; readonly revisions: readonly Revision[] }[];
	readonly revisions: readonly Revision[];
	readonly paths: readonly string[];
	readonly pathspec: Pathspec | undefined;
}

export function readOperands({ repo, given }: Pick<Call, "repo" | "given">): Operands {
	const words = given.flatMap((argument) =>
		argument.kind === "option" || argument.value === "--end-of-options" ? [] : argument.value,
	);
	const dashes = words.indexOf("--");
	const named: Operands["named"][number][] = [];
	for (const text of dashes < 0 ? words : words.slice(0, dashes)) {
		const revisions = findRevisions(repo, text);
		if (!revisions && (dashes >= 0 || text.startsWith("^")))
			throw new PlumbError("UNKNOWN_NAME", `bad revision '${text}'`);
		if (!revisions) break;
		if (dashes < 0 && repo.workTree !== undefined && existsOnDisk(repo, repo.prefix + text))
			throw ambiguousArgument(text, "both revision and filename");
		for (const { id, name } of revisions) if (!repo.objects.has(id)) throw badInput(`bad object ${name ?? id}`);
		named.push({ text, revisions });
	}
	const paths = words.slice(dashes < 0 ? named.length : dashes + 1);
	if (dashes < 0) for (const [i, path] of paths.entries()) checkIsFile(repo, path, i === 0);
	return { named, revisions: named.flatMap(({ revisions }) => revisions), paths, pathspec: pathspecOf(repo, paths) };
}
