# shellcheck shell=sh
# Creating a branch and giving it an upstream: the steps that branch, switch and checkout share.
# Branches go by their short names. A <track> is `direct`, `inherit`, `no`, or empty to let
# branch.autoSetupMerge decide; <force> and <quiet> are off when empty.

# track_option <option>: sets $track from --track, --track=<mode> or --no-track.
track_option() {
	# shellcheck disable=SC2034 # for the caller
	case $1 in
	--track | --track=direct) track=direct ;;
	--track=inherit) track=inherit ;;
	--no-track) track=no ;;
	*)
		warn "error: option \`--track' expects \"direct\" or \"inherit\""
		exit 129
		;;
	esac
}

branch_exists() {
	plumb show-ref --exists "refs/heads/$1" 2>/dev/null
}

# branch_in_use [--other] <branch>: whether a worktree has it checked out, or is rebasing or bisecting it.
# Sets $used_by to that worktree's path. With --other, the current worktree does not count.
branch_in_use() {
	if test $# = 2; then set -- "$1" -- "$2"; else set -- -- "$1"; fi
	used_by=$(plumb branch-worktree "$@") || exit
	test -n "$used_by"
}

# refuse_if_used_elsewhere <branch>: a branch may be checked out only once.
refuse_if_used_elsewhere() {
	! branch_in_use --other "$1" || die "'$1' is already used by worktree at '$used_by'"
}

# check_new_branch <name> <force>: dies unless the name is valid, and free or to be forced.
# Sets $new_branch to the name with @{-1} spelled out, and $new_branch_exists to `yes` or nothing.
check_new_branch() {
	new_branch=$(plumb check-ref-format --branch "$1") || exit
	new_branch_exists=
	branch_exists "$new_branch" || return 0
	# A symbolic ref that leads nowhere does not hold the name.
	plumb rev-parse -q --verify "refs/heads/$new_branch" >/dev/null 2>&1 || return 0
	test -n "$2" || die "a branch named '$new_branch' already exists"
	new_branch_exists=yes
}

# find_start <start-point> <track>: sets $start_commit. Dies if the start cannot be tracked as asked.
find_start() {
	if test "$2" = direct; then set -- --track -- "$1"; else set -- -- "$1"; fi
	start_commit=$(plumb branch-start "$@") || exit
}

# write_new_branch <start-point> [<option of update-ref>]: puts $new_branch at $start_commit.
write_new_branch() {
	if test -n "$new_branch_exists"; then
		plumb update-ref ${2:+"$2"} -m "branch: Reset to $1" "refs/heads/$new_branch" "$start_commit"
	else
		# The empty old value makes it fail if someone else has taken the name meanwhile.
		plumb update-ref ${2:+"$2"} -m "branch: Created from $1" "refs/heads/$new_branch" "$start_commit" ''
	fi || exit
}

# set_up_tracking <branch> <start-point> <track> <quiet>
# Call it before HEAD moves, since the start may be HEAD or @{-1}.
set_up_tracking() {
	test "$3" = no || plumb set-upstream ${3:+"--track=$3"} ${4:+--quiet} -- "$1" "$2" || exit
}
