# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# The steps with which --rebase-merges gives a history its shape. A label is a ref under refs/rewritten/.

label_step() {
	plumb sequence-state "rebase-merge/refs-to-delete+=refs/rewritten/$text" &&
		plumb update-ref -m "rebase (label) '$text'" "refs/rewritten/$text" HEAD || put_step_back
	take_step
}

# find_label <label or commit>: sets $object, and $label to what conflicts are to call it.
find_label() {
	label=refs/rewritten/$1
	find_object "$label" commit || { label=$1 && find_object "$1" commit; } || { warn "error: could not resolve '$1'" && put_step_back; }
}

reset_step() {
	case $text in
	'[new root]'*)
		if test -z "$squash_onto"; then
			squash_onto=$(plumb hash-object -w -t tree /dev/null) && squash_onto=$(plumb_reading /dev/null commit-tree "$squash_onto") &&
				plumb sequence-state "rebase-merge/squash-onto=$squash_onto" || exit
		fi
		name='[new root]' object=$squash_onto
		;;
	*) name=${text%%[ "$TAB"]*} && find_label "$name" ;;
	esac
	plumb switch-tree --discard-changes "$object" || put_step_back
	plumb update-ref -m "$action (reset): '$name'" HEAD "$object" || exit
	take_step
}

merge_step() {
	original=$commit names=" $text " sides=''
	names=${names%%" # "*}
	for name in $names; do
		find_label "$name"
		sides="$sides $object"
	done
	test -n "$sides" || { warn "error: nothing to merge: '$text'" && put_step_back; }
	side_label=$label
	study_commit "${original:-HEAD}"
	draft_merge_message
	# shellcheck disable=SC2086 # a list of ids
	set -- $sides

	if test "$head" = "$squash_onto"; then
		test $# = 1 || { warn 'error: octopus merge cannot be executed on top of a [new root]' && put_step_back; }
		fast_forward "$1"
	elif test -n "$original" && test -z "$force" && test "$parents" = "$head$sides"; then
		fast_forward "$original"
		test "$flag" != -c || edit_message "$action (merge)"
	elif test $# -gt 1 || test "${strategy:-ort}$strategy_options" != ort; then
		merge_with_porcelain "$@"
	elif plumb merge-base --is-ancestor "$1" "$head"; then
		take_with_message
	else
		# shellcheck disable=SC2086 # nothing but options
		plumb merge-work-tree $strategy_options --quiet --ours-label=HEAD --theirs-label="$side_label" "$head" "$1"
		status=$?
		case $status in 0 | 1) ;; 2) commit=$original && put_step_back ;; *) exit "$status" ;; esac
		plumb sequence-state "MERGE_HEAD=$1" MERGE_MODE=no-ff || exit
		take_with_message
		test "$status" = 0 || stop_at_merge
		commit_merge
	fi
	settle_step
}

draft_merge_message() {
	test -n "$original" || author_date=
	case $original:$text in
	?*:*) plumb pick-message "$original" ;;
	*' # '?*) printf %s "${text#*" # "}" ;;
	*) names=${names# } && test "$sides" = " $object" && printf %s "Merge branch '${names% }'" || printf %s "Merge branches '${names% }'" ;;
	esac >"$draft" || exit
}

commit_merge() {
	test "$flag" = -C && set -- --quiet --cleanup="${cleanup:-verbatim}" --allow-empty-message || set -- --edit
	test -n "$original" || set -- --quiet --cleanup="${cleanup:-verbatim}"
	test "$flag" = -c || set -- "$@" --no-verify
	commit_for_rebase "$action (merge)" --file="$draft" "$@" || stop_at_merge
}

# merge_with_porcelain <commit>...: `merge` knows the other strategies, and how to join more than two lines.
merge_with_porcelain() {
	test $# = 1 && usual=ort || usual=octopus
	test "$flag" = -c && set -- --edit "$@" || set -- --no-edit "$@"
	take_with_message
	(
		test -z "$author_date" || become_author
		# shellcheck disable=SC2086 # nothing but options
		plumb merge --strategy="${strategy:-$usual}" $strategy_options --no-ff --no-log --no-stat --file="$draft" ${sign:+"$sign"} "$@"
	) || stop_at_merge
}

stop_at_merge() {
	test -n "$original" && warn "Could not apply $short... $text" || warn "Could not merge $text"
	exit 1
}
