/**
 * A shortcut. The script makes one pick at a time, and reads and writes the whole index for each. Where nobody can
 * see the difference, this makes the commits first and then goes to the last of them, with the same result.
 */

import { type Call, type Command, defineCommand, flag, list, text } from "@gitplumb/cli";
import {
	applyRefUpdates,
	buildTrees,
	findHooks,
	finish,
	hasCode,
	isUtf8,
	lockIndex,
	type ObjectId,
	type Repository,
	readCommit,
	readIndex,
	writeIndex,
} from "@gitplumb/core/internal";
import { collapseDirectories } from "@gitplumb/worktree/internal";
import { checkoutMerge, requireCleanIndex } from "../checkout/merge.js";
import { Progress } from "../sequence/progress.js";
import { requireHead, setMarker } from "../sequence/state.js";
import { mergeSettings } from "../tree/settings.js";
import { type Picked, planRun } from "./run.js";

const WATCHERS = ["prepare-commit-msg", "post-commit", "reference-transaction", "post-index-change"];
const WATCHED_STATUS = 3;

const options = {
	"strategy-option": list("option", "pass this to each merge", { short: "X" }),
	ff: flag("keep a commit whose parent is HEAD as it is, as is the default"),
	empty: text("drop|keep|stop", "what becomes of a commit whose change is there already"),
	action: text("name", "what the reflog is to call the rebase"),
	progress: text("ending", "count the steps on standard error, each with this after it"),
};

export const command: Command = defineCommand({
	name: "replay-picks",
	summary:
		"Make the plain picks at the top of the todo list all at once; exit with 3 if a hook or a setting rules that out",
	usage: ["[<options>]"],
	internal: true,
	options,
	async run(call) {
		const { repo, options: chosen, perform } = call;
		const progress = new Progress(repo);
		const head = requireHead(repo);
		const settings = mergeSettings(repo, chosen["strategy-option"]);
		if (isWatched(repo)) return WATCHED_STATUS;
		if (progress.state.lines("squash-onto")[0] === head) return 0;

		const lock = lockIndex(repo);
		let run: Picked[];
		try {
			const index = readIndex(repo);
			const { tree } = readCommit(repo, head);
			requireCleanIndex(repo, index, tree);
			const rules = { settings, fastForwards: chosen.ff !== false, empty: chosen.empty ?? "stop" };
			run = await perform(planRun(repo, index, head, progress.steps(), rules));
			const last = run.at(-1);
			if (!last) return 0;
			// From here on a signal has to wait, or it would leave the files, the index and HEAD at three different commits.
			const isComplete = finish(checkoutMerge(repo, index, tree, { tree: last.tree, conflicts: [] }));
			finish(buildTrees(repo, index, false));
			collapseDirectories(repo, index);
			writeIndex(repo, index, lock, "files updated");
			record(call, progress, head, run);
			if (last.outcome !== "kept as it is") setMarker(repo, "AUTO_MERGE", last.tree);
			return isComplete ? 0 : 1;
		} catch (error) {
			// The script comes to the same obstacle, at the very commit that it belongs to.
			if (hasCode(error, "WOULD_LOSE_WORK")) return WATCHED_STATUS;
			throw error;
		} finally {
			lock.discard();
		}
	},
});

function isWatched(repo: Repository): boolean {
	const { config } = repo;
	const hasHook = WATCHERS.map((event) => findHooks(repo, event)).some(
		({ configured, file }) => file || configured.length > 0,
	);
	const hasDriver = config.entries.some(({ key }) => /^merge\..*\.driver$/.test(key));
	return hasHook || hasDriver || !isUtf8(config.string("i18n.commitEncoding") ?? "UTF-8");
}

/** HEAD stops at each commit, so that the reflog and the todo list agree at every moment. */
function record(
	{ repo, options: chosen, stderr }: Call<typeof options>,
	progress: Progress,
	start: ObjectId,
	run: readonly Picked[],
): void {
	const { total, doneCount } = progress;
	let at = start;
	for (const [i, { old, outcome, subject, head }] of run.entries()) {
		if (chosen.progress) stderr.write(`Rebasing (${doneCount + i + 1}/${total})${chosen.progress}`);
		const message =
			outcome === "made again" ? `${chosen.action ?? "rebase"} (pick): ${subject}` : "rebase: fast-forward";
		if (outcome === "dropped") stderr.line(`dropping ${old} ${subject} -- patch contents already upstream`);
		else applyRefUpdates(repo, [{ name: "HEAD", value: { id: head }, expected: { id: at }, message }]);
		at = head;
		progress.take();
		progress.noteRewritten(old, head);
	}
	progress.writeCounts();
}
