#!/bin/sh
# Make new commits that undo earlier ones.
# lacks: --rerere-autoupdate
# unlike Git: Of the options of `rev-list`, it takes only those listed.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2034
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/work-tree.sh"
. "$PLUMB_LIB/pick.sh"
. "$PLUMB_LIB/series-options.sh"
. "$PLUMB_LIB/series-state.sh"
. "$PLUMB_LIB/series-resume.sh"
. "$PLUMB_LIB/series.sh"

spec='plumb revert [<options>] <commit>...
plumb revert (--continue | --skip | --abort | --quit)
--
e,edit                    edit each message, as is the default at a terminal
reference                 name the commit by its short id, subject and date
n,no-commit               change the index and the files, but make no commit
m,mainline=n              for a merge, the parent that its change is measured from
s,signoff                 add a Signed-off-by line
cleanup=mode              strip, whitespace, scissors, verbatim or default
strategy=strategy         ort, recursive, resolve, subtree or ours
X,strategy-option=option  pass this to the merge
S,gpg-sign?key-id         sign the commits
stdin!                    read more commits from standard input
no-merges!                leave the merges in a range out
first-parent!             follow only first parents in a range
max-count=!n              take only the newest commits, as does -<n>
author=!pattern           take only the commits of such an author
grep=!pattern             take only those with such a message
no-rerere-autoupdate*!    stage no recorded resolutions, as is always so
continue!                 go on, once the conflicts are resolved and staged
skip!                     leave the commit at hand out, and go on
abort!                    go back to where it all began
quit!                     stay here, and forget the commits that are left'

# The parent of each commit is merged into HEAD with that commit as the base, so the change is made backwards.
# lib/series.sh is the recipe, which `cherry-pick` shares.
command=revert verb=revert marker=REVERT_HEAD
start_or_resume "$@"
