#!/bin/sh
# Show what differs between commits, the index and the work tree.
# lacks: --max-depth
# options: diff-snapshots
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"

# Each form is one piece of plumbing, with renames, colour and the rest of the user's config turned on:
#
#   plumb diff                    plumb diff-files -p
#   plumb diff <commit>           plumb diff-index -p <commit>
#   plumb diff --cached           plumb diff-index -p --cached HEAD
#   plumb diff <one> <other>      plumb diff-tree -p <one> <other>
#   plumb diff <one>...<other>    plumb diff-tree -p --merge-base <one> <other>
#
# Telling an operand from the value of an option takes the whole table of options,
# so diff-snapshots picks among those. Only --no-index, which needs no repository, is picked here.
command=diff-snapshots
for word; do
	case $word in
	--no-index) command=diff-no-index ;;
	--) break ;;
	esac
done

plumb_finally "$command" "$@"
