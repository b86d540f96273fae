/** `reflog show`: `log`, with a reflog's entries in place of a commit's ancestors. */

import { type Call, type Declaration, flag, list, optionalText } from "@gitplumb/cli";
import {
	ambiguousArgument,
	badInput,
	checkIsFile,
	existsOnDisk,
	findRevisions,
	isRefGroup,
	Pathspec,
	PlumbError,
	RefSelector,
	readCommit,
} from "@gitplumb/core/internal";
import { formatOptions, LogPrinter, limitOptions, limitsOf, touchesPaths } from "@gitplumb/history/internal";
import { type Cursor, openCursor, walkReflogs } from "./walk.js";

const final = { final: true };

const options = {
	...limitOptions,
	...formatOptions,
	all: flag("show the logs of HEAD and of every ref", final),
	branches: optionalText("pattern", "", "show the logs of the branches", final),
	tags: optionalText("pattern", "", "show the logs of the tags", final),
	remotes: optionalText("pattern", "", "show the logs of the remote-tracking branches", final),
	glob: list("pattern", "show the logs of the refs that match", final),
	exclude: list("pattern", "leave these refs out of the next such option", final),
	"walk-reflogs": flag("what this command always does", { short: "g", final: true, hidden: true }),
};

export const showing: Pick<Declaration<typeof options>, "options" | "lacks" | "run"> = {
	options,
	lacks:
		"-p -u -s -L -S -G --patch --no-patch --raw --stat --numstat --shortstat --summary --name-only --name-status --follow --graph --reverse --source --stdin --show-signature --topo-order --date-order --left-right --boundary".split(
			" ",
		),
	run(call) {
		const { repo } = call;
		const { cursors, paths } = readArguments(call);
		const pathspec = paths.length > 0 ? new Pathspec(repo, paths) : undefined;
		const limits = limitsOf(call);
		const printer = new LogPrinter(call, { format: "oneline", abbreviates: true });
		let { skip, count } = limits;
		for (const reflog of count === 0 ? [] : walkReflogs(repo, cursors)) {
			const id = reflog.entry.newId;
			const shown = { id, commit: readCommit(repo, id), reflog };
			if (!limits.admits(shown) || (pathspec && !touchesPaths(repo, shown.commit, pathspec)) || skip-- > 0) continue;
			printer.print(shown);
			if (--count === 0) break;
		}
	},
};

function readArguments({ repo, given }: Call<typeof options>): { cursors: Cursor[]; paths: string[] } {
	const names: string[] = [];
	const paths: string[] = [];
	const selector = new RefSelector(repo);
	const separator = given.findIndex(({ kind, value }) => kind !== "option" && value === "--");
	let isOpen = true;
	for (const [i, argument] of given.entries()) {
		if (argument.kind === "option") {
			const { option, value } = argument;
			if (option.name === "exclude") selector.exclude(value ?? "");
			if (!isRefGroup(option.name)) continue;
			names.push(
				...selector.select(option.name, value).map(({ shortName }) => shortName),
				...(option.name === "all" ? ["HEAD"] : []),
			);
			isOpen = false;
		} else if (separator >= 0 && i >= separator) {
			if (i > separator) paths.push(argument.value);
		} else if (argument.kind === "operand") {
			const { value } = argument;
			const revisions = paths.length > 0 ? undefined : findRevisions(repo, value);
			const excluded = revisions?.find((revision) => revision.excluded);
			if (excluded) throw badInput(`cannot walk reflogs for ${excluded.name ?? excluded.id}`);
			if (!revisions && separator >= 0) throw new PlumbError("UNKNOWN_NAME", `bad revision '${value}'`);
			if (revisions && separator < 0 && existsOnDisk(repo, repo.prefix + value))
				throw ambiguousArgument(value, "both revision and filename");
			if (!revisions) checkIsFile(repo, value, paths.length === 0);
			(revisions ? names : paths).push(value);
			isOpen &&= !revisions;
		}
	}
	if (isOpen && repo.refs.resolve("HEAD").id === undefined) {
		const branch = repo.refs.currentBranch();
		throw new PlumbError(
			"UNKNOWN_NAME",
			branch === undefined
				? "your current branch appears to be broken"
				: `your current branch '${branch}' does not have any commits yet`,
		);
	}
	return { cursors: (isOpen ? ["HEAD"] : names).map((name) => openCursor(repo, name)), paths };
}
