/** Asks the user: through an askpass program if there is one, and otherwise on the terminal. */

import { attempt, decodeText, environmentFlag, PlumbError, programCall } from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";

/** Standard input may be a pack or a list, so the terminal is opened by name. Ctrl-C must not leave its echo off. */
const ON_TERMINAL = `
exec 3<>/dev/tty || exit
if test "$2" = hidden; then
	saved=$(stty -g <&3) || exit
	trap 'stty "$saved" <&3; echo >&3' EXIT
	trap 'exit 1' HUP INT QUIT TERM
	stty -echo <&3
fi
printf %s "$1" >&3
IFS= read -r answer <&3 && printf '%s\\n' "$answer"`;

export interface Question {
	/** Such as `Password for 'https://bob@example.com'`. */
	readonly text: string;
	/** The same for a message, without the user's name, which may be a token. */
	readonly shown: string;
	readonly isSecret: boolean;
}

export function ask({ context, config }: Caller, { text, shown, isSecret }: Question): string {
	const answerOf = (program: string, args: readonly string[], stderr: "capture" | "inherit"): string | undefined => {
		let answer: string | undefined;
		attempt(() => {
			const { status, stdout } = context.host.programs.run(programCall(context, program, args), { stderr });
			if (status === 0) answer = decodeText(stdout).replace(/[\r\n].*/s, "");
		});
		return answer;
	};
	const askpass = context.env.GIT_ASKPASS ?? config.path("core.askPass") ?? context.env.SSH_ASKPASS;
	if (askpass) {
		const answer = answerOf(askpass, [`${text}: `], "inherit");
		if (answer !== undefined) return answer;
		context.notify(`error: unable to read askpass response from '${askpass}'`);
	}
	const mayPrompt = environmentFlag(context.env, "GIT_TERMINAL_PROMPT", true);
	const args = ["-c", ON_TERMINAL, "sh", `${text}: `, isSecret ? "hidden" : "shown"];
	const answer = mayPrompt ? answerOf("sh", args, "capture") : undefined;
	if (answer !== undefined) return answer;
	const reason = mayPrompt ? "No such device or address" : "terminal prompts disabled";
	throw new PlumbError("TRANSPORT", `could not read ${shown}: ${reason}`);
}
