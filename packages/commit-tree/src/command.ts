import { type Call, type Command, defineCommand, fail, list, optionalText } from "@gitplumb/cli";
import {
	badInput,
	decodeText,
	FileError,
	hasCode,
	PlumbError,
	readText,
	reasonOf,
	resolvePath,
	rewording,
} from "@gitplumb/core/internal";
import { commitTree } from "./index.js";
import { resolveExactly, resolveParents } from "./names.js";

const options = {
	p: list("parent", "a parent commit; give it again for a merge"),
	m: list("message", "a paragraph of the message"),
	F: list("file", "a file that holds a paragraph of the message, or - for standard input"),
	"gpg-sign": optionalText("key-id", "", "sign the commit with OpenPGP, X.509 or SSH", { short: "S" }),
	"merge-tag": list("tag", "keep this tag of a parent in the commit, if it is signed", { hidden: true }),
};

export const command: Command = defineCommand({
	name: "commit-tree",
	summary: "Store a commit of a tree and print its id",
	usage: ["[(-p <parent>)...] [-S[<key-id>]] [(-m <message>)...] [(-F <file>)...] <tree>"],
	options,
	async run(call) {
		const { repo, operands, stdout } = call;
		// Names are checked first, so that nobody types a whole message for nothing.
		const parents = resolveParents(repo, call.options.p ?? []);
		if (operands.length !== 1) throw badInput("must give exactly one tree");
		const tree = resolveExactly(repo, operands[0] as string, "tree");
		const message = await readMessage(call);
		const key = call.options["gpg-sign"];
		try {
			stdout.line(
				commitTree(repo, tree, { parents, message, mergeTags: call.options["merge-tag"], sign: key === "" || key }),
			);
			return 0;
		} catch (error) {
			if (!hasCode(error, "PROGRAM_FAILED") && !(error instanceof PlumbError && message.includes("\0"))) throw error;
			return fail(call.context, error);
		}
	},
});

async function readMessage({ given, repo, stdin }: Call<typeof options>): Promise<string> {
	let message = "";
	for (const use of given) {
		if (use.kind !== "option" || use.value === undefined || (use.option.name !== "m" && use.option.name !== "F"))
			continue;
		if (message !== "") message += "\n";
		if (use.option.name === "m") message = `${message}${use.value}`.replace(/[^\n]$/, "$&\n");
		else message += use.value === "-" ? decodeText(await stdin.bytes()) : readFile(repo, use.value);
	}
	return message || decodeText(await stdin.bytes());
}

function readFile({ files, context }: Call["repo"], path: string): string {
	const read = (): string => {
		const text = readText(files, resolvePath(context.cwd, path));
		if (text === undefined) throw new FileError("ENOENT", "open", path);
		return text;
	};
	return rewording(read, (error) => new PlumbError("IO", `could not open '${path}' for reading: ${reasonOf(error)}`));
}
