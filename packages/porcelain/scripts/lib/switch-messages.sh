# shellcheck shell=sh
# What switch and checkout tell the user on standard error.
# shellcheck disable=SC2154 # the variables come from switching.sh

announce_branch() {
	if test "$branch" = "$old_branch" && test "$create" = reset; then
		set -- 'Reset branch'
	elif test "$branch" = "$old_branch"; then
		set -- 'Already on'
	elif test -z "$create"; then
		set -- 'Switched to branch'
	elif test -n "$new_branch_exists"; then
		set -- 'Switched to and reset branch'
	else
		set -- 'Switched to a new branch'
	fi
	warn "$1 '$branch'"
}

announce_detachment() {
	if test -n "$old_ref" && test -z "$detach" && wants_advice detachedHead; then
		warn "Note: switching to '$target_name'.

You are in 'detached HEAD' state: commits that you make now are on no branch.
Keep them with \"plumb switch -c <new-branch-name>\", or go back with \"plumb switch -\".
Set advice.detachedHead to false to turn this note off.
"
	fi
	describe_commit 'HEAD is now at' "$target" >&2
}

# Now that HEAD has moved, only the reflog leads to the commits that were made while it was detached.
leave_detached_commit() {
	set -- "$head" --not --glob='refs/*' ${target:+"$target"} --
	count=$(plumb rev-list --count "$@") || exit
	if test "$count" = 0; then
		describe_commit 'Previous HEAD position was' "$head" >&2
		return
	fi
	test "$count" = 1 && commits=commit || commits=commits
	test "$count" -le 5 && shown=$count || shown=4
	warn "Warning: you are leaving $count $commits behind, not connected to${LF}any of your branches:$LF"
	plumb rev-list --max-count="$shown" --no-commit-header --format='  %h %s' "$@" >&2 || exit
	test "$shown" = "$count" || warn " ... and $((count - shown)) more."
	warn ''
	! wants_advice detachedHead || warn "To keep this work, give it a name:$LF$LF plumb branch <new-branch-name> $head$LF"
}
