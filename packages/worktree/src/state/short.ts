/** The formats of one line for each path: short, and the two versions of porcelain. */

import { formatMode, Mode, type Repository } from "@gitplumb/core/internal";
import { type UpstreamState, upstreamState } from "@gitplumb/refs/internal";
import { codeOf, originOf, type PathState, type State } from "./model.js";
import type { Page, Slot } from "./page.js";

export interface LineOptions {
	readonly showPath: (path: string) => string;
	readonly nulTerminated: boolean;
	readonly showsBranch: boolean;
	readonly countsAheadBehind: boolean;
}

function branchOf(repo: Repository, count: boolean): { name: string | undefined; upstream: UpstreamState | undefined } {
	const { name } = repo.refs.resolve("HEAD");
	const short = name === "HEAD" ? undefined : name.replace(/^refs\/heads\//, "");
	return { name: short, upstream: short === undefined ? undefined : upstreamState(repo, short, { count }) };
}

/** Only the short format, and not porcelain v1, `tellsDirt` in a submodule from its new commits. */
export function printShort(repo: Repository, page: Page, state: State, options: LineOptions, tellsDirt: boolean): void {
	const { nulTerminated } = options;
	const end = nulTerminated ? "\0" : "\n";
	const show = (path: string): string => {
		const shown = options.showPath(path);
		return !nulTerminated && shown.includes(" ") && !shown.startsWith('"') ? `"${shown}"` : shown;
	};
	const letter = (slot: Slot, text: string): string => (text === " " ? text : page.paint(slot, text));
	if (options.showsBranch) page.write(branchLine(repo, page, state, options) + end);
	for (const item of state.paths) {
		const { path, submodule, conflict } = item;
		const code = codeOf(item, " ");
		const dirt = tellsDirt && submodule && !submodule.newCommits && code[1] === "M" && (submodule.modified ? "m" : "?");
		const letters = conflict
			? page.paint("unmerged", code)
			: letter("updated", code.charAt(0)) + letter("changed", dirt || code.charAt(1));
		const origin = originOf(item)?.before?.path;
		if (origin === undefined) page.write(`${letters} ${show(path)}${end}`);
		else
			page.write(nulTerminated ? `${letters} ${path}\0${origin}\0` : `${letters} ${show(origin)} -> ${show(path)}\n`);
	}
	const sign = (text: string): string => (nulTerminated ? text : page.paint("untracked", text));
	for (const path of state.untracked) page.write(`${sign("??")} ${show(path)}${end}`);
	for (const path of state.ignored) page.write(`${sign("!!")} ${show(path)}${end}`);
}

function branchLine(repo: Repository, page: Page, state: State, { countsAheadBehind }: LineOptions): string {
	const { name, upstream } = branchOf(repo, countsAheadBehind);
	const header = (text: string): string => page.paint("header", text);
	const start = header("## ") + (state.base ? "" : header("No commits yet on "));
	if (name === undefined) return start + page.paint("nobranch", "HEAD (no branch)");
	const local = start + page.paint("localbranch", name);
	if (!upstream) return local;
	const { gone, differs, ahead, behind } = upstream;
	const both = local + header("...") + page.paint("remotebranch", upstream.shortName);
	if (!gone && !differs) return both;
	const distance =
		(ahead > 0 ? header("ahead ") + page.paint("localbranch", `${ahead}`) : "") +
		(behind > 0 ? header(ahead > 0 ? ", behind " : "behind ") + page.paint("remotebranch", `${behind}`) : "");
	return both + header(" [") + (distance || header(gone ? "gone" : "different")) + header("]");
}

export function printVersion2(repo: Repository, page: Page, state: State, options: LineOptions, stashes: number): void {
	const { showPath, nulTerminated, countsAheadBehind } = options;
	const record = (...fields: string[]): void => page.write(fields.join(" ") + (nulTerminated ? "\0" : "\n"));
	if (options.showsBranch) {
		const { name, upstream } = branchOf(repo, countsAheadBehind);
		record("# branch.oid", state.base ?? "(initial)");
		record("# branch.head", name ?? "(detached)");
		if (upstream) record("# branch.upstream", upstream.shortName);
		if (upstream && !upstream.gone)
			record(
				"# branch.ab",
				upstream.differs && !countsAheadBehind ? "+? -?" : `+${upstream.ahead} -${upstream.behind}`,
			);
	}
	if (stashes > 0) record("# stash", `${stashes}`);
	for (const item of state.paths.filter(({ conflict }) => !conflict)) {
		const { staged, unstaged } = item;
		const inIndex = staged ? staged.after : unstaged?.before;
		const inHead = staged ? staged.before : inIndex;
		const fields = versionFields(repo, item, [inHead, inIndex], (unstaged ? unstaged.after : inIndex)?.mode ?? 0);
		const origin = originOf(item);
		if (origin?.before) {
			const paths = showPath(item.path) + (nulTerminated ? "\0" : "\t") + showPath(origin.before.path);
			record("2", ...fields, `${origin.status}${origin.score}`, paths);
		} else record("1", ...fields, showPath(item.path));
	}
	for (const item of state.paths) {
		const { conflict } = item;
		const stages = conflict && [1, 2, 3].map((wanted) => conflict.stages.find(({ stage }) => stage === wanted));
		if (stages) record("u", ...versionFields(repo, item, stages, conflict.mode), showPath(item.path));
	}
	for (const path of state.untracked) record("?", showPath(path));
	for (const path of state.ignored) record("!", showPath(path));
}

/** The letters, the state of a submodule, every mode and every id. */
function versionFields(
	repo: Repository,
	item: PathState,
	versions: readonly ({ mode: number; id: string } | undefined)[],
	fileMode: number,
): string[] {
	const modes = [...versions.map((version) => version?.mode ?? 0), fileMode];
	const { newCommits, modified, untracked } = item.submodule ?? {};
	const submodule = `S${newCommits ? "C" : "."}${modified ? "M" : "."}${untracked ? "U" : "."}`;
	return [
		codeOf(item, "."),
		modes.includes(Mode.gitlink) ? submodule : "N...",
		...modes.map(formatMode),
		...versions.map((version) => version?.id ?? repo.format.zero),
	];
}
