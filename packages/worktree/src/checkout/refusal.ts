/** What a checkout would destroy, and the words for it. */

import { type Config, environmentFlag, PlumbError, type Repository } from "@gitplumb/core/internal";

const LOCAL_CHANGES = "Your local changes to the following files would be overwritten by %s:";
const COMMIT = "Please commit your changes or stash them before you %s.";
const MOVE = "Please move or remove them before you %s.";

/** Plumbing has a sentence about one path. Porcelain has a heading for a list, and advice. */
const WORDING = {
	staged: ["Entry '%s' would be overwritten by merge. Cannot merge.", LOCAL_CHANGES, COMMIT],
	modified: ["Entry '%s' not uptodate. Cannot merge.", LOCAL_CHANGES, COMMIT],
	"full directory": [
		"Updating '%s' would lose untracked files in it",
		"Updating the following directories would lose untracked files in them:",
		"",
	],
	"current directory": [
		"Refusing to remove '%s' since it is the current working directory.",
		"Refusing to remove the current working directory:",
		"",
	],
	overwritten: [
		"Untracked working tree file '%s' would be overwritten by merge.",
		"The following untracked working tree files would be overwritten by %s:",
		MOVE,
	],
	removed: [
		"Untracked working tree file '%s' would be removed by merge.",
		"The following untracked working tree files would be removed by %s:",
		MOVE,
	],
} as const;

export interface Loss {
	readonly kind: keyof typeof WORDING;
	readonly path: string;
}

export class Refusal extends PlumbError {
	readonly losses: readonly Loss[];

	constructor(first: Loss, losses: readonly Loss[]) {
		super(
			"WOULD_LOSE_WORK",
			WORDING[first.kind][0].replace("%s", () => first.path),
		);
		this.losses = losses;
	}

	/** Every path, as lines for someone who was switching branches or merging. */
	report({ config, context }: Repository, action: "checkout" | "merge" = "checkout"): string[] {
		const advises = wantsAdvice(config) && environmentFlag(context.env, "GIT_ADVICE", true);
		const lists = Object.entries(WORDING).flatMap(([kind, [, heading, advice]]) => {
			const paths = new Set(this.losses.filter((loss) => loss.kind === kind).map(({ path }) => `\t${path}`));
			const remedy = advice.replace("%s", action === "merge" ? action : "switch branches");
			return paths.size > 0 ? [`error: ${heading.replace("%s", action)}`, ...paths, advises ? remedy : ""] : [];
		});
		return [...lists, "Aborting"];
	}
}

function wantsAdvice(config: Config): boolean {
	return config.boolean("advice.commitBeforeMerge") ?? true;
}
