import { badUsage, type Command, defineCommand } from "@gitplumb/cli";
import { Sitting } from "../course/sitting.js";
import { isTutorWord } from "../course/tutor.js";

/** A shell gives a status above this to a line that was interrupted, which is no wrong step. */
const LAST_FAILURE = 129;

export const command: Command = defineCommand({
	name: "tutor",
	summary: "Answer the shell that `plumb learn` has started",
	usage: ["<directory> review <status> <typed>", "<directory> <word> [<lesson>]"],
	internal: true,
	standalone: true,
	streams: true,
	parsing: "own",
	options: {},
	async run(call) {
		const [directory = "", word = "", operand, typed] = call.operands;
		if (word !== "review" && !isTutorWord(word)) throw badUsage();
		const sitting = new Sitting(call, directory);
		const memory = sitting.recall();
		const tutor = sitting.tutor(memory);
		if (word !== "review") {
			sitting.remember(memory, true);
			sitting.say(await tutor.obey(word, operand));
		} else if (!memory.wasAddressed)
			sitting.say(tutor.review(operand !== "0" && Number(operand) <= LAST_FAILURE, typed));
		sitting.remember(tutor.progress, word !== "review");
	},
});
