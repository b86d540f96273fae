# shellcheck shell=sh disable=SC2154,SC2086 # unquoted variables hold ids or options
# The steps of `merge`, from its checks to its three ways of ending.

tell() { test -n "$quiet" || say "$1"; }

require_clear_way() {
	if test "$unfinished" = interrupted; then
		die "The last merge was interrupted. Take it back with 'plumb merge --abort'."
	elif test -n "$has_conflicts"; then
		warn 'error: Merging is not possible because you have unmerged files.'
		advise resolveConflict "Fix them up in the work tree, and mark each as resolved with 'plumb add' or 'plumb rm'."
		die 'Exiting because of an unresolved conflict.'
	elif test -n "$unfinished"; then
		test "$unfinished" = merge && sign=MERGE_HEAD || sign=CHERRY_PICK_HEAD
		wants_advice resolveConflict && remedy="${LF}Please, commit your changes before you merge." || remedy=
		die "You have not concluded your $unfinished ($sign exists).$remedy"
	fi
	# What an earlier merge put aside exists nowhere else.
	release_changes save_autostash
}

require_signature() {
	verdict=$(plumb rev-list --max-count=1 --no-commit-header --format='%G?%h %GS' "$1" --) || exit
	signer=${verdict#* } signed=${verdict%% *}
	signed="Commit ${signed#?}"
	case $verdict in
	G* | U*)
		# Where the config sets a level of trust, `verify-commit` holds the key to that.
		if plumb config get gpg.minTrustLevel >/dev/null; then plumb verify-commit "$1" 2>/dev/null; else test "${verdict#U}" = "$verdict"; fi ||
			die "$signed has an untrusted GPG signature, allegedly by $signer."
		tell "$signed has a good GPG signature by $signer"
		;;
	B*) die "$signed has a bad GPG signature allegedly by $signer." ;;
	*) die "$signed does not have a GPG signature." ;;
	esac
}

# start_branch <head>: on a branch without commits.
start_branch() {
	test -z "$squash" || die 'Squash commit into empty head not supported yet'
	test "$fast_forward" != no || die 'Non-fast-forward commit does not make sense into an empty head'
	test $# = 1 || die 'Can merge only exactly one commit into empty head'
	plumb merge-commits $overwrite --fast-forward '' "$commits" || exit 128
	plumb update-ref -m 'initial pull' HEAD "$commits" '' && plumb merge-state forget
}

put_changes_aside() {
	test -n "$wants_autostash" || return 0
	create_autostash
	test -z "$autostash" || { plumb update-ref MERGE_AUTOSTASH "$autostash" '' && plumb switch-tree --discard-changes "$head"; } || exit
}

# release_changes (apply_autostash | save_autostash): the ref goes only once the changes are somewhere else.
release_changes() {
	test -n "$autostash" || return 0
	"$1" "$autostash" && plumb update-ref -d MERGE_AUTOSTASH || exit
	autostash=
}

# merge_by <strategy> <argument>...
merge_by() {
	by=$1
	shift
	while IFS= read -r line; do test -z "$line" || set -- "$@" "$line"; done <<-END
		$strategy_options
	END
	plumb merge-commits $overwrite --strategy="$by" "$head" "$@"
}

# pick_strategy <head>...: sets $strategy to the first that is clean, or else to the last with the fewest conflicts.
pick_strategy() {
	strategy=${strategies##* } fewest='' tried=''
	test "${strategies# }" != "$strategy" || return 0
	for candidate in $strategies; do
		say "${tried:+Rewinding the tree to pristine...$LF}Trying merge strategy $candidate..."
		tried=yes count=$(merge_by "$candidate" --dry-run "$@")
		case $? in
		0) strategy=$candidate && return ;;
		1) test "$count" -gt "${fewest:-$count}" || strategy=$candidate fewest=$count ;;
		2) ;;
		*) give_up 128 ;;
		esac
	done
	test -n "$fewest" || give_up 2 'No merge strategy handled the merge.'
}

# give_up <status> [<message>]: whatever was begun is taken back.
give_up() {
	test -z "${2-}" || warn "$2"
	plumb merge-state undo || exit
	release_changes apply_autostash
	exit "$1"
}

# conclude <commit> <what happened>. The branch moves only if it is still where it was.
conclude() {
	if test -n "$squash"; then
		record_squash
	else
		plumb update-ref -m "$GIT_REFLOG_ACTION: $2" HEAD "$1" "$head" && plumb merge-state forget || exit
		auto_maintenance
	fi
	tell "$2"
	test -z "$squash" || say 'Squash commit -- not updating HEAD'
	case $summary in
	yes) plumb diff-snapshots -M --no-relative --stat --summary "$head" "$1" -- ;;
	compact) plumb diff-snapshots -M --no-relative --compact-summary "$head" "$1" -- ;;
	esac
	run_post_merge
	release_changes apply_autostash
	test -n "$squash" || auto_maintenance
}

# The merge stands, whatever this hook makes of it.
run_post_merge() {
	test -n "$squash" && squashed=1 || squashed=0
	test -z "$has_hooks" || plumb hook run --ignore-missing post-merge -- "$squashed" || :
}

# The rest is up to the user.
hand_over() {
	test -z "$squash" || { say 'Squash commit -- not updating HEAD' && run_post_merge; }
	if test "$outcome" = 0; then
		warn 'Automatic merge went well; stopped before committing as requested'
	else
		say 'Automatic merge failed; fix conflicts and then commit the result.'
	fi
	test -z "$autostash" || say 'Your local changes are put aside, and come back when you commit.'
}

continue_merge() {
	test "$unfinished" != interrupted || require_clear_way
	test "$unfinished" = merge || die 'There is no merge in progress (MERGE_HEAD missing).'
	plumb commit
}

abort_merge() {
	if test "$unfinished" = merge; then
		plumb switch-tree --over-conflicts "$head" || die "Could not reset index file to revision 'HEAD'."
		plumb update-ref ORIG_HEAD "$head" && plumb update-ref -m 'reset: moving to HEAD' HEAD "$head" "$head" &&
			plumb merge-state forget || exit
	elif test "$unfinished" != interrupted; then
		# A merge can be killed after it has put changes aside, and before it has done anything else.
		{ test -n "$autostash" && test ! -f "$git_dir/SQUASH_MSG"; } || die 'There is no merge to abort (MERGE_HEAD missing).'
	fi
	give_up 0
}

quit_merge() {
	release_changes save_autostash
	plumb merge-state forget
}
