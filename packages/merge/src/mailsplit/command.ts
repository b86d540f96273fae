import { badUsage, type Command, defineCommand, flag, integer, statusOf, text } from "@gitplumb/cli";
import { badInput, encodeText, PlumbError, reasonOf, resolvePath, rewording, withFile } from "@gitplumb/core/internal";
import { readMailbox } from "../mail/mailbox.js";
import { mailsplit } from "./index.js";

export const command: Command = defineCommand({
	name: "mailsplit",
	summary: "Write each message of a mailbox to a numbered file, and print how many there were",
	usage: ["[<options>] -o<directory> [--] [(<mbox> | <Maildir>)...]"],
	options: {
		o: text("directory", "where the files go"),
		b: flag("take a file that does not begin with a From line for one message"),
		d: integer("n", "the digits in a file's name; four by default"),
		f: integer("n", "leave out this many numbers"),
		"keep-cr": flag("leave CRLF as it is", { final: true }),
		mboxrd: flag("take one > from each quoted From line", { final: true }),
	},
	standalone: true,
	async run({ options, operands, context, stdin, stdout }) {
		const { o: directory, d: digits = 4, f: skipped = 0, mboxrd } = options;
		if (directory === undefined) throw badUsage();
		if (digits < 3 || digits > 9) throw badInput("-d takes a number from 3 to 9");
		const names = operands.length > 0 ? operands : ["-"];
		const input = names.includes("-") ? await stdin.bytes() : "";
		const settings = { allowBare: options.b, keepCr: options["keep-cr"], mboxrd };
		let messages: string[] = [];
		const status = statusOf(context, () => {
			messages = names.flatMap((name) =>
				name === "-" ? mailsplit(input, settings) : readMailbox(context, name, settings),
			);
		});
		for (const [i, message] of messages.entries()) {
			const name = `${directory}/${`${skipped + i + 1}`.padStart(digits, "0")}`;
			const file = rewording(
				() => context.host.files.create(resolvePath(context.cwd, name), 0o666),
				(error) => new PlumbError("IO", `unable to create '${name}': ${reasonOf(error)}`),
			);
			withFile(file, () => file.write(encodeText(message)));
		}
		if (status === 0) stdout.line(`${messages.length}`);
		return status;
	},
});
