# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# What can be done with a rebase that has stopped, or was killed.

editing=

resume_rebase() {
	test ! -f "$git_dir/rebase-apply/applying" || die "It looks like 'plumb am' is in progress. Cannot rebase."
	test -d "$state" || state=$git_dir/rebase-apply
	test -d "$state" || die 'no rebase in progress'
	case ${state##*/}:$mode in
	rebase-apply:continue | rebase-apply:skip) adopt_patches ;;
	rebase-apply:edit-todo) die 'The --edit-todo action can only be used during interactive rebase.' ;;
	esac
	case $mode in
	continue)
		prepare_to_go_on
		refresh_index
		! has_unstaged_changes || { say "You must edit all merge conflicts and then${LF}mark them as resolved using plumb add" && exit 1; }
		go_on
		;;
	skip)
		prepare_to_go_on
		read_head
		plumb switch-tree --discard-changes "$head" || die 'could not discard worktree changes'
		plumb in-progress --give-up --quiet || exit
		go_on
		;;
	abort) abort_rebase ;;
	quit)
		recall autostash
		autostash=$recalled has_state=yes
		end_state save
		;;
	edit-todo) plumb todo-list edit || explain_unsound_list ;;
	show-current-patch) plumb show REBASE_HEAD -- ;;
	esac
}

# Whether the rebase was killed before HEAD had moved to the new base.
has_not_begun() {
	test ! -f "$state/msgnum" || return 1
	read_head
	test "$head" = "$orig_head" || plumb symbolic-ref --quiet HEAD >/dev/null || ! plumb merge-base --is-ancestor "$onto" "$head"
}

# Unless a step waits for the user, the next one may have been killed halfway.
take_back_unfinished_step() {
	test -f "$state/git-rebase-todo" && test ! -f "$state/message" || return 0
	! plumb show-ref --quiet --verify REBASE_HEAD || test ! -f "$state/msgnum" || return 0
	read_next_step
	# After these, a file that is missing or empty may well be the user's doing.
	case $last_verb in break | exec) set -- --no-unwritten ;; *) set -- ;; esac
	if has_not_begun; then
		base=$(plumb todo-list base ${force:+--no-ff} "$onto") || exit
		set -- "$base" ${autostash:+"$autostash"}
	elif test -z "$verb" && test -n "$autostash" && plumb symbolic-ref --quiet HEAD >/dev/null; then
		# All that was left to do was to bring the local changes back.
		set -- --pick="$autostash"
	elif test "$verb" = reset || test "$verb" = merge; then
		label=refs/rewritten/${text%%[ "$TAB"]*}
		find_object "$label" commit || return 0
		# shellcheck disable=SC2086 # nothing but options
		test "$verb" = reset || object=$(plumb merge-tree --write-tree $strategy_options HEAD "$label") || test $? = 1 || return 0
		set -- "$@" "${object%%"$LF"*}" ${commit:+"$commit"}
	else
		# shellcheck disable=SC2086 # nothing but options
		set -- --next-picks $strategy_options "$@" ${commit:+"$commit"}
	fi
	take_back_leftovers "$@"
}

prepare_to_go_on() {
	read_state
	check_strategy
	plumb todo-list check || { test $? = 1 && explain_unsound_list; exit 128; }
	take_back_unfinished_step
}

go_on() {
	if has_not_begun; then detach_at_base "$onto" || exit 1; else conclude_step; fi
	run_steps
	finish_rebase
}

# Commits what the user has staged for the step that stopped.
conclude_step() {
	read_next_step
	recall stopped-sha
	stopped=$recalled
	study_commit "${stopped:-HEAD}"
	test -n "$stopped" || author_date=
	recall amend
	amended=$recalled
	if has_staged_changes "$head" || test -f "$git_dir/MERGE_HEAD"; then
		test -f "$state/message" || refuse "you have staged changes in your working tree
Commit them with 'plumb commit', or add them to the last commit with 'plumb commit --amend'. Then run 'plumb rebase --continue'."
		test "${amended:-$head}" = "$head" ||
			refuse "You have uncommitted changes in your working tree. Please, commit them${LF}first and then run 'plumb rebase --continue' again."
		commit_staged ${amended:+--amend} "${editing:---edit}" --file="$state/message"
		plumb sequence-state --remove=rebase-merge/current-fixups --remove=rebase-merge/message-fixup || exit
	elif test "$amended" = "$head" && test -n "$stopped" && test -s "$state/current-fixups"; then
		pass_over_fold
	fi
	settle_step
}

commit_staged() {
	commit_for_rebase "$action (continue)" --no-verify --allow-empty "$@" || refuse 'could not commit staged changes.'
}

# A squash or fixup has been skipped. If it was the last of a run, HEAD still has the text for the editor as its message.
pass_over_fold() {
	plumb fold-message --undo && plumb sequence-state --remove=MERGE_MSG --remove=CHERRY_PICK_HEAD && folds=$(cat "$state/current-fixups") || exit
	test -n "$folds" && test -z "$fold_is_next" || return 0
	case $LF$folds in *"${LF}squash "*) commit_staged --amend --edit ;; *) commit_staged --amend --no-edit --cleanup=strip --quiet ;; esac
}

abort_rebase() {
	read_state
	# Nothing that is wrong with the list may stand in the way of an abort.
	(take_back_unfinished_step) 2>/dev/null
	# An abort that was killed has left files of its own.
	plumb stage-leftovers --no-unwritten "$orig_head" >/dev/null &&
		plumb switch-tree --discard-changes "$orig_head" || die "could not move back to $orig_head"
	case $head_name in refs/*) place=$head_name ;; *) place=$orig_head ;; esac
	return_head "$action (abort): returning to $place" "$orig_head"
	plumb in-progress --give-up --quiet && plumb sequence-state --remove=REBASE_HEAD || exit
	end_state apply
}
