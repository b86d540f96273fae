# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# A squash or fixup amends HEAD. Only the last of a run decides the message: until then, it is the text for the editor.

fold_step() {
	study_commit "$commit"
	merge_step_commit && is_clean=yes || is_clean=
	recall current-fixups && is_first= || is_first=yes
	plumb fold-message ${flag:+--replace} ${signoff:+--signoff} --trailers="$trailers" "$verb" "$commit" || exit

	# A run of nothing but fixups ends with the one message that is wanted, and without the editor.
	wanted=message-squash asks=
	if test -z "$fold_follows"; then
		test "$flag" != -c && test -f "$state/message-fixup" && wanted=message-fixup || asks=yes
	fi
	cat "$state/message-squash" >"$draft" || exit 128
	take_with_message
	test -n "$is_clean" || stop_at_conflict

	tree=$(plumb write-tree) || exit
	may_be_empty=
	test "$tree" != "$head_tree" || case $was_empty:$empty:$is_first in
	yes:* | :keep:*) may_be_empty=yes ;;
	:drop:yes) plumb sequence-state --remove=rebase-merge/current-fixups && pass_over_redundant_commit && return ;;
	esac
	amend_head "$state/$wanted" || stop_at_conflict
	settle_step
}

# amend_head <message file>
amend_head() (
	study_commit HEAD
	if test -z "$may_be_empty" && test "$tree" = "$(plumb rev-parse "${parent:-$empty_tree}^{tree}")"; then
		# The two commits undo each other. `commit` explains the choice.
		commit_for_rebase "$action ($verb)" --amend --no-verify --file="$1" >&2
	elif test -n "$asks"; then
		plumb sequence-state --remove=MERGE_MSG &&
			commit_for_rebase "$action ($verb)" --amend --no-verify --edit --file="$1" ${may_be_empty:+--allow-empty}
	else
		# shellcheck disable=SC2086 # a list of ids
		record_commit "$action ($verb)" "$1" verbatim $parents || exit
		run_post_commit
		say "$head $made" >"$paths" && plumb hook run --ignore-missing --to-stdin="$paths" post-rewrite -- amend || :
	fi
)
