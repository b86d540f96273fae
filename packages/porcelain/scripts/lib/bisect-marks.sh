# shellcheck shell=sh disable=SC2154,SC2034
# What a bisection has learnt. Each verdict is a ref under refs/bisect/, and two lines of the log.

# Sets $origin (nothing unless a bisection is under way), $bad_term and $good_term, the commits $bad, $goods and
# $skips, $current (HEAD, or BISECT_HEAD without a checkout) and $expected, the commit that the user was asked about.
read_state() {
	state=$(plumb bisect-state show) || exit
	eval "$state"
}

# The log says `git`, so that Git can replay it.
log() {
	plumb bisect-state append LOG "$@" || exit
}

# titled <commit>
titled() {
	plumb rev-list --max-count=1 --no-commit-header --format='[%H] %s' "$1" --
}

is_verdict() {
	test "$1" = "$bad_term" || test "$1" = "$good_term" || test "$1" = skip
}

# learn_terms <word>: the first verdict settles whether it is bad and good, or new and old.
learn_terms() {
	if test -n "$has_terms"; then
		is_verdict "$1" && return
		warn "error: Invalid command: you're currently in a $bad_term/$good_term bisect"
		return 1
	fi
	case $1 in
	bad | good) ;;
	new | old) bad_term=new good_term=old ;;
	*) return 0 ;;
	esac
	plumb bisect-state write TERMS "$bad_term" "$good_term" || exit
}

# record <verdict> <commit>: there is one bad commit, since each makes those before it needless.
record() {
	if test "$1" = "$bad_term"; then mark_ref=refs/bisect/$1; else mark_ref=refs/bisect/$1-$2; fi
	plumb update-ref "$mark_ref" "$2" && title=$(titled "$2") || exit
	log "# $1: $title"
}

# mark <verdict> [<commit>...]: nothing is recorded unless every name is sound.
mark() {
	verdict=$1 marked=''
	shift
	test $# -gt 0 || set -- "$current"
	test $# = 1 || test "$verdict" != "$bad_term" || refuse "'plumb bisect $verdict' can take only one argument."
	for name; do
		find_object "$name" commit || refuse "Bad rev input: $name"
		marked="$marked $object"
	done
	for commit in $marked; do
		record "$verdict" "$commit"
		log "git bisect $verdict $commit"
		# A verdict on any other commit may have changed which merge bases matter.
		test "$commit" = "$expected" || plumb bisect-state forget-checks || exit
	done
}

skip() {
	test $# -gt 0 || set -- "$current"
	for name; do
		shift
		case $name in
		*..*)
			range=$(plumb rev-list --end-of-options "$name" --) || exit
			# shellcheck disable=SC2086 # ids
			set -- "$@" $range
			;;
		*) set -- "$@" "$name" ;;
		esac
	done
	test $# = 0 || mark skip "$@"
}
