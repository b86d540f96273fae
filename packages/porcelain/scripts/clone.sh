#!/bin/sh
# Copy a repository into a new directory, and check out its default branch.
# lacks: --bundle-uri --also-filter-submodules --remote-submodules
# unlike Git: It does not clone from a bundle, or over the dumb HTTP protocol.
# unlike Git: It clones one submodule at a time, however many --jobs allows.
# unlike Git: GIT_INDEX_FILE, GIT_OBJECT_DIRECTORY and their kin have no effect on the new repository.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/traps.sh"
. "$PLUMB_LIB/transfer.sh"
. "$PLUMB_LIB/post-checkout.sh"
. "$PLUMB_LIB/clone-options.sh"
. "$PLUMB_LIB/clone-place.sh"
. "$PLUMB_LIB/clone-submodules.sh"

spec='plumb clone [<options>] [--] <repository> [<directory>]
--
b,branch=name             check out this branch or tag, and not the default one
revision=name             take only this ref or commit, and detach HEAD there
single-branch             take only one branch, now and in later fetches
tags                      take tags, as is the default
o,origin=name             what to call the remote, in place of origin
bare                      make a repository without a work tree, whose branches are those of the source
mirror                    the same, with every ref, which each fetch overwrites
n,no-checkout             write no files
sparse                    write only the files at the top
recurse-submodules?pathspec   clone the submodules too
recursive?*pathspec       the same
shallow-submodules        take only one commit of each
j,jobs=*n                 clone at most this many of them at once
depth=n                   take this many commits from each tip
shallow-since=date        take the commits since then
shallow-exclude=ref       leave out the commits that this ref of the source reaches
reject-shallow            fail if the source is shallow
filter=filter             leave out some objects until they are needed
l,local                   from a path, link to the files of objects, as is the default
no-hardlinks              copy those files
s,shared                  from a path, borrow the objects and copy none
reference=repository      borrow the objects that this repository has
reference-if-able=repository   the same, if it exists
dissociate                copy what is borrowed in the end
c,config=key=value        set this in the new repository first
template=directory        copy the files of this directory into the repository
separate-git-dir=directory   keep the repository there, and leave a .git file that points to it
ref-format=format         files or reftable
u,upload-pack=program     what to run at the source
server-option=text        pass this to the server
4,ipv4!                   use IPv4 only
6,ipv6!                   use IPv6 only
progress                  show progress even if standard error is no terminal
v,verbose                 say more
q,quiet                   report only errors'
eval "$(parse_path_options "$spec" "$@")"

while test "$1" != --; do
	read_option "$1"
	shift
done
shift
check_options $#
unset GIT_DIR GIT_COMMON_DIR GIT_INDEX_FILE GIT_OBJECT_DIRECTORY GIT_SHALLOW_FILE GIT_GRAFT_FILE GIT_QUARANTINE_PATH

# 1. An empty repository. Until step 3 is done, any failure takes it away again.
url=$(plumb clone-source -- "$1") || exit
directory=${2-$(plumb clone-source --name ${bare:+--bare} -- "$1")} || exit
on_exit remove_unfinished_clone
claim_place
eval "create_repository $for_init"
test "$volume" = --quiet || warn "Cloning into ${bare:+bare repository }'$directory'..."
eval "apply_settings $settings $recurses"

# 2. The remote, its objects and its refs.
test -n "$origin" || origin=$(setting clone.defaultRemoteName) || exit
plumb check-ref-format "refs/remotes/${origin:=origin}/branch" || die "'$origin' is not a valid remote name"
plumb config set -- "remote.$origin.url" "$url" || exit 128
test -z "$no_tags" || plumb config set -- "remote.$origin.tagOpt" --no-tags || exit 128
# Sets $start, the commit to begin at, $start_branch and $default_branch, any of which may be empty, and $is_empty.
facts=$(eval "plumb clone-refs $for_transfer $volume $bare $mirror $no_tags"' -- "$origin"') || exit
eval "$facts"
test -z "$is_empty" || warn 'warning: You appear to have cloned an empty repository.'

# 3. HEAD, and a branch that follows the remote's. In a bare clone the branches are there already.
describe_call "$url"
reason="clone: from $call"
if test -n "$start_branch"; then
	plumb symbolic-ref HEAD "refs/heads/$start_branch" || exit
	test -n "$bare" || test -z "$start" || plumb update-ref -m "$reason" HEAD "$start" '' || exit
	test -n "$bare" || follow_remote_branch
else
	plumb update-ref --no-deref -m "$reason" HEAD "$start" || exit
fi
if test -n "$default_branch" && test -z "$bare"; then
	plumb symbolic-ref -m "$reason" "refs/remotes/$origin/HEAD" "refs/remotes/$origin/$default_branch" || exit
fi
test -z "$dissociate" || stop_borrowing
is_finished=yes

# 4. The files. If they cannot be written, the history is still worth keeping.
test -z "$bare$no_checkout$is_empty" || exit 0
if test -z "$start"; then
	warn 'warning: remote HEAD refers to nonexistent ref, unable to checkout'
	exit 0
fi
cd "$work_tree" || exit 128
if test -z "$start_branch" && wants_advice detachedHead; then
	warn "Note: switching to '$start'.$LF
You are in 'detached HEAD' state. To commit on a branch, make one with \"plumb switch -c <new-branch-name>\".$LF"
fi
if ! plumb switch-tree ${progress:+--progress} '' "$start"; then
	warn 'fatal: unable to checkout working tree'
	warn "warning: Clone succeeded, but checkout failed.
You can inspect what was checked out with 'plumb status'
and retry with 'plumb restore --source=HEAD :/'"
	exit 128
fi
run_post_checkout '' "$start" 1 || exit 1
test -z "$recurses" || clone_submodules ''
