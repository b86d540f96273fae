#!/bin/sh
# Go to another branch, and take local changes along.
# lacks: --progress --recurse-submodules
# unlike Git: Where a file and a directory trade places, it refuses to drop staged changes or a submodule's files.
# unlike Git: After -C changes a branch's upstream, it compares the branch with the new one, not the old.
# unlike Git: It never enters a submodule, whatever submodule.recurse says.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/tracking.sh"
. "$PLUMB_LIB/autostash.sh"
. "$PLUMB_LIB/remerge.sh"
. "$PLUMB_LIB/post-checkout.sh"
. "$PLUMB_LIB/switch-target.sh"
. "$PLUMB_LIB/switch-messages.sh"
. "$PLUMB_LIB/switching.sh"

spec='plumb switch [<options>] <branch>
plumb switch [<options>] (-c | -C) <new-branch> [<start-point>]
plumb switch [<options>] --detach [<commit>]
plumb switch [<options>] --orphan <new-branch>
--
c,create=!branch          make this branch first
C,force-create=!branch    the same, and move it if it exists
d,detach                  go to a commit, on no branch
orphan=branch             begin a branch with no history and no files
t,track?(direct|inherit)  make the start point, or its upstream, the upstream of the new branch
guess                     make a missing branch from the one remote that has it, as is the default
discard-changes           throw away the changes to tracked files
f,force                   throw away the untracked files that are in the way, too
m,merge                   merge local changes that are in the way
conflict=style            the same, in the style merge, diff3 or zdiff3
overwrite-ignore          let ignored files be overwritten, as is the default
ignore-other-worktrees    go even to a branch that another worktree is on
q,quiet                   report only errors
no-progress*!             show no progress, as is always so
no-recurse-submodules*!   leave submodules alone, as is always done'
eval "$(parse_options "$spec" "$@")"

letter=-c LETTER=-C
while test "$1" != --; do
	case $1 in
	--create=*) will_create new "${1#*=}" ;;
	--force-create=*) will_create reset "${1#*=}" ;;
	--discard-changes) discard=${discard:-$1} ;;
	--no-discard-changes) test "$discard" = --force || discard= ;;
	*) merge_option "$1" || switch_option "$1" ;;
	esac
	shift
done
shift
test "${1-}" != -- || shift
test $# != 2 || test "$2" != -- || set -- "$1"
test $# -le 1 || die "only one reference expected"
name_after_upstream "${1-}"

if test $# = 0; then
	test -n "$create$detach" || die "missing branch or commit argument"
elif ! find_target "$1" && ! guess_target "$1"; then
	! find_object "$1" tree || die "Cannot switch branch to a non-commit '$1'"
	test "$1" != - || set -- '@{-1}'
	die "invalid reference: $1"
fi
test "$create" != orphan || test $# = 0 || die "'--orphan' cannot take <start-point>"

# Unlike checkout, switch never leaves the branches unless it is told to.
if test -z "$create$detach$target_branch"; then
	ref=$(plumb rev-parse --symbolic-full-name "$target_name" 2>/dev/null)
	case $ref in
	refs/tags/*) warn "fatal: a branch is expected, got tag '${ref#refs/tags/}'" ;;
	refs/remotes/*) warn "fatal: a branch is expected, got remote branch '${ref#refs/remotes/}'" ;;
	refs/* | HEAD) warn "fatal: a branch is expected, got '$ref'" ;;
	*) warn "fatal: a branch is expected, got commit '$target_name'" ;;
	esac
	! wants_advice suggestDetachingHead || warn "hint: To go to that commit on no branch, try again with the --detach option."
	exit 128
fi

unfinished=$(plumb in-progress merge am rebase cherry-pick revert bisect) || exit
case $unfinished in
merge) die "cannot switch branch while merging" ;;
am) die "cannot switch branch in the middle of an am session" ;;
rebase) die "cannot switch branch while rebasing" ;;
cherry-pick) die "cannot switch branch while cherry-picking" ;;
revert) die "cannot switch branch while reverting" ;;
bisect) warn "warning: you are switching branch while bisecting" ;;
esac

if test "$create" = orphan; then
	# The target has a name but no commit, so every tracked file goes.
	target_name=$new_branch
	switch_branches yes
elif test $# = 0; then
	switch_branches no
else
	switch_branches yes
fi
