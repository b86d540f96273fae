# shellcheck shell=sh disable=SC2154,SC2034
# Going on with an am that has stopped, or giving it up.

is_retry=

resume() {
	case $action in
	show-current-patch=diff) cat "$folder/patch" ;;
	show-current-patch=raw) cat "$mail" ;;
	quit) plumb am-state end ;;
	*)
		read_head
		base=${head:-$(plumb hash-object -t tree /dev/null)}
		refresh_index >/dev/null
		if was_cut_short; then
			test "$action" = abort || { go_on && return; }
			left_at=$head
		fi
		test "$given_sign" != t || test -z "$is_prepared" || plumb am-state sign-off || exit
		case $action in
		abort) abort ;;
		skip) rewind_to "$head" && go_on && return ;;
		continue | allow-empty) commit_resolution && return ;;
		*) is_retry=$is_prepared && return ;;
		esac
		;;
	esac
	exit
}

# Whether the commit for the current mail has been made, and am was killed before it could note that.
was_cut_short() {
	test "$head" != "$left_at" && test -n "$is_prepared" || return
	last_step=$(plumb log --walk-reflogs --max-count=1 --no-show-signature --format='%P %gs' HEAD --) || return
	test "$last_step" = "$left_at ${GIT_REFLOG_ACTION:-am}: $subject"
}

# rewind_to <commit>: drops conflicts and what is staged, and keeps the user's other changes.
rewind_to() {
	plumb switch-tree --over-conflicts "$1" || die 'failed to clean index'
	plumb in-progress --give-up --quiet || exit
}

abort() {
	if test -n "$was_dirty"; then
		:
	elif test "$head" != "$left_at"; then
		warn "warning: You seem to have moved HEAD since the last 'am' failure.${LF}Not rewinding to ORIG_HEAD"
	elif find_object ORIG_HEAD commit; then
		rewind_to "$object"
		plumb update-ref -m 'am --abort' HEAD "$object" "$head" || exit
	else
		rewind_to ''
		test -z "$head" || ! branch=$(plumb symbolic-ref --quiet HEAD) || plumb update-ref -d "$branch" "$head" || exit
	fi
	plumb am-state end
}

commit_resolution() {
	# Stopped before the mail was read, there is nothing to resolve.
	test -n "$is_prepared" || return 0
	test -n "$has_author" || die "cannot resume: ${folder#"$top"/}/author-script cannot be read."
	tell "Applying: $subject"
	if has_staged_changes "$base"; then
		:
	elif test "$action" = allow-empty && ! test -s "$folder/patch"; then
		say 'No changes - recorded it as an empty commit.'
	else
		say "No changes - did you forget to use 'plumb add'?
If there is nothing left to stage, chances are that something else
already introduced the same changes; you might want to skip this patch."
		stop_here
	fi
	unfinished=$(plumb in-progress conflicts) || exit
	if test -n "$unfinished"; then
		say "You still have unmerged paths in your index.
You should 'plumb add' each file with resolved conflicts to mark them as such.
You might run \`plumb rm\` on a file to accept \"deleted by them\" for it."
		stop_here
	fi
	action='continue'
	if test -z "$interactive" || ask_about_patch; then commit_patch; fi
	go_on
}
