/** Two files or directories on disk, which need not be in any repository. */

import {
	badInput,
	basename,
	type Context,
	canonicalMode,
	compareText,
	joinPath,
	Mode,
	type ObjectId,
	resolvePath,
} from "@gitplumb/core/internal";
import { type Change, changeOf, type FileVersion } from "./change.js";

const NULL_DEVICE = "/dev/null";

/** `streams` has the content of each name that is no file, such as `-`. */
export function compareFiles(
	{ host: { files }, cwd }: Context,
	zero: ObjectId,
	names: readonly [string, string],
	streams: ReadonlyMap<string, Uint8Array>,
): Change[] {
	const look = (path: string | undefined): FileVersion | undefined => {
		if (path === undefined || path === NULL_DEVICE) return undefined;
		const data = streams.get(path);
		if (data) return { path, mode: Mode.file, id: zero, data };
		const file = resolvePath(cwd, path);
		const stat = files.lstat(file);
		if (!stat) throw badInput(`Could not access '${path}'`);
		const mode = {
			directory: Mode.directory,
			symlink: Mode.symlink,
			file: canonicalMode(0o100000 | stat.permissions),
			other: Mode.file,
		}[stat.kind];
		return { path, mode, id: zero, file };
	};
	const isDirectory = (side: FileVersion | undefined): boolean => side?.mode === Mode.directory;
	const childrenOf = (side: FileVersion | undefined): Set<string> =>
		new Set(side?.file === undefined ? [] : files.list(side.file)?.map(({ name }) => name));
	const changes: Change[] = [];
	const visit = (before: FileVersion | undefined, after: FileVersion | undefined): void => {
		if (before && after && isDirectory(before) !== isDirectory(after)) {
			// The file goes first, whichever side it is on.
			const steps = [(): void => visit(before, undefined), (): void => visit(undefined, after)];
			for (const step of isDirectory(before) ? steps.reverse() : steps) step();
		} else if (isDirectory(before ?? after)) {
			const [old, fresh] = [childrenOf(before), childrenOf(after)];
			for (const name of [...new Set([...old, ...fresh])].sort(compareText))
				visit(
					before && old.has(name) ? look(joinPath(before.path, name)) : undefined,
					after && fresh.has(name) ? look(joinPath(after.path, name)) : undefined,
				);
		} else if (before || after) changes.push({ ...changeOf(before, after), absentName: NULL_DEVICE });
	};
	let [before, after] = names.map(look);
	// As with diff(1), a file is compared with the one of its name in a directory.
	if (before && after && isDirectory(before) !== isDirectory(after)) {
		if (isDirectory(before)) before = look(joinPath(before.path, basename(after.path)));
		else after = look(joinPath(after.path, basename(before.path)));
	}
	visit(before, after);
	return changes;
}
