import { badUsage, type Command, defineCommand, flag, statusOf } from "@gitplumb/cli";
import { editFile, FileError, replaceFile, resolvePath } from "@gitplumb/core/internal";

/** Only files such as COMMIT_EDITMSG, so that it can replace no ref, index or config. */
const NAME = /^[A-Z_]+MSG$/;

export const command: Command = defineCommand({
	name: "state-file",
	summary: "Replace a message file in the repository, or open it in the user's editor",
	usage: ["<name> <file>", "--edit <name>"],
	internal: true,
	streams: (args) => args.includes("--edit"),
	options: { edit: flag("open it in the editor") },
	run({ repo, options, operands: [name = "", file, extra], context }) {
		if (!NAME.test(name) || (options.edit ? file : extra) !== undefined) throw badUsage();
		if (options.edit) return statusOf(context, () => editFile(repo.context, repo.config, repo.gitPath(name)));
		if (file === undefined) throw badUsage();
		const text = repo.files.read(resolvePath(context.cwd, file));
		if (!text) throw new FileError("ENOENT", "read", file);
		return replaceFile(repo.storage, repo.gitPath(name), text);
	},
});
