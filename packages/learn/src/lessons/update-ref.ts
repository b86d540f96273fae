import { type Lesson, unless } from "../course/lesson.js";

export const updateRef: Lesson = {
	name: "update-ref",
	title: "Name a commit with a ref",
	goal: "The two commits of the last lesson are in the store, but `plumb log` finds nothing. Give them a branch.",
	setup: [
		"echo hello >hello.txt && plumb update-index --add hello.txt",
		"first=$(plumb commit-tree -m First $(plumb write-tree))",
		"echo world >>hello.txt && plumb update-index hello.txt",
		"plumb commit-tree -p $first -m Second $(plumb write-tree)",
	],
	steps: [
		{
			text: "A ref is a name for an id, and a branch is a ref whose name begins with `refs/heads/`. `plumb update-ref <ref> <id>` creates or moves one. `First` is `6be9959`, and `Second` is `0698749`.",
			task: "Point `refs/heads/main` at `First`.",
			hint: "Give the ref's whole name, and then `6be9959`.",
			answer: ["plumb update-ref refs/heads/main 6be9959"],
			check: (scene) =>
				unless(scene.commit("refs/heads/main")?.subject === "First", "`refs/heads/main` does not point at `First`."),
			moral:
				"A branch is a file with an id in it. `HEAD` has named this branch all along, so now it leads to a commit too.",
			look: ["cat .git/refs/heads/main .git/HEAD", "plumb log --oneline"],
		},
		{
			text: "Given `HEAD`, `update-ref` moves the branch that `HEAD` names. A second id says where you expect the ref to be. If someone has moved it meanwhile, nothing happens, and nobody's work is lost.",
			task: "Move the branch on to `Second`, on condition that it is still at `First`.",
			hint: "The order is: the ref, the new id, the old id. Try a wrong old id too, and see it refuse.",
			answer: ["plumb --explain update-ref HEAD 0698749 6be9959"],
			check: (scene) =>
				unless(scene.commit("refs/heads/main")?.subject === "Second", "`main` does not point at `Second`."),
			moral: "You have now done all that `git add` and `git commit` do: blob, index, tree, commit, ref.",
			look: ["plumb log --oneline", "plumb status"],
		},
		{
			text: "A ref under `refs/tags/` is a tag. It differs from a branch only in that no commit moves it.",
			task: "Tag `First` as `v1`.",
			hint: "The ref's whole name is `refs/tags/v1`.",
			answer: ["plumb update-ref refs/tags/v1 6be9959"],
			check: (scene) =>
				unless(scene.commit("refs/tags/v1")?.subject === "First", "`refs/tags/v1` does not point at `First`."),
			moral: "Objects never change and refs do. Whatever a ref leads to is safe from being cleared away.",
			look: ["plumb graph"],
		},
	],
};
