import { type Lesson, unless } from "../course/lesson.js";

export const packs: Lesson = {
	name: "packs",
	title: "Packs and deltas",
	goal: "Each version of a file is a whole blob, in a file of its own. That is simple, and wasteful. See how Git saves the room without changing any id.",
	setup: [
		"seq 300 >numbers.txt && plumb add numbers.txt && plumb commit -q -m 'Count to 300'",
		"seq 310 >numbers.txt && plumb commit -q -a -m 'Count to 310'",
	],
	steps: [
		{
			text: "Two commits have almost the same `numbers.txt`. `plumb rev-list --objects --all` lists every object that a ref leads to. `plumb pack-objects <prefix>` reads such a list, and writes those objects into one file: a pack.",
			task: "Pack all the objects, with the prefix `.git/objects/pack/pack`.",
			hint: "Join the two commands with a pipe.",
			answer: ["plumb rev-list --objects --all | plumb pack-objects -q .git/objects/pack/pack"],
			check: (scene) =>
				unless(
					["main", "main~1", "main:numbers.txt", "main~1:numbers.txt"].every((name) => scene.isPacked(scene.id(name))),
					"The commits and their blobs are not all in a pack in `.git/objects/pack`.",
				),
			moral:
				"The `.pack` file holds the objects. The `.idx` file lists their ids in order, each with its offset in the pack, so that one can be found without reading the rest.",
			look: ["ls .git/objects/pack"],
		},
		{
			text: "In a pack, an object can be a delta: instructions that build it from another object, its base. `plumb verify-pack -v .git/objects/pack/*.idx` prints each object's id, type, size, size in the pack, and offset. A delta's line ends with its depth and its base.",
			task: "Write the id of the blob that is stored as a delta to `answer.txt`.",
			hint: "One of the two blobs takes very little room. Its id is the first on its line.",
			answer: ["plumb verify-pack -v .git/objects/pack/*.idx", "plumb rev-parse main~1:numbers.txt >answer.txt"],
			check(scene) {
				const id = scene.id(scene.file("answer.txt")?.trim() ?? "");
				return (
					unless(scene.isDelta(id), "`answer.txt` does not hold the id of a delta.") ??
					unless(id && scene.blob(id), "That delta is not a blob.")
				);
			},
			moral:
				"It is the older version. A delta has nothing to do with history: the packer chooses any base that is similar, and prefers to keep the larger object whole.",
		},
		{
			text: "Each object now exists twice: loose, and in the pack. `plumb prune-packed` deletes the loose copies.",
			task: "Get rid of the loose copies.",
			hint: "`prune-packed` needs no arguments.",
			answer: ["plumb prune-packed"],
			check: (scene) =>
				unless(
					!scene.objects().some((id) => scene.isPacked(id) && scene.isLoose(id)),
					"Some packed objects still have a loose copy.",
				),
			moral:
				"Every command works as before, because an id names content and not a place. The whole old file is now one instruction: copy the start of the new one. `plumb gc` does what you just did.",
			look: ["plumb count-objects -v", "plumb inspect -n 3 main~1:numbers.txt"],
		},
	],
};
