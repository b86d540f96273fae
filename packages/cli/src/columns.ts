/** Lists laid out in columns, as `--column` and `column.ui` ask. */

import { type Config, type Context, PlumbError } from "@gitplumb/core/internal";
import { badOption } from "./errors.js";
import type { Option } from "./options.js";
import type { Output } from "./output.js";

export interface ColumnStyle {
	/** Whether items run down the columns or along the rows. */
	readonly layout: "column" | "row";
	/** Whether each column is only as wide as its own items. */
	readonly dense: boolean;
	readonly lineWidth: number;
	/** The least gap between two columns. */
	readonly padding: number;
}

const WORD = /^(always|never|auto|column|row|plain|(no)?dense)$/;

function wordsOf(text: string, refuse: (problem: string) => Error): string[] {
	const words = text.split(/[ ,]+/).filter((word) => word !== "");
	const unknown = words.find((word) => !WORD.test(word));
	if (unknown) throw refuse(`unsupported option '${unknown}'`);
	return words;
}

/** `--column[=<style>]` and `--no-column`, as the words that they add to those of the config. */
export const columnOption: Option<string[]> = {
	help: "list in columns: always, never or auto; column or row; dense",
	hint: "style",
	takes: "optional value",
	read: ({ value = "", negated }, earlier = []) => [
		...earlier,
		negated ? "never" : "always",
		...wordsOf(value, badOption),
	],
};

/** Nothing for one item a line. `key` is the command's own variable, such as `column.tag`. */
export function columnStyle(
	{ config, context }: { readonly config: Config; readonly context: Context },
	output: Output,
	option: readonly string[] | undefined,
	key: string,
): ColumnStyle | undefined {
	const configured = config.entries.flatMap((entry) => {
		if (entry.key !== "column.ui" && entry.key !== key) return [];
		const words = wordsOf(entry.value ?? "", (problem) => new PlumbError("BAD_CONFIG", `${entry.key}: ${problem}`));
		return words.some((word) => /^(column|row|plain)$/.test(word)) ? ["always", ...words] : words;
	});
	const last = (choices: RegExp): string | undefined =>
		[...configured, ...(option ?? [])].findLast((word) => choices.test(word));
	const when = last(/^(always|never|auto)$/);
	const layout = last(/^(column|row|plain)$/);
	if (layout === "plain" || !(when === "always" || (when === "auto" && output.isTerminal))) return undefined;
	const terminalWidth = Number.parseInt(context.env.COLUMNS ?? "", 10);
	return {
		layout: layout === "row" ? "row" : "column",
		dense: last(/dense$/) === "dense",
		lineWidth: (terminalWidth > 0 ? terminalWidth : 80) - 1,
		padding: 1,
	};
}

/** `widthOf` measures an item as a terminal shows it. */
export function inColumns(items: readonly string[], style: ColumnStyle, widthOf: (item: string) => number): string[] {
	const { layout, dense, lineWidth, padding } = style;
	if (items.length === 0) return [];
	const sizes = items.map((item) => widthOf(item) + padding);
	const widest = sizes.reduce((a, b) => Math.max(a, b));
	const gridOf = (rows: number, columns: number): { rows: number[][]; widths: number[] } => {
		const grid = { rows: Array.from({ length: rows }, (): number[] => []), widths: [] as number[] };
		for (const [i, size] of sizes.entries()) {
			const [y, x] = layout === "row" ? [Math.floor(i / columns), i % columns] : [i % rows, Math.floor(i / rows)];
			grid.rows[y]?.push(i);
			grid.widths[x] = dense ? Math.max(grid.widths[x] ?? 0, size) : widest;
		}
		return grid;
	};
	const columns = Math.max(Math.floor(lineWidth / widest), 1);
	let grid = gridOf(Math.ceil(items.length / columns), columns);
	for (let rows = grid.rows.length - 1; dense && rows > 0; rows--) {
		const tighter = gridOf(rows, Math.ceil(items.length / rows));
		if (tighter.widths.reduce((a, b) => a + b) > lineWidth) break;
		grid = tighter;
	}
	const cell = (i: number, x: number, row: readonly number[]): string =>
		items[i] + " ".repeat(x === row.length - 1 ? 0 : (grid.widths[x] as number) - (sizes[i] as number) + padding);
	return grid.rows.filter((row) => row.length > 0).map((row) => row.map(cell).join(""));
}
