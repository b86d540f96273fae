/** The learner's shell: a real one, with the tutor in its prompt. */

import { type Context, isFileError, programCall, shellQuote } from "@gitplumb/core/internal";
import { PROJECT } from "../course/home.js";
import { TUTOR_WORDS } from "../course/tutor.js";

/** A terminal that is closed ends plumb before it can tidy up. */
const TIDYING = `trap 'rm -rf "$_sitting"; exit' HUP
test ! -t 0 || trap 'test -t 0 || rm -rf "$_sitting"' EXIT`;

/** Every POSIX shell expands `$( )` in its prompt. What the tutor says there goes round that, by descriptor 9. */
export function startScript(directory: string, keeps: boolean): string {
	return `unset ENV
exec 9>&1
readonly _sitting=${shellQuote(directory)}
_tutor() { HOME=$_sitting COLUMNS=\${COLUMNS-} _plumb tutor "$_sitting" "$@" </dev/null; }
_plumb() (command cd / && PATH=$_path exec plumb "$@")
_path=$PATH
plumb() {
	printf '%s ' "$@" >>"$_sitting/typed"
	command plumb "$@"
}
: >"$_sitting/typed"
_prompt() {
	read -r _typed <"$_sitting/typed"
	printf '' >"$_sitting/typed"
	_tutor review "$1" "$_typed" >&9
	printf '~%s' "\${PWD#"$_sitting/home"}"
}
_say() {
	_tutor "$@"
	# A new lesson has a new directory, even where the name is the same.
	test . -ef "$PWD" || command cd "$_sitting/home/${PROJECT}"
}
${Object.keys(TUTOR_WORDS)
	.map((word) => `${word}() { _say ${word} "$@"; }`)
	.join("\n")}
cd() {
	_from=$PWD
	command cd "$@" || return
	case $(pwd -P)/ in "$_sitting"/home/*) return ;; esac
	echo 'cd: a lesson stays inside its scratch directory. Type exit to leave.' >&2
	command cd "$_from" && return 1
}
${keeps ? "" : TIDYING}
PS1='$(_prompt $?) $ ' PS2='> ' HISTFILE=/dev/null
# Lines from a file are shown as if they were typed.
test -t 0 || set -v
`;
}

/** Returns when the learner leaves. On a terminal it is bash, if there is one, for its line editing. */
export function runShell(context: Context, startFile: string, isTerminal: boolean): void {
	const env = { ...context.env, ENV: startFile, BASH_SILENCE_DEPRECATION_WARNING: "1" };
	const run = (program: string, ...args: string[]): void =>
		void context.host.programs.run(programCall({ ...context, env }, program, args), {
			input: "inherit",
			stdout: "inherit",
		});
	if (!isTerminal) {
		run("sh", "-i", "+m");
		return;
	}
	try {
		run("bash", "--rcfile", startFile, "-i");
	} catch (error) {
		if (!isFileError(error, "ENOENT")) throw error;
		run("sh", "-i");
	}
}
