/** All that the core knows of the world outside a repository is handed to it as a `Context`. */

import { parseBoolean } from "./config/values.js";
import { PlumbError } from "./errors.js";
import type { Observer } from "./events.js";
import type { Environment, Host } from "./host/host.js";
import { resolvePath } from "./host/path.js";

export interface Context {
	readonly host: Host;
	readonly cwd: string;
	readonly env: Environment;
	/** Receives a whole line for standard error, such as `warning: …`, when work goes on regardless. */
	readonly notify: (line: string) => void;
	readonly observer?: Observer | undefined;
}

export interface ContextOptions {
	/** Variables such as `GIT_DIR` and `HOME`. They replace the host's own. */
	readonly env?: Environment;
	/** Receives each warning, as the line that Git would print. Without it, warnings are dropped. */
	readonly onWarning?: (line: string) => void;
}

export function createContext(host: Host, directory: string, options: ContextOptions): Context {
	return {
		host,
		cwd: resolvePath(host.system.cwd(), directory),
		env: options.env ?? host.system.env(),
		notify: options.onWarning ?? ((): void => {}),
	};
}

export function environmentFlag(env: Environment, name: string, fallback = false): boolean {
	const text = env[name];
	if (text === undefined) return fallback;
	const value = parseBoolean(text);
	if (value === undefined) {
		throw new PlumbError("BAD_CONFIG", `bad boolean environment value '${text}' for '${name}'`);
	}
	return value;
}
