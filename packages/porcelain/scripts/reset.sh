#!/bin/sh
# Move the current branch to another commit, or take paths out of the next one.
# lacks: --recurse-submodules
# unlike Git: It never enters a submodule, whatever submodule.recurse says.
# unlike Git: With -p, every answer needs its Enter, whatever interactive.singleKey says.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/path-choice.sh"
. "$PLUMB_LIB/revisions.sh"

spec='plumb reset [--soft | --mixed [-N] | --hard | --merge | --keep] [-q] [<commit>]
plumb reset [-q] [<tree-ish>] [--] <pathspec>...
--
soft!                     move the branch, and nothing else
mixed!                    reset the index too, as is the default
hard!                     reset the files too, and lose their changes
merge!                    reset the index and the files, but keep unstaged changes
keep!                     reset the index and the files, but keep all changes
N,intent-to-add           keep the paths that leave the index, marked as to be added
q,quiet                   report only errors
refresh                   compare the files with the index after a mixed reset, as is the default
no-recurse-submodules*!   leave submodules alone, as is always done
p,patch                   choose hunk by hunk
U,unified=n               with -p, the lines of context around each
inter-hunk-context=n      with -p, join hunks that are at most this many lines apart
auto-advance              with -p, leave a file once all its hunks have an answer, as is the default
pathspec-from-file=file   read the pathspecs from a file, or with - from standard input
pathspec-file-nul         they end in NUL, and are not quoted'
eval "$(parse_options "$spec" "$@")"

mode='' intent='' quiet='' refresh=''
while test "$1" != --; do
	case $1 in
	--soft | --mixed | --hard | --merge | --keep) mode=${1#--} ;;
	--intent-to-add) intent=$1 ;;
	--no-intent-to-add) intent= ;;
	--quiet) quiet=$1 ;;
	--no-quiet) quiet= ;;
	--refresh | --no-refresh) refresh=$1 ;;
	*) path_choice_option "$1" ;;
	esac
	shift
done
shift
check_path_choice
test -z "$intent" || test "${mode:-mixed}" = mixed || die "the option '-N' requires '--mixed'"

# Is the first word a revision? A `--` settles it. Otherwise it has to be that or a file, and not both.
revision=HEAD
if test $# = 0 || test "$1" = --; then
	:
elif test "${2-}" = --; then
	revision=$1
	shift
elif find_object "$1" object; then
	refuse_if_file "$1"
	revision=$1
	shift
else
	path=$(plumb rev-parse --no-revs "$1") || exit
	test -n "$path" || die "Failed to resolve '$1' as a valid revision."
fi
test "${1-}" != -- || shift
test "$revision" != @ || revision=HEAD

if test -n "$patch"; then
	test -z "$mode" || die "options '--patch' and '--{hard,mixed,soft}' cannot be used together"
	test "$revision" = HEAD || find_object "$revision" tree || die "Failed to resolve '$revision' as a valid tree."
	choose_hunks reset "$revision" "$@"
	exit
fi

# reset_index <tree-ish> <pathspec>...
reset_index() {
	source=$1
	shift
	# shellcheck disable=SC2086 # each is one option or nothing
	plumb reset-index --source="$source" $intent $quiet $refresh $nul ${list:+"$list"} -- "$@"
}

read_head
# A branch that cannot be read must not pass for one without commits.
test -n "$head" || test "$revision" != HEAD || plumb symbolic-ref HEAD >/dev/null || exit
if test $# -gt 0 || test -n "$list"; then
	test "${mode:-mixed}" = mixed || die "Cannot do $mode reset with paths."
	test -z "$mode" || warn "warning: --mixed with paths is deprecated; use 'plumb reset -- <paths>' instead."
	object=$head
	test "$revision" = HEAD || find_object "$revision" tree || die "Failed to resolve '$revision' as a valid tree."
	reset_index "$object" "$@"
	exit
fi

# On a branch without commits the target is empty, and so will the index be.
if test "$revision" = HEAD; then
	target=$head
elif find_object "$revision" commit; then
	target=$object
elif find_object "$revision" object; then
	die "Could not parse object '$revision'."
else
	die "Failed to resolve '$revision' as a valid revision."
fi

if test "$mode" = soft || test "$mode" = keep; then
	unfinished=$(plumb in-progress merge conflicts) || exit
	test -z "$unfinished" || die "Cannot do a $mode reset in the middle of a merge."
fi

# Nothing is printed until HEAD has followed, since a closed pipe would end the script halfway.
unstaged=
case ${mode:-mixed} in
mixed) unstaged=$(reset_index "$target") || exit ;;
hard) plumb switch-tree --force "$target" ;;
merge) plumb switch-tree --over-conflicts "$target" ;;
keep)
	test -n "$head" || warn "error: You do not have a valid HEAD."
	test -n "$head" && plumb read-tree -m -u "$head" "$target" && plumb read-tree --reset "$target"
	;;
esac || die "Could not reset index file to revision '$revision'."

# log_message <what happened> [<the usual message>]: a command that calls this one has its own name logged.
log_message() {
	if test -n "${GIT_REFLOG_ACTION+set}"; then say "$GIT_REFLOG_ACTION: $1"; else say "reset: ${2:-$1}"; fi
}

if test -n "$target"; then
	if test -n "$head"; then
		plumb update-ref -m "$(log_message 'updating ORIG_HEAD')" ORIG_HEAD "$head"
	else
		plumb update-ref -d ORIG_HEAD
	fi || exit 1
	plumb update-ref -m "$(log_message 'updating HEAD' "moving to $revision")" HEAD "$target" "$head" || exit 1
fi
plumb in-progress --give-up --quiet || exit

test -z "$unstaged" || say "$unstaged"
test "$mode" != hard || test -n "$quiet" || test -z "$target" || describe_commit 'HEAD is now at' "$target"
