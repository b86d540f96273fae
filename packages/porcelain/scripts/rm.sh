#!/bin/sh
# Remove files from the index and the work tree.
# unlike Git: It deletes no file through a symbolic link, and only removes its entry.
# unlike Git: It wants a pathspec in a subdirectory too.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"

spec='plumb rm [<options>] [--] <pathspec>...
--
cached                    keep the files, and only stop tracking them
r                         let a directory stand for all that it holds
f,force                   remove even what no commit has
n,dry-run                 only say what would go
q,quiet                   do not say what goes
ignore-unmatch            succeed even if a pathspec matches nothing
sparse                    remove paths outside the sparse checkout too
pathspec-from-file=file   read the pathspecs from a file, or with - from standard input
pathspec-file-nul         they end in NUL, and are not quoted'
eval "$(parse_path_options "$spec" "$@")"

cached='' force='' from_file='' matching='' removing=''
while test "$1" != --; do
	case $1 in
	--cached) cached=$1 ;;
	--no-cached) cached= ;;
	--force) force=yes ;;
	--no-force) force= ;;
	--pathspec-from-file=*) ! names_file "${1#*=}" || from_file=--pathspec-from-file=$named_file ;;
	--no-pathspec-from-file) from_file= ;;
	*dry-run | *quiet) removing="$removing $1" ;;
	*) matching="$matching $1" ;;
	esac
	shift
done
test -z "$from_file" || set -- "$from_file" "$@"

# The status 1 means that paths outside the sparse checkout were left out. The rest is removed all the same.
left_out=0
# shellcheck disable=SC2086 # these hold nothing but options
plumb match-tracked $matching "$@" >"$paths" || left_out=$?
test "$left_out" -le 1 || exit "$left_out"

# Nothing goes unless all of it could be had again from HEAD, or with --cached from the work tree.
# shellcheck disable=SC2086
test -n "$force" || plumb check-removal $cached <"$paths" || exit

# shellcheck disable=SC2086
plumb remove-tracked $cached $removing <"$paths" || exit
exit "$left_out"
