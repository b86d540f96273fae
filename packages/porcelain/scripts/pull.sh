#!/bin/sh
# Fetch a branch from another repository, and merge it or rebase onto it.
# lacks: --negotiation-include
# unlike Git: It leaves submodules alone, and takes --recurse-submodules only to say so.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/work-tree.sh"
. "$PLUMB_LIB/transfer.sh"
. "$PLUMB_LIB/pull-options.sh"
. "$PLUMB_LIB/pull-steps.sh"

spec='plumb pull [<options>] [<repository> [<refspec>...]]
--
r,rebase?how              rebase in place of merging: true, false, merges or interactive
ff                        fast-forward if that is possible, and otherwise merge
ff-only!                  fast-forward, or do nothing
autostash                 put local changes aside meanwhile
commit                    commit the merge, as is the default
squash                    stage what the merge would change, and record no merge
edit                      open the editor for the message of the merge
cleanup=mode              how to tidy that message
log?n                     list the merged commits in it
signoff                   add a Signed-off-by line
S,gpg-sign?key-id         sign the new commits
verify                    run the pre-merge-commit and commit-msg hooks, as is the default
verify-signatures         merge only a commit with a good signature
allow-unrelated-histories   merge even without a common ancestor
s,strategy=name           the merge strategy
X,strategy-option=option  an option for it
stat                      show what has changed, as a merge does by default
n                         the same as --no-stat
summary*                  the same as --stat
compact-summary           the same, with notes on new and deleted files
all                       fetch from every remote
a,append                  add to FETCH_HEAD
t,tags                    fetch every tag, or with --no-tags none
p,prune                   delete the remote-tracking branches that the remote no longer has
f,force                   let the fetch make local refs lose commits
refmap=!refspec           store what is named there, and not where the config says
set-upstream              make the fetched branch the upstream of the current one
depth=n                   take this many commits from each tip
deepen=n                  take this many commits beyond the shallow edge
shallow-since=date        take the commits since then
shallow-exclude=ref       leave out the commits that this ref of the remote reaches
unshallow!                complete a shallow history
update-shallow            accept the edge of a shallow remote
k,keep                    keep a small pack too
negotiation-restrict=commit   tell the remote only of what this reaches
negotiation-tip=*commit   the same
upload-pack=program       what to run at the remote
o,server-option=text      pass this to the server
4,ipv4!                   use IPv4 only
6,ipv6!                   use IPv6 only
j,jobs?*n                 ask at most this many remotes at once
recurse-submodules?*no    leave submodules alone, as is the default
show-forced-updates       tell forced updates from fast-forwards, as is the default
dry-run                   only show what would be fetched
progress                  show progress even if standard error is no terminal
v,verbose                 say more
q,quiet                   report only errors'
describe_call pull "$@"
export GIT_REFLOG_ACTION="${GIT_REFLOG_ACTION:-$call}"
eval "$(parse_path_options "$spec" "$@")"

while test "$1" != --; do
	read_option "$1"
	shift
done
shift
find_top
read_branch
read_head
read_defaults

# 1. Nothing is fetched while the work tree is in no state to take it.
refuse_unfinished_merge
fork_point=
if test "$rebase" != false; then
	refuse_local_changes
	# The fetch is about to move the remote-tracking branch, which knows where our own commits begin.
	find_fork_point "$@"
fi

# 2. The fetch. It lists in FETCH_HEAD what is to be merged.
eval "plumb fetch --update-head-ok $volume $for_fetch"' -- "$@"' || exit 1
test -z "$dry_run" || exit 0
follow_moved_head
read_fetch_head
test -n "$fetched" || explain_nothing_to_merge "$@"

# 3. A branch without commits simply starts there.
if test -z "$head"; then
	! several_lines "$fetched" || die 'Cannot merge multiple branches into empty head.'
	commit=$(plumb rev-parse --verify "$fetched^{commit}") || exit
	case $for_merge in *' --verify-signatures'*) plumb verify-commit "$commit" || exit 128 ;; esac
	plumb switch-tree '' "$commit" || exit 1
	plumb update-ref -m 'initial pull' HEAD "$commit" "$born_at" || exit 1
	exit
fi

# 4. If each side has commits that the other lacks, the user must have said how to join them.
if several_lines "$fetched"; then
	test "$rebase" = false || die 'Cannot rebase onto multiple branches.'
	test "$fast_forward" != --ff-only || die 'Cannot fast-forward to multiple branches.'
fi
if ! several_lines "$fetched" && is_ancestor "$head" "$fetched"; then
	test "$rebase" = false || rebase=false fast_forward=--ff-only
elif has_new_commits; then
	test "$fast_forward" != --ff-only || refuse_to_fast_forward
	test -n "$fast_forward$is_decided" || ask_how_to_reconcile
fi

# 5. The merge or the rebase.
if test "$rebase" = false; then
	eval "plumb merge $volume $for_merge $for_both $fast_forward $autostash FETCH_HEAD"
	exit
fi
case $rebase in
merges) relay for_both --rebase-merges ;;
interactive) relay for_both --interactive ;;
esac
case $for_merge in *' --verify-signatures'*) warn 'warning: ignoring --verify-signatures for rebase' ;; esac
# The fork point matters only if the remote has dropped commits that our own stand on.
test -n "$fork_point" && ! is_ancestor "$fork_point" "$fetched" || fork_point=$fetched
eval "plumb rebase $volume $for_both $autostash --onto $fetched $fork_point"
