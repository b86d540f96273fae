/**
 * Config that travels in the environment, which is how `-c` reaches hooks and other child processes.
 *
 *     GIT_CONFIG_PARAMETERS="'user.name'='Ada' 'core.bare'="
 *     GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=user.name GIT_CONFIG_VALUE_0=Ada
 */

import { badInput, PlumbError, rewording } from "../errors.js";
import type { Environment } from "../host/host.js";
import { trim } from "../text/encoding.js";
import { shellQuote, shellUnquote } from "../text/quoting.js";
import type { ConfigEntry } from "./config.js";
import { checkKey } from "./key.js";

type Pair = readonly [key: string, value: string | null];

export function withConfigParameter(env: Environment, key: string, value: string | null): Environment {
	const parameter = `${shellQuote(key)}=${value === null ? "" : shellQuote(value)}`;
	const earlier = env.GIT_CONFIG_PARAMETERS;
	return { ...env, GIT_CONFIG_PARAMETERS: earlier ? `${earlier} ${parameter}` : parameter };
}

export function environmentEntries(env: Environment): ConfigEntry[] {
	const toEntry = ([key, value]: Pair): ConfigEntry => {
		if (key === "") throw badInput("empty config key");
		return { key: checkKey(key), value, scope: "command", origin: { type: "command line", name: "" }, line: 0 };
	};
	return rewording(
		() => [...numberedPairs(env), ...quotedPairs(env.GIT_CONFIG_PARAMETERS ?? "")].map(toEntry),
		(error) => new PlumbError("BAD_CONFIG", "unable to parse command-line config", [`error: ${error.message}`]),
	);
}

function* numberedPairs(env: Environment): Iterable<Pair> {
	const count = env.GIT_CONFIG_COUNT ?? "";
	if (!/^(\s*\+?\d+)?$/.test(count)) throw badInput("bogus count in GIT_CONFIG_COUNT");
	if (Number(count) >= 2 ** 31) throw badInput("too many entries in GIT_CONFIG_COUNT");
	for (let i = 0; i < Number(count); i++) {
		const key = env[`GIT_CONFIG_KEY_${i}`];
		const value = env[`GIT_CONFIG_VALUE_${i}`];
		if (key === undefined) throw badInput(`missing config key GIT_CONFIG_KEY_${i}`);
		if (value === undefined) throw badInput(`missing config value GIT_CONFIG_VALUE_${i}`);
		yield [key, value];
	}
}

function* quotedPairs(parameters: string): Iterable<Pair> {
	const bogus = (): PlumbError => badInput("bogus format in GIT_CONFIG_PARAMETERS");
	for (let rest = parameters; rest !== ""; rest = trim(rest)) {
		const key = shellUnquote(rest);
		if (!key) throw bogus();
		if (key.rest.startsWith("=")) {
			const value = shellUnquote(key.rest.slice(1));
			rest = value?.rest ?? key.rest.slice(1);
			yield [key.value, value?.value ?? null];
		} else {
			// Git before 2.31 quoted the whole of `key=value` as one word.
			const [name = "", ...value] = key.value.split("=");
			rest = key.rest;
			yield [trim(name), value.length > 0 ? value.join("=") : null];
		}
		if (/^\S/.test(rest)) throw bogus();
	}
}
