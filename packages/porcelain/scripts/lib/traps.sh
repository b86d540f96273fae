# shellcheck shell=sh
# Tidying up after an error or a signal. This is the only file that sets a trap.

cleanups=

# on_exit <function>: calls it when the script ends, for whatever reason. The last one added runs first.
on_exit() {
	cleanups="$1; $cleanups"
	# Where a shell has no traps, whoever runs the script gives up the lock that `index-receipt` names.
	test -z "${PLUMB_NO_TRAPS-}" || return 0
	trap run_cleanups EXIT
	trap 'end_by HUP' HUP
	trap 'end_by INT' INT
	trap 'end_by QUIT' QUIT
	trap 'end_by PIPE' PIPE
	trap 'end_by TERM' TERM
}

run_cleanups() {
	cleanups_due=$cleanups cleanups=
	eval "$cleanups_due"
}

# The caller has to see that a signal was the cause, or its own loop would go on.
end_by() {
	trap '' HUP INT QUIT PIPE TERM
	run_cleanups
	trap - EXIT "$1"
	kill -s "$1" $$
}
