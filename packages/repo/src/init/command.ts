import { badUsage, type Command, defineCommand, flag, optionalText, text } from "@gitplumb/cli";
import { badInput, createRepository, isObjectFormat, isRefFormat, resolvePath } from "@gitplumb/core/internal";

export const command: Command = defineCommand({
	name: "init",
	summary: "Create an empty repository, or fill in what an existing one lacks",
	usage: ["[<options>] [<directory>]"],
	standalone: true,
	deviations: [
		"The default template has no sample hooks.",
		"--separate-git-dir refuses to move a repository that has linked worktrees.",
	],
	options: {
		"initial-branch": text("name", "the branch that HEAD starts on", { short: "b" }),
		bare: flag("make the directory itself the repository, without a work tree"),
		"object-format": text("hash", "sha1 or sha256"),
		"ref-format": text("format", "files or reftable"),
		template: text("directory", "copy this directory's files into the repository"),
		"separate-git-dir": text("directory", "keep the repository there, and leave a .git file that points to it"),
		shared: optionalText("permissions", "group", "let others write to it: group, all, or a mode such as 0640", {
			final: true,
		}),
		quiet: flag("print only errors and warnings", { short: "q" }),
	},
	run({ options, operands: [directory, extra], context, stdout }) {
		const { "object-format": objectFormat, "ref-format": refFormat } = options;
		if (options.bare && options["separate-git-dir"] !== undefined)
			throw badInput("options '--separate-git-dir' and '--bare' cannot be used together");
		if (extra !== undefined) throw badUsage();
		if (directory === "") throw badInput("cannot mkdir : No such file or directory");
		if (objectFormat !== undefined && !isObjectFormat(objectFormat))
			throw badInput(`unknown hash algorithm '${objectFormat}'`);
		if (refFormat !== undefined && !isRefFormat(refFormat)) throw badInput(`unknown ref storage format '${refFormat}'`);
		const fromHere = (path: string | undefined): string | undefined => path && resolvePath(context.cwd, path);
		// `plumb --bare init` says it with this variable. The directory of a bare repository outranks GIT_DIR.
		const bare = options.bare ?? (context.env.GIT_IMPLICIT_WORK_TREE === "0" || undefined);
		const env = bare && directory !== undefined ? { ...context.env, GIT_DIR: undefined } : context.env;
		const settings = {
			...options,
			bare,
			objectFormat,
			refFormat,
			initialBranch: options["initial-branch"],
			template: fromHere(options.template),
			separateGitDir: fromHere(options["separate-git-dir"]),
		};
		const { repo, existed, isShared } = createRepository(
			{ ...context, env, cwd: fromHere(directory) ?? context.cwd },
			settings,
			options.quiet ?? false,
		);
		if (!options.quiet)
			stdout.line(
				`${existed ? "Reinitialized existing" : "Initialized empty"}${isShared ? " shared" : ""} Git repository in ${repo.gitDir}/`,
			);
	},
});
