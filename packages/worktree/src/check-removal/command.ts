import { type Command, defineCommand, fail, flag } from "@gitplumb/cli";
import {
	environmentFlag,
	finish,
	type Index,
	leadingDirectories,
	Mode,
	type PathEntry,
	peelTo,
	type Repository,
	readIndex,
	WorkTree,
	walkTree,
} from "@gitplumb/core/internal";
import { readList } from "../staging/lists.js";
import { submoduleDirt } from "../state/collect.js";

const KEEP_OR_FORCE = "use --cached to keep the file, or -f to force removal";

const RISKS = {
	both: { what: "staged content different from both the\nfile and the HEAD", hint: "use -f to force removal" },
	staged: { what: "changes staged in the index", hint: KEEP_OR_FORCE },
	local: { what: "local modifications", hint: KEEP_OR_FORCE },
};

export const command: Command = defineCommand({
	name: "check-removal",
	summary: "Fail if removing the paths on standard input would lose content that no commit has",
	usage: ["[--cached]"],
	internal: true,
	options: { cached: flag("the files will stay, and only their entries go") },
	async run({ repo, options, stdin, context }) {
		const endangered = assess(repo, readIndex(repo), await readList(stdin), options.cached ?? false);
		const givesHints =
			repo.config.boolean("advice.rmHints") !== false && environmentFlag(context.env, "GIT_ADVICE", true);
		let status = 0;
		for (const risk of ["both", "staged", "local"] as const) {
			const paths = endangered[risk];
			if (paths.length === 0) continue;
			const heading = `the following ${paths.length === 1 ? "file has" : "files have"} ${RISKS[risk].what}:`;
			const hint = givesHints ? [`(${RISKS[risk].hint})`] : [];
			status = fail(context, [heading, ...paths.map((path) => `    ${path}`), ...hint].join("\n"));
		}
		return status;
	},
});

function assess(
	repo: Repository,
	index: Index,
	paths: readonly string[],
	keepsFiles: boolean,
): Record<keyof typeof RISKS, string[]> {
	const workTree = new WorkTree(repo, index);
	const committed = committedFiles(repo, paths);
	const endangered: Record<keyof typeof RISKS, string[]> = { both: [], staged: [], local: [] };
	for (const path of paths) {
		// Removal is one way to resolve a conflict, but a submodule's checkout holds more than the conflict.
		const sides = [2, 3, 1].map((stage) => index.get(path, stage));
		const entry = index.get(path) ?? sides.find((side) => side?.mode === Mode.gitlink);
		const stat = workTree.stat(path);
		if (!entry || !stat || (stat.kind === "directory" && entry.mode !== Mode.gitlink)) continue;
		const isFilled = stat.kind === "directory" && Boolean(repo.files.list(workTree.pathOf(path))?.length);
		if (entry.stage > 0 && !isFilled) continue;
		const isLocal =
			(isFilled && holdsWork(repo, workTree, path, keepsFiles)) ||
			(!entry.assumeUnchanged && finish(workTree.isModified(entry, stat)));
		const isStaged = committed.get(path)?.id !== entry.id || committed.get(path)?.mode !== entry.mode;
		if (isLocal && isStaged) {
			if (!(keepsFiles && entry.intentToAdd)) endangered.both.push(path);
		} else if (!keepsFiles && (isLocal || isStaged)) endangered[isStaged ? "staged" : "local"].push(path);
	}
	return endangered;
}

/** Files without a repository count as work. So does a repository within the checkout, unless it is about to be moved out. */
function holdsWork(repo: Repository, workTree: WorkTree, submodule: string, staysInside: boolean): boolean {
	if (staysInside && workTree.stat(`${submodule}/.git`)?.kind === "directory") return true;
	const dirt = submoduleDirt(repo, submodule, true, "everything");
	return !dirt || dirt.modified || dirt.untracked;
}

/** The files of HEAD in the directories of these paths. */
function committedFiles(repo: Repository, paths: readonly string[]): Map<string, PathEntry> {
	const head = repo.refs.resolve("HEAD").id;
	const tree = head && peelTo(repo, head, "tree");
	const directories = new Set(paths.flatMap((path) => [...leadingDirectories(path)]));
	const files = tree ? [...walkTree(repo, tree, ({ path }) => directories.has(path))] : [];
	return new Map(files.map((file) => [file.path, file]));
}
