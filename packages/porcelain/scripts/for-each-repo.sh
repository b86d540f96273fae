#!/bin/sh
# Run a command in each repository that a setting lists.
# unlike Git: A path with a newline in it cannot be listed.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"

spec='plumb for-each-repo --config=<key> [--keep-going] [--] <arguments>
--
config=key   the setting that has a path for each of its values
keep-going   go on after a failure, and end with 1'
eval "$(plumb_given "$spec" rev-parse --parseopt --stuck-long --stop-at-non-option -- "$@" || echo "exit $?")"

key='' keep_going=''
while test "$1" != --; do
	case $1 in
	--config=*) key=${1#*=} ;;
	--no-config) key= ;;
	--keep-going) keep_going=yes ;;
	--no-keep-going) keep_going= ;;
	esac
	shift
done
shift
test -n "$key" || die 'missing --config=<config>'

repositories=$(plumb config get --all --type=path -- "$key" 2>"$PLUMB_SCRATCH/complaints")
if test -s "$PLUMB_SCRATCH/complaints"; then
	cat "$PLUMB_SCRATCH/complaints" >&2
	warn "fatal: got bad config --config=$key$LF"
	usage "$spec"
fi

# These would lead each call back to the repository that this one was started in.
unset GIT_DIR GIT_WORK_TREE GIT_IMPLICIT_WORK_TREE GIT_COMMON_DIR GIT_INDEX_FILE GIT_PREFIX GIT_OBJECT_DIRECTORY \
	GIT_ALTERNATE_OBJECT_DIRECTORIES GIT_GRAFT_FILE GIT_SHALLOW_FILE

IFS=$LF status=0
for repository in $repositories; do
	plumb -C "$repository" "$@" && continue
	status=$?
	test -n "$keep_going" || break
	status=1
done
exit "$status"
