/** What a fetch did: a table for people, or with `porcelain` fields for programs. */

import { abbreviate, displayWidth, type ListedRef, PlumbError, type Repository } from "@gitplumb/core/internal";
import { plainName } from "../remotes/refspec.js";
import { shortUrl } from "./fetch-head.js";
import type { Outcome } from "./verdict.js";

export type Style = "full" | "compact" | "porcelain";

const NARROWEST_NAME = 10;
/** What a line takes besides its two names, if ids have seven digits. */
const FRAME_WIDTH = 25;

export function configuredStyle({ config }: Repository): Style {
	const style = config.string("fetch.output") ?? "full";
	if (style !== "full" && style !== "compact")
		throw new PlumbError("BAD_CONFIG", `invalid value for 'fetch.output': '${style}'`);
	return style;
}

export interface Report {
	readonly url: string;
	readonly style: Style;
	readonly outcomes: readonly Outcome[];
	/** Those that set the width of the names: what the refspecs have asked for, without the tags found on the way. */
	readonly planned: readonly Outcome[];
	readonly dangling: readonly ListedRef[];
	readonly dryRun: boolean;
}

export function fetchReport(repo: Repository, { url, style, outcomes, planned, dangling, dryRun }: Report): string[] {
	if (style === "porcelain") return outcomes.map(({ flag, oldId, newId, to }) => `${flag} ${oldId} ${newId} ${to}`);
	if (outcomes.length === 0) return [];
	const columns = Number(repo.context.env.COLUMNS) || 80;
	const nameWidth = planned
		.filter(({ from, to }) => from !== "HEAD" && to !== "FETCH_HEAD")
		.map(
			({ from, to }) => [displayWidth(plainName(from)), style === "compact" ? 0 : displayWidth(plainName(to))] as const,
		)
		.reduce((most, [from, to]) => (FRAME_WIDTH + from + to < columns ? Math.max(most, from) : most), NARROWEST_NAME);
	const digits = outcomes.reduce((most, { newId }) => Math.max(most, abbreviate(repo, newId).length), 0);
	const lines = outcomes.map(({ flag, summary, from, to, reason }) => {
		const names = [plainName(from), plainName(to)] as const;
		const [left, right] = style === "compact" ? compacted(...names) : names;
		const padding = " ".repeat(Math.max(nameWidth - displayWidth(left), 0));
		return ` ${flag} ${summary.padEnd(2 * digits + 3)} ${left}${padding} -> ${right}${reason ? `  (${reason})` : ""}`;
	});
	const warnings = dangling.map(
		({ name, target }) =>
			`   ${name} ${dryRun ? "will" : "has"} become dangling after ${target} ${dryRun ? "is" : "was"} deleted`,
	);
	const afterPruned = outcomes.findLastIndex(({ from }) => from === "(none)") + 1;
	return [`From ${shortUrl(url)}`, ...lines.slice(0, afterPruned), ...warnings, ...lines.slice(afterPruned)];
}

/** Where one name is part of the other, a `*` stands for it there. */
function compacted(from: string, to: string): readonly [string, string] {
	const starred = (whole: string, part: string): string | undefined => {
		const at = `/${whole}/`.lastIndexOf(`/${part}/`);
		return at < 0 ? undefined : `${whole.slice(0, at)}*${whole.slice(at + part.length)}`;
	};
	const shortTo = starred(to, from);
	return shortTo === undefined ? [starred(from, to) ?? from, to] : [from, shortTo];
}
