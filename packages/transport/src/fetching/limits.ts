/** The options with which fetch and clone ask for less than everything: a shallow history, or a filter. */

import { list, type Option, type OptionValues, text } from "@gitplumb/cli";
import { approximateDate, badInput, clockOf, parseInteger, type Repository } from "@gitplumb/core/internal";
import { parseFilter } from "@gitplumb/pack/internal";
import { changeSettings } from "../remotes/settings.js";

export const SOURCE_OPTIONS: Readonly<
	Record<"depth" | "shallow-since" | "filter" | "upload-pack", Option<string>> &
		Record<"shallow-exclude" | "server-option", Option<string[]>>
> = {
	depth: text("n", "take this many commits from each tip"),
	"shallow-since": text("date", "take the commits since then"),
	"shallow-exclude": list("ref", "leave out the commits that this ref of the remote's reaches"),
	filter: text("filter", "leave out some objects until they are needed"),
	"upload-pack": text("program", "what to run at the remote"),
	"server-option": list("text", "pass this to the server"),
};

export interface History {
	readonly depth?: number | undefined;
	readonly deepenRelative?: boolean | undefined;
	readonly since?: number | undefined;
	readonly exclude?: readonly string[] | undefined;
}

export function historyOf(repo: Repository, options: OptionValues<typeof SOURCE_OPTIONS>): History {
	const { depth, "shallow-since": since, "shallow-exclude": exclude } = options;
	if (depth !== undefined && !/^0*[1-9]\d*$/.test(depth)) throw badInput(`depth ${depth} is not a positive number`);
	const time = since === undefined ? undefined : approximateDate(since, clockOf(repo.context));
	if (since !== undefined && time === undefined) throw badInput(`invalid date '${since}'`);
	return { depth: depth === undefined ? undefined : Number(depth), since: time, exclude };
}

/** Checks a filter, and spells out the unit of a size, which not every server knows. */
export function expandFilter(filter: string): string {
	parseFilter(filter);
	return filter.replace(/(?<=^blob:limit=).*/, (size) => `${parseInteger(size)}`);
}

/** From now on objects may be absent, because this remote has promised them. The first filter becomes its default. */
export function registerPromisor(repo: Repository, remote: string, filter: string): void {
	const { config } = repo;
	const key = `remote.${remote}.partialclonefilter`;
	if (config.boolean(`remote.${remote}.promisor`) && config.entry(key)) return;
	changeSettings(repo, [
		{ key: "core.repositoryformatversion", value: "1" },
		{ key: `remote.${remote}.promisor`, value: "true" },
		{ key, value: filter },
	]);
}
