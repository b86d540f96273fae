import { committing, type Lesson, unless } from "../course/lesson.js";

export const branches: Lesson = {
	name: "branches",
	title: "Branches and a detached HEAD",
	goal: "A commit moves whatever `HEAD` names. See what that means when it names a branch, and when it does not.",
	setup: [committing("First", "hello.txt", "hello"), committing("Second", "hello.txt", "hello", "world")],
	isAboutHistory: true,
	steps: [
		{
			text: "From here on you may use the everyday commands, such as `add`, `commit` and `switch`. To see the plumbing that one runs, begin with `plumb --explain`. `plumb switch -c <name>` makes a branch and goes to it.",
			task: "Make a branch `topic`, and go to it.",
			hint: "`plumb branch topic` only makes the ref. `switch` is what changes `HEAD`.",
			answer: ["plumb switch -c topic"],
			check: (scene) => unless(scene.branch() === "topic", "`HEAD` does not name `topic`."),
			moral: "Nothing was copied. There is one more ref, and `HEAD` has its name.",
			look: ["cat .git/HEAD", "plumb graph --no-trees"],
		},
		{
			text: "`plumb commit` takes the commit that `HEAD` leads to as the parent, and then moves the branch that `HEAD` names.",
			task: "Commit any change on `topic`.",
			hint: "Change `hello.txt`, and run `plumb commit -a -m <message>`.",
			answer: ["echo again >>hello.txt", "plumb commit -a -m Third"],
			check: (scene) => unless(scene.id("topic") && !scene.same("topic", "main"), "`topic` is still where `main` is."),
			moral: "`topic` has moved and `main` has not. `.git/HEAD` is as it was.",
			look: ["plumb graph --no-trees"],
		},
		{
			text: "`HEAD` can also hold an id in place of a branch's name. It is then called detached. `plumb switch --detach <commit>` does that.",
			task: "Detach `HEAD` at `First`, and commit something there.",
			hint: "`First` is `main~1`. After the switch, change a file and commit as before.",
			answer: ["plumb switch --detach main~1", "echo idea >>hello.txt", "plumb commit -a -m Experiment"],
			check: (scene) =>
				unless(scene.branch() === undefined, "`HEAD` still names a branch.") ??
				unless(
					scene.same("HEAD~1", "main~1") && !scene.same("HEAD", "main"),
					"`HEAD` is not at a new commit on top of `First`.",
				),
			moral: "The commit moved `HEAD` itself, and no branch. If you went away now, no ref would lead to it.",
			look: ["cat .git/HEAD", "plumb graph --no-trees"],
		},
		{
			text: "A detached `HEAD` is no error, and there is nothing to repair. To keep the work, give it a name.",
			task: "Keep the commit as the branch `experiment`, and go back to `main`.",
			hint: "`plumb branch experiment` makes a ref where `HEAD` is. If you have left already, `plumb reflog` has the id.",
			answer: ["plumb branch experiment", "plumb switch main"],
			check: (scene) =>
				unless(
					scene.same("experiment~1", "main~1") && !scene.same("experiment", "main"),
					"There is no branch `experiment` at the new commit.",
				) ?? unless(scene.branch() === "main", "`HEAD` does not name `main`."),
			moral: "Three branches are three small files that point into one graph of commits.",
			look: ["plumb graph --no-trees"],
		},
	],
};
