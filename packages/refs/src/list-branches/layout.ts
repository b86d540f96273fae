/**
 * The lines of `branch`, `branch -v` and `branch -vv`:
 *
 *     * main   4ab5011 [origin/main: ahead 2] The subject
 *     + topic  91f6c4a (/path/to/its/worktree) The subject
 *       remotes/origin/HEAD -> origin/main
 */

import { COLOR_RESET, displayWidth, parseColor } from "@gitplumb/core/internal";
import { compileFormat, type Render } from "../format/format.js";
import type { Facts, Row } from "../format/row.js";

export interface Layout {
	readonly verbosity: number;
	readonly digits: number | "auto" | "full";
	readonly isColored: boolean;
	/** What marks a remote-tracking branch in a list that has local ones too. */
	readonly remotePrefix: string;
}

const COLORS = { current: "green", local: "normal", remote: "red", worktree: "cyan", upstream: "blue" } as const;

export function branchLines(facts: Facts, rows: readonly Row[], layout: Layout): Render {
	const { verbosity, digits, isColored, remotePrefix } = layout;
	const color = (slot: string, fallback: string): string =>
		isColored ? parseColor(facts.repo.config.string(`color.branch.${slot}`) ?? fallback) : "";
	const reset = isColored ? color("reset", "") || COLOR_RESET : "";
	const codes = new Map(Object.entries(COLORS).map(([slot, fallback]) => [slot, color(slot, fallback)]));
	const paint = (slot: keyof typeof COLORS, text: string): string => codes.get(slot) + text + reset;
	const [id, upstream, track, subject] = [
		`%(objectname${digits === "full" ? "" : digits === "auto" ? ":short" : `:short=${Math.max(digits, 1)}`})`,
		"%(upstream:short)",
		"%(upstream:track,nobracket)",
		"%(subject)",
	].map((format) => compileFormat(facts, format)) as [Render, Render, Render, Render];

	const nameOf = ({ name, label }: Row): string =>
		label ?? name.replace(/^refs\/(heads|remotes)\//, (_, kind) => (kind === "remotes" ? remotePrefix : ""));
	const width = verbosity > 0 ? rows.reduce((widest, row) => Math.max(widest, displayWidth(nameOf(row))), 0) : 0;
	const standing = (row: Row): string => {
		const name = verbosity > 1 ? upstream(row) : "";
		const parts = [name && paint("upstream", name), track(row)].filter((part) => part !== "");
		return parts.length > 0 ? `[${parts.join(": ")}] ` : "";
	};
	return (row) => {
		const isRemote = row.name.startsWith("refs/remotes/");
		const isCurrent = !isRemote && row.name === facts.head;
		const worktree = isRemote || isCurrent ? undefined : facts.worktreeOf(row.name);
		const name = nameOf(row) + (width > 0 ? " ".repeat(width - displayWidth(nameOf(row))) : "");
		const slot = isRemote ? "remote" : isCurrent ? "current" : worktree ? "worktree" : "local";
		const start = `${isCurrent ? "*" : worktree ? "+" : " "} ${paint(slot, name)}`;
		if (row.target !== undefined && (isRemote || verbosity === 0)) return `${start} -> ${facts.shortName(row.target)}`;
		if (verbosity === 0) return start;
		const place = verbosity > 1 && worktree ? `(${paint("worktree", worktree)}) ` : "";
		return `${start} ${id(row)} ${place}${standing(row)}${subject(row)}`;
	};
}
