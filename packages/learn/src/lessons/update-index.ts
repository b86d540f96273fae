import { type Lesson, unless } from "../course/lesson.js";

export const updateIndex: Lesson = {
	name: "update-index",
	title: "Give blobs paths in the index",
	goal: "The index, or staging area, is one file that lists paths, each with a blob's id. It is the draft of the next commit. Fill it.",
	setup: ["echo hello >hello.txt"],
	steps: [
		{
			text: "`plumb update-index <file>` stores a file as a blob and notes the id under the file's path. It takes a path that it does not know yet only with `--add`.",
			task: "Put `hello.txt` in the index.",
			hint: "The path is new to the index, so `--add` has to come before it.",
			answer: ["plumb update-index --add hello.txt"],
			check: (scene) => unless(scene.entry("hello.txt"), "The index has no entry for `hello.txt`."),
			moral:
				"An entry is a mode, an id, a stage and a path. `100644` is an ordinary file, and the stage is 0 except in a merge. This is the heart of `git add`.",
			look: ["plumb ls-files --stage"],
		},
		{
			text: "The index names a blob, and does not follow the file. If you edit the file now, the entry still has the old content.",
			task: "Add a line to `hello.txt`, and bring its entry up to date.",
			hint: "After `echo world >>hello.txt`, run `update-index` on the file again.",
			answer: ["echo world >>hello.txt", "plumb update-index hello.txt"],
			check: (scene) =>
				unless(scene.file("hello.txt") !== "hello\n", "`hello.txt` has not changed.") ??
				unless(scene.blob(":hello.txt") === scene.file("hello.txt"), "The file has changed, but its entry has not."),
			moral: "The entry has a new id. That is why a file has to be added again after each edit.",
			look: ["plumb ls-files --stage"],
		},
		{
			text: "An entry needs no file at all. `--cacheinfo <mode>,<id>,<path>` makes one from any blob, and wants the whole id. The first version of your file is still in the store, as `ce013625030ba8dba906f756967f9e9ca394464a`.",
			task: "Put that blob in the index as `old/hello.txt`.",
			hint: "The mode is `100644`. The path is new, so `--add` is needed again.",
			answer: ["plumb update-index --add --cacheinfo 100644,ce013625030ba8dba906f756967f9e9ca394464a,old/hello.txt"],
			check: (scene) =>
				unless(scene.blob(":old/hello.txt") === "hello\n", "The index does not have that blob as `old/hello.txt`."),
			moral:
				"There is no folder `old` on the disk, and none in the index either: it is a flat, sorted list of whole paths.",
			look: ["plumb ls-files --stage", "plumb graph --index"],
		},
	],
};
