import { committing, type Lesson, unless } from "../course/lesson.js";
import type { Scene } from "../course/scene.js";

function holdsIdOf(scene: Scene, name: string, what: string): string | undefined {
	const written = scene.file("answer.txt")?.trim() ?? "";
	return unless(
		written.length >= 4 && scene.id(name)?.startsWith(written),
		`\`answer.txt\` does not hold the id of ${what}.`,
	);
}

export const revParse: Lesson = {
	name: "rev-parse",
	title: "Turn a name into an id",
	goal: "Every command that wants an object also takes a description of the way to it. Learn that language.",
	setup: [
		committing("First", "hello.txt", "hello"),
		committing("Second", "hello.txt", "hello", "world"),
		committing("Third", "bye.txt", "goodbye"),
	],
	steps: [
		{
			text: "`plumb rev-parse <name>` prints the id that a name stands for. `main` is tried as a tag and then as a branch. `main~1` is that commit's parent, and `main~2` the parent's parent.",
			task: "`main` has three commits. Write the id of the oldest to `answer.txt`.",
			hint: "It is two steps back from `main`. Send the output to the file with `>answer.txt`.",
			answer: ["plumb rev-parse main~2 >answer.txt"],
			check: (scene) => holdsIdOf(scene, "main~2", "the oldest commit"),
			moral:
				"Nothing stores `main~2`. It is worked out each time, by reading the ref and then one commit after another.",
			look: ["plumb --explain rev-parse HEAD~2"],
		},
		{
			text: "`^{tree}` after a commit's name goes on to its tree. Such steps can be strung together, and are read from left to right.",
			task: "Write the id of the tree of `Second` to `answer.txt`.",
			hint: "`Second` is `main~1`. Put `^{tree}` after that, with quotes around it all.",
			answer: ["plumb rev-parse 'main~1^{tree}' >answer.txt"],
			check: (scene) => holdsIdOf(scene, "main~1^{tree}", "that tree"),
			moral: "From a ref to a commit, to its parent, to its tree: a name is a path through the graph.",
			look: ["plumb cat-file -p 'main~1^{tree}'"],
		},
		{
			text: "`<commit>:<path>` goes on through the trees to a file. With nothing before the colon, the path is looked up in the index.",
			task: "Write the id that `hello.txt` had in the oldest commit to `answer.txt`.",
			hint: "Join `main~2` and `hello.txt` with a colon.",
			answer: ["plumb rev-parse main~2:hello.txt >answer.txt"],
			check: (scene) => holdsIdOf(scene, "main~2:hello.txt", "that blob"),
			moral: "It is `ce01362`, the blob of the first lesson. Any version of any file is one name away.",
			look: ["plumb --explain cat-file -p main~2:hello.txt"],
		},
	],
};
