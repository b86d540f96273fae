# shellcheck shell=sh disable=SC2154
# Who a commit is by. `commit-tree` and the hooks learn it from the environment.

# fact_of <commit> <format>
fact_of() {
	plumb rev-list --max-count=1 --no-commit-header --date=raw --format="$2" "$1" --
}

# set_author <name> <<email>> [<seconds> <zone>], as one line
set_author() {
	author_rest=${1#*<}
	GIT_AUTHOR_NAME=${1%%<*} GIT_AUTHOR_EMAIL=${author_rest%%>*} author_rest=${author_rest#*>}
	export GIT_AUTHOR_NAME="${GIT_AUTHOR_NAME% }" GIT_AUTHOR_EMAIL
	case $author_rest in ' '[0-9]*) export GIT_AUTHOR_DATE="@${author_rest# }" ;; esac
}

# Sets $authored and $committed to the two identities, with their dates.
find_people() {
	test -n "$reused" || test -z "$amend" || test -n "$fixup" || reused=HEAD
	if test -n "$reused"; then
		find_object "$reused" commit || die "could not lookup commit '$reused'"
		reused_id=$object
	fi
	model=${reused:+$reused_id}
	case $unfinished in cherry-pick | rebase) model=CHERRY_PICK_HEAD ;; esac
	test -z "$reset_author" || model=
	if test -n "$model"; then
		person=$(fact_of "$model" '%an <%ae> %ad') || exit
		set_author "$person"
	fi

	case $author in
	'') ;;
	*'<'*'>'*) set_author "${author%>*}>" ;;
	*)
		person=$(plumb rev-list --all --max-count=1 -i --author="$author" --no-commit-header --format='%aN <%aE>') || exit
		test -n "$person" || die "--author '$author' is not 'Name <email>' and matches no existing author"
		set_author "$person"
		;;
	esac
	if test -n "$date"; then
		export GIT_AUTHOR_DATE="$date"
		plumb var GIT_AUTHOR_IDENT >/dev/null 2>&1 || set_approximate_date
	fi

	test -n "$authored" && test -z "$model$author$date" || authored=$(plumb var GIT_AUTHOR_IDENT) || exit
	test -n "$committed" || committed=$(plumb var GIT_COMMITTER_IDENT) || exit
	set_author "$authored"
}

# `yesterday` and its like, which only settings and limits understand.
set_approximate_date() {
	plumb -c "commit.date=$date" config get --type=expiry-date commit.date >/dev/null 2>&1 || die "invalid date format: $date"
	GIT_AUTHOR_DATE=$(plumb rev-parse --since="$date") || exit
	GIT_AUTHOR_DATE=${GIT_AUTHOR_DATE#*=}
}

# The author and the date, each only if it is not the obvious one.
people_worth_naming() {
	test "${authored%>*}" = "${committed%>*}" || say "Author:    ${authored%>*}>"
	test -n "$model$date" || return 0
	when=$(plumb format-date "${authored##*> }") || return
	say "Date:      $when"
}
