/** A hunk in the user's editor. */

import {
	commentOut,
	commentPrefix,
	editFile,
	type Repository,
	readText,
	removeIfPresent,
	replaceFile,
	splitLines,
} from "@gitplumb/core/internal";
import type { HunkLine } from "../patch/model.js";
import { HUNK_HEADER } from "../patch/parse.js";
import type { Piece } from "./pieces.js";

function guide(undoes: boolean): string {
	const [present, absent] = undoes ? "+-" : "-+";
	return `---
To leave out a '${present}' line, turn its '${present}' into a blank.
To leave out a '${absent}' line, delete it.
Comments such as these do not count.
A hunk that still fits is chosen at once. If it does not, you can edit it again.
Delete all of it to go back to the hunk as it was.
`;
}

/** What the user makes of the text, without comments. */
export function editText(repo: Repository, text: string, undoes: boolean): string {
	const { config, context, files, storage } = repo;
	const comment = commentPrefix(config);
	const path = repo.gitPath("addp-hunk-edit.diff");
	const title = "Edit this hunk. There is a guide below it.";
	replaceFile(storage, path, commentOut(title, comment) + text + commentOut(guide(undoes), comment));
	try {
		editFile(context, config, path);
		return splitLines(readText(files, path) ?? "")
			.filter((line) => !line.startsWith(comment))
			.join("");
	} finally {
		removeIfPresent(files, path);
	}
}

/** The piece that an edited text stands for, whatever its counts say. Nothing if it is no hunk. */
export function reread(original: Piece, text: string): Piece | undefined {
	const rows = splitLines(text.endsWith("\n") ? text : `${text}\n`);
	const ranges = HUNK_HEADER.exec(text);
	if (ranges) rows.shift();
	const lines: HunkLine[] = [];
	for (const [i, row] of rows.entries()) {
		if (row.startsWith("\\ ")) continue;
		// Editors drop the blank from an empty line of context.
		const whole = /^\r?\n/.test(row) ? ` ${row}` : row;
		const [sign] = whole;
		if (sign !== " " && sign !== "-" && sign !== "+") return undefined;
		lines.push({ sign, text: whole.slice(1, rows[i + 1]?.startsWith("\\ ") ? -1 : undefined), number: 0 });
	}
	const [oldStart, newStart] = [Number(ranges?.[1] ?? original.oldStart), Number(ranges?.[3] ?? original.newStart)];
	return { ...original, oldStart, newStart, lines, top: undefined };
}
