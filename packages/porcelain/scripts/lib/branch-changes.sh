# shellcheck shell=sh disable=SC2154
# The steps with which `branch` changes a branch that exists. They read its $current, $force and $quiet.

# spell_out <name>: sets $branch, with @{-1} and its kin replaced by the local branch that they mean.
spell_out() {
	case $1 in
	*'@{'*) branch=$(plumb check-ref-format --branch "$1" 2>/dev/null) || branch=$1 ;;
	*) branch=$1 ;;
	esac
}

# choose_branch <name> <complaint>: the same, where HEAD means the current branch.
choose_branch() {
	spell_out "$1"
	test "$1" != HEAD || branch=$current
	test -n "$branch" || die "$2"
}

# why_absent <complaint>: a branch that is checked out may only be waiting for its first commit.
why_absent() {
	if branch_in_use "$branch"; then say "no commit on branch '$branch' yet"; else say "$1"; fi
}

refuse_to_force() {
	! branch_in_use "$1" || die "cannot force update the branch '$1' used by worktree at '$used_by'"
}

# reaches <commit or nothing> <ancestor>
reaches() {
	test -n "$1" || return 1
	plumb merge-base --is-ancestor "$2" "$1" && return
	test $? = 1 || exit 128
	return 1
}

# check_merged <id>: a branch may go once its upstream has its commits, or HEAD if it has no upstream.
check_merged() {
	plumb cat-file -e "$1^{commit}" 2>/dev/null || complain "couldn't look up commit object for 'refs/heads/$branch'" || return
	head_id=$(plumb rev-parse -q --verify HEAD) || head_id=
	in_head=yes
	reaches "$head_id" "$1" || in_head=no
	merged=$in_head
	its_upstream=$(plumb for-each-ref --format='%(upstream)' "refs/heads/$branch") || exit
	if test -n "$its_upstream" && upstream_id=$(plumb rev-parse -q --verify "$its_upstream^{commit}"); then
		merged=yes
		reaches "$upstream_id" "$1" || merged=no
	fi
	case $merged:$in_head in
	yes:no) warn "warning: deleting branch '$branch' that has been merged to
         '$its_upstream', but not yet merged to HEAD" ;;
	no:yes) warn "warning: not deleting branch '$branch' that is not yet merged to
         '$its_upstream', even though it is merged to HEAD" ;;
	esac
	test "$merged" = no || return 0
	warn "error: the branch '$branch' is not fully merged"
	advise forceDeleteBranch "To delete it all the same, run 'plumb branch -D $branch'"
	return 1
}

# delete_ref <ref> <check>: sets $was. The ref goes only if it still has the value that was checked.
delete_ref() {
	id=
	if was=$(plumb symbolic-ref -q --no-recurse "$1" 2>/dev/null); then
		:
	elif id=$(plumb rev-parse -q --verify "$1" 2>/dev/null); then
		"$2" "$id" && was=$(plumb rev-parse --short "$id") || return
	else
		id='' was=broken
	fi
	plumb update-ref --no-deref -d "$1" ${id:+"$id"}
}

delete_branch() {
	spell_out "$1"
	! branch_in_use "$branch" || complain "cannot delete branch '$branch' used by worktree at '$used_by'" || return
	if ! branch_exists "$branch"; then
		plumb show-ref --exists "refs/remotes/$branch" 2>/dev/null || complain "branch '$branch' not found" || return
		complain "branch '$branch' not found.${LF}Did you forget --remote?" || return
	fi
	if test -n "$force"; then check=true; else check=check_merged; fi
	delete_ref "refs/heads/$branch" "$check" || return
	test -n "$quiet" || say "Deleted branch $branch (was $was)."
	# Most branches have no section, for which the status is 128.
	plumb config remove-section --local "branch.$branch" 2>/dev/null || test $? = 128 ||
		warn 'warning: update of config-file failed'
}

delete_remote_branch() {
	branch=$1
	case $1 in
	*'@{'*) full_name=$(plumb rev-parse -q --verify --symbolic-full-name "$1") && branch=${full_name#refs/remotes/} ;;
	esac
	plumb show-ref --exists "refs/remotes/$branch" 2>/dev/null ||
		complain "remote-tracking branch '$branch' not found" || return
	delete_ref "refs/remotes/$branch" true || return
	test -n "$quiet" || say "Deleted remote-tracking branch $branch (was $was)."
}

# move_branch (rename | copy) <old> <new>
move_branch() {
	spell_out "$2"
	plumb check-ref-format "refs/heads/$branch" || die "invalid branch name: '$2'"
	check_new_branch "$3" yes
	if test -n "$new_branch_exists" && test "$new_branch" != "$branch"; then
		test -n "$force" || die "a branch named '$new_branch' already exists"
		refuse_to_force "$new_branch"
	fi
	if test "$1" = copy; then set -- --copy; else set --; fi
	plumb rename-branch "$@" ${force:+--force} -- "$branch" "$new_branch"
}

edit_description() {
	draft=$PLUMB_SCRATCH/description
	old=$(plumb config get "branch.$branch.description") || old=
	find_comment_prefix
	printf '%s\n' "$old" "$comment Say what the branch '$branch' is for. Lines that start with '$comment' are dropped." >"$draft"
	plumb edit-text EDIT_DESCRIPTION "$draft" || exit
	new=$(plumb stripspace --strip-comments <"$draft") || exit
	if test -n "$new"; then
		plumb config set --local -- "branch.$branch.description" "$new$LF"
	elif test -n "$old"; then
		plumb config unset --local -- "branch.$branch.description"
	fi
}
