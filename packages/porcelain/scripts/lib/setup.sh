# shellcheck shell=sh
# What every command starts with. The dispatcher sets PLUMB_LIB, and makes `plumb` callable.

# Words are split only where a script asks for it, and never taken for file patterns.
set -f

# shellcheck disable=SC2034 # for the scripts that source this file
LF='
'
# shellcheck disable=SC2034
TAB='	'

# say <line>: unlike echo, it prints backslashes and a leading dash as they are.
say() { printf '%s\n' "$*"; }

warn() { printf '%s\n' "$*" >&2; }

# die <message>: ends as Git does on a fatal error.
die() {
	warn "fatal: $*"
	exit 128
}

# refuse <message>: ends as Git does on an ordinary error.
refuse() {
	warn "error: $*"
	exit 1
}

# wants_advice <topic>: whether the user has left that kind of hint on.
wants_advice() {
	case ${GIT_ADVICE-} in 0 | false | no | off) return 1 ;; esac
	test "$(plumb config get --type=bool --default=true "advice.$1")" = true
}

# advise <topic> <hint>
advise() {
	! wants_advice "$1" || warn "hint: $2"
}

# names_file <value of an option>: sets $named_file. Fails for a missing file that `:(optional)` marks, as in gitcli(7).
names_file() {
	named_file=${1#':(optional)'}
	test "$named_file" = "$1" || test -e "$named_file"
}

# plumb_reading <file> <argument>...: a call whose input is that file. plumb_given <text> <argument>...: the same
# for some lines of text. The command server has its own pair, which spare it a copy of the input.
if test -z "${_plumb_open-}"; then
	plumb_reading() {
		plumb_input=$1
		shift
		plumb "$@" <"$plumb_input"
	}
	plumb_given() {
		plumb_input=$1
		shift
		plumb "$@" <<-END
			$plumb_input
		END
	}
fi

# plumb_finally <argument>...: the script's last call, which may print without end. If the dispatcher is waiting for
# this very shell, it is left a note and makes the call itself, which spares starting a process.
plumb_finally() {
	test -z "${_plumb_note-}" || { printf '%s\0' "$@" >"$_plumb_note" && exit; }
	plumb "$@"
}

# parse_options <spec> <argument>...: prints a `set --` command for eval.
# Options come out in their long form, with values after `=`, and end with `--`.
# A `--` that the user typed follows among the operands.
parse_options() {
	parse_spec=$1
	shift
	plumb_given "$parse_spec" rev-parse --parseopt --keep-dashdash --stuck-long -- "$@" || echo "exit $?"
}

# usage <spec>: ends with the command's usage.
usage() {
	eval "$(parse_options "$1" -h)" >&2
}
