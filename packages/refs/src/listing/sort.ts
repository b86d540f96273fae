/** `--sort`: any atom as a key, with `-` before it to turn it round and `version:` to read numbers in it. */

import { compareText, lowerAscii } from "@gitplumb/core/internal";
import { compileAtom } from "../format/atoms.js";
import type { Facts, Row } from "../format/row.js";
import { versionOrder } from "./versions.js";

/** Compares two rows by their positions. Each row's value is worked out once, beforehand. */
type Order = (a: number, b: number) => number;

function orderOf<Value>(values: readonly Value[], compare: (a: Value, b: Value) => number, sign: number): Order {
	return (a, b) => sign * compare(values[a] as Value, values[b] as Value);
}

/** The last key counts most, and names settle ties. The rows have to come in the order of their names. */
export function compileSort(
	facts: Facts,
	keys: readonly string[],
	ignoreCase: boolean,
): (rows: readonly Row[]) => readonly Row[] {
	if (keys.every((key) => key === "refname") && (!ignoreCase || keys.length === 0)) return (rows) => rows;
	const makers = [...(ignoreCase ? ["refname"] : []), ...keys].reverse().map((key) => {
		const [, minus, version, text = ""] = /^(-?)(version:|v:)?(.*)$/s.exec(key) ?? [];
		const { text: read, number } = compileAtom(facts, text);
		const sign = minus ? -1 : 1;
		return (rows: readonly Row[]): Order => {
			if (version) return orderOf(rows.map(read), versionOrder(facts.repo), sign);
			if (number) return orderOf(rows.map(number), (a, b) => a - b, sign);
			return orderOf(ignoreCase ? rows.map(read).map(lowerAscii) : rows.map(read), compareText, sign);
		};
	});
	return (rows) => {
		if (rows.length < 2) return rows;
		const orders = makers.map((make) => make(rows));
		const compare: Order = (a, b) => {
			for (const order of orders) {
				const result = order(a, b);
				if (result !== 0) return result;
			}
			return 0;
		};
		return [...rows.keys()].sort(compare).map((position) => rows[position] as Row);
	};
}
