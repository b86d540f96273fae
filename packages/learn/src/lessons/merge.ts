import { committing, type Lesson, unless } from "../course/lesson.js";

const recipe = (eggs: number, topping: string): string[] => [`${eggs} eggs`, "flour", "milk", "butter", topping];

export const merge: Lesson = {
	name: "merge",
	title: "A three-way merge",
	goal: "Two versions of a file cannot be merged: where they differ, who has changed it? A third version tells. Merge twice, once with a conflict.",
	setup: [
		committing("Pancakes", "recipe.txt", ...recipe(2, "salt")),
		"plumb switch -q -c sweet",
		committing("Sugar on top", "recipe.txt", ...recipe(2, "sugar")),
		"plumb switch -q -c rich main",
		committing("Four eggs", "recipe.txt", ...recipe(4, "salt")),
		"plumb switch -q main",
		committing("Three eggs", "recipe.txt", ...recipe(3, "salt")),
	],
	isAboutHistory: true,
	steps: [
		{
			text: "The third version comes from the merge base: the newest commit that both branches have in their history. `plumb merge-base <one> <other>` finds it.",
			task: "Find the merge base of `main` and `sweet`, and give it the tag `base`.",
			hint: "`plumb tag base <commit>` makes the tag. Put the other command in `$( )`.",
			answer: ["plumb tag base $(plumb merge-base main sweet)"],
			check: (scene) =>
				unless(scene.commit("refs/tags/base")?.subject === "Pancakes", "There is no tag `base` at the merge base."),
			moral: "Seen from the base, `main` has changed the first line and `sweet` the last.",
			look: ["plumb diff base main", "plumb diff base sweet"],
		},
		{
			text: "For each stretch of lines, a merge compares both sides with the base. If only one side has changed it, that side wins.",
			task: "Merge `sweet` into `main`.",
			hint: "You are on `main`. `plumb merge --no-edit <branch>` takes the usual message.",
			answer: ["plumb merge --no-edit sweet"],
			check: (scene) => unless(scene.same("main^2", "sweet"), "`main` is not at a merge of `sweet`."),
			moral: "The file has both changes. A merge commit is an ordinary snapshot, only with two parents.",
			look: ["cat recipe.txt", "plumb cat-file -p HEAD"],
		},
		{
			text: "`rich` has changed the line about the eggs, and so has `main`. The base cannot settle that, so the merge will stop and ask you.",
			task: "Start to merge `rich` into `main`.",
			hint: "It is the same command as before. It is meant to report a conflict.",
			answer: ["plumb merge --no-edit rich"],
			check: (scene) =>
				unless(scene.same("MERGE_HEAD", "rich") || scene.same("main^2", "rich"), "No merge of `rich` is under way."),
			moral:
				"A conflict lives in the index, as three entries for one path: stage 1 is the base, 2 is ours, and 3 is theirs. The markers in the file are only a view of that.",
			look: ["plumb ls-files --stage", "cat recipe.txt"],
		},
		{
			text: "Write the file as it should be. `plumb add` then replaces the three entries with one. The commit gets its second parent from the file `.git/MERGE_HEAD`.",
			task: "Settle on a number of eggs, keep the sugar, and finish the merge.",
			hint: "Remove the three marker lines and one of the lines about eggs. Then `plumb add recipe.txt`, and `plumb commit --no-edit`.",
			answer: [
				"printf '%s\\n' '4 eggs' flour milk butter sugar >recipe.txt",
				"plumb add recipe.txt",
				"plumb commit -m 'Merge rich'",
			],
			check: (scene) =>
				unless(!scene.entry("recipe.txt", 2), "The index still has three entries for `recipe.txt`.") ??
				unless(
					!/^(<{7}|={7}|>{7})/m.test(scene.blob(":recipe.txt") ?? ""),
					"What you staged still has conflict markers.",
				) ??
				unless(scene.blob(":recipe.txt")?.includes("sugar"), "What you staged has lost the sugar.") ??
				unless(scene.same("main^2", "rich"), "The merge is not committed.") ??
				unless(
					scene.same("main:recipe.txt", ":recipe.txt"),
					"The commit lacks your last change: `plumb commit --amend --no-edit`.",
				),
			moral:
				"Nothing in the commit says that there was a conflict. But `rich` is now part of the history of `main`, so the next merge has a newer base and will not ask again.",
			look: ["plumb graph --no-trees"],
		},
	],
};
