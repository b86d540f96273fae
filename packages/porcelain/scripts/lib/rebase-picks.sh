# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# The steps of a rebase that make a commit again. Each goes through three states, and --continue can take over in any:
#
#	on the list   its merge may have begun
#	taken         the merge is in the index, and the message is on file
#	settled       HEAD is what has become of the commit

pick_step() {
	study_commit "$commit"
	test "$head" != "$squash_onto" && new_parent=$head || new_parent=
	plumb pick-message ${signoff:+--signoff} --trailers="$trailers" "$commit" >"$draft" || exit
	if test -z "$force" && test "$parent" = "$new_parent"; then
		fast_forward "$commit"
	else
		merge_step_commit || { list_conflicts && take_with_message && stop_at_conflict; }
		take_with_message
		tree=$(plumb write-tree) || exit
		test "$tree" != "$head_tree" || test -n "$was_empty" || test "$empty" = keep || { pass_over_redundant_commit && return; }
		test -z "$signoff" && tidiness=$cleanup || tidiness=whitespace
		plumb sequence-state "CHERRY_PICK_HEAD=$commit" || exit
		record_commit "$action ($verb)" "$draft" "$tidiness" ${new_parent:+"$new_parent"} || stop_at_conflict
		plumb sequence-state --remove=MERGE_MSG --remove=CHERRY_PICK_HEAD || exit
		run_post_commit
	fi
	case $verb in
	reword) edit_message "$action (reword)" ;;
	edit)
		report "Stopped at $short...  $text"
		stop_for_amending 0
		;;
	esac
	settle_step
}

# fast_forward <commit>
fast_forward() {
	plumb switch-tree "$head" "$1" || put_step_back
	plumb update-ref -m 'rebase: fast-forward' HEAD "$1" "$head" || exit
	take_with_message
	plumb sequence-state --remove=MERGE_MSG || exit
}

# Fails if there are conflicts.
merge_step_commit() {
	merge_commit pick "$head"
	case $? in 0) ;; 1) return 1 ;; 2) put_step_back ;; *) exit ;; esac
}

take_with_message() {
	plumb sequence-state --copy="MERGE_MSG=$draft" && plumb todo-list take --uncommitted || exit
}

settle_step() {
	plumb todo-list settle || exit
}

pass_over_redundant_commit() {
	if test "$empty" = drop; then
		warn "dropping $commit $subject -- patch contents already upstream"
		settle_step
		return
	fi
	# `commit` explains the choice.
	plumb sequence-state "CHERRY_PICK_HEAD=$commit" || exit
	plumb commit --no-verify --no-edit >&2
	note_patch
	warn "Could not apply $short... $text"
	exit 1
}

# edit_message <action for the reflog>: for the commit that has just been made.
edit_message() {
	read_head
	plumb sequence-state "rebase-merge/amend=$head" || exit
	commit_for_rebase "$1" --amend --edit --allow-empty || stop_for_amending 1
}

# commit_for_rebase <action for the reflog> <option of commit>...: with the author of the commit that was last studied.
commit_for_rebase() (
	export GIT_REFLOG_ACTION="$1"
	shift
	test -z "$author_date" || become_author
	plumb commit "$@" "${sign:---no-gpg-sign}"
)

note_patch() {
	plumb diff-tree -p --root --no-commit-id "$commit" -- >"$draft.patch" && plumb sequence-state --copy="rebase-merge/patch=$draft.patch" || exit
}

# stop_for_amending <exit status>
stop_for_amending() {
	read_head
	plumb sequence-state "rebase-merge/amend=$head" || exit
	note_patch
	warn "You can amend the commit now, with$LF$LF  plumb commit --amend${sign:+ $sign}$LF"
	warn "Once you are satisfied with your changes, run$LF$LF  plumb rebase --continue"
	exit "$1"
}

stop_at_conflict() {
	note_patch
	report "error: could not apply $short... $subject"
	advise mergeConflict "Resolve the conflicts, mark each path with 'plumb add' or 'plumb rm', and run 'plumb rebase --continue'.
hint: Or leave this commit out with 'plumb rebase --skip', or give up with 'plumb rebase --abort'."
	warn "Could not apply $short... $text"
	exit 1
}
