# shellcheck shell=sh
# What pull checks before and after its fetch.
# shellcheck disable=SC2034,SC2154 # the variables are shared with pull.sh

refuse_unfinished_merge() {
	conflicts=$(plumb -C "$top" ls-files --unmerged) || exit
	if test -n "$conflicts"; then
		warn 'error: Pulling is not possible because you have unmerged files.'
		advise resolveConflict "Fix them, mark each with 'plumb add' or 'plumb rm', and commit."
		die 'Exiting because of an unresolved conflict.'
	fi
	test -e "$git_dir/MERGE_HEAD" || return 0
	warn 'error: You have not concluded your merge (MERGE_HEAD exists).'
	advise resolveConflict 'Please, commit your changes before merging.'
	die 'Exiting because of unfinished merge.'
}

refuse_local_changes() {
	if test -z "$head"; then
		staged=$(plumb -C "$top" ls-files) || exit
		test -z "$staged" || die 'Updating an unborn branch with changes added to the index.'
		return
	fi
	test "$autostash" != --autostash || return 0
	refresh_index || exit 128
	if has_unstaged_changes; then
		warn 'error: cannot pull with rebase: You have unstaged changes.'
		! has_staged_changes HEAD || warn 'error: additionally, your index contains uncommitted changes.'
	elif has_staged_changes HEAD; then
		warn 'error: cannot pull with rebase: Your index contains uncommitted changes.'
	else
		return 0
	fi
	warn 'error: Please commit or stash them.'
	exit 128
}

# find_fork_point [<remote> [<refspec>]]: sets $fork_point to the last commit of ours that the remote's branch ever had.
find_fork_point() {
	test -n "$branch" && test -n "$head" || return 0
	if test $# -gt 1; then
		pulled=${2#+} && pulled=${pulled%%:*} && pulled=${pulled#refs/} && pulled=${pulled#heads/}
		test "$1" = . && tracking=refs/heads/$pulled || tracking=refs/remotes/$1/${pulled:-HEAD}
	else
		upstream_remote=$(setting "branch.$branch.remote") || exit
		test "${1-$upstream_remote}" = "$upstream_remote" || return 0
		tracking='@{upstream}'
	fi
	fork_point=$(plumb merge-base --fork-point "$tracking" "$head" 2>/dev/null) || fork_point=
}

# A refspec may have named the current branch as its destination. Then the files have to catch up.
follow_moved_head() {
	old_head=$head
	read_head
	if test -z "$old_head" || test "$old_head" = "$head"; then
		born_at=$head head=$old_head
		return
	fi
	warn "warning: fetch updated the current branch head.${LF}fast-forwarding your working tree from${LF}commit $old_head."
	plumb switch-tree "$old_head" "$head" || die "Cannot fast-forward your working tree.
'plumb diff $old_head' shows your changes.
Once they are safe, 'plumb reset --hard' brings the files up to date."
}

# read_fetch_head: sets $fetched to the ids that are to be merged, one on each line.
read_fetch_head() {
	fetched=
	test -f "$git_dir/FETCH_HEAD" || return 0
	while IFS= read -r line; do
		id=${line%%"$TAB"*}
		case $line in
		"$id$TAB$TAB"*) fetched=$fetched${fetched:+$LF}$id ;;
		esac
	done <"$git_dir/FETCH_HEAD"
}

# is_ancestor <commit> <descendant>
is_ancestor() {
	plumb merge-base --is-ancestor "$1" "$2" && return
	test $? = 1 || exit 128
	return 1
}

has_new_commits() {
	for id in $fetched; do is_ancestor "$id" "$head" || return 0; done
	return 1
}

refuse_to_fast_forward() {
	advise diverging "The branches have diverged. Join them with 'plumb merge --no-ff' or 'plumb rebase'."
	die 'Not possible to fast-forward, aborting.'
}

ask_how_to_reconcile() {
	warn "hint: Your branch and the remote's each have commits that the other lacks. Pull again with
hint: --no-rebase to merge them, or with --rebase to put yours on top. To choose for good:
hint:
hint:   plumb config pull.rebase false  # merge
hint:   plumb config pull.rebase true   # rebase
hint:   plumb config pull.ff only       # fast-forward only"
	die 'Need to specify how to reconcile divergent branches.'
}

# explain_nothing_to_merge [<remote> [<refspec>...]]: ends the pull.
explain_nothing_to_merge() {
	test "$rebase" = false && aim='merge with' || aim='rebase against'
	upstream_remote=$(setting "branch.${branch:-HEAD}.remote") && merges=$(setting "branch.${branch:-HEAD}.merge") || exit
	how="Please specify which branch you want to $aim.$LF$LF    plumb pull <remote> <branch>$LF"
	if test $# -gt 1; then
		test "$rebase" = false && aim='are no candidates for merging' || aim='is no candidate for rebasing against'
		warn "There $aim among the refs that you just fetched.${LF}A refspec with a * may have matched nothing."
	elif test $# = 1 && test -n "$branch" && test "$1" != "$upstream_remote"; then
		describe_call "$1"
		warn "You asked to pull from the remote '$call', but did not specify
a branch. It is not the remote of your current branch, so you must name one."
	elif test -z "$branch"; then
		warn "You are not currently on a branch.$LF$how"
	elif test -z "$merges"; then
		warn "There is no tracking information for the current branch.$LF$how
To give the branch an upstream, use

    plumb branch --set-upstream-to=<remote>/<branch> $branch
"
	else
		warn "Your configuration specifies to merge with the ref '$merges'
from the remote, but no such ref was fetched."
	fi
	exit 1
}
