#!/bin/sh
# List, create, rename or delete branches.
# lacks: --recurse-submodules
# unlike Git: A rename or copy that fails part of the way is taken back.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/tracking.sh"
. "$PLUMB_LIB/listing.sh"
. "$PLUMB_LIB/branch-changes.sh"

spec='plumb branch [<options>] [-r | -a] [--list <pattern>...]
plumb branch [-f] [--track | --no-track] <name> [<start-point>]
plumb branch (-d | -D) [-r] <name>...
plumb branch (-m | -M | -c | -C) [<old>] <new>
plumb branch (-u <upstream> | --unset-upstream | --edit-description) [<name>]
--
q,quiet!              say only what goes wrong
f,force!              replace a branch, or delete one that is not merged
t,track?mode          give a new branch an upstream: direct or inherit
create-reflog         give a new branch a reflog, whatever the config says
d,delete!             delete branches that are merged
D!                    the same as --delete --force
m,move!               rename a branch, with its reflog and config
M!                    the same as --move --force
c,copy!               copy a branch, with its reflog and config
C!                    the same as --copy --force
u,set-upstream-to=!upstream  choose the upstream of a branch
unset-upstream!       forget the upstream of a branch
edit-description!     say in an editor what a branch is for
show-current!         print the name of the current branch
 Listing
l,list!               list the branches that match the patterns
r,remotes!            list or delete remote-tracking branches
a,all!                list local and remote-tracking branches
v,verbose             show each tip; twice, its upstream too
abbrev?n              show this many digits of an id
merged=!commit        only branches that it reaches
no-merged=!commit     only branches that it does not reach
contains=!commit      only branches that reach it
no-contains=!commit   only branches that do not reach it
points-at=object      only branches that point at it
sort=key              sort by an atom of for-each-ref
format=format         show each in a format of for-each-ref
omit-empty            print no line where the format gives nothing
i,ignore-case         match and sort without regard to case
color?when            use colours: always, never or auto
column?style          list in columns'
! ends_with_filter "$@" || set -- "$@" HEAD
eval "$(parse_options "$spec" "$@")"

choose() {
	test "${action:-$1}" = "$1" || usage "$spec"
	action=$1
}

# Only the options for a listing stay among the arguments, with `--` and the operands after them.
action='' quiet='' force='' track='' reflog='' kind='' upstream='' dashes=''
for word; do
	shift
	case $dashes:$word in
	:--quiet) quiet=yes ;;
	:--force) force=yes ;;
	:--track* | :--no-track) track_option "$word" ;;
	:--create-reflog) reflog=$word ;;
	:--no-create-reflog) reflog= ;;
	:--delete | :--move | :--copy | :--list | :--unset-upstream | :--edit-description | :--show-current)
		choose "${word#--}"
		;;
	:-D) choose delete && force=yes ;;
	:-M) choose move && force=yes ;;
	:-C) choose copy && force=yes ;;
	:--set-upstream-to=*) choose set-upstream && upstream=${word#*=} ;;
	:--remotes | :--all) kind=$word ;;
	:--merged=* | :--no-merged=* | :--contains=* | :--no-contains=* | :--points-at=*)
		choose list && set -- "$@" "$word"
		;;
	:--) dashes=one && set -- "$@" -- ;;
	one:--) dashes=two ;;
	*) set -- "$@" "$word" ;;
	esac
done

if test "$action" = list || { test -z "$action" && test "$word" = --; }; then
	plumb list-branches ${kind:+"$kind"} "$@"
	exit
fi
while test "$1" != --; do shift; done
shift

# Empty when HEAD is detached.
head=$(plumb symbolic-ref -q HEAD) || test $? = 1 || exit 128
case $head in
'' | refs/heads/*) current=${head#refs/heads/} ;;
*) die 'HEAD not found below refs/heads!' ;;
esac

case $action in
show-current)
	test -z "$current" || say "$current"
	;;
'')
	test $# -le 2 || usage "$spec"
	test -z "$kind" || die "the -a, and -r, options to 'plumb branch' do not take a branch name.
Did you mean to use: -a|-r --list <pattern>?"
	start=${2-${current:-HEAD}}
	check_new_branch "$1" "$force"
	test -z "$new_branch_exists" || refuse_to_force "$new_branch"
	find_start "$start" "$track"
	write_new_branch "$start" "$reflog"
	set_up_tracking "$new_branch" "$start" "$track" "$quiet"
	;;
delete)
	test $# -gt 0 || die 'branch name required'
	test "$kind" != --all || die 'cannot use -a with -d'
	status=0
	for name; do
		if test -n "$kind"; then delete_remote_branch "$name"; else delete_branch "$name"; fi || status=1
	done
	exit "$status"
	;;
move | copy)
	operation=copy
	test "$action" = copy || operation=rename
	test $# -gt 0 || die 'branch name required'
	test $# -le 2 || die "too many arguments for a $operation operation"
	if test $# = 1; then
		test -n "$current" || die "cannot $operation the current branch while not on any"
		set -- "$current" "$1"
	fi
	move_branch "$operation" "$1" "$2"
	;;
set-upstream)
	test $# -le 1 || die 'too many arguments to set new upstream'
	choose_branch "${1-HEAD}" "could not set upstream of HEAD to $upstream when it does not point to any branch"
	branch_exists "$branch" || die "$(why_absent "branch '$branch' does not exist")"
	set_up_tracking "$branch" "$upstream" direct "$quiet"
	;;
unset-upstream)
	test $# -le 1 || die 'too many arguments to unset upstream'
	choose_branch "${1-HEAD}" 'could not unset upstream of HEAD when it does not point to any branch'
	plumb set-upstream --unset -- "$branch"
	;;
edit-description)
	test $# -le 1 || die 'cannot edit description of more than one branch'
	choose_branch "${1-HEAD}" 'cannot give description to detached HEAD'
	branch_exists "$branch" || refuse "$(why_absent "no branch named '$branch'")"
	edit_description
	;;
esac
