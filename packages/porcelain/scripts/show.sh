#!/bin/sh
# Show a commit with its changes, or a tag, a tree or a blob.
# options: show-objects
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"

if test "$*" = -h; then
	plumb help show
	exit 129
fi

# What is shown depends on `plumb cat-file -t <object>`:
#
#	commit    plumb diff-tree --cc --root --pretty <object>
#	tag       plumb cat-file tag <object>, and then the object that it points at
#	tree      plumb ls-tree --name-only <object>
#	blob      plumb cat-file blob <object>
#
# One command does all four, since they share the options of `log`.
plumb_finally show-objects "$@"
