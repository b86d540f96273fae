import { type Lesson, unless } from "../course/lesson.js";

const NOTE = "The key is under the mat.";

export const catFile: Lesson = {
	name: "cat-file",
	title: "Read an object back",
	goal: "Two files were stored as blobs, and then deleted. Get both back.",
	setup: ["echo hello | plumb hash-object -w --stdin", `echo '${NOTE}' | plumb hash-object -w --stdin`],
	steps: [
		{
			text: "`plumb cat-file -p <id>` prints an object. `-t` prints its type instead, and `-s` its size. The first few digits of an id will do, as long as no other object begins with them.",
			task: "The first blob's id begins with `ce01362`. Write its content to `hello.txt`.",
			hint: "Print it with `-p`, and send the output to the file with `>hello.txt`.",
			answer: ["plumb cat-file -p ce01362 >hello.txt"],
			check: (scene) => unless(scene.file("hello.txt") === "hello\n", "`hello.txt` does not hold that blob's content."),
			moral: "The bytes came back exactly. The file's name had to come from you, because a blob has none.",
			look: ["plumb cat-file -t ce01362", "plumb --explain cat-file -s ce01362"],
		},
		{
			text: "Nobody wrote down the other id. `plumb cat-file --batch-all-objects --batch-check` lists every object in the store, with its type and size.",
			task: "Find the other blob, and write its content to `note.txt`.",
			hint: "List the objects, and take the id that does not begin with `ce01362`.",
			answer: ["plumb cat-file --batch-all-objects --batch-check", "plumb cat-file -p 1902add >note.txt"],
			check: (scene) =>
				unless(scene.file("note.txt") === `${NOTE}\n`, "`note.txt` does not hold the other blob's content."),
			moral:
				"What is in the store can be found again, even if nothing points at it. But ids are hard to live with. The next lessons give them names.",
			look: ["cat note.txt"],
		},
	],
};
