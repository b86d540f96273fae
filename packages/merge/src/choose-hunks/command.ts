import { badUsage, type Call, type Command, defineCommand, fail, flag, integer, text, usesColor } from "@gitplumb/cli";
import {
	badInput,
	findObject,
	lockIndex,
	type ObjectId,
	peelTo,
	type Repository,
	readIndex,
	refreshIndex,
	writeIndex,
} from "@gitplumb/core/internal";
import { configuredSettings, type DiffSettings, pathspecOf } from "@gitplumb/diff/internal";
import { Applier } from "./applier.js";
import { Dialogue, type Session } from "./dialogue.js";
import { MODES, purposeOf } from "./modes.js";
import type { FileChoice } from "./pieces.js";
import { Screen } from "./screen.js";
import { survey } from "./survey.js";

const options = {
	revision: text("tree-ish", "compare with this"),
	unified: integer("n", "lines of context", { short: "U" }),
	"inter-hunk-context": integer("n", "join hunks that are at most this many lines apart"),
	"auto-advance": flag("leave a file once all its hunks have an answer, as is the default"),
};

type ChoosingCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "choose-hunks",
	summary: "Show a diff hunk by hunk, and apply the hunks that the user picks",
	usage: [`(${MODES.join(" | ")}) [<options>] [--] [<pathspec>...]`],
	internal: true,
	streams: true,
	options,
	async run(call) {
		const { repo, options, stdout } = call;
		const [mode = "", ...paths] = call.operands;
		if (!MODES.includes(mode)) throw badUsage();
		repo.requireWorkTree();
		const purpose = purposeOf(mode, options.revision);
		const settings = diffSettingsOf(call);
		const { files: all, shown } = survey(
			repo,
			purpose,
			treeOf(repo, options.revision),
			pathspecOf(repo, paths),
			settings,
		);
		const files = all.filter(({ pieces }) => pieces.length > 0);
		const screen = new Screen(call, shown);
		if (files.length === 0) screen.say("error", all.length === 0 ? "No changes." : "Only binary files changed.");
		const applier = new Applier(call, purpose, screen, settings.context === 0);
		const advances = options["auto-advance"] ?? true;
		const isWhole = await converse({ repo, purpose, screen, applier, advances, fileCount: files.length }, files);
		stdout.flush();
		await refresh(call);
		return isWhole ? 0 : fail(call.context, "some of the chosen hunks could not be applied");
	},
});

/** Returns whether all that was chosen has been applied. */
async function converse(session: Session, files: readonly FileChoice[]): Promise<boolean> {
	const { advances, applier, screen } = session;
	let isWhole = true;
	for (let at = 0, file = files[0]; file; file = files[at]) {
		const exit = await new Dialogue(session, file).run();
		if (advances && !(await applier.apply(file))) isWhole = false;
		screen.write("\n");
		if (exit === "quit") break;
		at = exit === "done" ? at + 1 : (at + (exit === "next file" ? 1 : files.length - 1)) % files.length;
	}
	for (const file of advances ? [] : files) if (!(await applier.apply(file))) isWhole = false;
	return isWhole;
}

function treeOf(repo: Repository, revision = "HEAD"): ObjectId | undefined {
	const id = findObject(repo, revision, { prefer: "treeish" })?.id;
	const tree = id && peelTo(repo, id, "tree");
	if (!tree && revision !== "HEAD" && revision !== "@") throw badInput(`bad revision '${revision}'`);
	return tree;
}

/** Few of the user's settings count, since the diff has to apply. */
function diffSettingsOf({ repo, options, stdout }: ChoosingCall): DiffSettings {
	const { algorithm, context, interHunkContext } = configuredSettings(repo.config, "porcelain");
	for (const name of ["unified", "inter-hunk-context"] as const)
		if ((options[name] ?? 0) < 0) throw badInput(`'--${name}' cannot be negative`);
	return {
		...configuredSettings(repo.config, "plumbing"),
		formats: new Set(["patch"]),
		algorithm,
		context: options.unified ?? context,
		interHunkContext: options["inter-hunk-context"] ?? interHunkContext,
		ignoreSubmodules: "dirty",
		skipTouched: true,
		color: usesColor(repo, stdout, undefined, "color.diff"),
	};
}

/** A file of which all has been staged is then known to match its entry. */
async function refresh({ repo, perform }: Pick<Call, "repo" | "perform">): Promise<void> {
	const lock = lockIndex(repo);
	try {
		const index = readIndex(repo);
		await perform(refreshIndex(repo, index, { ignoreSubmodules: true }));
		if (index.changed) writeIndex(repo, index, lock);
	} finally {
		lock.discard();
	}
}
