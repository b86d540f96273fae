/**
 * The scratch directory in which a lesson is played. It is the learner's HOME, so that `~` and `config --global`
 * stay inside it.
 *
 *     .gitconfig   a name to commit under
 *     bin/         on the PATH, for the learner's own commands
 *     project/     the repository
 */

import { type Environment, shellQuote } from "@gitplumb/core/internal";
import type { Lesson } from "./lesson.js";

export const PROJECT = "project";

/** The clock stands still, so that the same commands give everyone the same ids. */
const MOMENT = "1700000000 +0000";

/** What could lead a command to another repository, or to the user's own files. */
const UNWANTED = /^(GIT_|PLUMB_EXPLAIN|PLUMB_PORCELAIN$|XDG_|(BASH_)?ENV$|CDPATH$|OLDPWD$|PROMPT_COMMAND$|PS[0-4]$)/;

export function lessonEnvironment(home: string, outer: Environment): Environment {
	return {
		...Object.fromEntries(Object.entries(outer).filter(([name]) => !UNWANTED.test(name))),
		HOME: home,
		PATH: `${outer.PATH ?? "/usr/bin:/bin"}:${home}/bin`,
		PLUMB_FENCE: home,
		GIT_CEILING_DIRECTORIES: home.slice(0, home.lastIndexOf("/")),
		GIT_CONFIG_NOSYSTEM: "1",
		GIT_ATTR_NOSYSTEM: "1",
		GIT_PAGER: "cat",
		GIT_AUTHOR_DATE: MOMENT,
		GIT_COMMITTER_DATE: MOMENT,
	};
}

/** By the real clock, every line of a reflog is long overdue. */
const CONFIG = `[user]
	name = Learner
	email = learner@example.com
[init]
	defaultBranch = main
[gc]
	reflogExpire = never
	reflogExpireUnreachable = never
`;

/** A script that makes `home` anew, as the lesson needs it. */
export function setupScript(home: string, { setup }: Lesson): string {
	const lines = [
		`cd / && rm -rf ${shellQuote(home)}`,
		`mkdir -p ~/bin ~/${PROJECT} && cd ~/${PROJECT}`,
		`printf %s ${shellQuote(CONFIG)} >~/.gitconfig`,
		"plumb init -q",
		...setup,
	];
	return lines.map((line) => `${line} || exit\n`).join("");
}
