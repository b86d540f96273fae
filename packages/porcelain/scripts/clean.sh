#!/bin/sh
# Delete untracked files from the work tree.
# lacks: -i --interactive
# unlike Git: A directory that holds something which the pathspecs leave out is not deleted whole.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"

spec='plumb clean [-n | -f] [-d] [-q] [-e <pattern>] [-x | -X] [--] [<pathspec>...]
--
n,dry-run            only say what would go
f,force              really delete; twice, nested repositories too
d                    delete untracked directories too
x                    delete ignored files too
X                    delete only ignored files
e,exclude=!pattern   treat what matches this pattern as ignored, even with -x
q,quiet              report only failures'
eval "$(parse_path_options "$spec" "$@")"

force=0 dry_run='' quiet='' directories='' everything='' only_ignored='' excludes='' repositories=''
while test "$1" != --; do
	case $1 in
	--force) force=$((force + 1)) ;;
	--no-force) force=0 ;;
	--dry-run) dry_run=$1 ;;
	--no-dry-run) dry_run= ;;
	--quiet | --no-quiet) quiet=$1 ;;
	-d) directories=--directories ;;
	-x) everything=--no-standard-rules ;;
	-X) only_ignored=--only-ignored ;;
	--exclude=*) excludes="$excludes $(plumb rev-parse --sq-quote "$1")" || exit ;;
	esac
	shift
done
shift

# No commit has what this deletes, so it has to be asked for in so many words.
if test "$force" = 0 && test -z "$dry_run"; then
	needs_force=$(plumb config get --type=bool --default=true clean.requireForce) || exit
	test "$needs_force" = false || die "clean.requireForce is true and -f not given: refusing to clean"
fi
test -z "$everything" || test -z "$only_ignored" || die "options '-x' and '-X' cannot be used together"
test "$force" -lt 2 || repositories=--repositories
test $# = 0 || directories=--directories

# The patterns were quoted for the shell above, so they come back as the words that they were.
eval "set -- $excludes -- \"\$@\""

# shellcheck disable=SC2086 # these hold nothing but options
plumb list-disposable $directories $repositories $everything $only_ignored "$@" >"$paths" || exit
# shellcheck disable=SC2086
plumb remove-untracked $dry_run $quiet $repositories <"$paths"
