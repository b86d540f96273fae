#!/bin/sh
# Move or rename tracked files and directories.
# lacks: --sparse
# unlike Git: It moves nothing through a symbolic link or into .git.
# unlike Git: If a rename fails, the index records those that were made before it.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"

spec='plumb mv [<options>] [--] <source> <destination>
plumb mv [<options>] [--] <source>... <directory>
--
f,force      overwrite a file at the destination
k            leave out the moves that cannot be made
n,dry-run    only say what would move
v,verbose    say what moves'
eval "$(parse_path_options "$spec" "$@")"

planning='' moving=''
while test "$1" != --; do
	case $1 in
	*force) planning="$planning $1" ;;
	-k) planning="$planning -k" moving="$moving -k" ;;
	*dry-run) planning="$planning ${1%dry-run}trace" moving="$moving $1" ;;
	*verbose) moving="$moving $1" ;;
	esac
	shift
done
shift
test $# -ge 2 || usage "$spec"

# Every move is checked before the first is made.
# shellcheck disable=SC2086 # these hold nothing but options
plumb plan-moves --plan="$paths" $planning -- "$@" || exit

# An entry keeps its blob under the new name, so what was not staged before is not staged now.
# shellcheck disable=SC2086
plumb move-tracked $moving <"$paths"
