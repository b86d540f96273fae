/** The index and some trees side by side, one row for each path that is a file in any of them. */

import { compareText, type IndexEntry, leadingDirectories, type StagedFile } from "@gitplumb/core/internal";

export interface Row {
	readonly path: string;
	/** For a path in conflict, its first stage. */
	readonly current: IndexEntry | undefined;
	/** One for each tree. */
	readonly versions: readonly (StagedFile | undefined)[];
}

export function* rowsOf(entries: readonly IndexEntry[], trees: readonly (readonly StagedFile[])[]): Iterable<Row> {
	const columns = [entries, ...trees].map((files) => ({ files, next: 0 }));
	for (;;) {
		let path: string | undefined;
		for (const { files, next } of columns) {
			const other = files[next]?.path;
			if (other !== undefined && other !== path && (path === undefined || compareText(other, path) < 0)) path = other;
		}
		if (path === undefined) return;
		const [current, ...versions] = columns.map((column) => {
			const first = column.files[column.next];
			while (column.files[column.next]?.path === path) column.next++;
			return first?.path === path ? first : undefined;
		});
		yield { path, current: current as IndexEntry | undefined, versions };
	}
}

/** Says of a path whether these files leave no room for it: it is a directory there, or lies below a file. */
export function blockedBy(files: readonly StagedFile[]): (path: string) => boolean {
	const paths = new Set(files.map(({ path }) => path));
	const directories = new Set(files.flatMap(({ path }) => [...leadingDirectories(path)]));
	return (path) => directories.has(path) || [...leadingDirectories(path)].some((directory) => paths.has(directory));
}
