#!/bin/sh
# Show commits with their messages, newest first.
# options: show-log
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"

if test "$*" = -h; then
	plumb help log
	exit 129
fi

# A log is three pieces of plumbing, run for each commit:
#
#	plumb rev-list HEAD                   which commits, and in what order
#	plumb cat-file commit <commit>        who made each, when and why
#	plumb diff-tree -p --root <commit>    what it changed
#
# One command does all three, because a graph has to run down beside the messages and the
# patches. It reads the options too: `rev-parse --parseopt` cannot take `-3` or `--not`.
plumb_finally show-log "$@"
