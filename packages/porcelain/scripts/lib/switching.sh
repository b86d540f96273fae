# shellcheck shell=sh
# Going to another branch or commit, for switch and checkout. switch-target.sh has said where to.
# shellcheck disable=SC2154 # the variables are shared with that file and with tracking.sh

# switch_branches <whether to look at the index and the files: yes or no>
# All that can be refused is checked first. Then the files move, and HEAD last.
switch_branches() {
	read_head
	old_ref=$(plumb symbolic-ref --quiet HEAD) || test $? = 1 || exit 128
	old_branch=${old_ref#refs/heads/}
	check_switch

	test -n "$head$target" || stay_unborn
	test -n "$target_name" || target_name=HEAD target=$head
	if test "$create" = new || test "$create" = reset; then
		find_start "$target_name" "$track"
	fi

	incomplete=
	test "$1" = no || move_files
	test -n "$quiet$old_ref" || test "$head" = "$target" || leave_detached_commit
	move_head
	plumb in-progress --give-up ${quiet:+--quiet} || exit
	test -z "$standing" || say "$standing"
	run_post_checkout "$head" "$target" 1 && test -z "$incomplete" || exit 1
}

check_switch() {
	if test -n "$create"; then
		test "$create" = reset && may_exist=yes || may_exist=
		check_new_branch "$new_branch" "$may_exist"
		test -z "$detach" || die "'--detach' cannot be used with '-b/-B/--orphan'"
		test "$create" != orphan || test -z "$track" || die "'--orphan' cannot be used with '-t'"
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
	tell "Switched to a new branch '$branch'"
	exit 0
}

move_files() {
	if test -n "$discard"; then set -- "$discard" "$target"; else set -- "$head" "$target"; fi
	plumb switch-tree ${keep_ignored:+"$keep_ignored"} "$@"
	case $? in
	0) ;;
	# Some file could not be written. The index has moved all the same, so HEAD must follow it.
	3) incomplete=yes ;;
	1) exit 1 ;;
	*) exit 128 ;;
	esac
	# The changes that were carried over.
	test -n "$discard$quiet" || test -z "$target" || plumb diff-index --name-status "$target" -- || exit
}

# Sets $standing to what there is to say about the branch and its upstream.
move_head() {
	if test "$create" = new || test "$create" = reset; then
		write_new_branch "$target_name" "$reflog"
	fi
	standing=
	if test -z "$quiet$detach" && { test -n "$branch" || test "$target_name" = HEAD; }; then
		standing=$(plumb upstream-status -- ${branch:+"$branch"}) || exit
	fi
	if test "$create" = new || test "$create" = reset; then
		set_up_tracking "$branch" "$target_name" "$track" "$quiet"
	fi

	reason=${GIT_REFLOG_ACTION:-"checkout: moving from ${old_branch:-$head} to ${branch:-$target_name}"}
	if test -n "$branch"; then
		plumb symbolic-ref -m "$reason" HEAD "refs/heads/$branch" || exit 128
		announce_branch
	elif test -n "$detach" || test "$target_name" != HEAD; then
		plumb update-ref --no-deref -m "$reason" HEAD "$target" || exit
		announce_detachment
	fi
}
