import { badUsage, type Call, type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { badInput, decodeText, dirname, isDirectory, resolvePath } from "@gitplumb/core/internal";
import { detectFormat, mailFromHg, mailFromStgit, PATCH_FORMATS } from "../mail/foreign.js";
import { readMailbox, readMailFile, splitMbox } from "../mail/mailbox.js";
import { AmSession } from "./session.js";

const options = {
	"patch-format": text("format", `with begin: ${PATCH_FORMATS.join(", ")}`),
	"keep-cr": flag("with begin, leave CRLF as it is"),
};

type StateCall = Call<typeof options>;

export const command: Command = defineCommand({
	name: "am-state",
	summary: "Keep the mails that am has yet to apply, and tell a script how far it has got",
	usage: [
		"show",
		"begin [<mailbox>...]",
		"set <name>=<line>...",
		"prepare <info>",
		"sign-off",
		"edit",
		"advance",
		"end",
	],
	internal: true,
	streams: (args) => args[0] === "edit",
	options,
	async run(call) {
		const [action, ...rest] = call.operands;
		const session = new AmSession(call.repo);
		if (action === "show") call.stdout.write(session.describe());
		else if (action === "begin") session.begin(await readMails(call, rest.length > 0 ? rest : ["-"]));
		else if (action === "set") for (const setting of rest) session.set(setting);
		else if (action === "prepare") session.prepare(rest[0] ?? "");
		else if (action === "sign-off") session.signOff();
		else if (action === "edit") session.edit();
		else if (action === "advance") session.advance();
		else if (action === "end") session.end();
		else throw badUsage();
	},
});

/** What mailsplit does, and the same for patches that are not mail. */
async function readMails({ repo, context, options, stdin }: StateCall, names: readonly string[]): Promise<string[]> {
	const input = names.includes("-") ? decodeText(await stdin.bytes()) : "";
	const read = (name: string): string => (name === "-" ? input : readMailFile(context, name));
	const [first = "-"] = names;
	const isMail = first === "-" || isDirectory(repo.files, resolvePath(context.cwd, first));
	const format = options["patch-format"] ?? (isMail ? "mbox" : detectFormat(read(first)));
	if (format === undefined) throw badInput("Patch format detection failed.");
	if (format === "hg") return names.map((name) => mailFromHg(context, read(name)));
	if (format === "stgit") return names.map((name) => mailFromStgit(read(name)));
	if (format === "stgit-series") {
		if (names.length > 1) throw badInput("Only one StGIT patch series can be applied at once");
		const listed = read(first).match(/^[^#\r\n].*/gm) ?? [];
		return listed.map((name) => mailFromStgit(read(`${dirname(resolvePath(context.cwd, first))}/${name}`)));
	}
	const keepCr = options["keep-cr"] ?? repo.config.boolean("am.keepCr");
	const settings = { allowBare: true, keepCr, mboxrd: format === "mboxrd" };
	return names.flatMap((name) => (name === "-" ? splitMbox(input, settings) : readMailbox(context, name, settings)));
}
