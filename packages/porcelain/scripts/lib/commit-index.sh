# shellcheck shell=sh disable=SC2154
# Which index `commit` records. Whatever it stages goes into a copy, which replaces the index only after the commit.

receipt=$PLUMB_SCRATCH/index-receipt
commit='' has_moved='' comment_character=''

# prepare_index <pathspec>...: leaves GIT_INDEX_FILE naming the index to commit, for the plumbing and the hooks.
prepare_index() {
	export GIT_INDEX_FILE="$real_index"
	test $# -gt 0 || test -n "$all$only$patch" || return 0
	if test -z "$all$include$patch"; then
		case $unfinished in merge | cherry-pick | rebase) die "cannot do a partial commit during a $unfinished." ;; esac
	fi

	on_exit settle_index
	GIT_INDEX_FILE=$(plumb hold-index take "$receipt") || exit
	if test -n "$patch"; then
		choose_hunks add '' "$@" || die 'interactive add failed'
		return
	elif test -n "$all$include"; then
		plumb list-unstaged --whole-tree --tracked --must-be-tracked -- "$@" >"$paths" &&
			plumb_reading "$paths" stage-files || exit 128
		return
	fi

	# The paths are staged in the real index, and in a second one that otherwise holds the last commit.
	: >"$paths"
	test $# = 0 || plumb ls-files -z --error-unmatch ${head:+"--with-tree=$head"} -- "$@" >"$paths" || exit 1
	stage_paths
	cat "$GIT_INDEX_FILE" >"$PLUMB_SCRATCH/index" || exit 128
	GIT_INDEX_FILE=$PLUMB_SCRATCH/index
	if test -n "$head"; then plumb read-tree --reset "$head"; else plumb read-tree --empty; fi || exit
	stage_paths
}

stage_paths() {
	plumb_reading "$paths" update-index --add --remove --replace --ignore-skip-worktree-entries -z --stdin || exit
}

# Gives up the lock. The copy becomes the index if the branch has moved, even when a signal came right after.
settle_index() {
	GIT_INDEX_FILE=$real_index
	test -e "$receipt" || return 0
	if test -n "$has_moved" || { test -n "$commit" && test "$(plumb rev-parse --quiet --verify HEAD)" = "$commit"; }; then
		plumb hold-index keep "$receipt"
	else
		plumb hold-index drop "$receipt"
	fi
}

# commenting <plumb command> <argument>...: a call that writes or strips the message's comments.
commenting() {
	plumb ${comment_character:+-c "core.commentChar=$comment_character"} "$@"
}

show_status() {
	# shellcheck disable=SC2086 # these hold nothing but options
	commenting commit-status ${amend:+--amend} $verbose $status_options ${untracked:+"$untracked"} "$@"
}

explain_unwritten_tree() {
	if test -z "$(plumb in-progress conflicts)"; then
		cat "$PLUMB_SCRATCH/complaints" >&2
		refuse 'Error building trees'
	fi
	plumb diff-files --name-status --diff-filter=U
	warn 'error: Committing is not possible because you have unmerged files.'
	warn "hint: Fix them up in the work tree, and mark each as resolved with 'plumb add' or 'plumb rm'."
	die 'Exiting because of an unresolved conflict.'
}

explain_empty_commit() {
	case $amend:$unfinished in
	yes:*) warn "Amending would leave the commit empty. Allow that with --allow-empty, or undo it with 'plumb reset HEAD^'." ;;
	:cherry-pick | :rebase)
		warn 'The previous cherry-pick is now empty, possibly due to conflict resolution.'
		warn "Record it all the same with 'plumb commit --allow-empty', or leave it out with 'plumb $unfinished --skip'."
		;;
	esac
}

# A merge is worth recording even if its tree is that of its first parent.
changes_nothing() {
	case $parents in
	*"$LF"*) return 1 ;;
	'') before=$(plumb hash-object -t tree --stdin </dev/null) ;;
	"$head") before=$head_tree ;;
	*) before=$(plumb rev-parse "$parents^{tree}") ;;
	esac || exit
	test "$unfinished" != merge && test "$tree" = "$before"
}

# HEAD and the commits being merged. Unless the merge was --no-ff, one that another contains is left out.
merge_parents() {
	merged=$(cat "$git_dir/MERGE_HEAD") || return 128
	peeled=
	for id in $merged; do peeled="$peeled $id^{commit}"; done
	mode=
	test ! -f "$git_dir/MERGE_MODE" || mode=$(cat "$git_dir/MERGE_MODE") || return 128
	# shellcheck disable=SC2086 # a list of ids
	if test "$mode" = no-ff; then plumb rev-parse $head $peeled --revs-only; else plumb merge-base --independent $head $merged; fi
}

# run_hook <event> <argument>...: a hook is told when there will be no editor.
run_hook() {
	test -n "$has_hooks" || return 0
	hook_event=$1
	shift
	if test -n "$edit"; then
		plumb hook run --ignore-missing "$hook_event" -- "$@"
	else
		GIT_EDITOR=: plumb hook run --ignore-missing "$hook_event" -- "$@"
	fi
}
