/** `--dirstat`: each directory's share of the change. */

import { compareText } from "@gitplumb/core/internal";
import { type Change, isStored } from "../changes/change.js";
import { Similarity } from "../changes/similarity.js";
import type { Page } from "./page.js";
import type { Count } from "./stat.js";

/** A binary file has no lines, so this many bytes count as one. */
const BYTES_PER_LINE = 64;

export function printDirstat(page: Page, changes: readonly Change[], counts: readonly Count[]): void {
	const { by, cumulative, permille } = page.settings.dirstat;
	const files =
		by === "lines"
			? counts.map(({ change, kind, added, deleted }) => ({
					path: page.name(change.path),
					amount: Math.ceil((added + deleted) / (kind === "binary" ? BYTES_PER_LINE : 1)),
				}))
			: changes.map((change) => ({ path: change.path, amount: amountOf(page, change) }));
	files.sort((a, b) => compareText(a.path, b.path));
	const total = files.reduce((sum, { amount }) => sum + amount, 0);
	let next = 0;
	/** Returns as much as has not been reported yet. */
	const visit = (directory: string): number => {
		let sum = 0;
		let subdirectories = 0;
		let hasFiles = false;
		for (let file = files[next]; file?.path.startsWith(directory); file = files[next]) {
			const slash = file.path.indexOf("/", directory.length);
			sum += slash < 0 ? file.amount : visit(file.path.slice(0, slash + 1));
			if (slash < 0) next++;
			else subdirectories++;
			hasFiles ||= slash < 0;
		}
		const share = Math.floor((sum * 1000) / total);
		if (directory === "" || sum === 0 || share < permille || (subdirectories === 1 && !hasFiles)) return sum;
		page.line(`${(share / 10).toFixed(1).padStart(6)}% ${directory}`);
		return cumulative ? sum : 0;
	};
	visit("");
}

function amountOf({ contents, settings }: Page, { status, before, after }: Change): number {
	if (before && after && isStored(before) && isStored(after) && before.id === after.id) return 0;
	if (settings.dirstat.by === "files") return 1;
	if (status === "U") return 0;
	if (!before || !after) return contents.size(before ?? after) || 1;
	const { kept, added } = new Similarity(contents).compare(before, after);
	return contents.size(before) - kept + added || 1;
}
