/** Which of the changes are shown, and in what order: `-S`, `-G`, `--diff-filter`, `-O` and their kin. */

import {
	badInput,
	type Context,
	compareText,
	compileGlob,
	decodeText,
	leadingDirectories,
	readText,
	resolvePath,
	unlessRefused,
} from "@gitplumb/core/internal";
import type { Contents } from "../content/contents.js";
import { diffLines } from "../lines/diff.js";
import type { DiffSettings } from "../options/settings.js";
import type { Change, FileVersion } from "./change.js";

export function pickaxe(contents: Contents, changes: Change[], settings: DiffSettings): Change[] {
	const { search, textconv, text } = settings;
	if (!search) return changes;
	const read = (version: FileVersion | undefined): Uint8Array => contents.shown(version, textconv);
	const isFound = ({ status, before, after }: Change): boolean => {
		if (search.kind === "object") return [before, after].some((side) => side && search.ids.includes(side.id));
		if (status === "U") return false;
		if (search.kind === "count") {
			const count = (side: FileVersion | undefined): number =>
				decodeText(read(side)).match(search.pattern)?.length ?? 0;
			return count(before) !== count(after);
		}
		if (!text && [before, after].some((side) => contents.showsAsBinary(side, textconv))) return false;
		const { a, b, edits } = diffLines(read(before), read(after), { withoutContext: true, indentHeuristic: false });
		return edits.some(({ aStart, aEnd, bStart, bEnd }) =>
			[...a.texts(aStart, aEnd), ...b.texts(bStart, bEnd)].some((line) => line.search(search.pattern) >= 0),
		);
	};
	return settings.pickaxeAll ? (changes.some(isFound) ? changes : []) : changes.filter(isFound);
}

/** `letters` is the value of `--diff-filter`. */
export function filterByStatus(changes: Change[], letters: string): Change[] {
	if (letters === "") return changes;
	const wantsAll = !/[A-Z]/.test(letters);
	const passes = ({ status, score }: Change): boolean => {
		const letter = status === "M" && score !== undefined ? "B" : status;
		return (wantsAll || letters.includes(letter)) && !letters.includes(letter.toLowerCase());
	};
	return letters.includes("*") ? (changes.some(passes) ? changes : []) : changes.filter(passes);
}

/** Sorts by the first pattern of the order file that matches a path, or a directory on the way to it. */
export function orderBy<Item extends { path: string }>(context: Context, items: Item[], file?: string): Item[] {
	if (file === undefined || items.length === 0) return items;
	const text = unlessRefused(() => readText(context.host.files, resolvePath(context.cwd, file)));
	if (text === undefined) throw badInput(`failed to read orderfile '${file}'`);
	const patterns = text.split("\n").flatMap((line) => (/^(#|$)/.test(line) ? [] : compileGlob(line)));
	const rankOf = ({ path }: Item): number => {
		const rank = patterns.findIndex((matches) => [path, ...leadingDirectories(path)].some((name) => matches(name)));
		return rank < 0 ? patterns.length : rank;
	};
	return items
		.map((item) => ({ item, rank: rankOf(item) }))
		.sort((a, b) => a.rank - b.rank)
		.map(({ item }) => item);
}

export function startAt(changes: Change[], { start, startMustExist }: DiffSettings): Change[] {
	if (!start || changes.length === 0) return changes;
	const at = changes.findIndex(({ path }) =>
		startMustExist ? path === start.path : compareText(path, start.path) >= 0,
	);
	if (at < 0 && startMustExist) throw badInput(`No such path '${start.path}' in the diff`);
	return at < 0 ? changes : [...changes.slice(at), ...(start.rotates ? changes.slice(0, at) : [])];
}
