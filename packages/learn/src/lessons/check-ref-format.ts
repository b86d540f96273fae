import { committing, type Lesson, unless } from "../course/lesson.js";

const GOOD = ["fix/login", "release-1.0"];
const NAMES = ["fix..login", "fix/login", "my topic", "draft.lock", "topic~1", "notes:old", "release-1.0"];

export const checkRefFormat: Lesson = {
	name: "check-ref-format",
	title: "Tell which names a ref may have",
	goal: "A ref's name becomes a file's name, and a word in the language of `rev-parse`. So not every name will do. Sort the good from the bad.",
	setup: [
		committing("First", "hello.txt", "hello"),
		`printf '%s\\n' ${NAMES.map((name) => `'${name}'`).join(" ")} >names.txt`,
	],
	steps: [
		{
			text: "`plumb check-ref-format refs/heads/<name>` prints nothing. Like many plumbing commands, it answers with its exit status, which `&&`, `if` and `echo $?` can see. `names.txt` has seven names for a branch.",
			task: "Write those that are allowed to `good.txt`, one on each line.",
			hint: 'Try each with `plumb check-ref-format "refs/heads/$name" && echo "$name"`, by hand or in a `while read -r name` loop.',
			answer: [
				"cat names.txt",
				'while read -r name; do plumb check-ref-format "refs/heads/$name" && echo "$name"; done <names.txt >good.txt',
			],
			check(scene) {
				const written = (scene.file("good.txt") ?? "").split("\n").filter(Boolean);
				const names = written.map((line) => line.replace(/^refs\/heads\//, ""));
				return (
					unless(
						names.every((name) => GOOD.includes(name)),
						"`good.txt` has a name that is not one of the good ones.",
					) ??
					unless(
						GOOD.every((name) => names.includes(name)),
						"`good.txt` does not have all the good names.",
					)
				);
			},
			moral:
				"`..`, `~` and `:` already mean something in a name, a space would split it in a script, and `draft.lock` is the file that locks `draft` while it moves.",
			look: ["cat good.txt"],
		},
		{
			text: "With `--normalize`, it drops needless slashes and prints the name if it is good. A script does this with what a user has typed, before it makes a ref.",
			task: "Make a branch at `HEAD` from the untidy name `refs/heads//fix///login`.",
			hint: "Keep the tidy name in a variable, and hand it to `update-ref`.",
			answer: ["ref=$(plumb check-ref-format --normalize refs/heads//fix///login)", "plumb update-ref $ref HEAD"],
			check: (scene) => unless(scene.same("refs/heads/fix/login", "HEAD"), "There is no branch `fix/login` at `HEAD`."),
			moral: "A slash in a ref's name makes a folder. That is why there cannot now be a branch called `fix` as well.",
			look: ["find .git/refs/heads -type f"],
		},
	],
};
