/** All that the core knows of the world outside a repository is handed to it as a `Context`. */

import { parseBoolean } from "./config/values.js";
import { PlumbError } from "./errors.js";
import type { Environment, Host } from "./host/host.js";
import { resolvePath } from "./host/path.js";
import type { ObjectId, ObjectType } from "./objects/object.js";

/** Something that happened in a repository, as an observer hears of it. */
export type RepositoryEvent =
	| { kind: "object-read"; id: ObjectId; type: ObjectType }
	| { kind: "object-written"; id: ObjectId; type: ObjectType; alreadyPresent: boolean }
	| { kind: "lock-taken"; path: string }
	| { kind: "file-replaced"; path: string }
	| { kind: "ref-moved"; name: string; from: ObjectId | undefined; to: string | undefined };

export interface Context {
	readonly host: Host;
	readonly cwd: string;
	readonly env: Environment;
	/** Receives a whole line for standard error, such as `warning: …`, when work goes on regardless. */
	readonly notify: (line: string) => void;
	readonly observer?: ((event: RepositoryEvent) => void) | undefined;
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
