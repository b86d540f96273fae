#!/bin/sh
# Go to another branch or commit as switch does, or put files back as restore does.
# lacks: --progress --recurse-submodules
# unlike Git: Where a file and a directory trade places, it refuses to drop staged changes or a submodule's files.
# unlike Git: After -B changes a branch's upstream, it compares the branch with the new one, not the old.
# unlike Git: It never enters a submodule, whatever submodule.recurse says.
# unlike Git: With -p, every answer needs its Enter, whatever interactive.singleKey says.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/path-choice.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/tracking.sh"
. "$PLUMB_LIB/autostash.sh"
. "$PLUMB_LIB/remerge.sh"
. "$PLUMB_LIB/post-checkout.sh"
. "$PLUMB_LIB/switch-target.sh"
. "$PLUMB_LIB/switch-messages.sh"
. "$PLUMB_LIB/switching.sh"

# A new branch at HEAD, asked for in just these words, needs no look at the files.
looks=yes
test $# = 2 && test "$1" = -b && looks=no

spec='plumb checkout [<options>] [<branch> | <commit>]
plumb checkout [<options>] (-b | -B | --orphan) <new-branch> [<start-point>]
plumb checkout [<options>] [<tree-ish>] [--] <pathspec>...
--
b=branch                    make this branch first
B=branch                    the same, and move it if it exists
l                           give the new branch a reflog, whatever the config says
d,detach                    go to the commit, on no branch
orphan=branch               begin a branch with these files and no history
t,track?(direct|inherit)    make the start point, or its upstream, the upstream of the new branch
guess                       make a missing branch from the one remote that has it, as is the default
f,force                     throw away changes and whatever is in the way; with paths, pass over conflicts
m,merge                     merge local changes that are in the way; with paths, mark their conflicts again
conflict=style              the same, in the style merge, diff3 or zdiff3
overwrite-ignore            let ignored files be overwritten, as is the default
ignore-other-worktrees      go even to a branch that another worktree is on
q,quiet                     report only errors
2,ours!                     take our side of a conflict
3,theirs!                   take their side of a conflict
overlay                     remove no path that the tree lacks, as is the default
ignore-skip-worktree-bits   include the paths that a sparse checkout leaves out
no-progress*!               show no progress, as is always so
no-recurse-submodules*!     leave submodules alone, as is always done
p,patch                     choose hunk by hunk
U,unified=n                 with -p, the lines of context around each
inter-hunk-context=n        with -p, join hunks that are at most this many lines apart
auto-advance                with -p, leave a file once all its hunks have an answer, as is the default
pathspec-from-file=file     read the pathspecs from a file, or with - from standard input
pathspec-file-nul           they end in NUL, and are not quoted'
eval "$(parse_options "$spec" "$@")"

letter=-b LETTER=-B side='' overlay='' sparse=''
while test "$1" != --; do
	case $1 in
	-b*) will_create new "${1#-b}" ;;
	-B*) will_create reset "${1#-B}" ;;
	-l) reflog=--create-reflog ;;
	--ours | --theirs) side=$1 ;;
	--overlay | --no-overlay) overlay=$1 ;;
	--ignore-skip-worktree-bits | --no-ignore-skip-worktree-bits) sparse=$1 ;;
	*) path_choice_option "$1" || merge_option "$1" || switch_option "$1" ;;
	esac
	shift
done
shift
check_path_choice
name_after_upstream "${1-}"

# How many words stand before a `--`, if there is one.
before='' position=0
for word; do
	test "$word" = -- && before=$position && break
	position=$((position + 1))
done
test "${before:-0}" -le 1 || die "only one reference expected, $before given."

# The first word is a commit, a tree, a branch that a remote has, or else a path.
source='' first=${1-}
if test $# = 0 || test "$before" = 0; then
	:
elif find_target "$1" || find_object "$1" tree; then
	source=${target:-$object}
	test $# = 1 || test -n "$before" || refuse_if_file "$1"
	shift
elif test $# = $((${before:-0} + 1)) && guess_target "$1"; then
	test -n "$before" || ! is_on_disk "$1" || die "'$1' could be both a local file and a tracking branch.
Please use -- (and optionally --no-guess) to disambiguate"
	source=$target
	shift
else
	test -z "$before" || die "invalid reference: $1"
fi
test -z "$before" || shift

if test $# = 0 && test -z "$list$patch"; then
	test -z "$side" || test -n "$source" || die "'--ours/--theirs' needs the paths to check out"
	test -z "$side" || die "'--ours/--theirs' cannot be used with switching branches"
	test -z "$overlay" || die "'--[no]-overlay' cannot be used with switching branches"
	test "$source" = "$target" || die "Cannot switch branch to a non-commit '$target_name'"
	switch_branches "$looks"
	exit
fi

if test -n "$create"; then
	test $# != 1 || test -n "$source" || die "'$1' is not a commit and a branch '$new_branch' cannot be created from it"
	test -z "$track" || die "'--track' cannot be used with updating paths"
	die "Cannot update paths and switch to branch '$new_branch' at the same time."
fi
test -z "$detach" || test -z "$list" || die "options '--pathspec-from-file' and '--detach' cannot be used together"
test -z "$detach" || test -z "$patch" || die "'--detach' cannot be used with updating paths"
test -z "$detach" || die "git checkout: --detach does not take a path argument '$1'"
test -z "$reflog" || die "'-l' cannot be used with updating paths"
check_path_merge "$source" "$side$discard"
if test -n "$side"; then
	test -z "$discard" || die "git checkout: --ours/--theirs, --force and --merge are incompatible when
checking out of the index."
	test -z "$source" || die "'--merge', '--ours', or '--theirs' cannot be used when checking out of a tree"
fi

if test -n "$patch"; then
	test "$overlay" != --overlay || die "options '-p' and '--overlay' cannot be used together"
	test -z "$discard" || die "'--force' cannot be used with updating paths"
	case ${source:+$first} in HEAD | @) source=HEAD ;; esac
	choose_hunks checkout "$source" "$@"
	exit
fi

# Without a `--`, the user may not have meant files at all, and so is told that some were written.
test -n "$before" && count='' || count=--count
# shellcheck disable=SC2086 # each is one option or nothing
if wants_merge; then
	plumb remerge-paths $conflict $sparse $quiet $count $nul ${list:+"$list"} -- "$@"
else
	plumb restore-paths ${source:+"--source=$source"} --staged --worktree ${overlay:---overlay} \
		${discard:+--ignore-unmerged} $side $sparse $quiet $count $nul ${list:+"$list"} -- "$@"
fi || exit
read_head
run_post_checkout "$head" "$head" 0
