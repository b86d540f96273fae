import { type Lesson, unless } from "../course/lesson.js";

export const writeTree: Lesson = {
	name: "write-tree",
	title: "Freeze the index as a tree",
	goal: "The index keeps changing. A tree is a snapshot of it that never does. Take two snapshots, and see what they share.",
	setup: [
		"mkdir docs && echo hello >hello.txt && echo 'Read me first.' >docs/guide.txt",
		"plumb update-index --add hello.txt docs/guide.txt",
	],
	steps: [
		{
			text: "The index holds `hello.txt` and `docs/guide.txt`. `plumb write-tree` stores one tree object for each folder in it, and prints the id of the one at the top.",
			task: "Store the index as a tree.",
			hint: "`write-tree` takes no arguments: all that it needs is in the index.",
			answer: ["plumb write-tree"],
			check: (scene) => unless(scene.treeOfIndex(), "No tree in the store matches the index."),
			moral:
				"A tree lists names, each with a mode and the id of a blob or of another tree. This is where Git keeps the names of files.",
			look: ["plumb cat-file -p c721eb7", "plumb graph c721eb7"],
		},
		{
			text: "A tree's id is the hash of its list, and so depends on every byte below it. `write-tree` looks only at the index, never at your files.",
			task: "Change `hello.txt`, and store a tree that has the change.",
			hint: "It takes three commands: edit the file, `update-index`, and `write-tree`.",
			answer: ["echo world >>hello.txt", "plumb update-index hello.txt", "plumb write-tree"],
			check: (scene) =>
				unless(scene.blob(":hello.txt") !== "hello\n", "The index still has the old `hello.txt`.") ??
				unless(scene.treeOfIndex(), "The index has the change, but no tree has."),
			moral:
				"There is a new tree at the top, but `docs` did not change, so both snapshots share its tree. That is why a snapshot of a large project costs so little. The graph calls these trees unreachable, which only means that no branch leads to them yet.",
			look: ["plumb graph --unreachable"],
		},
	],
};
