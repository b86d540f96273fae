/** Settings that come from several places at once, such as the environment, the config and a default. */

import {
	type Config,
	type Context,
	chosenEditor,
	currentIdentity,
	environmentFlag,
	formatIdentity,
	globalConfigPaths,
	systemConfigPath,
	userConfigPath,
} from "@gitplumb/core/internal";

export interface Settings {
	readonly context: Context;
	readonly config: Config;
}

type Reader = (settings: Settings, rigor: "strict" | "lenient") => string | undefined;

/** In the order of `var -l`. */
export const VARIABLES = {
	GIT_COMMITTER_IDENT: (settings, rigor) => formatIdentity(currentIdentity(settings, "committer", rigor)),
	GIT_AUTHOR_IDENT: (settings, rigor) => formatIdentity(currentIdentity(settings, "author", rigor)),
	GIT_EDITOR: ({ context, config }) => chosenEditor(context, config),
	GIT_SEQUENCE_EDITOR: ({ context, config }) =>
		context.env.GIT_SEQUENCE_EDITOR ?? config.string("sequence.editor") ?? chosenEditor(context, config),
	GIT_PAGER: ({ context: { env }, config }) =>
		(env.GIT_PAGER ?? config.string("core.pager") ?? env.PAGER ?? "less") || "cat",
	GIT_DEFAULT_BRANCH: ({ context, config }) =>
		(context.env.GIT_TEST_DEFAULT_INITIAL_BRANCH_NAME || config.string("init.defaultBranch")) ?? "master",
	GIT_SHELL_PATH: () => "/bin/sh",
	GIT_ATTR_SYSTEM: ({ context }) =>
		environmentFlag(context.env, "GIT_ATTR_NOSYSTEM") ? undefined : "/etc/gitattributes",
	GIT_ATTR_GLOBAL: ({ context, config }) => config.path("core.attributesFile") ?? userConfigPath(context, "attributes"),
	GIT_CONFIG_SYSTEM: ({ context }) =>
		environmentFlag(context.env, "GIT_CONFIG_NOSYSTEM") ? undefined : systemConfigPath(context),
	GIT_CONFIG_GLOBAL: ({ context }) => globalConfigPaths(context).join("\n") || undefined,
} satisfies Record<string, Reader>;
