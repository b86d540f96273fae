# shellcheck shell=sh
# Pipelines in which a failure on either side counts.

# piped <function> <command>...: feeds the command with the function's output.
# The command starts only once the function has succeeded, so it never acts on half a list.
# PLUMB_SCRATCH is a private directory that lasts as long as the script.
piped() {
	piped_count=$((${piped_count:-0} + 1))
	set -- "$PLUMB_SCRATCH/pipe-$$-$piped_count" "$@"
	"$2" >"$1" || return
	piped_from "$@"
}

piped_from() {
	piped_file=$1
	shift 2
	"$@" <"$piped_file"
}
