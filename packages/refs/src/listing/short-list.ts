/** What the listings of `branch` and `tag` share beyond `for-each-ref`: their patterns and their columns. */

import { type ColumnStyle, columnOption, inColumns, type Output } from "@gitplumb/cli";
import { compileGlob, displayWidth } from "@gitplumb/core/internal";
import type { Render } from "../format/format.js";
import type { Row } from "../format/row.js";
import { listingOptions } from "./options.js";

export const shortListOptions = { ...listingOptions, column: columnOption };

/** Patterns apply to the name within its kind, and `*` crosses slashes. */
export function matchingShortNames(
	rows: readonly Row[],
	patterns: readonly string[],
	ignoreCase = false,
): readonly Row[] {
	if (patterns.length === 0) return rows;
	const globs = patterns.map((pattern) => compileGlob(pattern, { ignoreCase }));
	return rows.filter(({ name }) => globs.some((matches) => matches(name.replace(/^refs\/(heads|remotes|tags)\//, ""))));
}

export function printRows(
	stdout: Output,
	rows: readonly Row[],
	render: Render,
	{ columns, omitEmpty }: { columns: ColumnStyle | undefined; omitEmpty: boolean | undefined },
): void {
	const lines = rows.map(render).filter((line) => line !== "" || !omitEmpty);
	for (const line of columns ? inColumns(lines, columns, displayWidth) : lines) stdout.line(line);
}
