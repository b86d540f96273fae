# shellcheck shell=sh disable=SC2034,SC2154
# A commit's message: where it comes from, what the editor shows, and what is left of it afterwards.

draft=$PLUMB_SCRATCH/draft
message_file=$PLUMB_SCRATCH/message
SCISSORS='------------------------ >8 ------------------------'

# refine <plumb command> <argument>...: passes the draft through a filter.
refine() {
	plumb_reading "$draft" "$@" >"$draft.next" || exit 128
	draft=$draft.next
}

# The lines that name the commit $object to rebase --autosquash. An amend! commit goes on with the message to edit.
fixup_heading() {
	if test -n "$squash" && test "$squash" = "$reused"; then
		printf 'squash! '
		return
	fi
	heading=$(fact_of "$object" %s) && printf '%s! %s\n\n' "${kind:-fixup}" "$heading" || return
	case $kind:$heading in
	amend:amend!*) fact_of "$object" %b ;;
	amend:*) fact_of "$object" %B ;;
	esac
}

# Prints the message so far, and sets $source to the name that the prepare-commit-msg hook has for its origin.
first_draft() {
	source=message
	if test -n "$squash$fixup"; then
		kind=${squash:+squash} target=$squash$fixup
		case $fixup in amend:* | reword:*) kind=amend target=${fixup#*:} ;; esac
		find_object "$target" commit || die "could not lookup commit '$target'"
		fixup_heading || return
	fi
	if test -n "$has_message"; then
		printf %s "$message"
	elif test -n "$file"; then
		test "$file" = - || test -e "$file" || die "could not read log file '$file': No such file or directory"
		cat -- "$file"
	elif test -n "$reused"; then
		# The format adds a newline of its own, so a mark shows where the message ends.
		text=$(fact_of "$reused_id" %B.) && printf %s "${text%.}" && source=commit
	elif test -n "$fixup"; then
		:
	elif test -n "$drafted_from"; then
		test -f "$git_dir/SQUASH_MSG" && source=squash || source=merge
		for name in SQUASH_MSG MERGE_MSG; do test ! -f "$git_dir/$name" || cat "$git_dir/$name" || return; done
	elif test -n "$template"; then
		test -f "$template" || die "could not read '$template': No such file or directory"
		source=template && cat -- "$template"
	elif test -z "$squash"; then
		source=
	fi
}

# Writes COMMIT_EDITMSG, the file that the hooks and the editor work on.
draft_message() {
	edit_file=$git_dir/COMMIT_EDITMSG drafted_from=
	if test -f "$git_dir/MERGE_MSG" || test -f "$git_dir/SQUASH_MSG"; then drafted_from=state; fi
	first_draft >"$draft" || exit 128
	test "$source" = commit || reused=
	test "$cleanup" = verbatim || test "$source" = template || refine stripspace

	set -- ${signoff:+"Signed-off-by: ${committed%>*}>"}
	for name in $trailers; do eval "set -- \"\$@\" \"--trailer=\$$name\""; done
	test $# = 0 || refine add-trailers "$@"

	test -z "$picks_comment" || pick_comment_character
	if test -n "$edit" && test -n "$lists_changes"; then
		instructions >"$draft.help" && echo >>"$draft" && commenting stripspace --comment-lines <"$draft.help" >>"$draft" || exit 128
		if test "$cleanup" = scissors; then set -- --no-scissors; else set --; fi
		status_options='' show_status --template "$@" >>"$draft" || test $? = 1 || exit 128
	fi
	plumb state-file COMMIT_EDITMSG "$draft" || exit
}

# With core.commentChar=auto, comments start with a character that no line of the draft starts with.
# Comments at its end, such as a merge's list of conflicts, do not count.
pick_comment_character() {
	lines='' trailing=''
	while IFS= read -r line || test -n "$line"; do
		trailing=$trailing$LF$line
		case ${lines:+later}:$line in later: | 'later:#'*) ;; *) lines=$lines$trailing trailing='' ;; esac
	done <"$draft"
	for comment_character in '#' ';' @ ! '$' % ^ '&' '|' :; do
		case $lines in *"$LF$comment_character"*) ;; *) return 0 ;; esac
	done
	die "unable to select a comment character that is not used${LF}in the current commit message"
}

instructions() {
	comment=$(echo | commenting stripspace --comment-lines) || return
	case $unfinished in merge | cherry-pick) say "This commit concludes a $unfinished." && echo ;; esac
	case $cleanup in
	scissors) say "$SCISSORS${LF}Do not modify or remove the line above.${LF}Everything below it will be ignored." ;;
	strip) say "Please enter the commit message for your changes. Lines starting${LF}with '$comment' will be ignored, and an empty message aborts the commit." ;;
	*) say "Please enter the commit message for your changes. Lines starting${LF}with '$comment' will be kept; you may remove them yourself if you want to.${LF}An empty message aborts the commit." ;;
	esac
	people=$(people_worth_naming) || return
	say "${people:+$LF$people$LF}"
}

above_scissors() {
	comment=$(echo | commenting stripspace --comment-lines) || return
	while IFS= read -r line || test -n "$line"; do
		test "${line%"$CR"}" != "$comment $SCISSORS" || break
		say "$line"
	done
}

tidy() {
	case $cleanup in
	verbatim) cat ;;
	strip) commenting stripspace --strip-comments ;;
	*) plumb stripspace ;;
	esac
}

# Leaves the final message in $message_file and its first line in $subject, or ends the command if there is none.
finish_message() {
	edited=$edit_file
	if test -n "$verbose" || test "$cleanup" = scissors; then
		CR=$(printf '\r') edited=$PLUMB_SCRATCH/edited
		above_scissors <"$edit_file" >"$edited" || exit 128
	fi
	# A draft that nobody has touched is tidy already.
	if test "$cleanup:$has_hooks$edit$verbose$signoff$trailers" = whitespace: && test "$source" != template; then
		message_file=$draft
	else
		tidy <"$edited" >"$message_file" || exit 128
	fi
	IFS= read -r subject <"$message_file" || :
	test -z "$allow_empty_message" || return 0

	if test "$cleanup" = verbatim; then test -s "$message_file"; else has_substance <"$message_file"; fi ||
		stop 'Aborting commit due to empty commit message.'
	if test "$source" = template && test "$cleanup" != verbatim; then
		before=$(tidy <"$template") && after=$(cat "$message_file") || exit 128
		say "${after#"$before"}" | has_substance || stop 'Aborting commit; you did not edit the message.'
	fi
	case $fixup:$subject in
	amend:*:amend!* | reword:*:amend!*)
		{ while read -r line && test -n "$line"; do :; done && has_substance; } <"$message_file" ||
			stop 'Aborting commit due to empty commit message body.'
		;;
	esac
}

# A signature alone is no message.
has_substance() {
	while read -r line || test -n "$line"; do
		case $line in '' | 'Signed-off-by: '*) ;; *) return 0 ;; esac
	done
	return 1
}
