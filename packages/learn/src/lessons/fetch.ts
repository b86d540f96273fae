import { committing, type Lesson, unless } from "../course/lesson.js";

export const fetch: Lesson = {
	name: "fetch",
	title: "What a fetch sends",
	goal: "The repository `~/origin` has a commit that yours lacks. Work out what a fetch will send, and then see whether you were right.",
	setup: [
		committing("First", "hello.txt", "hello"),
		committing("Second", "bye.txt", "goodbye"),
		"plumb clone -q . ~/origin && plumb remote add origin ../origin && plumb fetch -q origin",
		"cd ~/origin && plumb remote remove origin",
		committing("Third", "hello.txt", "hello", "world"),
	],
	steps: [
		{
			text: "A fetch is a short conversation. First, the server lists its refs with their ids. `plumb ls-remote origin` asks for only that.",
			task: "Write the server's list to `refs.txt`.",
			hint: "Send the output to the file with `>refs.txt`.",
			answer: ["plumb ls-remote origin >refs.txt"],
			check: (scene) =>
				unless(
					/^[\da-f]{40}\trefs\/heads\/main$/m.test(scene.file("refs.txt") ?? ""),
					"`refs.txt` does not have the server's line for `refs/heads/main`.",
				),
			moral:
				"Its `main` is an id that you do not have. So your side will answer `want` with that id, and `have` with those of your own commits.",
			look: ["cat refs.txt", "plumb show-ref"],
		},
		{
			text: "Whoever has a commit has all that it leads to. So one `have` rules out a whole history, and the server sends what is left. You can ask it the same question: `plumb -C ~/origin rev-list --objects <want> ^<have>`.",
			task: "Write the list of the objects that it will send to `expected.txt`.",
			hint: "You want its `main`. What you have is `$(plumb rev-parse main)`.",
			answer: ["plumb -C ~/origin rev-list --objects main ^$(plumb rev-parse main) >expected.txt"],
			check(scene) {
				const ids = scene.file("expected.txt")?.match(/^[\da-f]{40}/gm) ?? [];
				return (
					unless(ids.length <= 3, "`expected.txt` lists objects that you have already.") ??
					unless(ids.length === 3, "`expected.txt` does not list all that you lack.")
				);
			},
			moral:
				"Three objects: the commit, its tree, and the one blob that has changed. `bye.txt` is part of that commit too, but you have its blob.",
			look: ["cat expected.txt"],
		},
		{
			text: "The objects travel as a pack. A small one is usually taken apart into loose objects, but `--keep` keeps it as it came.",
			task: "Fetch from `origin`, and keep the pack.",
			hint: "Give `plumb fetch` the option `--keep` and the remote's name.",
			answer: ["plumb fetch --keep origin"],
			check: (scene) =>
				unless(scene.commit("refs/remotes/origin/main")?.subject === "Third", "`origin/main` is not at `Third`."),
			moral:
				"The pack has just the objects that you expected. Only once they were safely stored did `origin/main` move. Your own branch and your files are untouched.",
			look: ["plumb verify-pack -v .git/objects/pack/*.idx", "plumb graph --no-trees"],
		},
		{
			text: "`origin/main` is your note of where the server's branch was. Catching up with it needs no server.",
			task: "Bring `main` up to `origin/main`.",
			hint: "Merge it. `main` has nothing of its own, so the branch only moves forward.",
			answer: ["plumb merge --ff-only origin/main"],
			check: (scene) => unless(scene.commit("refs/heads/main")?.subject === "Third", "`main` is not at `Third`."),
			moral:
				"A pull is these two, a fetch and a merge. A push is a fetch the other way round: objects first, and then a ref.",
		},
	],
};
