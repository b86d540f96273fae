# shellcheck shell=sh disable=SC2154
# Letting a command give the verdicts: 0 is good, 125 cannot tell, and anything else below 128 is bad.

run() {
	test $# -gt 0 || refuse "'plumb bisect run' failed: no command provided."
	test -n "$bad" && test -n "$goods" || exit 1
	judge=$(plumb rev-parse --sq-quote "$@") && way_up=$(plumb rev-parse --show-cdup) || exit
	judge=${judge# } is_found='' is_trusted=''
	until test -n "$is_found"; do
		ask_judge
		case $status in 126 | 127) test -n "$is_trusted" || doubt_judge ;; esac
		is_trusted=yes
		if test "$status" -ge 128; then
			warn "error: bisect run failed: exit code $status from $judge is < 0 or >= 128"
			exit $((256 - status))
		fi
		case $status in 0) verdict=$good_term ;; 125) verdict=skip ;; *) verdict=$bad_term ;; esac
		read_state
		mark "$verdict"
		advance && continue
		status=$?
		test "$status" != 2 || warn 'error: bisect run cannot continue any more'
		exit "$status"
	done
	say "bisect found first '$bad_term' commit"
}

# Sets $status. The command starts at the top of the work tree.
ask_judge() {
	say "running $judge"
	(cd "./$way_up" || exit 255 && sh -c "$judge") 7>&- 8>&-
	status=$?
}

# These are also what a shell says of a command that it cannot start, which would make every commit bad.
doubt_judge() {
	doubted=$status
	under_test=$(plumb rev-parse --verify "$current") || exit
	(visit "${goods%% *}") || refuse "unable to verify $judge on '$good_term' revision"
	ask_judge
	visit "$under_test" || exit
	test "$status" != "$doubted" || refuse "bogus exit code $status for '$good_term' revision"
	status=$doubted
}
