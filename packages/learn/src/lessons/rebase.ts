import { committing, type Lesson, unless } from "../course/lesson.js";
import type { Scene } from "../course/scene.js";

/** Whether that name leads to the topic's two commits, on top of `main`. */
function isCopied(scene: Scene, name: string): boolean {
	const subjects = [name, `${name}~1`, `${name}~2`].map((each) => scene.commit(each)?.subject);
	return `${subjects}` === "Add the tests,Add the feature,Fix a typo";
}

export const rebase: Lesson = {
	name: "rebase",
	title: "What a rebase does",
	goal: "A rebase seems to move commits, but no commit can move or change. Do one by hand, and see what happens instead.",
	setup: [
		committing("Start", "readme.txt", "helo"),
		"plumb switch -q -c topic",
		committing("Add the feature", "feature.txt", "feature"),
		committing("Add the tests", "tests.txt", "tests"),
		"plumb switch -q main",
		committing("Fix a typo", "readme.txt", "hello"),
	],
	isAboutHistory: true,
	steps: [
		{
			text: "`topic` has two commits that `main` lacks: those are `main..topic`. `plumb cherry-pick` takes what a commit has changed against its parent, and makes that change again on top of `HEAD`.",
			task: "Detach `HEAD` at `main`, and copy both commits there.",
			hint: "First `plumb switch --detach main`. `cherry-pick` takes the whole range at once.",
			answer: ["plumb switch --detach main", "plumb cherry-pick main..topic"],
			check: (scene) =>
				unless(scene.branch() === undefined, "`HEAD` is not detached.") ??
				unless(isCopied(scene, "HEAD"), "`HEAD` is not at copies of the two commits, on top of `main`."),
			moral:
				"The copies have the same messages and the same changes. But their parents and trees are others, and so are their ids.",
			look: ["plumb graph --no-trees"],
		},
		{
			text: "All that remains of a rebase is to point `topic` at the last copy. `plumb rebase <branch>` does all three things: it detaches, picks, and moves the branch that you were on.",
			task: "Go to `topic`, and rebase it onto `main`.",
			hint: "After `plumb switch topic`, name the branch that is to be the new base.",
			answer: ["plumb switch -q topic", "plumb rebase main"],
			check: (scene) => unless(isCopied(scene, "refs/heads/topic"), "`topic` is not on top of `main`."),
			moral:
				"The reflog shows the steps that you took by hand. Since the clock stands still here, even the ids are the same. The old commits are unchanged, and have only lost their name.",
			look: ["plumb reflog -4", "plumb graph --no-trees --unreachable"],
		},
		{
			text: "Anyone who has fetched the old commits still has them, which is why shared branches are not rebased. You have them too: for the branch, the whole rebase was one move.",
			task: "Make a branch `before` where `topic` was before the rebase.",
			hint: "Look at `plumb reflog topic`.",
			answer: ["plumb branch before 'topic@{1}'"],
			check: (scene) =>
				unless(
					scene.commit("refs/heads/before")?.subject === "Add the tests" && !isCopied(scene, "before"),
					"There is no branch `before` at the old `Add the tests`.",
				),
			moral:
				"The old and the new tip differ by just what `main` had gained. To undo a rebase, reset the branch to the old one.",
			look: ["plumb diff before topic"],
		},
	],
};
