#!/bin/sh
# Make the commits of a branch again, on top of another base.
# lacks: --apply --whitespace -C --rerere-autoupdate
# unlike Git: It always merges, whatever rebase.backend says. A rebase that Git began with --apply is continued with merges.
# unlike Git: It starts no rerere, and copies no notes.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/upkeep.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/work-tree.sh"
. "$PLUMB_LIB/tracking.sh"
. "$PLUMB_LIB/post-checkout.sh"
. "$PLUMB_LIB/autostash.sh"
. "$PLUMB_LIB/pick.sh"
. "$PLUMB_LIB/rebase-options.sh"
. "$PLUMB_LIB/rebase-range.sh"
. "$PLUMB_LIB/rebase-state.sh"
. "$PLUMB_LIB/rebase-steps.sh"
. "$PLUMB_LIB/rebase-picks.sh"
. "$PLUMB_LIB/rebase-folds.sh"
. "$PLUMB_LIB/rebase-merges.sh"
. "$PLUMB_LIB/rebase-resume.sh"
. "$PLUMB_LIB/rebase-adopt.sh"

#	      A---B---C  branch                        A'--B'--C'  branch
#	     /                          ->            /
#	D---E---F---G  upstream           D---E---F---G  upstream

spec='plumb rebase [-i] [<options>] [--onto <newbase> | --keep-base] [<upstream> [<branch>]]
plumb rebase [-i] [<options>] [--onto <newbase>] --root [<branch>]
plumb rebase (--continue | --skip | --abort | --quit | --edit-todo | --show-current-patch)
--
onto=revision             put the commits on this, and not on the upstream
keep-base                 leave them on the commit where the branch left the upstream
root                      take every commit of the branch
fork-point                leave out the commits that the upstream once had, by its reflog
i,interactive!            edit the list of steps first
x,exec=command            run this after each commit, and stop if it fails
autosquash                fold the commits that say fixup!, amend! or squash! into those they name
autostash                 put local changes aside, and bring them back afterwards
r,rebase-merges?mode      make the merges again too: rebase-cousins or no-rebase-cousins
update-refs               move the other branches that point at these commits
empty=!drop|keep|stop     what becomes of a commit whose change is there already
k,keep-empty              keep the commits that never changed anything, as is the default
reapply-cherry-picks      do not look for commits that the upstream has too
f,force-rebase            make a commit again even if it is in its place
no-ff                     the same
m,merge!                  use merges, as is always done
s,strategy=strategy       ort, recursive, resolve, subtree or ours
X,strategy-option=option  pass this to each merge
ignore-whitespace         merge lines that differ only in their spaces as equal
signoff                   add a Signed-off-by line to each message
trailer=key:value         add this line
committer-date-is-author-date   date each commit as it was authored
reset-author-date         let each be authored now
ignore-date*              the same
S,gpg-sign?key-id         sign the commits
reschedule-failed-exec    run a command that has failed again on --continue
no-verify                 skip the pre-rebase hook
stat                      show what has changed upstream
n!                        do not
q,quiet                   report only errors
v,verbose                 show what has changed, before and after
allow-empty-message*      keep a commit without a message, as is always done
no-rerere-autoupdate*!    stage no recorded resolutions, as is always so
continue!                 go on, once the conflicts are resolved and staged
skip!                     leave the commit at hand out, and go on
abort!                    go back to the branch as it was
quit!                     stay here, and forget the rebase
edit-todo!                edit the steps that are left
show-current-patch!       show the commit at hand'
eval "$(parse_path_options "$spec" "$@")"

find_top
state=$git_dir/rebase-merge
read_settings
word_count=$#
while test "$1" != --; do
	read_option "$1"
	shift
done
shift
if test -n "$mode"; then
	test "$word_count" = 2 || usage "$spec"
	resume_rebase
	exit
fi
test $# -le 2 || usage "$spec"
refuse_second_rebase
check_options

# 1. Which commits, and where to: $upstream..$orig_head goes on $onto.
find_range "$@"

# 2. Nothing that is not committed may be in the way.
test -z "$wants_autostash" || put_changes_aside
require_clean_work_tree 'cannot rebase' || call_off 1
if is_up_to_date; then
	test -n "$force" || stay_in_place
	test -n "$quiet" || say "$subject_of_news is up to date, rebase forced."
fi
if test -n "$verify" && ! plumb hook run --ignore-missing pre-rebase -- "$hook_upstream" ${switch_to:+"$switch_to"}; then
	warn 'error: The pre-rebase hook refused to rebase.'
	call_off 1
fi
test -z "$stat" || show_upstream_changes

# 3. The list of steps. From here on, rebase-merge/ has all that --continue and --abort need.
list_steps >"$draft" || call_off 1
write_state --copy="rebase-merge/git-rebase-todo=$draft"
if test -n "$interactive"; then edit_steps; else plumb todo-list check || call_off 1; fi

# 4. HEAD leaves the branch, takes the steps one by one, and brings the branch along only at the very end.
detach_at_base "$onto_name" || call_off 1
run_steps
finish_rebase
