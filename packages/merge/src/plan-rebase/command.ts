import { type Command, defineCommand, flag, list, text } from "@gitplumb/cli";
import {
	abbreviate,
	advise,
	commentPrefix,
	type ObjectId,
	type Repository,
	readCommit,
	splitMessage,
} from "@gitplumb/core/internal";
import { usesBranch, worktreeUses } from "@gitplumb/refs/internal";
import { formatLine, isFold, isStep, type Step, type TodoLine } from "../sequence/todo.js";
import { autosquash } from "./autosquash.js";
import { type Candidate, withMerges } from "./merges.js";

export const command: Command = defineCommand({
	name: "plan-rebase",
	summary: "Turn the lines `<mark><id> <remark>` on standard input, oldest first, into the todo list of a rebase",
	usage: ["[<options>]"],
	internal: true,
	options: {
		"keep-empty": flag("pick commits that change nothing, as is the default"),
		merges: text("mode", "make the merges again: rebase-cousins or no-rebase-cousins"),
		base: text("commit", "with --merges, the commit whose place `onto` takes"),
		"root-onto": flag("with --merges, put commits without a parent on `onto`"),
		"update-refs": flag("move the other branches that point at these commits"),
		branch: text("ref", "the branch that is being rebased, which is not one of those"),
		autosquash: flag("move the commits that say fixup!, amend! or squash! to their places"),
		exec: list("command", "run this after each commit"),
		quiet: flag("do not warn of the commits marked with =, which are upstream already and left out"),
	},
	async run({ repo, options, stdin, stdout, context }) {
		const candidates: Candidate[] = [];
		let skipped = 0;
		for await (const line of stdin.records("\n")) {
			const [, mark, id, remark = ""] = /^([<>=])([\da-f]{40,64}) ?(.*)$/s.exec(line) ?? [];
			if (id === undefined) continue;
			const { parents, tree, message } = readCommit(repo, id);
			const isEmpty =
				parents.length < 2 && tree === (parents[0] ? readCommit(repo, parents[0]).tree : repo.format.emptyTree);
			const isUpstream = mark === "=" && !isEmpty;
			if (isUpstream && !options.quiet)
				context.notify(`warning: skipped previously applied commit ${abbreviate(repo, id)}`);
			if (isUpstream) skipped++;
			const isWanted = !isUpstream && !(isEmpty && options["keep-empty"] === false);
			const note = `${remark.replace(/^(# )?/, "# ")}${isEmpty ? ` ${commentPrefix(repo.config)} empty` : ""}`;
			candidates.push({ id, parents, note, isWanted, subject: splitMessage(message).subject });
		}
		if (skipped > 0 && !options.quiet)
			advise(context, repo.config, "skippedCherryPicks", ["use --reapply-cherry-picks to include skipped commits"]);

		let lines: TodoLine[] = options.merges
			? withMerges(repo, candidates, {
					base: options.base,
					movesCousins: options.merges === "rebase-cousins",
					movesRoots: options["root-onto"] ?? false,
				})
			: candidates.filter(({ isWanted }) => isWanted).map(({ id, note }) => ({ verb: "pick", commit: id, text: note }));
		if (lines.length === 0) lines = [{ verb: "noop", text: "" }];
		if (options["update-refs"]) lines = withRefUpdates(repo, lines, options.branch);
		if (options.autosquash) lines = autosquash(repo, lines);
		if (options.exec) lines = withCommands(lines, options.exec);
		for (const line of lines) stdout.line(formatLine(line));
	},
});

function withRefUpdates(repo: Repository, lines: readonly TodoLine[], own: string | undefined): TodoLine[] {
	const worktrees = worktreeUses(repo);
	const branches = new Map<ObjectId | undefined, string[]>();
	for (const { name, id, target } of repo.refs.list("refs/heads/"))
		if (name !== own && target === undefined) branches.set(id, [name, ...(branches.get(id) ?? [])]);
	const update = (ref: string): TodoLine[] => {
		const user = worktrees.find((worktree) => usesBranch(worktree, ref));
		if (user?.isCurrent && user.head === ref) return [];
		return [
			user
				? `${commentPrefix(repo.config)} Ref ${ref} checked out at '${user.path}'`
				: { verb: "update-ref", text: ref },
			"",
		];
	};
	return lines.flatMap((line) => [line, ...((isStep(line) && branches.get(line.commit)) || []).flatMap(update)]);
}

/** The commands follow each commit once it is complete, which is after the last step that is folded into it. */
function withCommands(lines: readonly TodoLine[], commands: readonly string[]): TodoLine[] {
	const steps = commands.map((each): Step => ({ verb: "exec", text: each }));
	const folds = (line: TodoLine | undefined): boolean => line !== undefined && isStep(line) && isFold(line);
	const commits = (line: TodoLine): boolean => folds(line) || (isStep(line) && ["pick", "merge"].includes(line.verb));
	return lines.flatMap((line, i) => (commits(line) && !folds(lines[i + 1]) ? [line, ...steps] : [line]));
}
