#!/bin/sh
# Join other lines of history to the current branch.
# lacks: --rerere-autoupdate --progress
# unlike Git: It starts no rerere and no `git-merge-<strategy>` program.
# unlike Git: `resolve` and `octopus` are `ort` without renames, so their messages and conflict labels are those of `ort`.
# unlike Git: Several strategies are tried in memory, and only the one that is chosen says what it merged.
# unlike Git: Local changes to a file that would be in conflict always stop the merge, since --abort would lose them.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154,SC2086 # unquoted variables hold ids or options
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/upkeep.sh"
. "$PLUMB_LIB/autostash.sh"
. "$PLUMB_LIB/upkeep.sh"
. "$PLUMB_LIB/commit-index.sh"
. "$PLUMB_LIB/commit-message.sh"
. "$PLUMB_LIB/merge-options.sh"
. "$PLUMB_LIB/merge-steps.sh"
. "$PLUMB_LIB/merge-message.sh"

spec='plumb merge [<options>] [<commit>...]
plumb merge (--continue | --abort | --quit)
--
ff                          only move the branch if that is enough, as is the default
ff-only!                    do that or nothing
squash                      stage the result for a commit with one parent
commit                      commit a clean merge, as is the default
s,strategy=strategy         ort, ours, octopus, subtree or resolve; several are tried in turn
X,strategy-option=option    such as ours, theirs, ignore-space-change or find-renames=80
allow-unrelated-histories   merge commits that have no common ancestor
verify-signatures           merge only commits with a good signature
autostash                   put local changes aside, and bring them back afterwards
overwrite-ignore            let ignored files be overwritten, as is the default
m,message=text              a paragraph of the message
F,file!=file                take the message from a file
into-name=branch            name this branch in the message, not the current one
log?n                       list the merged commits in the message, at most 20 or so many
e,edit                      open the editor, as is the default on a terminal
cleanup=mode                strip, whitespace, scissors, verbatim or default
signoff                     add a Signed-off-by line
S,gpg-sign?key-id           sign the commit
verify                      run the pre-merge-commit and commit-msg hooks, as is the default
stat                        show what has changed, as is the default
summary*                    the same
compact-summary             the same, more briefly
n                           do not
q,quiet                     say less
v,verbose                   undo --quiet
no-progress*!               show no progress, as is always so
no-rerere-autoupdate*!      stage no recorded resolution, as is never done
continue!                   commit the merge, once its conflicts are resolved
abort!                      go back to where things stood before it
quit!                       forget the merge, and leave the files as they are'
typed_count=$#
eval "$(parse_path_options "$spec" "$@")"

# Sets $head, $unfinished, $autostash, $branch_options, and what the config says of the options.
facts=$(plumb merge-facts) || exit
eval "$facts"
eval "read_branch_options $branch_options"
while test "$1" != --; do
	read_option "$1"
	shift
done
shift

if test -n "$action"; then
	test "$typed_count" = 1 || misuse "--$action expects no arguments"
	"${action}_merge"
	exit
fi
check_options
require_clear_way

# 1. What is there to merge? Sets $heads, their $commits and $names, $contains_head and "$@".
facts=$(plumb merge-heads -- "$@") || exit
eval "$facts"
test -z "$verify_signatures" || for commit in $commits; do require_signature "$commit"; done
if test -z "$head"; then
	start_branch "$@"
	exit
fi
export GIT_REFLOG_ACTION="${GIT_REFLOG_ACTION-merge${names:+ $names}}"
choose_strategies $#
plumb update-ref -m 'updating ORIG_HEAD' ORIG_HEAD "$head" || exit
test -z "$unrelated" || test -n "$allow_unrelated" || die 'refusing to merge unrelated histories'
if test $# = 0; then
	tell "Already up to date.${squash:+ (nothing to squash)}"
	exit
fi

# 2. If the branch has nothing of its own, it only has to move.
if test $# = 1 && test -n "$contains_head" && test "$fast_forward" != no; then
	news="Fast-forward${has_message:+ (no commit created; -m option ignored)}"
	range=$(plumb rev-parse --short "$head") && range=$range..$(plumb rev-parse --short "$commits") || exit
	tell "Updating $range"
	put_changes_aside
	plumb merge-commits $overwrite --fast-forward "$head" "$commits" || give_up 1
	conclude "$commits" "$news"
	exit
fi
if test "$fast_forward" = only; then
	advise diverging "The branches have diverged. Join them with 'plumb merge --no-ff' or 'plumb rebase'."
	die 'Not possible to fast-forward, aborting.'
fi

# 3. A true merge, in the index and the work tree. Nothing is printed until Git too could take over from here.
plumb var GIT_COMMITTER_IDENT >/dev/null || exit
draft_merge_message
put_changes_aside
pick_strategy "$@"
report=$(merge_by "$strategy" "$@")
outcome=$?
case $outcome in
0 | 1) record_merge ;;
2) ;;
*) give_up "$outcome" ;;
esac
test -z "$report" || say "$report"
test "$outcome" != 2 || give_up 2 "Merge with strategy $strategy failed."
if test "$outcome" = 1 || test -z "$commits_result"; then
	hand_over
	exit "$outcome"
fi

# 4. The commit. HEAD is no parent if another parent contains it, unless the user has asked for that.
tree=$(plumb write-tree) || exit
finish_merge_message
if test -n "$contains_head" && test "$fast_forward" != no; then set --; else set -- -p "$head"; fi
for commit in $commits; do set -- "$@" -p "$commit"; done
for id in $heads; do case $commits in *"$id"*) ;; *) set -- "$@" --merge-tag="$id" ;; esac done
commit=$(plumb commit-tree "$@" ${sign:+"$sign"} -F "$message_file" "$tree" </dev/null) || die 'failed to write commit object'
conclude "$commit" "Merge made by the '$strategy' strategy."
