# shellcheck shell=sh disable=SC2034,SC2154
# The list of stash entries: finding, showing, adding and dropping one.

# A second index, in which trees are put together while the real one stays as it is.
spare_index=$PLUMB_SCRATCH/spare-index

# stop <message>: ends without having changed anything.
stop() {
	warn "$1"
	exit 1
}

has_entries() {
	plumb show-ref --verify --quiet refs/stash
}

# find_entry [<stash>]: sets $entry_name, and all that read_entry does. A bare number counts from the newest.
find_entry() {
	test $# -le 1 || stop "Too many revisions specified:$(printf " '%s'" "$@")"
	test $# = 1 || has_entries || stop 'No stash entries found.'
	case ${1-0} in
	'' | *[!0-9]*) entry_name=$1 ;;
	*) entry_name="refs/stash@{${1-0}}" ;;
	esac
	find_object "$entry_name" object || refuse "$entry_name is not a valid reference"
	read_entry "$object" "$entry_name"
}

# read_entry <id> [<name>]: sets $entry and its parents: $base, $index_commit and perhaps $untracked_commit.
read_entry() {
	entry=$1 entry_label=${2-$1}
	entry_parents=$(plumb rev-parse "$entry^@" 2>/dev/null) || entry_parents=
	# shellcheck disable=SC2086 # a list of ids
	set -- $entry_parents
	test $# -ge 2 || die "'$entry_label' is not a stash-like commit"
	base=$1 index_commit=$2 untracked_commit=${3-}
}

# Whether the entry was named by its place in the list. Without that place it cannot be dropped.
is_listed() {
	case $entry_name in stash@\{*\} | refs/stash@\{*\}) ;; *) return 1 ;; esac
}

require_listed() {
	is_listed || test "$entry_name" = stash || test "$entry_name" = refs/stash ||
		refuse "'$entry_name' is not a stash reference"
	is_listed || refuse "'$entry_name' does not name a place in the list, as 'stash@{0}' does"
}

# store_entry <message>
store_entry() {
	plumb update-ref --create-reflog -m "$1" refs/stash "$entry" || stop "Cannot update refs/stash with $entry"
}

drop_entry() {
	# Another process may have pushed an entry since this one was looked up.
	test "$(plumb rev-parse --verify "$entry_name")" = "$entry" || refuse "$entry_name has changed, and is not dropped"
	plumb reflog delete --updateref --rewrite "$entry_name" || refuse "$entry_name: Could not drop stash entry"
	remaining=$(plumb rev-list --walk-reflogs --max-count=1 refs/stash --) || exit
	test -n "$remaining" || plumb update-ref -d refs/stash || exit
	test -n "$quiet" || say "Dropped $entry_name ($entry)"
}

# show_entry <argument>...: the words that begin with a dash are for `diff`, and any other names the entry.
show_entry() {
	shown=$(plumb config get --type=bool --default=false stash.showIncludeUntracked) || exit
	named=
	for word; do
		shift
		case $word in
		-u | --include-untracked) shown=true ;;
		--no-include-untracked) shown=false ;;
		--only-untracked) shown=only ;;
		-*) set -- "$@" "$word" ;;
		*)
			test -z "$named" || stop "Too many revisions specified: '$named' '$word'"
			named=$word
			;;
		esac
	done
	find_entry ${named:+"$named"}

	if test $# = 0; then
		wants_stat=$(plumb config get --type=bool --default=true stash.showStat) &&
			wants_patch=$(plumb config get --type=bool --default=false stash.showPatch) || exit
		test "$wants_stat" = false || set -- --stat
		test "$wants_patch" = false || set -- "$@" --patch
		test $# -gt 0 || return 0
	fi
	case $shown:$untracked_commit in
	only:) return 0 ;;
	only:*) base=$(plumb hash-object -t tree --stdin </dev/null) && entry=$untracked_commit ;;
	true:?*)
		GIT_INDEX_FILE=$spare_index plumb read-tree "$entry" "$untracked_commit" &&
			entry=$(GIT_INDEX_FILE=$spare_index plumb write-tree)
		;;
	esac || exit
	plumb diff "$@" "$base" "$entry" --
}
