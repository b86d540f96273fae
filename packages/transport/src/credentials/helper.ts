/** Runs one value of `credential.helper`. */

import { badInput, decodeText, encodeText, isAbsolute, PlumbError, shellCall } from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import { parseCredential } from "./credential.js";
import { CredentialStore } from "./store.js";

export type HelperAction = "get" | "store" | "erase";

/** Helpers that come with Git, such as `osxkeychain` and `cache`, are not on the PATH. */
const HELPER_DIRECTORIES = [
	"/usr/lib/git-core",
	"/usr/libexec/git-core",
	"/usr/local/libexec/git-core",
	"/opt/homebrew/opt/git/libexec/git-core",
	"/Library/Developer/CommandLineTools/usr/libexec/git-core",
];

/** Returns what it has printed. A helper that fails has only had nothing to say. */
export function runHelper(caller: Caller, helper: string, action: HelperAction, description: string): string {
	const { context } = caller;
	const run = (command: string, env = context.env): string => {
		const call = shellCall({ ...context, env }, command);
		return decodeText(context.host.programs.run(call, { input: encodeText(description) }).stdout);
	};
	if (helper.startsWith("!")) return run(`${helper.slice(1)} ${action}`);
	if (isAbsolute(helper, context.cwd)) return run(`${helper} ${action}`);
	const [, options] = /^store(\s.*|)$/s.exec(helper) ?? [];
	if (options === undefined) {
		const separator = context.host.system.platform === "windows" ? ";" : ":";
		const PATH = [context.env.GIT_EXEC_PATH, context.env.PATH, ...HELPER_DIRECTORIES].filter(Boolean).join(separator);
		return run(`git-credential-${helper} ${action}`, { ...context.env, PATH });
	}
	// `store` has to work where there is no Git. The shell still reads its options, for the sake of `~` and quotes.
	try {
		const words = options.trim() && run(`printf '%s\\n' ${options}`);
		const [, file] = /^--file[=\n](.*)\n$/.exec(words) ?? [];
		if (words !== "" && file === undefined) throw badInput("the credential helper 'store' takes only --file <path>");
		return new CredentialStore(caller, file).act(action, parseCredential(description).credential);
	} catch (error) {
		if (!(error instanceof PlumbError)) throw error;
		context.notify(`error: ${error.message}`);
		return "";
	}
}
