# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# What a rebase is to do: which commits, onto what, and in which steps.

# find_range [<upstream>] [<branch>]: sets $upstream, $onto, $orig_head, $head_name, and $forked if commits are to be left out.
find_range() {
	upstream='' forked='' squash_onto='' hook_upstream=--root
	if test -n "$root"; then
		test $# -le 1 || usage "$spec"
	else
		if test $# = 0; then
			upstream_name=$(plumb rev-parse --symbolic-full-name '@{upstream}' 2>/dev/null) || explain_missing_upstream
			fork_point=${fork_point:-yes}
		else
			upstream_name=$1
			shift
			test "$upstream_name" != - || upstream_name='@{-1}'
		fi
		find_object "$upstream_name" commit || die "invalid upstream '$upstream_name'"
		upstream=$object hook_upstream=$upstream_name
	fi
	find_branch "$@"

	if test -n "$keep_base"; then
		onto_name=$upstream_name...$branch_name
		find_source "$onto_name" commit || die "'$upstream_name': need exactly one merge base with branch"
	elif test -n "$root" && test -z "$onto_name"; then
		# HEAD has to stand somewhere. A commit that is picked onto this empty one becomes a root.
		object=$(plumb hash-object -w -t tree /dev/null) && object=$(plumb_reading /dev/null commit-tree "$object") || exit
		onto_name=$object squash_onto=$object
	else
		onto_name=${onto_name:-$upstream_name}
		find_source "$onto_name" commit || case $onto_name in
		*...*) die "'$onto_name': need exactly one merge base" ;;
		*) die "Does not point to a valid commit '$onto_name'" ;;
		esac
	fi
	onto=$object
	test -z "$keep_base" || test "$reapply" != yes || upstream=$onto
	test "$fork_point" != yes || forked=$(plumb merge-base --fork-point "$upstream_name" "$orig_head") || test $? = 1 || exit 128
}

# find_branch [<branch>]
find_branch() {
	switch_to=${1-} head_name='detached HEAD' branch_name=${1-HEAD}
	if test $# = 0; then
		find_object HEAD commit || die 'Could not resolve HEAD to a commit'
		! ref=$(plumb symbolic-ref --quiet HEAD) || head_name=$ref branch_name=${ref#refs/heads/}
	elif plumb show-ref --quiet --verify "refs/heads/$1"; then
		refuse_if_used_elsewhere "$1"
		head_name=refs/heads/$1
		find_object "$head_name" commit || die "no such branch/commit '$1'"
	else
		find_object "$1" commit || die "no such branch/commit '$1'"
	fi
	orig_head=$object subject_of_news="Current branch $branch_name"
	test "$branch_name" != HEAD || subject_of_news=HEAD
}

explain_missing_upstream() {
	if ref=$(plumb symbolic-ref --quiet HEAD); then
		say 'There is no tracking information for the current branch.'
	else
		say 'You are not currently on a branch.'
	fi
	say "Please specify which branch you want to rebase against:$LF$LF    plumb rebase '<branch>'$LF"
	test -z "$ref" || say "Or set its upstream:$LF$LF    plumb branch --set-upstream-to=<remote>/<branch> ${ref#refs/heads/}$LF"
	exit 1
}

# Whether the steps could only repeat what is there: a straight line that starts at $onto.
is_up_to_date() {
	test -z "$interactive$commands$autosquash$root" && test "${forked:-$onto}" = "$onto" || return 1
	test "$(plumb merge-base --all "$onto" "$orig_head")" = "$onto" || return 1
	test "$upstream" = "$onto" || test "$(plumb merge-base --all "$upstream" "$orig_head")" = "$onto" || return 1
	test -z "$(plumb rev-list --merges --max-count=1 "$onto..$orig_head" --)"
}

stay_in_place() {
	if test -n "$switch_to"; then
		read_head
		plumb switch-tree "$head" "$orig_head" || { warn "error: could not switch to $switch_to" && call_off 1; }
		return_head "$action: checkout $switch_to" "$orig_head"
		run_post_checkout "$head" "$orig_head" 1
	fi
	test -n "$quiet" || say "$subject_of_news is up to date."
	call_off 0
}

show_upstream_changes() {
	left=$(plumb merge-base "$onto" "$orig_head") || left=
	test -z "$verbose" || say "Changes ${left:+from $left }to $onto:"
	plumb diff-tree --stat --summary -M "${left:-$(plumb hash-object -t tree /dev/null)}" "$onto" --
}

# Prints the todo list: the commits that the upstream lacks, oldest first. `=` marks those whose patch it has.
list_steps() {
	other=${upstream:-$onto}
	test -z "$squash_onto" && set -- --right-only "$other...$orig_head" || set -- "$orig_head"
	test "$reapply" = yes || test -n "$squash_onto" || set -- --cherry-mark "$@"
	test -n "$merges" || set -- --no-merges "$@"
	remark=$(plumb config get --default= rebase.instructionFormat) || return
	plumb rev-list --reverse --topo-order --no-commit-header --format="%m%H ${remark:-%s}" "$@" ${forked:+"^$forked"} -- >"$paths" || return

	IFS=$LF
	# shellcheck disable=SC2086 # an option on each line
	set -- $commands ${keep_empty:+"$keep_empty"} ${autosquash:+--autosquash} ${quiet:+--quiet}
	unset IFS
	test -z "$update_refs" || set -- "$@" --update-refs --branch="$head_name"
	if test -n "$merges"; then
		left=$(plumb merge-base "$other" "$orig_head") || left=
		set -- "$@" --merges="$merges" ${left:+"--base=$left"}
		test -z "$root" || test -n "$squash_onto" || set -- "$@" --root-onto
	fi
	plumb_reading "$paths" plan-rebase "$@"
}

edit_steps() {
	# shellcheck disable=SC2046 # a list of ids
	set -- $(for each in "$onto" "$orig_head" ${upstream:+"$upstream"}; do plumb rev-parse --short "$each"; done)
	plumb todo-list edit --range="${3:+$3..}$2 onto $1"
	case $? in
	0) return ;;
	# The user's work on the list is kept, for --edit-todo.
	1) force=yes && detach_at_base "$onto_name" && explain_unsound_list ;;
	3) warn 'error: nothing to do' ;;
	esac
	call_off 1
}

explain_unsound_list() {
	warn "You can fix this with 'plumb rebase --edit-todo' and then run 'plumb rebase --continue'."
	warn "Or you can abort the rebase with 'plumb rebase --abort'."
	exit 1
}
