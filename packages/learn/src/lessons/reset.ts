import { committing, type Lesson, unless } from "../course/lesson.js";
import type { Scene } from "../course/scene.js";

const LOOK = ["plumb cat-file -p HEAD:version.txt", "plumb cat-file -p :version.txt", "cat version.txt"];

/** Which version each of the three places has to hold. */
function versions(scene: Scene, wanted: readonly [head: number, index: number, file: number]): string | undefined {
	const found = [scene.blob("HEAD:version.txt"), scene.blob(":version.txt"), scene.file("version.txt")];
	const [head, index, file] = found.map((text) => /^version (\d)\n$/.exec(text ?? "")?.[1] ?? "?");
	const isTooFar = Number(head) < wanted[0] || Number(index) < wanted[1] || Number(file) < wanted[2];
	return unless(
		`${[head, index, file]}` === `${wanted}`,
		`The branch has version ${head}, the index ${index}, and the file ${file}.${isTooFar ? " That went too far: type `restart`." : ""}`,
	);
}

export const reset: Lesson = {
	name: "reset",
	title: "What the three kinds of reset move",
	goal: "A file is in three places at once: in the commit that the branch points at, in the index, and in the work tree. `reset` changes the first, the first two, or all three.",
	setup: [1, 2, 3, 4].map((n) => committing(`Version ${n}`, "version.txt", `version ${n}`)),
	isAboutHistory: true,
	steps: [
		{
			text: "Four commits have versions 1 to 4 of `version.txt`, and all three places hold version 4. `plumb reset --soft <commit>` moves the branch, and nothing else.",
			task: "Take the branch back to version 3, and leave version 4 in the index and in the file.",
			hint: "The commit before this one is `HEAD~1`.",
			answer: ["plumb reset --soft HEAD~1"],
			check: (scene) => versions(scene, [3, 4, 4]),
			moral:
				"That was only an `update-ref`. The change is staged, as it was just before the commit, so this is the way to make a commit again.",
			look: LOOK,
		},
		{
			text: "`--mixed`, which is the default, moves the branch and then fills the index from that commit's tree.",
			task: "Take the branch and the index back to version 2, and leave version 4 in the file.",
			hint: "Go back by one more commit, with `--mixed` or with no option.",
			answer: ["plumb reset --mixed HEAD~1"],
			check: (scene) => versions(scene, [2, 2, 4]),
			moral: "Your work is still in the file, but no longer staged.",
			look: LOOK,
		},
		{
			text: "`--hard` does both, and then overwrites your files from the index.",
			task: "Take all three back to version 1.",
			hint: "Go back by one more commit, with `--hard`.",
			answer: ["plumb reset --hard HEAD~1"],
			check: (scene) => versions(scene, [1, 1, 1]),
			moral:
				"Only `--hard` can destroy work, and only work that was never stored. The three commits that you left are still there.",
			look: [...LOOK, "plumb graph --no-trees --unreachable"],
		},
	],
};
