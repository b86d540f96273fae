import type { Repository } from "@gitplumb/core";
import {
	badInput,
	type ConfigChange,
	changeVariable,
	checkKey,
	editConfigFile,
	loadConfig,
} from "@gitplumb/core/internal";

/** A variable's value from the level that wins. One that stands without `=` reads as the empty string. */
export function getConfig(repo: Repository, key: string): string | undefined {
	return getAllConfig(repo, key).at(-1);
}

/** Every value of a variable, from the system's level to the most specific. */
export function getAllConfig(repo: Repository, key: string): string[] {
	const wanted = checkKey(key);
	return loadConfig(repo.context, repo.localConfig()).entries.flatMap((entry) =>
		entry.key === wanted ? (entry.value ?? "") : [],
	);
}

/** Sets a variable in the repository's own file. With `append`, it gains one more value. */
export function setConfig(
	repo: Repository,
	key: string,
	value: string,
	options: { readonly append?: boolean | undefined } = {},
): void {
	if (value.includes("\0")) throw badInput(`the value for ${key} holds a NUL`);
	if (!change(repo, { key, value, replaces: () => !options.append })) throw badInput(`${key} has multiple values`);
}

/** Removes all of a variable's values from the repository's own file, and says whether it had any. */
export function unsetConfig(repo: Repository, key: string): boolean {
	return change(repo, { key, all: true });
}

function change(repo: Repository, wanted: ConfigChange): boolean {
	const path = repo.gitPath("config");
	const result = editConfigFile(repo.storage, path, (text) => changeVariable(text, `file ${path}`, wanted));
	repo.reloadConfig();
	return typeof result === "object";
}
