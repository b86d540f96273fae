#!/bin/sh
# Record the index as a new commit on the current branch.
# lacks: --interactive
# unlike Git: --amend keeps no header beyond the usual ones, so an amended merge of a signed tag loses its `mergetag`.
# unlike Git: It starts no rerere, and copies no notes.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/path-choice.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/traps.sh"
. "$PLUMB_LIB/commit-options.sh"
. "$PLUMB_LIB/commit-index.sh"
. "$PLUMB_LIB/commit-people.sh"
. "$PLUMB_LIB/commit-message.sh"

spec='plumb commit [<options>] [--] [<pathspec>...]
--
a,all                     stage every change to tracked files first
i,include                 stage the paths first, and commit the whole index
o,only                    commit the paths and nothing else, as is the default with paths
p,patch                   choose hunk by hunk what to stage first
U,unified=n               with so many lines of context
inter-hunk-context=n      join hunks that have at most so many lines between them
pathspec-from-file=file   read the pathspecs from a file, or with - from standard input
pathspec-file-nul         they end in NUL, and are not quoted
amend                     replace the last commit
allow-empty               commit even if nothing has changed
m,message=text            a paragraph of the message
F,file=file               take the message from a file, or with - from standard input
C,reuse-message=commit    take the message and the author from a commit
c,reedit-message=commit   the same, and open the editor
fixup=[(amend|reword):]commit   make a commit that rebase --autosquash folds into that one
squash=commit             the same, and join the messages
t,template=file           start the message from this file
e,edit                    open the editor, even for a message that is given
s,signoff                 add a Signed-off-by line
trailer=key:value         add a line to the end of the message
cleanup=mode              strip, whitespace, scissors, verbatim or default
allow-empty-message       commit even without a message
status                    list the changes in the editor, as is the default
v,verbose                 show the diff in the editor too
u,untracked-files?mode    list no untracked files, normal, or all
author=author             a name and address, or part of those of an earlier author
date=date                 when the change was authored
reset-author              become the author of a commit that is reused
S,gpg-sign?key-id         sign the commit
n,no-verify               skip the pre-commit and commit-msg hooks
no-post-rewrite           skip the post-rewrite hook
q,quiet                   print no summary
dry-run                   only show what would be committed
short                     the same, in the short format
porcelain                 the same, in the format for scripts
long                      the same, in sentences
branch                    show the branch in the short formats
z,null                    end their entries with NUL'
eval "$(parse_path_options "$spec" "$@")"

# Sets $head, $unfinished (a merge, say), $authored, $committed, and what the config says of the options.
facts=$(plumb commit-facts) || exit
eval "$facts"
while test "$1" != --; do
	path_choice_option "$1" || read_option "$1"
	shift
done
shift
check_path_choice
if test -n "$list"; then
	listed=$(plumb quote-pathspecs "$list" ${nul:+"$nul"} -- "$@") || exit
	eval "set -- $listed"
fi
check_options $# "${1-}"

# 1. The index that is to be committed. Until the end, the real one stays as it was.
prepare_index "$@"
if test -n "$dry_run"; then
	show_status
	exit
fi

# 2. The parents, and the people.
if test -n "$amend"; then
	parents=$(plumb rev-parse "$head^@") action='commit (amend)'
elif test "$unfinished" = merge; then
	parents=$(merge_parents) action='commit (merge)'
else
	parents=$head action=commit
	test -n "$head" || action='commit (initial)'
	case $unfinished in cherry-pick | rebase) action="commit ($unfinished)" ;; esac
fi || exit
find_people

# 3. The tree. The hook comes first, because it may stage more.
test -z "$verify" || run_hook pre-commit || exit 1
tree=$(plumb write-tree 2>"$PLUMB_SCRATCH/complaints") || explain_unwritten_tree
if test -z "$allow_empty" && changes_nothing; then
	show_status
	explain_empty_commit
	exit 1
fi

# 4. The message, in $message_file.
draft_message
run_hook prepare-commit-msg "$edit_file" ${source:+"$source"} ${reused:+"$reused"} || exit 1
test -z "$edit" || plumb state-file --edit COMMIT_EDITMSG || stop 'Please supply the message using either -m or -F option.'
test -z "$verify" || run_hook commit-msg "$edit_file" || exit 1
finish_message

# 5. The commit. The branch moves only if it is still where it was, and then the index follows.
set --
for parent in $parents; do set -- "$@" -p "$parent"; done
for tag in $merged_tags; do set -- "$@" --merge-tag="$tag"; done
commit=$(plumb commit-tree "$@" ${sign:+"$sign"} -F "$message_file" "$tree" </dev/null) || die 'failed to write commit object'
plumb update-ref -m "${GIT_REFLOG_ACTION:-$action}: $subject" HEAD "$commit" "$head" || exit
has_moved=yes
settle_index || die 'repository has been updated, but unable to write the new index file'
test -z "$unfinished$drafted_from" || plumb in-progress --give-up --quiet --keep-autostash || exit

# 6. The news. The commit stands, whatever these hooks make of it.
run_hook post-commit || :
if test -n "$amend" && test -n "$post_rewrite"; then
	say "$head $commit" >"$PLUMB_SCRATCH/rewritten"
	plumb hook run --ignore-missing --to-stdin="$PLUMB_SCRATCH/rewritten" post-rewrite -- amend || :
fi
if test -n "$autostash"; then
	. "$PLUMB_LIB/autostash.sh"
	apply_autostash "$autostash" && plumb update-ref -d MERGE_AUTOSTASH
fi
if test -n "$upkeep_due"; then
	. "$PLUMB_LIB/upkeep.sh"
	auto_maintenance
fi
first='' dated=''
test -n "$head" || first=--root
test -z "$model$date" || dated=--date
test -n "$quiet" || plumb commit-summary ${first:+"$first"} ${dated:+"$dated"} "$commit"
