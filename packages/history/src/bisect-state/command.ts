import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import {
	applyRefUpdates,
	type Repository,
	removeIfPresent,
	replaceFile,
	shellAssignments,
	shellQuote,
	shellWords,
} from "@gitplumb/core/internal";
import { BISECT_REFS, bisectFile, readBisection } from "../bisect/session.js";

/** START comes last, since it is what leads back to the user's branch if this is cut short. */
const FILES = ["ANCESTORS_OK", "LOG", "NAMES", "RUN", "TERMS", "FIRST_PARENT", "START"];

export const command: Command = defineCommand({
	name: "bisect-state",
	summary: "Keep the files and refs of a bisection, and tell a script what they say",
	usage: ["show", "(write | append) <name> [<line>...]", "requote <words>", "forget-checks", "clear"],
	internal: true,
	parsing: "own",
	options: {},
	run({ repo, operands: [action, name = "", ...lines], stdout }) {
		if (action === "show") stdout.write(describe(repo));
		else if (action === "clear") clear(repo);
		else if (action === "forget-checks") remove(repo, ["BISECT_EXPECTED_REV"], ["ANCESTORS_OK"]);
		// A log that is replayed has been edited, and must not run as shell code.
		else if (action === "requote") stdout.line(shellWords(name).map(shellQuote).join(" "));
		else if ((action === "write" || action === "append") && FILES.includes(name)) {
			const kept = (action === "append" && bisectFile(repo, name)) || "";
			replaceFile(repo.storage, repo.gitPath(`BISECT_${name}`), kept + lines.map((line) => `${line}\n`).join(""));
		} else throw badUsage();
	},
});

function describe(repo: Repository): string {
	const { terms, bad, good, skipped, paths } = readBisection(repo);
	return shellAssignments({
		origin: bisectFile(repo, "START")?.trim(),
		has_terms: terms !== undefined,
		bad_term: terms?.[0] ?? "bad",
		good_term: terms?.[1] ?? "good",
		bad,
		goods: good.join(" "),
		skips: skipped.join(" "),
		quoted_paths: paths.map(shellQuote).join(" "),
		expected: repo.refs.resolve("BISECT_EXPECTED_REV").id,
		current: repo.refs.resolve("BISECT_HEAD").id ? "BISECT_HEAD" : "HEAD",
		bases_are_good: bisectFile(repo, "ANCESTORS_OK") !== undefined,
		log_file: repo.gitPath("BISECT_LOG"),
	});
}

function clear(repo: Repository): void {
	remove(repo, [...repo.refs.list(BISECT_REFS).map(({ name }) => name), "BISECT_HEAD", "BISECT_EXPECTED_REV"], FILES);
}

function remove(repo: Repository, refs: readonly string[], files: readonly string[]): void {
	const names = refs.filter((name) => repo.refs.resolve(name).id);
	if (names.length > 0)
		applyRefUpdates(
			repo,
			names.map((name) => ({ name, value: null, noDeref: true })),
		);
	for (const name of files) removeIfPresent(repo.files, repo.gitPath(`BISECT_${name}`));
}
