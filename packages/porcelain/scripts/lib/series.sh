# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# The recipe of `cherry-pick` and `revert`: choose the commits, then merge and commit each in turn.

start_or_resume() {
	for word; do
		shift
		case $word in -[0-9]*[!0-9]*) ;; -[0-9]*) word=--max-count=${word#-} ;; -) word='@{-1}' ;; esac
		set -- "$@" "$word"
	done
	eval "$(parse_path_options "$spec" "$@")"
	find_top
	read_commit_settings
	test "$verb" = pick || ! is_on revert.reference || reference=yes
	while test "$1" != --; do
		read_option "$1"
		shift
	done
	shift
	check_options
	case ${mode:+mode}:$#:$walk_options in mode:0: | :[1-9]* | :0:*--stdin*) ;; *) usage "$spec" ;; esac

	case $mode in
	continue) continue_series ;;
	skip) skip_pick ;;
	abort) abort_series ;;
	quit) plumb sequence-state --remove=sequencer && plumb in-progress --give-up --quiet ;;
	*)
		if test "$#:$walk_options" = 1: && find_object "$1" commit; then
			# One commit needs no list, and may be picked in the middle of a series.
			todo=
			replay "$object"
			note_progress ''
		else
			choose_commits "$@"
			begin_series
			run_series
		fi
		;;
	esac
}

# choose_commits <revision>...: sets $todo. Single commits keep their order. A range is picked from its oldest
# commit on, and reverted from its newest.
choose_commits() {
	case $walk_options in *--stdin"$LF"*) listed=$(cat) ;; *) listed= ;; esac
	IFS=$LF
	# shellcheck disable=SC2086 # a word on each line
	set -- "$@" $listed
	for word; do
		tips=$(plumb rev-parse --revs-only --end-of-options "$word" -- 2>/dev/null) || die "bad revision '$word'"
		case $LF$tips in *"$LF^"*) is_range=yes ;; *) find_object "${tips%%"$LF"*}" commit || fail "$word: can't $command what is not a commit" ;; esac
	done
	set -- --end-of-options "$@"
	for word in $walk_options; do test "$word" = --stdin || set -- "$word" "$@"; done
	unset IFS
	case ${is_range-}:$verb:$walk_options in
	yes:pick:* | *:pick:*--max-count=*) set -- --reverse "$@" ;;
	yes:* | *--max-count=*) ;;
	*) set -- --no-walk=unsorted "$@" ;;
	esac
	todo=$(plumb rev-list --no-commit-header --format="$verb %h %s" "$@" --) || exit
	test -n "$todo" || fail 'empty commit set passed'
}

run_series() {
	while test -n "$todo"; do
		line=${todo%%"$LF"*}
		note_progress "$line"
		line=${line#* }
		# However the pick ends, short of a kill, the list is left as Git leaves it.
		(replay "${line%% *}") || { status=$? && { test "$status" -gt 128 || note_progress ''; } && exit "$status"; }
		drop_top_line
	done
	plumb sequence-state --remove=sequencer
}

# replay <commit>: ends the shell unless the commit is done with.
replay() {
	study_commit "$1"
	if test -n "$no_commit"; then
		ours=$(plumb write-tree 2>/dev/null) || fail 'your index file is unmerged.'
	else
		ours=$head_tree
		! has_staged_changes "$ours" || refuse_dirty_index
	fi
	# shellcheck disable=SC2086 # a list of ids
	set -- $parents
	test $# -lt 2 || test -n "$mainline" || fail "commit $commit is a merge but no -m option was given."
	test $# = 0 || test "${mainline:-1}" -le $# || fail "commit $commit does not have parent $mainline"
	if test -n "$ff" && test "$parent" = "$head"; then
		plumb switch-tree "$head" "$commit" && plumb update-ref -m "$command: fast-forward" HEAD "$commit" "$head" || die "$command failed"
		return
	fi

	test "$verb" = revert && set -- --revert || set --
	test "$reference" != yes || set -- "$@" --reference
	plumb pick-message "$@" ${mainline:+"--mainline=$mainline"} ${record_origin:+--record-origin} ${signoff:+--signoff} "$commit" >"$draft" || exit
	# What --continue and --abort go by is in place before any file changes.
	test -n "$no_commit" || plumb sequence-state --copy="MERGE_MSG=$draft" "$marker=$commit" || exit
	merge_commit "$verb" "$ours"
	case $? in
	0) ;;
	1) stop_at_conflict ;;
	2 | 128) { test -n "$no_commit" || forget_pick; } && die "$command failed" ;;
	*) exit ;;
	esac
	if test -n "$no_commit"; then note_uncommitted; else commit_pick; fi
}

note_uncommitted() {
	test "$verb" = revert && set -- "$marker=$commit" || set --
	plumb sequence-state --copy="MERGE_MSG=$draft" "$@" || exit
}

stop_at_conflict() {
	list_conflicts
	note_uncommitted
	test "$verb" = pick && warn "error: could not apply $short... $subject" || warn "error: could not revert $short... $subject"
	advise mergeConflict "Resolve the conflicts, and mark each path with 'plumb add' or 'plumb rm'."
	test -n "$no_commit" ||
		advise mergeConflict "Then run 'plumb $command --continue'. Or leave this commit out with --skip, or give up with --abort."
	exit 1
}

refuse_dirty_index() {
	test -z "$(plumb in-progress conflicts)" || fail "$command is not possible because you have unmerged files."
	warn "error: your local changes would be overwritten by $command."
	advise commitBeforeMerge 'commit your changes or stash them to proceed.'
	die "$command failed"
}

commit_pick() {
	tree=$(plumb write-tree) || exit
	may_be_empty=yes
	test "$tree" != "$head_tree" || case $was_empty:$allow_empty:$empty in
	yes:yes:* | :*:keep) ;;
	:*:drop) forget_pick && warn "dropping $commit $subject -- patch contents already upstream" && return ;;
	*) may_be_empty= ;;
	esac
	test "$verb:$edit" = pick: && asks= || { wants_editor && asks=yes || asks=; }
	if test -n "$asks" || test -z "$may_be_empty"; then
		hand_over_to_commit
		return
	fi
	test -n "$chosen_cleanup" || test -z "$signoff$record_origin" || cleanup=whitespace
	test "$verb" = pick || author_date=
	record_commit "${GIT_REFLOG_ACTION:-$command}" "$draft" "$cleanup" ${head:+"$head"} || die "$command failed"
	forget_pick
	run_post_commit
	plumb commit-summary --date "$made"
}

# `commit` has the editor, and the words for a commit that would be empty.
hand_over_to_commit() {
	test -n "$may_be_empty" || plumb sequence-state --remove=REVERT_HEAD || exit
	test -n "$asks" && set -- --edit || set -- --no-edit
	GIT_REFLOG_ACTION=${GIT_REFLOG_ACTION:-$command} plumb commit --no-verify "$@" ${may_be_empty:+--allow-empty} \
		${chosen_cleanup:+"--cleanup=$cleanup"} "${sign:---no-gpg-sign}" && return
	status=$?
	test "$status" -gt 128 || plumb sequence-state --remove=REVERT_HEAD
	exit "$status"
}
