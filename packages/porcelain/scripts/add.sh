#!/bin/sh
# Stage the present content of files for the next commit.
# lacks: -i --interactive
# unlike Git: With -p, every answer needs its Enter, whatever interactive.singleKey says.
# unlike Git: -e refuses --dry-run, which Git ignores there.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/path-choice.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/work-tree.sh"

spec='plumb add [<options>] [--] <pathspec>...
--
A,all                     without a pathspec, stage every change in the work tree
u,update                  stage changes to tracked files only; without a pathspec, everywhere
ignore-removal            keep the files that are gone in the index
N,intent-to-add           enter new files without their content
f,force                   stage ignored files too
n,dry-run                 only say what would be staged
v,verbose                 say what is staged
chmod=(+|-)x              set or clear the executable bit, in the index alone
renormalize               stage tracked files afresh, under the present rules for line endings and filters
refresh                   stage nothing, and only note that touched files are unchanged
sparse                    stage paths outside the sparse checkout too
ignore-errors             go on past files that cannot be staged
ignore-missing            with -n, say whether files that do not exist would be ignored
no-warn-embedded-repo*    say nothing about nested repositories
p,patch                   choose hunk by hunk
e,edit                    stage a patch of the changes, after it has been through the editor
U,unified=n               with -p, the lines of context around each
inter-hunk-context=n      with -p, join hunks that are at most this many lines apart
auto-advance              with -p, leave a file once all its hunks have an answer, as is the default
pathspec-from-file=file   read the pathspecs from a file, or with - from standard input
pathspec-file-nul         they end in NUL, and are not quoted'
eval "$(parse_path_options "$spec" "$@")"

removals='' update='' dry_run='' chmod='' renormalize='' refresh='' ignore_missing='' edit=''
listing='' staging=''
while test "$1" != --; do
	case $1 in
	--all | --no-ignore-removal) removals=yes ;;
	--no-all | --ignore-removal) removals=no ;;
	--update) update=yes ;;
	--no-update) update= ;;
	--dry-run) dry_run=$1 ;;
	--no-dry-run) dry_run= ;;
	--chmod=*) chmod=$1 ;;
	--no-chmod) chmod= ;;
	--renormalize) renormalize=$1 ;;
	--no-renormalize) renormalize= ;;
	--refresh) refresh=$1 ;;
	--no-refresh) refresh= ;;
	--ignore-missing) ignore_missing=$1 ;;
	--no-ignore-missing) ignore_missing= ;;
	--edit) edit=yes ;;
	--no-edit) edit= ;;
	*force | *sparse) listing="$listing $1" ;;
	*) path_choice_option "$1" || staging="$staging $1" ;;
	esac
	shift
done
check_path_choice
if test -n "$patch"; then
	test -z "$dry_run" || die "options '--dry-run' and '--patch' cannot be used together"
	shift
	choose_hunks add '' "$@"
	exit
fi
if test -n "$edit"; then
	test -z "$list" || die "options '--pathspec-from-file' and '--edit' cannot be used together"
	test -z "$dry_run" || die "options '--dry-run' and '--edit' cannot be used together"
	draft=$PLUMB_SCRATCH/draft
	plumb diff-files -U7 --ignore-submodules=dirty "$@" >"$draft" || exit
	plumb edit-text ADD_EDIT.patch "$draft" || die 'editing patch failed'
	test -s "$draft" || die 'empty patch. aborted'
	# From a subdirectory, apply would pass over the files outside it.
	find_top
	plumb -C "$top" apply --cached --recount "$draft" || die "could not apply '$git_dir/ADD_EDIT.patch'"
	plumb edit-text --remove ADD_EDIT.patch
	exit
fi
test -z "$list" || set -- "$list" "$@"

test "$removals,$update" != yes,yes || die "options '-A' and '-u' cannot be used together"
test -z "$ignore_missing" || test -n "$dry_run" || die "the option '--ignore-missing' requires '--dry-run'"
case $chmod in
'' | --chmod=+x | --chmod=-x) ;;
*) die "--chmod param '${chmod#*=}' must be either -x or +x" ;;
esac
# Only what a pathspec names gets another mode.
test "$*" != -- || chmod=

test "$removals" != yes && test -z "$update" || listing="$listing --whole-tree"
test -z "$update$refresh$renormalize" || listing="$listing --tracked"
test -z "$update$refresh" || listing="$listing --must-be-tracked"
test -z "$chmod$refresh$renormalize" || listing="$listing --unchanged"
test "$removals" != no || staging="$staging --ignore-removal"

# First find what may have changed. The status 1 means that something was asked for by name and left out,
# such as an ignored file: the rest is staged all the same.
left_out=0
# shellcheck disable=SC2086 # these hold nothing but options
plumb list-unstaged $listing $nul $ignore_missing "$@" >"$paths" || left_out=$?
test "$left_out" -le 1 || exit "$left_out"

# Then store each file as a blob, and enter it in the index. That takes effect for all of them, or for none.
# shellcheck disable=SC2086
plumb stage-files $staging $dry_run $chmod $renormalize $refresh <"$paths" || exit
exit "$left_out"
