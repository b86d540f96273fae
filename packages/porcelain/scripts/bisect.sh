#!/bin/sh
# Find the commit that brought in a change, by testing halfway again and again.
# unlike Git: visualize shows a log, even where gitk could be started.
# unlike Git: start checks its terms before it gives up an earlier bisection.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/bisect-marks.sh"
. "$PLUMB_LIB/bisect-start.sh"
. "$PLUMB_LIB/bisect-next.sh"
. "$PLUMB_LIB/bisect-run.sh"

spec='plumb bisect start [<options>] [<bad> [<good>...]] [--] [<pathspec>...]
plumb bisect (bad | new | <term-new>) [<commit>]
plumb bisect (good | old | <term-old>) [<commit>...]
plumb bisect skip [(<commit> | <range>)...]
plumb bisect run <command> [<argument>...]
plumb bisect next
plumb bisect reset [<commit>]
plumb bisect terms [--term-old | --term-new]
plumb bisect (visualize | view) [<log-options>]
plumb bisect log
plumb bisect replay <file>
--
term-new=!word    with start, say this in place of bad
term-old=!word    with start, say this in place of good
term-bad=*!word   the same as --term-new
term-good=*!word  the same as --term-old
no-checkout!      with start, move only BISECT_HEAD, and leave the files alone
first-parent!     with start, follow only the first parent of a merge'

misuse() {
	warn "fatal: $1$LF"
	usage "$spec"
}

go_back() {
	test $# -le 1 || refuse "'plumb bisect reset' requires either no argument or a commit"
	test $# = 0 || find_object "$1" commit || refuse "'$1' is not a valid commit"
	destination=${1-$origin}
	if test -n "$destination" && test "$current" = HEAD; then
		plumb checkout --ignore-other-worktrees "$destination" -- ||
			refuse "could not check out original HEAD '$destination'. Try 'plumb bisect reset <commit>'."
	fi
	plumb bisect-state clear
}

show_terms() {
	test $# -le 1 || refuse "'plumb bisect terms' requires 0 or 1 argument"
	test -n "$has_terms" || test -z "$origin" || refuse 'no terms defined'
	case ${1-} in
	'') say "Your current terms are '$good_term' for the old state${LF}and '$bad_term' for the new state." ;;
	--term-good | --term-old) say "$good_term" ;;
	--term-bad | --term-new) say "$bad_term" ;;
	*) refuse "invalid argument $1 for 'plumb bisect terms'.
Supported options are: --term-good|--term-old and --term-bad|--term-new." ;;
	esac
}

# The arguments are options of log, or another command that takes them.
visualize() {
	test -n "$bad" && test -n "$goods" || exit 1
	case ${1--} in -*) set -- log "$@" ;; esac
	eval "set -- \"\$@\" --bisect -- $quoted_paths"
	case $1 in git* | tig) env "$@" ;; *) plumb "$@" ;; esac
}

# Does again what the lines of a log say, and only then goes to the next commit.
replay() {
	test $# = 1 || refuse 'no logfile given'
	test -s "$1" || refuse "cannot read file '$1' for replaying"
	script=$(tr -d '\r' <"$1") || exit
	go_back || exit
	while read -r program verb words; do
		case "$program $verb" in
		'git-bisect '*) words="$verb $words" ;;
		'git bisect' | 'plumb bisect') ;;
		*) continue ;;
		esac
		verb=${words%% *}
		words=${words#"$verb"}
		read_state
		case $verb in
		start)
			words=$(plumb bisect-state requote "$words") || exit
			eval "set -- $words"
			start "$@"
			;;
		terms) ;;
		*)
			learn_terms "$verb" || exit 1
			is_verdict "$verb" || refuse "'$verb'?? what are you talking about?"
			mark "$verb" "${words# }"
			;;
		esac </dev/null
	done <<-END
		$script
	END
	advance
}

test $# -gt 0 || misuse 'need a command'
action=$1
shift
case $action in help | -*) eval "$(parse_options "$spec" "${action#help}" -h)" ;; esac
read_state
case $action in
start) start "$@" ;;
next)
	test $# = 0 || refuse "'plumb bisect next' requires 0 arguments"
	require_start
	test -n "${bad:+$goods}" || do_without_good
	go_to_next
	;;
skip) require_start && skip "$@" && advance ;;
run) run "$@" ;;
reset) go_back "$@" ;;
terms) show_terms "$@" ;;
visualize | view) visualize "$@" ;;
log) if test -s "$log_file"; then cat "$log_file"; else refuse 'We are not bisecting.'; fi ;;
replay) replay "$@" ;;
*)
	case $action in bad | good | new | old) require_start ;; esac
	if ! learn_terms "$action" || ! is_verdict "$action"; then misuse "unknown command: '$action'"; fi
	mark "$action" "$@" && advance
	;;
esac
