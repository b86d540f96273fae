import { committing, type Lesson, unless } from "../course/lesson.js";

export const reflog: Lesson = {
	name: "reflog",
	title: "See where a ref has been",
	goal: "A ref holds one id, and forgets the one before. Its reflog remembers. Write to that log, read it, and undo a move with it.",
	setup: [
		committing("First", "hello.txt", "hello"),
		committing("Second", "hello.txt", "hello", "world"),
		committing("Third", "bye.txt", "goodbye"),
	],
	isAboutHistory: true,
	steps: [
		{
			text: "`plumb reflog main` lists the moves of `main`, newest first. Each `update-ref` adds a line, and `-m <reason>` says why.",
			task: "Move `main` back by two commits, with the reason `oops`.",
			hint: "The new place is `main~2`, and `-m oops` goes before the ref's whole name.",
			answer: ["plumb update-ref -m oops refs/heads/main main~2"],
			check: (scene) =>
				unless(scene.commit("refs/heads/main")?.subject === "First", "`main` is not at `First`.") ??
				unless(
					scene.reflog("refs/heads/main").some(({ message }) => message === "oops"),
					"`main` has moved, but without the reason `oops`. Type `restart` to try again.",
				),
			moral:
				"`log` follows parents, and now sees one commit. The reflog follows the ref, and still knows all three. It is a text file with a line for each move.",
			look: ["plumb log --oneline", "plumb reflog main", "cat .git/logs/refs/heads/main"],
		},
		{
			text: "`main@{1}` is where `main` was one move ago. Do not confuse it with `main~1`, which is the parent of where it is now.",
			task: "Put `main` back where it was.",
			hint: "Use `update-ref` again, with `'main@{1}'` as the new place.",
			answer: ["plumb update-ref -m undo refs/heads/main 'main@{1}'"],
			check: (scene) => unless(scene.commit("refs/heads/main")?.subject === "Third", "`main` is not at `Third`."),
			moral: "Undoing is one more move, so it can be undone too.",
			look: ["plumb reflog main"],
		},
		{
			text: "A reflog is yours alone: it is never fetched or pushed, and old lines expire. `plumb reflog delete <ref>@{<n>}` removes one at once.",
			task: "Remove the line `oops` from the reflog of `main`.",
			hint: "`plumb reflog main` shows the line's number.",
			answer: ["plumb reflog delete 'main@{1}'"],
			check: (scene) =>
				unless(
					scene.reflog("refs/heads/main").every(({ message }) => message !== "oops"),
					"The reflog of `main` still has the line `oops`.",
				),
			moral:
				"`HEAD` has a reflog of its own, which still tells the story. You now know all nine commands that the everyday ones are built on.",
			look: ["plumb reflog HEAD"],
		},
	],
};
