#!/bin/sh
# Write each commit as a mail, for am to apply.
# options: write-mails
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"

if test "$*" = -h; then
	plumb help format-patch
	exit 129
fi

# The mails since a commit come to this:
#
#	plumb rev-list --no-merges --reverse <commit>..HEAD |
#		plumb diff-tree --stdin --pretty=email --stat --summary --patch --binary -M
#
# One command does it all, because each mail has to know of the others: their number, and which it answers.
# It reads the options too: `rev-parse --parseopt` cannot take `-3` or `--not`.
plumb write-mails "$@"
