import { committing, type Lesson, unless } from "../course/lesson.js";

export const recover: Lesson = {
	name: "recover",
	title: "Recover a lost commit",
	goal: "Someone has deleted a branch and reset another. Two commits seem to be gone. Get both back.",
	setup: [
		committing("Start the book", "book.txt", "Chapter 1"),
		"plumb switch -q -c poem",
		committing("Write a poem", "poem.txt", "Roses are red"),
		"plumb switch -q main && plumb branch -q -D poem",
		committing("Finish the book", "book.txt", "Chapter 1", "The End"),
		"plumb reset -q --hard HEAD~1",
	],
	isAboutHistory: true,
	steps: [
		{
			text: "`plumb log --all` shows one commit. But moving a ref deletes no object, and `plumb reflog` lists every commit that `HEAD` has been at.",
			task: "Bring `main` and its files back to the commit `Finish the book`.",
			hint: "Find the commit's line in `plumb reflog`, and give its id or its `HEAD@{n}` to `reset --hard`.",
			answer: ["plumb reflog", "plumb reset --hard 'HEAD@{1}'"],
			check: (scene) =>
				unless(scene.commit("refs/heads/main")?.subject === "Finish the book", "`main` is not at `Finish the book`.") ??
				unless(scene.file("book.txt")?.includes("The End"), "`main` is back, but `book.txt` still lacks its end."),
			moral: "The commit was never gone. It only had no name.",
			look: ["plumb graph --no-trees --unreachable"],
		},
		{
			text: "A branch's own reflog is deleted with the branch. But the commit was made while `HEAD` named that branch, so the reflog of `HEAD` has it too.",
			task: "Bring back the branch `poem`, at the commit `Write a poem`.",
			hint: "`plumb branch <name> <commit>` makes a branch anywhere. The numbers in the reflog have shifted, so look again.",
			answer: ["plumb reflog", "plumb branch poem 'HEAD@{4}'"],
			check: (scene) =>
				unless(
					scene.commit("refs/heads/poem")?.subject === "Write a poem",
					"There is no branch `poem` at `Write a poem`.",
				),
			moral:
				"By default, a reflog keeps such a commit safe for 30 days. What you have committed is hard to lose, so commit early.",
			look: ["plumb graph --no-trees"],
		},
	],
};
