import { committing, type Lesson, unless } from "../course/lesson.js";

const SCRIPT = `cat >~/bin/plumb-save <<'END'
#!/bin/sh
head=$(plumb rev-parse --verify HEAD) || exit
plumb ls-files -z --modified --others --exclude-standard | plumb update-index --add --remove -z --stdin || exit
tree=$(plumb write-tree) || exit
commit=$(plumb commit-tree -p "$head" -m "$1" "$tree") || exit
plumb update-ref -m "save: $1" HEAD "$commit" "$head"
END`;

export const porcelain: Lesson = {
	name: "porcelain",
	title: "Write your own porcelain command",
	goal: "The everyday commands, the porcelain, are shell scripts over the plumbing: `plumb source commit` prints one. Write your own, `plumb save`, which commits everything in one go.",
	setup: [committing("First", "hello.txt", "hello"), "echo world >>hello.txt && echo goodbye >bye.txt"],
	steps: [
		{
			text: `When plumb does not know a command \`save\`, it looks for a program \`plumb-save\` on the \`PATH\`, which here includes \`~/bin\`.

You know the recipe: \`update-index\`, \`write-tree\`, \`commit-tree\`, \`update-ref\`. \`plumb ls-files --modified --others\` lists the files to stage, and \`update-index --add --remove --stdin\` reads such a list.`,
			task: 'Write the script `~/bin/plumb-save`, and make it executable. It commits every file with the message `$1`, and gives the reflog the reason `"save: $1"`.',
			hint: "Start the file with `#!/bin/sh`, and write the commands of the earlier lessons below that. Then run `chmod +x` on it.",
			answer: [SCRIPT, "chmod +x ~/bin/plumb-save"],
			check: (scene) =>
				unless(scene.file("../bin/plumb-save"), "There is no script `~/bin/plumb-save`.") ??
				unless(scene.isExecutable("../bin/plumb-save"), "The script is not executable."),
			moral:
				"It is now a command like any other. A careful script ends each line with `|| exit`, and moves the ref last, so that a failure leaves the branch as it was.",
		},
		{
			text: "`hello.txt` has changed, and `bye.txt` is new. `--explain` works on your command too, which helps if it goes wrong.",
			task: "Commit both with `plumb save`.",
			hint: "Run `plumb --explain save Second`, and see which of the four steps is amiss.",
			answer: ["plumb --explain save Second"],
			check: (scene) =>
				unless(
					scene.reflog("refs/heads/main").at(-1)?.message.startsWith("save:"),
					"The last move of `main` has no reason that begins with `save:`.",
				) ??
				unless(scene.id("main~1"), "The new commit has no parent.") ??
				unless(
					["hello.txt", "bye.txt"].every((path) => scene.blob(`main:${path}`) === scene.file(path)),
					"The new commit does not have both files as they are now.",
				),
			moral:
				"Git cannot tell this commit from one of its own. The real `commit` adds options, hooks and an editor around the same four calls.",
			look: ["plumb log --stat -1", "plumb reflog"],
		},
	],
};
