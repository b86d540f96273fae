/** `alias.<name>`: other words for a command, or after `!` a line of shell. */

import {
	type Config,
	type Context,
	findRepository,
	hasCode,
	loadConfig,
	PlumbError,
	splitWords,
} from "@gitplumb/core/internal";

/** The config, and the place where Git would run a program: the top of the work tree, if there is one. */
export function configOf(context: Context): { config: Config; context: Context } {
	try {
		const repo = findRepository(context);
		return { config: repo.config, context: repo.context };
	} catch (error) {
		if (!hasCode(error, "NOT_A_REPOSITORY", "UNSAFE_REPOSITORY", "UNSUPPORTED")) throw error;
		return { config: loadConfig(context), context };
	}
}

export function aliasFor(config: Config, name: string): string | undefined {
	const keys = [`alias.${name.toLowerCase()}`, `alias.${name}.command`];
	const key = config.entries.findLast((entry) => keys.includes(entry.key))?.key;
	return key && config.string(key);
}

export function aliasNames(config: Config): string[] {
	return config.entries.flatMap(({ key }) => /^alias\.(.*?)(\.command)?$/s.exec(key)?.[1] ?? []);
}

export function splitAlias(name: string, text: string): string[] {
	const words = splitWords(text);
	if (!words) throw new PlumbError("BAD_CONFIG", `bad alias.${name} string: unclosed quote`);
	if (words.length === 0) throw new PlumbError("BAD_CONFIG", `empty alias for ${name}`);
	return words;
}
