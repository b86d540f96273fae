/**
 * `status.submoduleSummary`: the commits that each changed submodule gains and loses.
 *
 *     * lib 1a2b3c4...5d6e7f8 (2):
 *       > Gained
 *       < Lost
 */

import {
	abbreviate,
	commitTime,
	Gitmodules,
	type Index,
	Mode,
	type ObjectId,
	openSubmodule,
	parseBooleanWord,
	type Repository,
	readCommit,
	splitMessage,
	submoduleHead,
} from "@gitplumb/core/internal";
import type { Change, FileVersion } from "@gitplumb/diff/internal";
import { Walk } from "@gitplumb/history/internal";
import type { State } from "./model.js";

const HEADINGS = { staged: "Submodule changes to be committed:", unstaged: "Submodules changed but not updated:" };

/** Both paragraphs, or nothing if the user has not asked for them. */
export function submoduleSummary(repo: Repository, index: Index, { paths }: State): string {
	const setting = repo.config.entry("status.submoduleSummary");
	const isOn = setting && parseBooleanWord(setting.value);
	const limit = isOn ? -1 : isOn === false ? 0 : (repo.config.integer("status.submoduleSummary") ?? 0);
	if (limit === 0) return "";
	const modules = new Gitmodules(repo, index);
	const isWanted = (change: Change | undefined): change is Change =>
		(change?.before?.mode === Mode.gitlink || change?.after?.mode === Mode.gitlink) &&
		(change.status === "A" || modules.setting(change.path, "ignore") !== "all");
	const paragraphs = (["staged", "unstaged"] as const).map((side) => {
		const changes = paths.map((state) => state[side]).filter(isWanted);
		const text = changes.map((change) => summarize(repo, change, limit < 0 ? Infinity : limit)).join("");
		return text && `${HEADINGS[side]}\n\n${text}`;
	});
	return paragraphs.join("");
}

function summarize(repo: Repository, { status, path, before, after }: Change, limit: number): string {
	const submodule = openSubmodule(repo, path);
	if (!submodule && status !== "D" && status !== "T") return "";
	try {
		const commitOf = (version: FileVersion | undefined): ObjectId | undefined =>
			version?.mode !== Mode.gitlink ? undefined : version.file ? submoduleHead(repo, path) : version.id;
		const [from, to] = [commitOf(before), commitOf(after)];
		if (from === to) return "";
		const isKnown = (id: ObjectId | undefined): id is ObjectId =>
			id !== undefined && submodule?.objects.has(id) === true;
		const name = (version: FileVersion | undefined, id: ObjectId | undefined): string =>
			(submodule && isKnown(id) ? abbreviate(submodule, id) : (id ?? version?.id ?? repo.format.zero).slice(0, 7)) +
			(status !== "T" ? "" : id ? "(submodule)" : "(blob)");
		const title = `* ${path} ${name(before, from)}${status === "T" ? "->" : "..."}${name(after, to)}`;
		const missing = [from, to].filter((id) => id !== undefined && !isKnown(id));
		if (!submodule || (missing.length > 0 && !to)) return `${title}:\n\n`;
		if (missing.length > 0)
			return `${title}:\n  Warn: ${path} doesn't contain commit${missing.length > 1 ? "s" : ""} ${missing.join(" and ")}\n\n`;
		const lines = [...commitsOnlyIn(submodule, from, to, "<"), ...commitsOnlyIn(submodule, to, from, ">")];
		const shown = lines.sort((a, b) => b.time - a.time).slice(0, !to ? 0 : from ? limit : 1);
		return `${title} (${lines.length}):\n${shown.map(({ line }) => line).join("")}\n`;
	} finally {
		submodule?.close();
	}
}

function commitsOnlyIn(
	repo: Repository,
	tip: ObjectId | undefined,
	other: ObjectId | undefined,
	sign: string,
): { time: number; line: string }[] {
	if (!tip) return [];
	const tips = [{ id: tip }, ...(other ? [{ id: other, excluded: true }] : [])];
	return [...new Walk(repo, { tips, firstParent: true })].map(({ node }) => {
		const commit = readCommit(repo, node.id);
		return { time: commitTime(commit), line: `  ${sign} ${splitMessage(commit.message).subject}\n` };
	});
}
