/** The paragraph of a merge's message that lists what one head brings. */

import {
	type Commit,
	commentOut,
	commentPrefix,
	compareText,
	currentIdentity,
	type ObjectId,
	type Repository,
	type Role,
	readCommit,
	splitMessage,
} from "@gitplumb/core/internal";
import { Walk } from "@gitplumb/history/internal";
import type { Origin } from "./title.js";

export interface ShortlogOptions {
	readonly limit: number;
	/** Say in comments who wrote the commits, and through whose hands they went. */
	readonly credits: boolean;
}

export function shortlog(
	repo: Repository,
	ours: ObjectId,
	theirs: ObjectId,
	origin: Origin,
	{ limit, credits }: ShortlogOptions,
): string {
	const walk = new Walk(repo, { tips: [{ id: theirs }, { id: ours, excluded: true }] });
	const commits = [...walk].map(({ node }) => ({ ...readCommit(repo, node.id), id: node.id }));
	const plain = commits.filter(({ parents }) => parents.length < 2);
	const integrated = commits.filter((commit) => commit.parents.length > 1 || commit === plain[0]);
	const people = credits ? credit(repo, "By", "author", plain) + credit(repo, "Via", "committer", integrated) : "";
	const isCut = plain.length > limit;
	const lines = [
		...description(repo, origin).map((line) => `: ${line}`),
		...plain.slice(0, limit).map(({ id, message }) => splitMessage(message).subject.trimStart() || id),
		...(isCut ? ["..."] : []),
	];
	const heading = `* ${origin.label}:${isCut ? ` (${plain.length} commits)` : ""}\n`;
	return commentOut(people, commentPrefix(repo.config)) + heading + lines.map((line) => `  ${line}\n`).join("");
}

function description({ config }: Repository, { kind, source, label }: Origin): string[] {
	if (kind !== "branch" || source !== "." || !config.boolean("merge.branchdesc")) return [];
	const text = config.string(`branch.${label}.description`);
	return text ? text.replace(/\n$/, "").split("\n") : [];
}

/** Users are not told of themselves alone. */
function credit(repo: Repository, word: string, role: Role, commits: readonly Commit[]): string {
	const counts = new Map<string, number>();
	for (const { [role]: person } of commits) if (person) counts.set(person.name, (counts.get(person.name) ?? 0) + 1);
	if (counts.size === 0 || (counts.size === 1 && counts.has(currentIdentity(repo, role, "lenient").name))) return "";
	if (counts.size === 1) return `${word} ${[...counts.keys()][0]}\n`;
	const ranked = [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]));
	const [first, second] = ranked.map(([name, count]) => `${name} (${count})`);
	return `${word} ${first} and ${counts.size === 2 ? second : "others"}\n`;
}
