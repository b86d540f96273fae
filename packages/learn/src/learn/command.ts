import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { type Context, canonicalPath, programCall, randomName, resolvePath } from "@gitplumb/core/internal";
import { readArguments } from "../arguments.js";
import { lessonEnvironment, PROJECT } from "../course/home.js";
import { Sitting } from "../course/sitting.js";
import { findLesson, listLessons } from "../course/tutor.js";
import { LESSONS } from "../lessons/all.js";
import { printable } from "../printable.js";
import { runShell, startScript } from "./shell.js";

const WELCOME = `This is a real shell in a scratch repository. After each line, the tutor looks at the repository.
	Type \`hint\`, \`answer\` or \`task\` for help, \`restart\`, \`next\` or \`lessons\` to move about, and \`exit\` to leave.`;

const table = {
	list: flag("list the lessons", { short: "l" }),
	keep: flag("keep the scratch repository afterwards"),
};

function makeScratch({ host: { files }, cwd, env }: Context): string {
	const directory = `${canonicalPath(files, resolvePath(cwd, env.TMPDIR || "/tmp"))}/plumb-learn-${randomName()}`;
	files.makeDirectory(directory);
	files.setPermissions(directory, 0o700);
	return directory;
}

export const command: Command = defineCommand({
	name: "learn",
	summary: "Take lessons on Git's internals, in a scratch repository",
	usage: ["[--keep] [<lesson>]", "--list"],
	parsing: "own",
	standalone: true,
	streams: true,
	options: table,
	async run(call) {
		const { context, stdout } = call;
		const { options, operands } = readArguments(call.operands, table);
		if (operands.length > (options.list ? 0 : 1)) throw badUsage();
		if (options.list) {
			for (const line of listLessons()) stdout.line(line);
			return;
		}
		const first = findLesson(operands[0] ?? "1");
		const directory = makeScratch(context);
		const sitting = new Sitting(call, directory);
		const cwd = `${sitting.home}/${PROJECT}`;
		try {
			const tutor = sitting.tutor();
			sitting.say([{ kind: "text", text: WELCOME }, ...(await tutor.begin(first))]);
			sitting.remember(tutor.progress, true);
			const env = lessonEnvironment(sitting.home, context.env);
			runShell(
				{ ...context, cwd, env },
				sitting.write("start.sh", startScript(directory, options.keep ?? false)),
				call.stdin.isTerminal(),
			);
			const { lesson, step } = sitting.recall();
			const due = LESSONS[lesson + Number(step === LESSONS[lesson]?.steps.length)];
			if (due) stdout.line(`\nTo go on from here: plumb learn ${due.name}`);
		} finally {
			if (options.keep) stdout.line(`The repository is kept in ${printable(cwd)}`);
			else context.host.programs.run(programCall({ ...context, cwd: "/" }, "rm", ["-rf", directory]), {});
		}
	},
});
