import { type Command, defineCommand } from "@gitplumb/cli";
import { badInput, decodeText } from "@gitplumb/core/internal";
import { formatTrailers } from "../format/trailers.js";

export const command: Command = defineCommand({
	name: "add-trailers",
	summary: "Add lines such as Signed-off-by to the end of the message on standard input",
	usage: ["<key>(=|:)<value>..."],
	internal: true,
	standalone: true,
	options: {},
	async run({ operands, stdin, stdout }) {
		const text = decodeText(await stdin.bytes());
		// Comments at the end, such as a merge's list of conflicts, stay below the trailers.
		const [, body = "", comments = ""] = /^(.*?)((?:\n+#[^\n]*)*\n*)$/s.exec(text) ?? [];
		let message = body && `${body}\n`;
		for (const typed of operands) {
			const [, key, value = ""] = /^\s*([\w-]+)\s*(?:[=:](.*))?$/s.exec(typed) ?? [];
			if (key === undefined) throw badInput(`empty trailer token in trailer '${typed}'`);
			const line = `${key}: ${value.trim()}\n`;
			const isBlock = formatTrailers(message || "\n", []) !== "" || /^\n\n./.test(message);
			// An empty message keeps room for a subject.
			if (!`\n${message}`.endsWith(`\n${line}`)) message += (message === "" ? "\n\n" : isBlock ? "" : "\n") + line;
		}
		stdout.write(message + (comments.includes("#") ? comments.slice(1) : ""));
	},
});
