# shellcheck shell=sh disable=SC2154
# Bringing a stash entry back. It is a merge of three trees: the entry's base, the index as it is now, and the entry.

# apply_entry: fails if any part of the entry could not be brought back.
apply_entry() {
	refresh_index || { warn 'error: could not write index' && return 1; }
	current_tree=$(plumb write-tree) && trees=$(plumb rev-parse "$base^{tree}" "$index_commit^{tree}" "$entry^{tree}") || return 1
	# shellcheck disable=SC2086 # a list of ids
	set -- $trees
	base_tree=$1 index_tree=$2 entry_tree=$3 next_index_tree='' failed=''

	test -n "$index" || index=$(plumb config get --type=bool --default=false stash.index) || exit
	case $index:$index_tree in
	no:* | false:* | *:"$base_tree" | *:"$current_tree") ;;
	*) plan_index || return 1 ;;
	esac

	if test "$entry_tree" = "$base_tree"; then
		test -n "$quiet" || say 'Already up to date.'
	else
		merge_entry || failed=yes
	fi
	if test -n "$failed"; then
		case $index in yes | true) warn 'Index was not unstashed.' ;; esac
	elif test -n "$next_index_tree"; then
		plumb read-tree --reset "$next_index_tree" || failed=yes
	else
		# The merge has staged its result. Only new files stay so, or they would pass for untracked.
		plumb diff-index --cached --name-only -z --diff-filter=a "$current_tree" -- >"$paths" &&
			with_listed_paths "$paths" reset-index --quiet --source="$current_tree" || failed=yes
	fi

	test -z "$untracked_commit" || restore_untracked || failed=yes
	test -n "$quiet" || plumb status || :
	test -z "$failed"
}

# Sets $next_index_tree to the present index with the staged changes of the entry.
plan_index() {
	plumb diff-tree -p --binary "$base_tree" "$index_tree" -- >"$patch_file" &&
		GIT_INDEX_FILE=$spare_index plumb read-tree "$current_tree" || return
	if ! GIT_INDEX_FILE=$spare_index plumb -C "$top" apply --cached "$patch_file"; then
		warn 'error: conflicts in index. Try without --index.'
		return 1
	fi
	next_index_tree=$(GIT_INDEX_FILE=$spare_index plumb write-tree) || return
	# Git resets the index at this point, and HEAD@{1} and ORIG_HEAD have to mean the same after either program.
	read_head
	test -n "$head" || return 0
	plumb update-ref ORIG_HEAD "$head" && plumb update-ref -m 'reset: moving to HEAD' HEAD "$head" "$head"
}

merge_entry() {
	test "$current_tree" = "$base_tree" && ours='Version stash was based on' || ours='Updated upstream'
	plumb merge-work-tree --base="$base_tree" --base-label="${label_base:-Stash base}" --ours-label="${label_ours:-$ours}" \
		--theirs-label="${label_theirs:-Stashed changes}" ${quiet:+"$quiet"} "$current_tree" "$entry_tree"
}

# No file that is there already is overwritten.
restore_untracked() {
	GIT_INDEX_FILE=$spare_index plumb read-tree "$untracked_commit" &&
		GIT_INDEX_FILE=$spare_index plumb -C "$top" checkout-index --all && return
	warn 'error: could not restore untracked files from stash'
	return 1
}
