# shellcheck shell=sh
# For the commands whose operands are all paths.

# parse_path_options <spec> <argument>...: like parse_options, but a `--` that the user typed is dropped.
parse_path_options() {
	parse_spec=$1
	shift
	plumb_given "$parse_spec" rev-parse --parseopt --stuck-long -- "$@" || echo "exit $?"
}

# Lists of paths pass from one step to the next in this file. Each path ends in NUL, which no variable can hold.
# shellcheck disable=SC2034 # for the scripts that source this file
paths=$PLUMB_SCRATCH/paths-$$
