# shellcheck shell=sh disable=SC2154,SC2034
# From one mail to one commit.

tell() {
	test "$quiet" = t || say "$1"
}

run_hook() {
	hook=$1
	shift
	test -z "$verify" || plumb hook run --ignore-missing "$hook" -- "$@"
}

# The commits are made from the index, so whatever is staged would end up in the first.
require_clean_index() {
	refresh_index >/dev/null
	read_head
	base=${head:-$(plumb hash-object -t tree /dev/null)}
	staged=$(plumb diff-index --cached --name-only --ita-invisible-in-index "$base" --) || exit
	plumb am-state set dirtyindex="${staged:+t}" || exit
	test -z "$staged" || die "Dirty index: cannot apply patches (dirty: $(say "$staged" | tr '\n' ' ' | sed 's/ $//'))"
}

# Fails if there is nothing to do for this mail. One that is tried again stays as the user has left it.
read_mail() {
	test -z "$is_retry" || return 0
	test -f "$mail" || return
	set --
	case $keep in t) set -- -k ;; b) set -- -b ;; esac
	case $scissors in t) set -- "$@" --scissors ;; f) set -- "$@" --no-scissors ;; esac
	test "$utf8" = t || set -- "$@" -n
	test "$messageid" != t || set -- "$@" --message-id
	info=$(plumb_reading "$mail" mailinfo "$@" ${quoted_cr:+"--quoted-cr=$quoted_cr"} "$folder/msg" "$folder/patch") ||
		die 'could not parse patch'
	# Some mail programs keep a message of their own at the top of each mailbox.
	case $info in "Author: Mail System Internal Data$LF"*) return 1 ;; esac
	plumb am-state prepare -- "$info" || exit
	test "$sign" != t || plumb am-state sign-off || exit
	read_state
}

is_wanted() {
	test -z "$interactive" || ask_about_patch || return
	! test -s "$folder/patch" || return 0
	case $on_empty in
	keep) tell "Creating an empty commit: $subject" ;;
	drop) tell "Skipping: $subject" && return 1 ;;
	stop) say 'Patch is empty.' && stop_here ;;
	esac
}

ask_about_patch() {
	while :; do
		say "Commit Body is:$LF--------------------------"
		cat "$folder/final-commit"
		printf '%s\n%s' -------------------------- 'Apply? [y]es/[n]o/[e]dit/[v]iew patch/[a]ccept all: '
		read -r answer || die 'unable to read from stdin; aborting'
		case $answer in
		[yY]*) return 0 ;;
		[aA]*) interactive='' && return 0 ;;
		[nN]*) return 1 ;;
		[eE]*) plumb am-state edit && read_state ;;
		[vV]*) if test -t 1; then sh -c "$(plumb var GIT_PAGER)" <"$folder/patch"; else cat "$folder/patch"; fi ;;
		esac
	done
}

# apply_with <option>...
apply_with() {
	eval "set -- $apply_options \"\$@\""
	plumb -C "$top" apply "$@" "$folder/patch"
}

apply_patch() {
	test -s "$folder/patch" || return 0
	tell "Applying: $subject"
	if test "$threeway" = t; then apply_with --index --quiet || merge_patch; else apply_with --index; fi && return
	say "Patch failed at ${mail##*/} $subject"
	advise amWorkDir "Use 'plumb am --show-current-patch=diff' to see the failed patch"
	stop_here
}

# A patch names the blobs that it was made for. They are the base of a merge, and with the patch its other side.
merge_patch() {
	spare=$PLUMB_SCRATCH/am-index
	if ! apply_with --build-fake-ancestor="$spare"; then
		warn 'error: could not build fake ancestor'
		return 1
	fi
	ancestor=$(GIT_INDEX_FILE=$spare plumb write-tree) || return
	tell 'Using index info to reconstruct a base tree...'
	test "$quiet" = t || GIT_INDEX_FILE=$spare plumb diff-index --cached --name-status --diff-filter=AM "${head:-$base}" --
	if ! (export GIT_INDEX_FILE="$spare" && apply_with --cached); then
		warn "error: Did you hand edit your patch?${LF}It does not apply to blobs recorded in its index."
		return 1
	fi
	theirs=$(GIT_INDEX_FILE=$spare plumb write-tree) || return
	tell 'Falling back to patching base and 3-way merge...'
	# The base holds only the files that are patched, so it says nothing of where directories have gone.
	test "$quiet" = t && hush=--quiet || hush=
	plumb -c merge.directoryRenames=false merge-work-tree ${hush:+"$hush"} --base="$ancestor" \
		--base-label='constructed fake ancestor' --ours-label=HEAD --theirs-label="$subject" "$head" "$theirs" && return
	warn 'error: Failed to merge in the changes.'
	return 1
}

commit_patch() {
	if test "$threeway" = t && test -s "$folder/patch" && test "$action" != continue && ! has_staged_changes "${head:-$base}"; then
		tell 'No changes -- Patch already applied.'
		return
	fi
	run_hook pre-applypatch || exit 1
	tree=$(plumb write-tree) || exit
	test -n "$head" || test "$quiet" = t || warn 'applying to an empty history'
	# The name that is lacking is the sender's, so advice on the user's own config would mislead.
	test -n "$author_name" || die "empty ident name (for <$author_email>) not allowed"
	signing=${gpg_sign:-${signs_commits:+--gpg-sign}}
	commit=$(
		test -z "$ignores_date" || author_date=
		export GIT_AUTHOR_NAME="$author_name" GIT_AUTHOR_EMAIL="$author_email" GIT_AUTHOR_DATE="$author_date"
		test -z "$dates_alike" || export GIT_COMMITTER_DATE="$author_date"
		plumb_reading "$folder/final-commit" commit-tree ${head:+-p "$head"} ${signing:+"$signing"} "$tree"
	) || exit 128
	plumb update-ref -m "${GIT_REFLOG_ACTION:-am}: $subject" HEAD "$commit" "$head" || exit
	plumb hook run --ignore-missing post-applypatch
	read_head
}

go_on() {
	plumb am-state advance || exit
	is_retry='' action=''
	forget_given_options
	read_state
}

stop_here() {
	if wants_advice mergeConflict; then
		warn 'hint: When you have resolved this problem, run "plumb am --continue".'
		warn 'hint: If you prefer to skip this patch, run "plumb am --skip" instead.'
		test -s "$folder/patch" || warn 'hint: To record the empty patch as an empty commit, run "plumb am --allow-empty".'
		warn 'hint: To restore the original branch and stop patching, run "plumb am --abort".'
	fi
	exit 128
}
