import { badUsage, type Command, defineCommand, flag, statusOf } from "@gitplumb/cli";
import { editFile, NO_BYTES, removeIfPresent, replaceFile, resolvePath } from "@gitplumb/core/internal";

/** Editors know these files by name. */
const NAMES = ["TAG_EDITMSG", "EDIT_DESCRIPTION", "ADD_EDIT.patch"];

export const command: Command = defineCommand({
	name: "edit-text",
	summary: "Let the user edit a file's text, in a copy that stays in the repository in case it is needed again",
	usage: [`(${NAMES.join(" | ")}) <file>`, "--remove <name>"],
	internal: true,
	streams: (args) => !args.includes("--remove"),
	options: { remove: flag("remove the copy") },
	run({ repo, options, operands: [name = "", file, extra], context }) {
		if (!NAMES.includes(name) || (options.remove ? file : extra) !== undefined) throw badUsage();
		const { files, storage } = repo;
		const copy = repo.gitPath(name);
		if (options.remove) return removeIfPresent(files, copy);
		if (file === undefined) throw badUsage();
		const original = resolvePath(context.cwd, file);
		replaceFile(storage, copy, files.read(original) ?? NO_BYTES);
		return statusOf(context, () => {
			editFile(repo.context, repo.config, copy);
			replaceFile(storage, original, files.read(copy) ?? NO_BYTES);
		});
	},
});
