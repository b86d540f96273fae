/**
 * A history with merges as a list of steps. Each line of first parents is made in one go, from a `reset` to the
 * label of the commit that it starts from. The sides that are merged come first, and the line that leads to the tip last.
 */

import {
	abbreviate,
	commentPrefix,
	encodeText,
	type ObjectId,
	parseId,
	type Repository,
} from "@gitplumb/core/internal";
import type { Step, TodoLine } from "../sequence/todo.js";

export interface Candidate {
	readonly id: ObjectId;
	readonly parents: readonly ObjectId[];
	readonly subject: string;
	/** What follows the id on its line. */
	readonly note: string;
	/** One that is left out still gives the history its shape. */
	readonly isWanted: boolean;
}

export interface MergeOptions {
	readonly base: ObjectId | undefined;
	/** Whether a line that does not descend from the base goes on top of `onto` too. */
	readonly movesCousins: boolean;
	readonly movesRoots: boolean;
}

/** A label is a file's name, with `.lock` after it. */
const LONGEST_LABEL = 234;

export function withMerges(repo: Repository, candidates: readonly Candidate[], options: MergeOptions): TodoLine[] {
	const waiting = new Map(candidates.map((candidate) => [candidate.id, candidate]));
	const labels = nameCommits(repo, candidates, options.base);
	const subjects = new Map(candidates.map(({ id, subject }) => [id, subject]));
	const nameOf = (id: ObjectId): string => labels.get(id) ?? abbreviate(repo, id);
	const startAt = (id: ObjectId | undefined): string => {
		if (id === undefined) return options.movesCousins || options.movesRoots ? "onto" : "[new root]";
		if (id === options.base || (options.movesCousins && !labels.has(id))) return "onto";
		return subjects.has(id) ? `${nameOf(id)} # ${subjects.get(id)}` : nameOf(id);
	};
	const stepFor = ({ id, parents, note }: Candidate): Step =>
		parents.length < 2
			? { verb: "pick", commit: id, text: note }
			: { verb: "merge", flag: "-C", commit: id, text: `${parents.slice(1).map(nameOf).join(" ")} ${note}` };

	const lines: TodoLine[] = [{ verb: "label", text: "onto" }];
	const tips = [...candidates.flatMap(({ parents }) => parents.slice(1)), ...candidates.slice(-1).map(({ id }) => id)];
	for (const tip of tips) {
		if (!waiting.has(tip)) continue;
		const line: Candidate[] = [];
		for (let commit = waiting.get(tip); commit; commit = waiting.get(commit.parents[0] ?? "")) line.unshift(commit);
		lines.push("", ...(labels.has(tip) ? [`${commentPrefix(repo.config)} Branch ${nameOf(tip)}`] : []));
		lines.push({ verb: "reset", text: startAt(line[0]?.parents[0]) });
		for (const commit of line) {
			waiting.delete(commit.id);
			if (commit.isWanted) lines.push(stepFor(commit));
			if (labels.has(commit.id)) lines.push({ verb: "label", text: nameOf(commit.id) });
		}
	}
	return lines;
}

/** A commit needs a label if it is merged, or if more than one line starts from it. */
function nameCommits(
	repo: Repository,
	candidates: readonly Candidate[],
	base: ObjectId | undefined,
): Map<ObjectId, string> {
	const labels = new Map<ObjectId, string>(base === undefined ? [] : [[base, "onto"]]);
	const taken = new Set(["onto"]);
	const inside = new Set(candidates.map(({ id }) => id));
	const longest = repo.config.integer("rebase.maxLabelLength") ?? LONGEST_LABEL;
	const name = (id: ObjectId, wish: string): void => {
		if (labels.has(id) || !inside.has(id)) return;
		const stem =
			clip(wish.replace(/[^a-z\d\x80-\uffff]+/gi, "-").replace(/^-/, ""), longest) || `rev-${abbreviate(repo, id)}`;
		let label = stem;
		// Some file systems take no notice of case, and a label that looks like an id would be taken for one.
		for (let n = 2; taken.has(label.toLowerCase()) || parseId(label, repo.format); n++) label = `${stem}-${n}`;
		labels.set(id, label);
		taken.add(label.toLowerCase());
	};

	const branches = new Map(
		repo.refs.list("refs/heads/").map(({ id, name: ref }) => [id, ref.slice("refs/heads/".length)]),
	);
	for (const { parents, subject } of candidates) {
		const merged = /^Merge [^']*'([^']*)'/.exec(subject) ?? /^Merge pull request .*? from (.*)/.exec(subject);
		for (const parent of parents.slice(1)) name(parent, branches.get(parent) ?? merged?.[1] ?? subject);
	}
	const hasChild = new Set<ObjectId>();
	for (const parent of candidates.flatMap(({ parents }) => parents)) {
		if (hasChild.has(parent)) name(parent, "branch-point");
		hasChild.add(parent);
	}
	return labels;
}

function clip(text: string, bytes: number): string {
	const characters = [...text].slice(0, bytes);
	while (encodeText(characters.join("")).length > bytes) characters.pop();
	return characters.join("");
}
