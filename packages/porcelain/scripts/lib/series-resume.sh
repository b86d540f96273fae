# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# What can be done with a cherry-pick or revert that has stopped, or was killed.

# Whether the series was killed with the top line still to do. If so, what it had begun is taken back.
take_back_unfinished_pick() {
	read_head
	test -n "$under_way" && test "$head" = "$safe_head" || return 1
	line=${todo#* }
	study_commit "${line%% *}"
	test -z "$no_commit" || return 0
	! has_staged_changes "$head_tree" || ! is_unconcluded || return 1
	take_back_pick "${todo%% *}"
	forget_pick
}

# take_back_pick <pick | revert>: for the commit that was last studied.
take_back_pick() {
	test "$1" = revert && set -- --revert || set --
	# shellcheck disable=SC2086 # nothing but options
	test -z "$head" || take_back_leftovers "$@" --pick="$commit" --mainline="${mainline:-1}" $strategy_options
}

continue_series() {
	if ! test -f "$git_dir/sequencer/todo"; then
		is_unconcluded || fail 'no cherry-pick or revert in progress'
		conclude_pick
		return
	fi
	load_options "$git_dir/sequencer/opts"
	read_series
	case $verb:$todo in
	pick:revert*) fail 'cannot revert during a cherry-pick.' ;;
	revert:p*) fail 'cannot cherry-pick during a revert.' ;;
	*:) fail 'no commits parsed.' ;;
	esac
	if ! take_back_unfinished_pick; then
		test -z "$under_way" || test "$head" = "$safe_head" || forget_pick
		! is_unconcluded || conclude_pick || exit
		read_head
		! has_staged_changes "${head:-$(plumb hash-object -t tree /dev/null)}" || refuse_dirty_index
		drop_top_line
	fi
	run_series
}

conclude_pick() {
	if wants_editor; then plumb commit; else plumb commit --no-edit --cleanup=strip; fi
}

skip_pick() {
	read_series
	read_head
	if ! has_marker "$marker"; then
		case $todo in "$verb "*) ;; *) fail "no $command in progress" ;; esac
		if test "$head" != "$safe_head"; then
			warn 'error: there is nothing to skip'
			advise resolveConflict "have you committed already?${LF}hint: try \"plumb $command --continue\""
			die "$command failed"
		fi
	fi
	test -z "$under_way" || { take_back_unfinished_pick; note_progress ''; }
	plumb reset --merge ${head:+"$head"} || fail 'failed to skip the commit'
	! is_series || continue_series
}

abort_series() {
	read_head
	if ! test -f "$git_dir/sequencer/head"; then
		is_unconcluded || fail 'no cherry-pick or revert in progress'
		test -n "$head" || fail 'cannot abort from a branch yet to be born'
		# With nothing staged, the merge may have been killed halfway.
		if ! has_staged_changes "$head" && has_marker "$marker"; then study_commit "$marker" && take_back_pick "$verb"; fi
		plumb reset --merge "$head"
		return
	fi
	read -r start <"$git_dir/sequencer/head" || :
	case $start in *[!0]*) ;; *) fail 'cannot abort from a branch yet to be born' ;; esac
	load_options "$git_dir/sequencer/opts"
	read_series
	take_back_unfinished_pick
	if test "$head" = "$safe_head" || was_killed_after_commit; then
		plumb reset --merge "$start" || die "$command failed"
	else
		warn "warning: You seem to have moved HEAD. Not rewinding, check your HEAD!"
	fi
	plumb sequence-state --remove=sequencer
}

was_killed_after_commit() {
	test -n "$under_way" && test "$(plumb rev-parse --quiet --verify 'HEAD@{1}')" = "$safe_head" || return
	case $(plumb rev-list --walk-reflogs --max-count=1 --no-commit-header --format=%gs HEAD --) in commit*) return 1 ;; esac
}
