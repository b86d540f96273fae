/** The diff that the user chooses from: once plain, to be applied, and once as it is to be shown. */

import {
	badInput,
	concatBytes,
	decodeText,
	encodeText,
	type ObjectId,
	type Pathspec,
	type Repository,
	readIndex,
	shellCall,
	splitLines,
	toBytes,
} from "@gitplumb/core/internal";
import { type Change, Differ, DiffPrinter, type DiffSettings } from "@gitplumb/diff/internal";
import type { FilePatch } from "../patch/model.js";
import { HUNK_HEADER, parsePatch } from "../patch/parse.js";
import type { Purpose } from "./modes.js";
import type { FileChoice, Piece } from "./pieces.js";

export interface Survey {
	readonly files: FileChoice[];
	/** The diff's lines as they are shown. A hunk's line is found there by its number. */
	readonly shown: readonly string[];
}

export function survey(
	repo: Repository,
	{ compares }: Purpose,
	tree: ObjectId | undefined,
	pathspec: Pathspec | undefined,
	given: DiffSettings,
): Survey {
	const settings = { ...given, reverse: compares[1] === "tree", hideIntentToAdd: !compares.includes("tree") };
	const index = readIndex(repo);
	const diff = (color: boolean): string => {
		const differ = new Differ(repo, { ...settings, color });
		const changes = !compares.includes("tree")
			? differ.indexToWorkTree(index, pathspec, { stage: 0 })
			: differ[compares.includes("index") ? "treeToIndex" : "treeToWorkTree"](tree, index, pathspec);
		const pieces: Uint8Array[] = [];
		const isSettled = ({ path }: Change): boolean => index.stagesOf(path).every(({ stage }) => stage === 0);
		new DiffPrinter(differ, { write: (data) => pieces.push(toBytes(data)) }).print(changes.filter(isSettled));
		return decodeText(concatBytes(pieces));
	};
	const text = diff(false);
	const plain = splitLines(text);
	const shown = settings.color ? splitLines(filtered(repo, diff(true))) : plain;
	if (shown.length !== plain.length) throw badInput("mismatched output from interactive.diffFilter");
	const starts = plain.flatMap((line, i) => (line.startsWith("diff --git ") ? i : []));
	const patches = parsePatch(text, repo.context.host.zlib, { name: "<diff>" });
	return { shown, files: patches.map((patch, i) => choiceOf(patch, shown, starts[i] as number, starts[i + 1])) };
}

function filtered({ config, context }: Repository, text: string): string {
	const filter = config.string("interactive.diffFilter");
	if (filter === undefined || text === "") return text;
	const { status, stdout } = context.host.programs.run(shellCall(context, filter), { input: encodeText(text) });
	if (status !== 0) throw badInput(`failed to run '${filter}'`);
	return decodeText(stdout);
}

function choiceOf(patch: FilePatch, shown: readonly string[], start: number, end: number | undefined): FileChoice {
	const kind = patch.oldPath === undefined ? "addition" : patch.newPath === undefined ? "deletion" : "this hunk";
	const topOf = (lines: Piece["lines"]): number => (lines[0]?.number ?? 0) - 2;
	const pieces = patch.hunks.map(({ oldStart, newStart, lines, source }): Piece => {
		const heading = source.slice(0, source.indexOf("\n")).replace(HUNK_HEADER, "");
		return { kind, oldStart, newStart, lines, heading, top: shown[topOf(lines)], answer: undefined };
	});
	const [first = "", ...rest] = shown.slice(start, pieces[0] ? topOf(pieces[0].lines) : end);
	const bare = { oldStart: 0, newStart: 0, lines: [], heading: "", answer: undefined };
	if (kind === "this hunk" && patch.newMode)
		pieces.unshift({ ...bare, kind: "mode change", top: rest.splice(0, 2).join("") });
	else if (pieces.length === 0 && !patch.binary) pieces.push({ ...bare, kind, top: "" });
	return { patch, pieces, header: [first, rest.join("")] };
}
