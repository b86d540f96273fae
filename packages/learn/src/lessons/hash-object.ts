import { type Lesson, unless } from "../course/lesson.js";

export const hashObject: Lesson = {
	name: "hash-object",
	title: "Store content as a blob",
	goal: "At its heart, Git is a store: you hand it some bytes, and it hands back a key. Put your first objects in it.",
	setup: ["echo hello >hello.txt"],
	steps: [
		{
			text: "This repository is empty, and beside it lies `hello.txt`. `plumb hash-object <file>` prints the key that a file's content gets: its id. With `-w` it also writes the content into the store, as a blob.",
			task: "Store the content of `hello.txt`.",
			hint: "Without `-w`, the id is only computed. Put `-w` before the file's name.",
			answer: ["plumb hash-object -w hello.txt"],
			check: (scene) => unless(scene.hasBlob("hello\n"), "The store has no blob that holds `hello`."),
			moral:
				"The id is the SHA-1 of `blob 6`, a zero byte, and the six bytes of the file. Its first two digits name a folder in `.git/objects`, and the rest a compressed file.",
			look: ["find .git/objects -type f", "plumb inspect ce01362"],
		},
		{
			text: "A blob holds content and nothing else: no name, no date. So it needs no file to come from. With `--stdin`, `hash-object` reads from a pipe.",
			task: "Store the line `goodbye`, straight from `echo`.",
			hint: "Begin with `echo goodbye |`, and give `hash-object` both `-w` and `--stdin`.",
			answer: ["echo goodbye | plumb hash-object -w --stdin"],
			check: (scene) =>
				scene.hasBlob("goodbye\n")
					? undefined
					: (unless(!scene.hasBlob("goodbye"), "A blob holds `goodbye` without the newline, and so has another id.") ??
						"The store has no blob that holds `goodbye`."),
			moral:
				"The id depends on the content alone. It is the same in every repository, and the same content is never stored twice.",
			look: ["echo hello | plumb --explain hash-object -w --stdin"],
		},
		{
			text: "Since its id is its hash, an object can never change. Other content is another object.",
			task: "Add the line `world` to `hello.txt`, and store the file again.",
			hint: "`echo world >>hello.txt` adds the line. Then store the file as you did before.",
			answer: ["echo world >>hello.txt", "plumb hash-object -w hello.txt"],
			check: (scene) => unless(scene.hasBlob("hello\nworld\n"), "No blob holds the two lines `hello` and `world`."),
			moral:
				"The new blob is the whole file and not a difference, and the old blob is still there. That is all the versioning that the store does.",
			look: ["find .git/objects -type f"],
		},
	],
};
