import { badOption, badUsage, type Call, type Command, defineCommand, fail, flag, statusOf, text } from "@gitplumb/cli";
import { type Config, loadConfig, writeUserFile } from "@gitplumb/core/internal";
import { formatInfo } from "../mail/info.js";
import { mailinfo } from "./index.js";

const options = {
	k: flag("leave the subject as it is"),
	b: flag("leave those of its brackets that do not say PATCH"),
	"message-id": flag("end the message with the mail's Message-ID", { short: "m" }),
	u: flag("recode all but the patch to i18n.commitEncoding, as is the default"),
	n: flag("recode nothing"),
	encoding: text("encoding", "recode to this", { final: true }),
	scissors: flag("drop what stands above a line such as -- >8 --"),
	"quoted-cr": text("action", "for a CRLF in an encoded body: nowarn, warn or strip", { final: true }),
};

type MailinfoCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "mailinfo",
	summary: "Take a mail on standard input apart into its author, its message and its patch",
	usage: ["[<options>] <message-file> <patch-file>"],
	options,
	standalone: true,
	async run(call) {
		const { options, operands, context, stdout } = call;
		const [messageFile, patchFile, extra] = operands;
		if (messageFile === undefined || patchFile === undefined || extra !== undefined) throw badUsage();
		const config = call.findRepo()?.config ?? loadConfig(context);
		const onCr = options["quoted-cr"] ?? config.string("mailinfo.quotedCr") ?? "warn";
		if (!/^(nowarn|warn|strip)$/.test(onCr)) throw badOption(`bad action '${onCr}' for '--quoted-cr'`);
		const mail = await call.stdin.bytes();
		if (mail.every((byte) => byte <= 0x20)) return fail(context, `empty patch: '${patchFile}'`);
		return statusOf(context, () => {
			const letter = mailinfo(mail, {
				keep: options.k ? "subject" : options.b ? "brackets" : undefined,
				encoding: encodingOf(call, config),
				scissors: options.scissors ?? config.boolean("mailinfo.scissors"),
				messageId: options["message-id"],
				stripQuotedCr: onCr === "strip",
			});
			if (letter.hasQuotedCr && onCr === "warn") context.notify("warning: quoted CRLF detected");
			if (letter.isFlowed && letter.patch !== "")
				context.notify("warning: Patch sent with format=flowed; space at the end of lines might be lost.");
			writeUserFile(context, messageFile, letter.message);
			writeUserFile(context, patchFile, letter.patch);
			stdout.write(formatInfo(letter));
		});
	},
});

function encodingOf({ given, options }: MailinfoCall, config: Config): string | null | undefined {
	const uses = given.filter((use) => use.kind === "option");
	const last = uses.findLast(({ option }) => ["u", "n", "encoding"].includes(option.name))?.option.name;
	return last === "n" ? null : last === "encoding" ? options.encoding : config.string("i18n.commitEncoding");
}
