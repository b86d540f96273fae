/** A commit whose subject is `fixup! <other>`, `amend! <other>` or `squash! <other>` moves up to follow that other. */

import { findObject, type ObjectId, peelTo, type Repository, readCommit, splitMessage } from "@gitplumb/core/internal";
import { isStep, type Step, type TodoLine } from "../sequence/todo.js";

interface Place {
	readonly line: TodoLine;
	readonly commit?: ObjectId;
	readonly subject?: string;
	readonly followers: Place[];
}

const FOLDS: Readonly<Record<string, Pick<Step, "verb" | "flag">>> = {
	fixup: { verb: "fixup" },
	amend: { verb: "fixup", flag: "-C" },
	squash: { verb: "squash" },
};

export function autosquash(repo: Repository, lines: readonly TodoLine[]): TodoLine[] {
	const staying: Place[] = [];
	const earlier: Place[] = [];
	for (const line of lines) {
		if (!isStep(line) || line.commit === undefined) {
			staying.push({ line, followers: [] });
			continue;
		}
		const { commit } = line;
		const { subject } = splitMessage(readCommit(repo, commit).message);
		const [, kind, wanted = ""] =
			/^(fixup|amend|squash)! \s*(?:(?:fixup|amend|squash)! \s*)*(.*)$/s.exec(subject) ?? [];
		const target = kind && line.verb === "pick" ? findTarget(repo, earlier, wanted) : undefined;
		const place = { line: target ? { ...line, ...FOLDS[kind as string] } : line, commit, subject, followers: [] };
		(target?.followers ?? staying).push(place);
		earlier.push(place);
	}
	const flatten = ({ line, followers }: Place): TodoLine[] => [line, ...followers.flatMap(flatten)];
	return staying.flatMap(flatten);
}

/** By its whole subject, else by any name for the commit, else by the start of its subject. */
function findTarget(repo: Repository, earlier: readonly Place[], wanted: string): Place | undefined {
	const byName = (): Place | undefined => {
		const found = wanted.includes(" ") ? undefined : findObject(repo, wanted);
		const id = found && peelTo(repo, found.id, "commit");
		return earlier.find(({ commit }) => commit === id);
	};
	return (
		earlier.find(({ subject }) => subject === wanted) ??
		byName() ??
		earlier.find(({ subject }) => subject?.startsWith(wanted))
	);
}
