# shellcheck shell=sh disable=SC2154,SC2034,SC2086 # lists of ids are split into words
# The next step of a bisection: another commit to test, or the answer.

# Takes that step, if both ends of the range are known by now.
advance() {
	read_state
	set -- $goods
	case ${bad:+bad}:$# in
	:0) lacking="both '$good_term' and '$bad_term' commits" ;;
	:1) lacking="'$bad_term' commit, 1 '$good_term' commit known" ;;
	:*) lacking="'$bad_term' commit, $# '$good_term' commits known" ;;
	bad:0) lacking="'$good_term' commit(s), '$bad_term' commit known" ;;
	*)
		go_to_next
		return
		;;
	esac
	log "# status: waiting for $lacking"
	say "status: waiting for $lacking"
}

do_without_good() {
	test -n "$has_terms" || exit 1
	test -n "$bad" || refuse "You need to give me at least one bad|new and good|old revision.
You can use \"plumb bisect bad|new\" and \"plumb bisect good|old\" for that."
	warn "warning: bisecting only with a $bad_term commit"
	! test -t 0 || agrees 'Are you sure' || exit 1
}

# Sets $is_found once there is nothing more to test.
go_to_next() {
	is_found=
	test -n "$bases_are_good" || test -z "$goods" || check_merge_bases || return 0
	choice=$(plumb next-suspect) || exit
	eval "$choice"
	if test -n "$passed_over" && test "${suspect:-$bad}" = "$bad"; then
		give_up
	elif test -n "$is_empty"; then
		say "$bad was both '$good_term' and '$bad_term'"
		return 1
	elif test -z "$suspect"; then
		warn "No testable commit found.${LF}Maybe you started with bad path arguments?"
		return 4
	elif test "$suspect" = "$bad"; then
		title=$(titled "$bad") || exit
		log "# first '$bad_term' commit: $title"
		is_found=yes
		say "$bad is the first '$bad_term' commit"
		plumb --no-pager show --stat --summary --no-abbrev-commit --diff-merges=first-parent "$bad" --
	else
		test "$left" = 1 && left='1 revision' || left="$left revisions"
		test "$steps" = 1 && steps='1 step' || steps="$steps steps"
		say "Bisecting: $left left to test after this (roughly $steps)"
		visit "$suspect"
	fi
}

# visit <commit>
visit() {
	plumb update-ref --no-deref BISECT_EXPECTED_REV "$1" || exit
	if test "$current" = HEAD; then
		plumb checkout --quiet "$1" --
	else
		plumb update-ref --no-deref BISECT_HEAD "$1"
	fi || exit 1
	titled "$1"
}

# The ancestors of a good commit are taken for good. If it is on another line than the bad one, the fault may have
# been there at the fork and been mended since, so the fork is tested first. Fails if it has gone there.
check_merge_bases() {
	aside=$(plumb rev-list --max-count=1 $goods "^$bad" --) || exit
	bases=
	test -z "$aside" || bases=$(plumb merge-base --all "$bad" $goods) || test $? = 1 || exit 128
	for base in $bases; do
		case " $goods " in *" $base "*) test "$base" = "$bad" || continue ;; esac
		test "$base" != "$bad" || refuse_bad_base
		case " $skips " in
		*" $base "*)
			warn "warning: the merge base between $bad and [$goods] must be skipped.
So we cannot be sure the first '$bad_term' commit is between $base and $bad.${LF}We continue anyway."
			continue
			;;
		esac
		say 'Bisecting: a merge base must be tested'
		visit "$base" || exit
		return 1
	done
	plumb bisect-state write ANCESTORS_OK || exit
}

refuse_bad_base() {
	if test "$bad" != "$expected"; then
		warn "Some '$good_term' revs are not ancestors of the '$bad_term' rev.
plumb bisect cannot work properly in this case.${LF}Maybe you mistook '$good_term' and '$bad_term' revs?"
		exit 1
	fi
	case $bad_term/$good_term in
	bad/good) meaning='This means the bug has been fixed' ;;
	new/old) meaning='The property has changed' ;;
	*) meaning="This means the first '$good_term' commit is" ;;
	esac
	warn "The merge base $bad is $bad_term.$LF$meaning between $bad and [$goods]."
	exit 3
}

give_up() {
	prefix=$(say "# possible first '$bad_term' commit:" | sed 's/%/%%/g')
	range=$(plumb rev-list --no-commit-header --format="$prefix [%H] %s" "$bad" --not $goods --) || exit
	log '# only skipped commits left to test' "$range"
	printf '%s\n' "There are only 'skip'ped commits left to test." "The first '$bad_term' commit could be any of:" \
		$passed_over $suspect 'We cannot bisect more!'
	return 2
}
