# shellcheck shell=sh disable=SC2034,SC2154,SC2086 # unquoted variables hold ids or options
# The message of a merge, and the files in which it waits for its commit.

# Leaves it in $message, without the newline at its end.
draft_merge_message() {
	test -z "$squash" && { test -z "$has_message" || test "$log" != 0; } || return 0
	test -n "$edit" && credits=--credits || credits=--no-credits
	message=$(plumb_given "$listing" fmt-merge-msg --log="$log" $credits ${has_message:+"--message=$message"} \
		${into_name:+"--into-name=$into_name"}) || exit
}

# From here on, `commit` can conclude the merge and `merge --abort` can take it back.
record_merge() {
	if test -n "$squash"; then
		record_squash
		test "$outcome" = 1 || return 0
		: >"$draft"
	else
		test "$fast_forward" = no && mode=--no-ff || mode=--ff
		plumb merge-state await $mode $heads && say "$message" >"$draft" || exit 128
	fi
	test "$outcome" = 0 || list_conflicts >>"$draft" || exit 128
	plumb state-file MERGE_MSG "$draft" || exit
}

record_squash() {
	{ say "Squashed commit of the following:$LF" && plumb rev-list --pretty=medium $commits "^$head" --; } >"$draft" || exit 128
	# Each entry ends with an empty line, which the last one can do without.
	text=$(cat "$draft") && say "$text" >"$draft" && plumb state-file SQUASH_MSG "$draft" && plumb merge-state squashed || exit 128
}

list_conflicts() {
	plumb diff-files -z --name-only --diff-filter=U --line-prefix="$TAB" >"$paths" &&
		text="Conflicts:$LF$(tr '\000' '\n' <"$paths")" || return
	test "$wished_cleanup" != scissors || text=$(scissors_notice)$LF$LF$text
	echo && plumb_given "${text%"$LF"}" stripspace --comment-lines
}

scissors_notice() {
	say "$SCISSORS${LF}Do not modify or remove the line above.${LF}Everything below it will be ignored."
}

merge_instructions() {
	comment=$(plumb_given '' stripspace --comment-lines) || return
	test "$cleanup" != scissors || { scissors_notice && echo; }
	say "Please enter a commit message to explain why this merge is necessary,${LF}especially if it merges an updated upstream into a topic branch.$LF"
	if test "$cleanup" = scissors; then
		say 'An empty message aborts the commit.'
	else
		say "Lines starting with '$comment' will be ignored, and an empty message aborts${LF}the commit."
	fi
}

# leave_uncommitted [<reason>]
leave_uncommitted() {
	test $# = 0 || warn "error: $1"
	say "$message" >"$draft" && plumb state-file MERGE_MSG "$draft"
	warn "Not committing merge; use 'plumb commit' to complete the merge."
	exit 1
}

# Lets the hooks and the user have their say, and leaves the result in $message_file.
finish_merge_message() {
	edit_file=$git_dir/MERGE_MSG
	export GIT_INDEX_FILE="$real_index"
	test -z "$verify" || run_hook pre-merge-commit || leave_uncommitted
	printf %s "$message" >"$draft" || exit 128
	if test -n "$signoff"; then
		committed=$(plumb var GIT_COMMITTER_IDENT) || exit
		refine add-trailers -- "Signed-off-by: ${committed%>*}>"
	fi
	if test -n "$edit"; then
		text=$(merge_instructions) && { test -n "$signoff" || echo; plumb_given "$text" stripspace --comment-lines; } >>"$draft" || exit 128
	fi
	if test -n "$has_hooks$edit"; then
		plumb state-file MERGE_MSG "$draft" || exit
		draft=$PLUMB_SCRATCH/draft
		run_hook prepare-commit-msg "$edit_file" merge || leave_uncommitted
		test -z "$edit" || plumb state-file --edit MERGE_MSG || leave_uncommitted
		test -z "$verify" || run_hook commit-msg "$edit_file" || leave_uncommitted
		CR=$(printf '\r')
		if test "$cleanup" = scissors; then above_scissors; else cat; fi <"$edit_file" >"$draft" || exit 128
	fi
	tidy <"$draft" >"$message_file" || exit 128
	test -s "$message_file" || leave_uncommitted 'Empty commit message.'
}
