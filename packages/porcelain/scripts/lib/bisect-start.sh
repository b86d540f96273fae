# shellcheck shell=sh disable=SC2154,SC2034,SC2119,SC2120
# Beginning a bisection.

start() {
	typed=$(plumb rev-parse --sq-quote "$@") && is_bare=$(plumb rev-parse --is-bare-repository) || exit
	bad_term=bad good_term=good has_terms='' commits='' first_parent='' stays='' has_dashes=''
	test "$is_bare" = false || stays=yes
	for word; do test "$word" != -- || has_dashes=yes; done
	while test $# -gt 0 && test "$1" != --; do
		case $1 in
		--no-checkout) stays=yes ;;
		--first-parent) first_parent=yes ;;
		--term-good | --term-old | --term-bad | --term-new)
			set_term "$1" "${2-}"
			shift
			;;
		--term-good=* | --term-old=* | --term-bad=* | --term-new=*) set_term "${1%%=*}" "${1#*=}" ;;
		--*) refuse "unrecognized option: '$1'" ;;
		*)
			if ! find_object "$1" commit; then
				test -z "$has_dashes" || die "'$1' does not appear to be a valid revision"
				break
			fi
			commits="$commits $object" has_terms=yes
			;;
		esac
		shift
	done
	test "$bad_term" != "$good_term" || refuse 'please use two different terms'
	names=$(plumb rev-parse --sq-quote "$@") || exit

	find_origin
	plumb bisect-state clear && plumb bisect-state write START "$origin" && plumb bisect-state write NAMES "$names" || exit
	test -z "$first_parent" || plumb bisect-state write FIRST_PARENT '' || exit
	test -z "$stays" || plumb update-ref --no-deref BISECT_HEAD "$origin" || exit
	test -z "$has_terms" || plumb bisect-state write TERMS "$bad_term" "$good_term" || exit
	verdict=$bad_term
	for commit in $commits; do
		record "$verdict" "$commit"
		verdict=$good_term
	done
	log "git bisect start$typed"
	(advance) && return
	# A search that cannot take its first step has not begun. After a signal or a closed pipe, it may have taken it.
	status=$?
	test "$status" -ge 128 || plumb bisect-state clear
	exit "$status"
}

# set_term <option> <word>
set_term() {
	plumb check-ref-format "refs/bisect/$2" || refuse "'$2' is not a valid term"
	case $1 in --term-good | --term-old) good_term=$2 side=old ;; *) bad_term=$2 side=new ;; esac
	case $side:$2 in
	*:help | *:start | *:skip | *:next | *:reset | *:visualize | *:view | *:replay | *:log | *:run | *:terms)
		refuse "can't use the builtin command '$2' as a term"
		;;
	old:bad | old:new | new:good | new:old) refuse "can't change the meaning of the term '$2'" ;;
	esac
	has_terms=yes
}

# Sets $origin to where the user is. To begin again is first to go back to where they were.
find_origin() {
	if test -n "$origin"; then
		test -n "$stays" || plumb checkout "$origin" -- ||
			refuse "checking out '$origin' failed. Try 'plumb bisect start <valid-branch>'."
	elif origin=$(plumb symbolic-ref --quiet HEAD); then
		test "$origin" != "${origin#refs/heads/}" || refuse 'bad HEAD - strange symbolic ref'
		origin=${origin#refs/heads/}
	else
		origin=$(plumb rev-parse --verify HEAD) || exit
	fi
}

require_start() {
	test -z "$origin" || return 0
	warn "You need to start by \"plumb bisect start\"$LF"
	if ! test -t 0 || ! agrees 'Do you want me to do it for you'; then exit 1; fi
	start && read_state
}

# agrees <question>
agrees() {
	printf '%s [Y/n]? ' "$1" >&2
	read -r answer || return
	case $answer in [Nn]*) return 1 ;; esac
}
