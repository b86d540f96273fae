import { type Lesson, unless } from "../course/lesson.js";

export const commitTree: Lesson = {
	name: "commit-tree",
	title: "Make a commit",
	goal: "A tree does not say who made it, when, why, or what came before. A commit does. Make two, and you have a history.",
	setup: ["echo hello >hello.txt && plumb update-index --add hello.txt"],
	steps: [
		{
			text: "`plumb commit-tree -m <message> <tree>` stores a commit and prints its id. The index holds `hello.txt`. To spare typing, keep ids in variables, as in `tree=$(plumb write-tree)`.",
			task: "Make a commit of the index, with the message `First`. Keep its id in the variable `first`.",
			hint: "Get the tree's id first. Then put `plumb commit-tree -m First $tree` inside `first=$( )`.",
			answer: ["tree=$(plumb write-tree)", "first=$(plumb commit-tree -m First $tree)"],
			check: (scene) =>
				unless(scene.commits().length > 0, "There is no commit in the store.") ??
				unless(
					scene.commits().some(({ subject }) => subject === "First"),
					"No commit has the message `First`.",
				),
			moral:
				"A commit is a few lines of text. The time is part of it, and so of its id. In these lessons the clock stands still, so your commit is `6be9959`, like everyone's.",
			look: ["echo $first", "plumb cat-file -p 6be9959"],
		},
		{
			text: "With `-p <commit>`, the new commit names another as its parent. History is nothing more than these links, which always point backwards.",
			task: "Change `hello.txt`, and commit the change as `Second`, with the first commit as its parent.",
			hint: "Edit, `update-index`, `write-tree`, and then `commit-tree` with `-p $first`.",
			answer: [
				"echo world >>hello.txt",
				"plumb update-index hello.txt",
				"plumb commit-tree -p $first -m Second $(plumb write-tree)",
			],
			check(scene) {
				const seconds = scene.commits().filter(({ subject }) => subject === "Second");
				const children = seconds.filter(({ parents }) => scene.commit(parents[0] ?? "")?.subject === "First");
				return (
					unless(seconds.length > 0, "No commit has the message `Second`.") ??
					unless(children.length > 0, "`Second` does not have `First` as its parent. Make another that has.") ??
					unless(
						children.some(({ tree, parents }) => !scene.same(tree, `${parents[0]}^{tree}`)),
						"`Second` has the same tree as `First`: the change did not reach the index, or the tree is the old one.",
					)
				);
			},
			moral:
				"A commit's id covers its tree and its parent's id, and so the whole history behind it. But no branch knows of these commits yet.",
			look: ["plumb graph --unreachable"],
		},
	],
};
