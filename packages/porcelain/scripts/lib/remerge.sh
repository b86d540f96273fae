# shellcheck shell=sh disable=SC2034,SC2154
# The option --merge of switch, checkout and restore.

merge='' conflict=''

# merge_option <option>: fails if it is not one of these.
merge_option() {
	case $1 in
	--merge) merge=yes ;;
	--no-merge) merge=no ;;
	--conflict=merge | --conflict=diff3 | --conflict=zdiff3) conflict=$1 merge=${merge#no} ;;
	--conflict=*) warn "error: unknown conflict style '${1#*=}'" && exit 129 ;;
	--no-conflict) conflict= ;;
	*) return 1 ;;
	esac
}

wants_merge() {
	test "${merge:-${conflict:+yes}}" = yes
}

# check_path_merge <source tree, or nothing> <--ours, --theirs, --force or nothing>
check_path_merge() {
	wants_merge || return 0
	test -z "$patch" || die "options '--merge' and '--patch' cannot be used together"
	test -z "$1" || die "'--merge', '--ours', or '--theirs' cannot be used when checking out of a tree"
	test -z "$2" || die "git checkout: --ours/--theirs, --force and --merge are incompatible when
checking out of the index."
}

# For changes that are in the way of a switch. They wait in the stash list, so that they outlive a kill.
stash_changes() {
	stash_note="autostash while switching to '$target_name'"
	test -n "$target" || stash_note="autostash while switching to '(empty)'"
	carried=$(plumb stash create "$stash_note") || exit 128
	test -n "$carried" || return 0
	plumb stash store --quiet --message="$stash_note" "$carried" && plumb switch-tree --discard-changes "$head" || exit 128
}

unstash_changes() {
	test -n "$carried" || return 0
	origin=${old_branch:-$(plumb rev-parse --short "$head")}
	if plumb ${conflict:+-c "merge.conflictStyle=${conflict#*=}"} stash apply --quiet --label-ours="$target_name" \
		--label-theirs=local --label-base="$origin" "$carried" >/dev/null 2>&1; then
		test "$(plumb rev-parse --quiet --verify refs/stash)" != "$carried" || plumb stash drop --quiet || exit
		warn 'Applied autostash.'
	else
		explain_kept_stash
	fi
}
