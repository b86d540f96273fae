# shellcheck shell=sh
# What a push sends when nothing names a ref: the modes of push.default.
# shellcheck disable=SC2034,SC2154 # the variables are shared with push.sh and transfer.sh

# choose_default_refspec <remote>: sets $refspec, and $sets_upstream if the push is to give the branch an upstream.
choose_default_refspec() {
	mode=$(setting push.default) || exit
	case ${mode:=simple} in
	matching) refspec=: && return ;;
	nothing) die "You didn't specify any refspecs to push, and push.default is \"nothing\"." ;;
	simple | current | upstream | tracking) ;;
	*) die "malformed value for push.default: $mode${LF}Must be one of nothing, matching, simple, upstream or current." ;;
	esac
	describe_call "$1"
	read_branch
	test -n "$branch" || die "You are not currently on a branch.
To push the commit that HEAD is at, use

    plumb push $call HEAD:<name-of-remote-branch>
"
	pulls_from=$(plumb list-remotes --default=fetch) || exit
	merges=$(setting "branch.$branch.merge" --all) || exit
	test -n "$merges" || ! is_set push.autoSetupRemote || sets_upstream=--set-upstream

	destination=refs/heads/$branch
	case $mode in
	simple) test "$1" != "${pulls_from:-origin}" || require_upstream_of_same_name ;;
	upstream | tracking)
		test "$1" = "${pulls_from:-origin}" || die "You are pushing to remote '$call', which is not the upstream of
your current branch '$branch', without telling me what to push
to update which remote branch."
		find_upstream
		;;
	esac
	refspec=refs/heads/$branch:$destination
}

# find_upstream: sets $destination.
find_upstream() {
	test -z "$sets_upstream" || return 0
	upstream_remote=$(setting "branch.$branch.remote") || exit
	if test -z "$merges" || test -z "$upstream_remote"; then
		die "The current branch $branch has no upstream branch.
To push the current branch and set the remote as upstream, use

    plumb push --set-upstream $call $branch

With push.autoSetupRemote set to true, a first push does that by itself.
"
	fi
	! several_lines "$merges" || die "The current branch $branch has multiple upstream branches, refusing to push."
	destination=$merges
}

require_upstream_of_same_name() {
	find_upstream
	test "$destination" = "refs/heads/$branch" || die "The upstream branch of your current branch does not match
the name of your current branch.  To push to the upstream branch
on the remote, use

    plumb push $call HEAD:${destination#refs/heads/}

To push to the branch of the same name on the remote, use

    plumb push $call HEAD

With push.default set to upstream or current, plumb chooses one of these by itself.
"
}
