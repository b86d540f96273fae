# shellcheck shell=sh disable=SC2034,SC2154
# Making one commit again, or undoing it, for cherry-pick, revert and rebase. Either is a merge into HEAD:
#
#	         base           theirs
#	pick     its parent     the commit
#	revert   the commit     its parent

draft=$PLUMB_SCRATCH/draft
mainline='' strategy='' strategy_options='' merge_options='' cleanup='' sign='' signoff='' trailers='' ignore_date='' dates_agree=''

# is_on <setting>
is_on() {
	setting=$(plumb config get --type=bool --default=false "$1") || exit
	test "$setting" = true
}

# Each commit is tidied and signed as the config says, unless an option says otherwise.
read_commit_settings() {
	cleanup=$(plumb config get --default= commit.cleanup) || exit
	! is_on commit.gpgSign || sign=--gpg-sign
}

check_strategy() {
	case ${strategy:-ort} in
	ort | recursive | ours) ;;
	resolve) merge_options=-Xno-renames ;;
	subtree) merge_options=-Xsubtree ;;
	*) die "the merge strategy '$strategy' is not supported by plumb" ;;
	esac
}

# study_commit <commit>: sets $commit, $short, $subject, $parents, $was_empty, its labels and author; $head and
# $head_tree; and $parent, which the commit's change is measured from.
study_commit() {
	facts=$(plumb pick-facts "$1") || exit
	eval "$facts"
	# shellcheck disable=SC2086 # a list of ids
	set -- $parents
	test "${mainline:-1}" -gt $# || shift $((${mainline:-1} - 1))
	parent=${1-}
}

# merge_commit <pick | revert> <ours>: prints what the merge has to say. Returns 1 for conflicts, and 2 if it
# would have lost local changes, in which case nothing has changed.
merge_commit() {
	test "$strategy" != ours || return 0
	if test "$1" = pick; then
		set -- --base="${parent:-$empty_tree}" --base-label="$parent_label" --theirs-label="$label" "$2" "$commit"
	else
		set -- --base="$commit" --base-label="$label" --theirs-label="$parent_label" "$2" "${parent:-$empty_tree}"
	fi
	# shellcheck disable=SC2086 # nothing but options
	plumb merge-work-tree $strategy_options $merge_options --ours-label=HEAD "$@"
}

# Adds the paths in conflict to the draft, as comments.
list_conflicts() {
	{
		test "$cleanup" != scissors || say "------------------------ >8 ------------------------
Do not modify or remove the line above.
Everything below it will be ignored.$LF"
		say 'Conflicts:'
		plumb -c core.quotePath=false -C "$top" diff-index --cached --name-only --diff-filter=U "$head_tree" -- >"$paths" &&
			while IFS= read -r path; do say "$TAB$path"; done <"$paths"
	} >"$draft.conflicts" && echo >>"$draft" &&
		plumb_reading "$draft.conflicts" stripspace --comment-lines >>"$draft" || exit 128
}

# Call it in a subshell, or the next commit would get this one's author.
become_author() {
	export GIT_AUTHOR_NAME="$author_name" GIT_AUTHOR_EMAIL="$author_email" GIT_AUTHOR_DATE="$author_date"
	test -z "$ignore_date" || GIT_AUTHOR_DATE=
	test -z "$dates_agree" || export GIT_COMMITTER_DATE="$GIT_AUTHOR_DATE"
}

# record_commit <action for the reflog> <message file> <cleanup> <parent>...: commits $tree, and sets $made.
record_commit() {
	record_action=$1 message_file=$2 record_cleanup=$3
	shift 3
	if plumb hook list prepare-commit-msg >/dev/null 2>&1; then
		plumb state-file COMMIT_EDITMSG "$message_file" || return
		message_file=$git_dir/COMMIT_EDITMSG
		if ! GIT_EDITOR=: GIT_INDEX_FILE=${GIT_INDEX_FILE:-$git_dir/index} plumb hook run prepare-commit-msg -- "$message_file" message; then
			warn "error: 'prepare-commit-msg' hook failed"
			return 1
		fi
	fi
	case $record_cleanup in
	strip) plumb_reading "$message_file" stripspace --strip-comments ;;
	default | whitespace | scissors) plumb_reading "$message_file" stripspace ;;
	*) cat "$message_file" ;;
	esac >"$draft.final" || return
	IFS= read -r first_line <"$draft.final" || :

	for each; do shift && set -- "$@" -p "$each"; done
	made=$(
		test -z "$author_date" || become_author
		plumb_reading "$draft.final" commit-tree "$@" ${sign:+"$sign"} "$tree"
	) || { warn 'error: failed to write commit object' && return 1; }
	plumb update-ref -m "$record_action: $first_line" HEAD "$made" "$head"
}

run_post_commit() {
	GIT_EDITOR=: GIT_INDEX_FILE=${GIT_INDEX_FILE:-$git_dir/index} plumb hook run --ignore-missing post-commit || :
}

# take_back_leftovers <argument for stage-leftovers>...: what a killed checkout has written goes back to HEAD.
take_back_leftovers() {
	plumb stage-leftovers "$@" >"$paths" && with_listed_paths "$paths" restore-paths --source=HEAD --staged --worktree || exit
}
