import { abbreviation, type Command, defineCommand, flag, UsageError } from "@gitplumb/cli";
import {
	abbreviate,
	NoTrackingError,
	type Repository,
	readCommit,
	splitMessage,
	upstreamOf,
} from "@gitplumb/core/internal";
import { commitFormatOf } from "../format/options.js";
import { cherry } from "./index.js";

export const command: Command = defineCommand({
	name: "cherry",
	summary: "List the commits that upstream lacks, with - for those whose change it has and + for the rest",
	usage: ["[-v] [<upstream> [<head> [<limit>]]]"],
	options: {
		verbose: flag("show their subjects", { short: "v" }),
		abbrev: abbreviation("shorten their ids"),
	},
	run(call) {
		const { repo, options, stdout } = call;
		const [upstream = trackedBranch(repo), head, limit, extra] = call.operands;
		if (extra !== undefined) throw new UsageError("", true);
		const { abbrev = "full" } = options;
		const format = commitFormatOf(call, { format: "oneline", isPorcelain: false });
		for (const { id, isUpstream } of cherry(repo, upstream, { head, limit })) {
			const name = abbrev === "full" ? id : abbreviate(repo, id, abbrev === "auto" ? undefined : abbrev);
			const subject = options.verbose ? ` ${splitMessage(format.decode(readCommit(repo, id)).message).subject}` : "";
			stdout.write(format.encode(`${isUpstream ? "-" : "+"} ${name}${subject}\n`));
		}
	},
});

function trackedBranch(repo: Repository): string {
	const branch = repo.refs.currentBranch();
	try {
		if (branch !== undefined) return upstreamOf(repo, branch);
	} catch (error) {
		if (!(error instanceof NoTrackingError)) throw error;
	}
	throw new UsageError("Could not find a tracked remote branch, please specify <upstream> manually.", true);
}
