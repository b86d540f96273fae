# shellcheck shell=sh disable=SC2034,SC2154
# Making a stash entry. No file changes until the entry is safely in the list.

untracked_paths=$PLUMB_SCRATCH/untracked
patch_file=$PLUMB_SCRATCH/patch

# find_changes <pathspec>...: lists the untracked files that are wanted, and fails if there is nothing to save.
find_changes() {
	refresh_index || refuse 'could not write index'
	read_head
	test -n "$head" || stop 'You do not have the initial commit yet'
	test $# = 0 && from=$top || from=.
	: >"$untracked_paths"
	case $untracked in
	normal) plumb -C "$from" ls-files -z --full-name --others --exclude-standard -- "$@" ;;
	all) plumb -C "$from" ls-files -z --full-name --others -- "$@" ;;
	esac >"$untracked_paths" || exit
	test -s "$untracked_paths" || ! plumb diff-index --cached --quiet --ignore-submodules "$head" -- "$@" ||
		! plumb diff-files --quiet --ignore-submodules -- "$@"
}

# tree_with <file>: stages the files that it lists in the spare index, and prints the tree of that.
tree_with() {
	GIT_INDEX_FILE=$spare_index plumb -C "$top" update-index --add --remove --replace --ignore-skip-worktree-entries -z --stdin <"$1" &&
		GIT_INDEX_FILE=$spare_index plumb write-tree
}

# commit_of <message> <argument for commit-tree>...
commit_of() {
	printf %s "$1" >"$PLUMB_SCRATCH/message" && shift && plumb commit-tree -F "$PLUMB_SCRATCH/message" "$@"
}

# record_changes <pathspec>...: sets $entry to a new commit, and $message to its title.
record_changes() {
	# Nobody should have to say who they are before they can put their changes aside.
	plumb var GIT_AUTHOR_IDENT >/dev/null 2>&1 || export GIT_AUTHOR_NAME='git stash' GIT_AUTHOR_EMAIL=git@stash
	plumb var GIT_COMMITTER_IDENT >/dev/null 2>&1 || export GIT_COMMITTER_NAME='git stash' GIT_COMMITTER_EMAIL=git@stash
	branch=$(plumb symbolic-ref --quiet HEAD) || branch='(no branch)'
	branch=${branch#refs/heads/}
	place=$(plumb rev-list --max-count=1 --no-commit-header --format='%h %s' "$head" --) || exit

	index_tree=$(plumb write-tree) || stop 'Cannot save the current index state'
	index_commit=$(commit_of "index on $branch: $place$LF" -p "$head" "$index_tree") || exit
	untracked_commit=
	if test -n "$untracked"; then
		tree=$(tree_with "$untracked_paths") || stop 'Cannot save the untracked files'
		untracked_commit=$(commit_of "untracked files on $branch: $place$LF" "$tree") || exit
	fi

	if test -n "$patch"; then
		# shellcheck disable=SC2086 # nothing but options
		GIT_INDEX_FILE=$spare_index plumb read-tree "$head" &&
			GIT_INDEX_FILE=$spare_index plumb choose-hunks stash $hunk_options -- "$@" &&
			tree=$(GIT_INDEX_FILE=$spare_index plumb write-tree) && patch_to "$tree" 'No changes selected'
	elif test -n "$staged"; then
		tree=$index_tree
		patch_to "$tree" 'No staged changes'
	else
		plumb read-tree -m --index-output="$spare_index" "$index_tree" &&
			plumb diff-index --name-only -z "$head" -- "$@" >"$paths" && tree=$(tree_with "$paths")
	fi || stop 'Cannot save the current worktree state'

	test -n "$message" && message="On $branch: $message" || message="WIP on $branch: $place"
	entry=$(commit_of "$message" -p "$head" -p "$index_commit" ${untracked_commit:+-p "$untracked_commit"} "$tree") ||
		stop 'Cannot record working tree state'
}

# patch_to <tree> <what to say if it is that of HEAD>
patch_to() {
	plumb diff-tree -p -U1 --binary "$head" "$1" -- >"$patch_file" || return
	test -s "$patch_file" || stop "$2"
}

check_push_options() {
	test -z "$nul" || test -n "$list" || die "the option '--pathspec-file-nul' requires '--pathspec-from-file'"
	test -z "$list" || test -z "$patch" || die "options '--pathspec-from-file' and '--patch' cannot be used together"
	test -z "$list" || test -z "$staged" || die "options '--pathspec-from-file' and '--staged' cannot be used together"
	for option in $hunk_options; do
		test -n "$patch" || test "$option" = --auto-advance || die "the option '${option%%=*}' requires '--patch'"
	done
	test -z "$patch" || test -z "$untracked" || stop "Can't use --patch and --include-untracked or --all at the same time"
	test -z "$patch" || staged='' keep_index=${keep_index:-yes}
	test -z "$staged" || test -z "$untracked" || stop "Can't use --staged and --include-untracked or --all at the same time"
}

# push_changes <pathspec>...
push_changes() {
	check_push_options
	if test -n "$list"; then
		words=$(plumb quote-pathspecs "$list" ${nul:+"$nul"} -- "$@") || exit
		eval "set -- $words"
	fi
	test $# = 0 || test -n "$untracked" || plumb ls-files --error-unmatch -- "$@" >/dev/null || exit 1
	if ! find_changes "$@"; then
		test -n "$quiet" || say 'No local changes to save'
		return 0
	fi
	record_changes "$@"
	if test -z "$patch$staged$untracked"; then
		GIT_INDEX_FILE=$spare_index plumb read-tree --dry-run -m -u "$tree" "$(restored_tree "$@")" ||
			stop 'Cannot save the current worktree state without its untracked files: try --include-untracked'
	fi
	store_entry "$message"
	take_back_changes "$@"
	taken_back=$?
	test -n "$quiet" || say "Saved working directory and index state $message"
	test "$taken_back" = 0 || stop 'Cannot remove worktree changes'
}

# restored_tree <pathspec>...: prints what the saved files will be once their changes are taken back.
restored_tree() {
	test $# -gt 0 || { say "$head" && return; }
	GIT_INDEX_FILE=$spare_index.restored plumb read-tree "$tree" &&
		GIT_INDEX_FILE=$spare_index.restored plumb reset-index --quiet --no-refresh --source="$head" -- "$@" &&
		GIT_INDEX_FILE=$spare_index.restored plumb write-tree
}

# take_back_changes <pathspec>...
take_back_changes() {
	if test -n "$patch$staged"; then
		plumb -C "$top" apply --reverse "$patch_file" || return
		test "$keep_index" = yes || plumb reset --quiet -- "$@"
		return
	fi
	if test -n "$untracked"; then
		test "$untracked" = all && ignored=-x || ignored=
		plumb -C "$from" clean --force -d --quiet ${ignored:+"$ignored"} -- "$@" || return
	fi
	if test $# = 0; then
		plumb reset --hard --quiet || return
		test "$keep_index" != yes || plumb switch-tree --force "$index_tree"
		return
	fi
	test "$keep_index" = yes && source=$index_tree || source=$head
	{
		plumb diff-index --name-only -z "$source" -- "$@" && plumb diff-index --cached --name-only -z "$source" -- "$@"
	} >"$paths" && with_listed_paths "$paths" restore-paths --source="$source" --staged --worktree --ignore-skip-worktree-bits
}
