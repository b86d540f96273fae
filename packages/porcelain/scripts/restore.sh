#!/bin/sh
# Put files back as the index or a commit has them, or unstage them.
# lacks: --progress --recurse-submodules
# unlike Git: It never enters a submodule, whatever submodule.recurse says.
# unlike Git: With -p, every answer needs its Enter, whatever interactive.singleKey says.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/path-choice.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/remerge.sh"
. "$PLUMB_LIB/post-checkout.sh"

spec='plumb restore [<options>] [--source=<tree-ish>] [--staged] [--worktree] [--] <pathspec>...
--
s,source=tree-ish           copy from there; by default from the index, or with --staged from HEAD
S,staged                    change the index
W,worktree                  change the work tree, as is the default without --staged
overlay                     remove nothing that the source lacks
2,ours!                     take our side of a conflict
3,theirs!                   take their side of a conflict
m,merge                     mark conflicts again, even those that were resolved
conflict=style              the same, in the style merge, diff3 or zdiff3
ignore-unmerged             pass over conflicts
ignore-skip-worktree-bits   include the paths that a sparse checkout leaves out
q,quiet                     give no warnings
no-progress*!               show no progress, as is always so
no-recurse-submodules*!     leave submodules alone, as is always done
p,patch                     choose hunk by hunk
U,unified=n                 with -p, the lines of context around each
inter-hunk-context=n        with -p, join hunks that are at most this many lines apart
auto-advance                with -p, leave a file once all its hunks have an answer, as is the default
pathspec-from-file=file     read the pathspecs from a file, or with - from standard input
pathspec-file-nul           they end in NUL, and are not quoted'
eval "$(parse_options "$spec" "$@")"

unset source
staged='' worktree='' side='' passes_over='' flags=''
while test "$1" != --; do
	case $1 in
	--source=*) source=${1#*=} ;;
	--no-source) unset source ;;
	--staged | --no-staged) staged=$1 ;;
	--worktree | --no-worktree) worktree=$1 ;;
	--ours | --theirs) side=$1 ;;
	--ignore-unmerged) passes_over=$1 ;;
	--no-ignore-unmerged) passes_over= ;;
	--overlay | --no-overlay | --ignore-skip-* | --no-ignore-skip-* | --quiet | --no-quiet) flags="$flags $1" ;;
	*) merge_option "$1" || path_choice_option "$1" ;;
	esac
	shift
done
shift

# The first `--` is not a path, wherever it stands.
separator=--
for word; do
	shift
	if test -n "$separator" && test "$word" = --; then separator=; else set -- "$@" "$word"; fi
done

test -n "$staged$worktree" || worktree=--worktree
test "$staged" != --staged || source=${source-HEAD}
object=
test -z "${source+set}" || find_source "$source" tree || die "could not resolve '$source'"

check_path_choice
test $# -gt 0 || test -n "$list$patch" || die "you must specify path(s) to restore"
test "$staged" = --staged || test "$worktree" = --worktree || die "neither '--staged' or '--worktree' is specified"
if wants_merge; then
	test "$staged" != --staged || die "'--merge' or '--conflict' cannot be used with --staged"
	test -z "$passes_over" || die "options '--ignore-unmerged' and '-m' cannot be used together"
	check_path_merge "$object" "$side"
elif test -n "$side"; then
	test "$staged" != --staged || die "'--ours' or '--theirs' cannot be used with --staged"
	test -z "$object" || die "'--merge', '--ours', or '--theirs' cannot be used when checking out of a tree"
fi

if test -n "$patch"; then
	case "$flags " in *' --overlay '*) die "options '-p' and '--overlay' cannot be used together" ;; esac
	test -z "$passes_over" || die "'--ignore-unmerged' cannot be used with updating paths"
	case $staged,$worktree in --staged,--worktree) mode=checkout ;; --staged,*) mode=reset ;; *) mode=worktree ;; esac
	case ${source-} in HEAD | @) object=HEAD ;; esac
	choose_hunks "$mode" "$object" "$@"
	exit
fi

# shellcheck disable=SC2086 # these hold nothing but options
if wants_merge; then
	plumb remerge-paths $conflict $flags $nul ${list:+"$list"} -- "$@"
else
	plumb restore-paths ${object:+"--source=$object"} $staged $worktree $side $passes_over $flags $nul ${list:+"$list"} -- "$@"
fi || exit
read_head
run_post_checkout "$head" "$head" 0
