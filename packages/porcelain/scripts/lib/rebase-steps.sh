# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# Working through the todo list of a rebase. A step that needs the user ends the script.

# Sets $verb, $flag, $commit and $text to the parts of the next line; $position; and $fold_follows if the line after
# it is a squash or fixup.
read_next_step() {
	facts=$(plumb todo-list next) || exit
	eval "$facts"
}

run_steps() {
	test -z "$sign$signoff$trailers$dates_agree$ignore_date$cleanup" && test "${strategy:-ort}" = ort && shortcut=yes || shortcut=
	merge_options="$merge_options --quiet"
	test -n "$verbose" && ending=$LF || ending=$(printf '\r')
	while read_next_step && test -n "$verb"; do
		if test "$verb:$shortcut" = pick:yes; then
			take_shortcut
			test -n "$verb" || break
		fi
		test -n "$quiet" || printf 'Rebasing (%s)%s' "$position" "$ending" >&2
		case $verb in
		pick | reword | edit) pick_step ;;
		squash | fixup) fold_step ;;
		label) label_step ;;
		reset) reset_step ;;
		merge) merge_step ;;
		exec) exec_step ;;
		break)
			take_step
			read_head
			report "$(plumb rev-list --max-count=1 --no-commit-header --format='Stopped at %h (%s)' "$head" --)"
			exit 0
			;;
		*) take_step ;;
		esac
	done
}

# A run of picks that no hook watches and that meet no conflict needs only one checkout, of its last commit.
take_shortcut() {
	test -n "$quiet" && set -- || set -- --progress="$ending"
	# shellcheck disable=SC2086 # nothing but options
	plumb replay-picks $strategy_options ${force:+--no-ff} --empty="$empty" --action="$action" "$@"
	case $? in 0) ;; 3) shortcut= ;; *) exit ;; esac
	read_next_step
}

take_step() {
	plumb todo-list take || exit
}

# report <line>: on a terminal, it takes the place of the count.
report() {
	test ! -t 2 || test "${TERM:-dumb}" = dumb || printf '\r\033[K' >&2
	warn "$1"
}

# For a step that could not even begin.
put_step_back() {
	take_step
	plumb todo-list put-back && plumb sequence-state ${commit:+"REBASE_HEAD=$commit"} || exit
	explain_rescheduling
}

explain_rescheduling() {
	warn "hint: Could not execute the todo command$LF""hint:$LF""hint:     $verb ${commit:+$commit }$text$LF""hint:"
	warn "hint: It has been rescheduled. Run 'plumb rebase --continue' to try again, or change it with --edit-todo."
	exit 1
}

exec_step() {
	take_step
	test -n "$quiet" || report "Executing: $text"
	(cd "$top" && sh -c "$text" 7>&- 8>&-)
	status=$?
	require_clean_work_tree 'cannot rebase' && is_clean=yes || is_clean=
	test "$status:$is_clean" != 0:yes || return 0
	test "$status" = 0 && warn "warning: execution succeeded: $text" || warn "warning: execution failed: $text"
	test -n "$is_clean" || warn 'It has left changes in the index or the work tree. Commit or stash them.'
	warn "You can fix the problem, and then run$LF$LF  plumb rebase --continue$LF"
	test -n "$reschedule" || exit 1
	plumb todo-list put-back && explain_rescheduling
	exit 1
}
