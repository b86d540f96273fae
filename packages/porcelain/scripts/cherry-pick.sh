#!/bin/sh
# Make the changes of some commits again, on the current branch.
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

spec='plumb cherry-pick [<options>] <commit>...
plumb cherry-pick (--continue | --skip | --abort | --quit)
--
e,edit                    edit each message
x                         say in the message which commit it was picked from
r*                        do nothing
ff                        move to a commit whose parent is HEAD, and make no new one
allow-empty               keep the commits that never changed anything
empty=!drop|keep|stop     what becomes of a commit whose change is here already
keep-redundant-commits*   the same as --empty=keep
allow-empty-message       keep a commit without a message, as is always done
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

# Each commit is merged into HEAD with its parent as the base, and committed with its own message and author.
# lib/series.sh is the recipe, which `revert` shares.
command=cherry-pick verb=pick marker=CHERRY_PICK_HEAD
start_or_resume "$@"
