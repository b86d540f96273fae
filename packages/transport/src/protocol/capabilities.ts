/** What one side says that it can do, or wants done: words such as `thin-pack` and `object-format=sha256`. */

import { type Environment, ID_FORMATS, type IdFormat, isObjectFormat } from "@gitplumb/core/internal";
import manifest from "../../package.json" with { type: "json" };
import { printable, splitWord, transportError } from "./pkt-line.js";

export type Service = "upload-pack" | "receive-pack";

export type Version = 0 | 1 | 2;

/** The depth that asks for all of a history. */
export const INFINITE_DEPTH = 0x7fffffff;

/** Some hosts serve the smart protocol only to a client whose name begins with `git/`. */
export function userAgent(env: Environment): string {
	return env.GIT_USER_AGENT ?? `git/2.55.0-plumb-${manifest.version}`;
}

export function agentCapability(env: Environment): string {
	return `agent=${userAgent(env)
		.trim()
		.replace(/[^!-~]/g, ".")}`;
}

/** The highest version that `GIT_PROTOCOL` asks for. */
export function requestedVersion({ GIT_PROTOCOL = "" }: Environment): Version {
	const words = GIT_PROTOCOL.split(":");
	return words.includes("version=2") ? 2 : words.includes("version=1") ? 1 : 0;
}

export class Capabilities {
	private readonly pairs: readonly (readonly [name: string, value: string])[];

	constructor(words: readonly string[]) {
		this.pairs = words.map((word) => splitWord(word, "="));
	}

	has(name: string): boolean {
		return this.pairs.some(([other]) => other === name);
	}

	values(name: string): string[] {
		return this.pairs.flatMap(([other, value]) => (other === name ? value : []));
	}

	/** In version 2, a command's value lists its features. */
	hasFeature(command: string, feature: string): boolean {
		return this.values(command).some((value) => value.split(" ").includes(feature));
	}

	get format(): IdFormat {
		const [name = "sha1"] = this.values("object-format");
		if (!isObjectFormat(name)) throw transportError(`unknown object format '${printable(name)}'`);
		return ID_FORMATS[name];
	}
}
