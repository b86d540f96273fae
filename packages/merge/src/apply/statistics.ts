/** What a patch would do, told without a look at the files: `--stat`, `--numstat` and `--summary`. */

import { formatMode } from "@gitplumb/core/internal";
import { totalsLine } from "@gitplumb/diff/internal";
import { countLines, type FilePatch, pathOf } from "../patch/model.js";

const LONGEST_NAME = 50;
const WIDTH = 70;

type Quote = (path: string) => string;

export function statLines(patches: readonly FilePatch[], quote: Quote): string[] {
	const rows = patches.map((patch) => ({
		patch,
		added: countLines(patch.hunks, "+"),
		deleted: countLines(patch.hunks, "-"),
	}));
	const most = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);
	const names = patches.flatMap(({ oldPath, newPath }) => [oldPath ?? "", newPath ?? ""]);
	const nameWidth = Math.min(most(names.map((name) => quote(name).length)), LONGEST_NAME);
	const largest = most(rows.map(({ added, deleted }) => added + deleted));
	const barWidth = Math.min(largest, WIDTH - nameWidth);
	const scale = (count: number): number => Math.floor((count * barWidth + (largest >> 1)) / (largest || 1));
	const lines = rows.map(({ patch, added, deleted }) => {
		const name = shortened(quote(pathOf(patch)), nameWidth).padEnd(nameWidth);
		const bar = "+".repeat(scale(added)).padEnd(scale(added + deleted), "-");
		return ` ${name} |${patch.binary ? "  Bin" : `${`${added + deleted}`.padStart(5)} ${bar}`}`;
	});
	const total = (key: "added" | "deleted"): number => rows.reduce((sum, row) => sum + row[key], 0);
	return [...lines, totalsLine(rows.length, total("added"), total("deleted"))];
}

function shortened(name: string, width: number): string {
	return name.length <= width ? name : `...${name.slice(3 - width).replace(/^[^/]*(?=\/)/, "")}`;
}

export function numstatLine(patch: FilePatch, quote: Quote): string {
	const counts = (["+", "-"] as const).map((sign) => (patch.binary ? "-" : countLines(patch.hunks, sign)));
	return `${counts.join("\t")}\t${quote(pathOf(patch))}`;
}

export function summaryLines({ oldPath, newPath, oldMode, newMode, origin, score }: FilePatch): string[] {
	const mode = (value: number | undefined): string => (value ? ` mode ${formatMode(value)}` : "");
	if (oldPath === undefined) return [` create${mode(newMode)} ${newPath}`];
	if (newPath === undefined) return [` delete${mode(oldMode)} ${oldPath}`];
	const lines = origin
		? [` ${origin} ${describeMove(oldPath, newPath)} (${score ?? 0}%)`]
		: score
			? [` rewrite ${newPath} (${score}%)`]
			: [];
	if (!oldMode || !newMode || oldMode === newMode) return lines;
	return [...lines, ` mode change ${formatMode(oldMode)} => ${formatMode(newMode)}${lines[0] ? "" : ` ${newPath}`}`];
}

function describeMove(from: string, to: string): string {
	let shared = 0;
	for (let i = 0; i < from.length && from[i] === to[i]; i++) if (from[i] === "/") shared = i + 1;
	return shared > 0 ? `${from.slice(0, shared)}{${from.slice(shared)} => ${to.slice(shared)}}` : `${from} => ${to}`;
}
