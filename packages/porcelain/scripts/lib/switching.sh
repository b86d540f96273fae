# shellcheck shell=sh
# Going to another branch or commit, for switch and checkout. switch-target.sh has said where to.
# shellcheck disable=SC2154 # the variables are shared with that file and with tracking.sh

# switch_branches <whether to look at the index and the files: yes or no>
# All that can be refused is checked first. Then the files move, and HEAD right after them: nothing slow,
# and no output that could meet a closed pipe, comes in between.
switch_branches() {
	# A HEAD that leads to no commit must not keep anyone from leaving it.
	find_object HEAD commit
	head=$object
	old_ref=$(plumb symbolic-ref --quiet HEAD) || test $? = 1 || exit 128
	old_branch=${old_ref#refs/heads/}
	check_switch

	test -n "$head$target" || stay_unborn
	test -n "$target_name" || target_name=HEAD target=$head
	if test "$create" = new || test "$create" = reset; then
		find_start "$target_name" "$track"
	fi

	incomplete='' carried='' tracking='' old_upstream=''
	test "$1" = no || move_files
	move_head
	unstash_changes
	plumb in-progress --give-up ${quiet:+--quiet} || exit
	test -n "$quiet" || report_switch "$1"
	run_post_checkout "$head" "$target" 1 && test -z "$incomplete" || exit 1
}

check_switch() {
	if wants_merge; then
		test "$discard" != --force || die "'-f' cannot be used with '-m'"
		test -z "$discard" || die "'--discard-changes' cannot be used with '--merge'"
	fi
	if test -n "$create"; then
		test "$create" = reset && may_exist=yes || may_exist=
		check_new_branch "$new_branch" "$may_exist"
		test -z "$detach" || die "'--detach' cannot be used with '-b/-B/--orphan'"
		test "$create" != orphan || test -z "$track" || die "'--orphan' cannot be used with '-t'"
		test "$create" != orphan || test -z "$reflog" || die "'--orphan' with '-l' is not supported by plumb"
		branch=$new_branch
	elif test -n "$detach"; then
		branch=
	else
		branch=$target_branch
	fi
	test -z "$branch" || test "$branch" = "$old_branch" || test -n "$share_branch" || refuse_if_used_elsewhere "$branch"
}

# Before the first commit there is nowhere to go, but the branch that it will be on can get another name.
stay_unborn() {
	test -n "$create" || die "You are on a branch yet to be born"
	plumb symbolic-ref -m 'checkout -b' HEAD "refs/heads/$branch" || exit
	test -n "$quiet" || warn "Switched to a new branch '$branch'"
	exit 0
}

move_files() {
	if test -n "$discard"; then set -- "$discard" "$target"; else set -- "$head" "$target"; fi
	if wants_merge && test -n "$head" && test -z "$(plumb in-progress conflicts)"; then
		plumb switch-tree ${keep_ignored:+"$keep_ignored"} "$@" 2>"$PLUMB_SCRATCH/complaints"
		case $? in
		0) cat "$PLUMB_SCRATCH/complaints" >&2 && return ;;
		1) stash_changes ;;
		3) cat "$PLUMB_SCRATCH/complaints" >&2 && incomplete=yes && return ;;
		esac
	fi
	plumb switch-tree ${keep_ignored:+"$keep_ignored"} "$@"
	case $? in
	0) ;;
	# Some file could not be written. The index has moved all the same, so HEAD must follow it.
	3) incomplete=yes ;;
	1) unstash_changes; exit 1 ;;
	*) unstash_changes; exit 128 ;;
	esac
}

move_head() {
	if test "$create" = new || test "$create" = reset; then
		test -z "$new_branch_exists" || old_upstream=$(plumb config get --default= "branch.$branch.merge") || exit
		write_new_branch "$target_name" "$reflog"
		tracking=$(set_up_tracking "$branch" "$target_name" "$track" "$quiet") || exit
	fi
	reason=${GIT_REFLOG_ACTION:-"checkout: moving from ${old_branch:-$head} to ${branch:-$target_name}"}
	if test -n "$branch"; then
		plumb symbolic-ref -m "$reason" HEAD "refs/heads/$branch" || exit 128
	elif detaches; then
		plumb update-ref --no-deref -m "$reason" HEAD "$target" || exit
	fi
}

# To go to HEAD is to stay, on a branch or not.
detaches() {
	test -n "$detach" || test "$target_name" != HEAD
}

# report_switch <whether the files were looked at>
report_switch() {
	# The changes that were carried over.
	if test "$1" = yes && test -z "$discard" && test -n "$target"; then
		test -z "$carried" || say 'The following paths have local changes:'
		plumb diff-index --name-status "$target" -- || exit
	fi
	test -n "$old_ref" || test "${head:-$target}" = "$target" || leave_detached_commit
	test -z "$tracking" || say "$tracking"
	if test -n "$branch"; then
		announce_branch
	elif detaches; then
		announce_detachment
		return
	fi
	# There is no news about an upstream that has only just been set.
	if test -z "$create" || test -n "$old_upstream"; then
		plumb upstream-status || exit
	fi
}
