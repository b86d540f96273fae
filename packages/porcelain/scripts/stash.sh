#!/bin/sh
# Put local changes aside, and bring them back later.
# lacks: export import
# unlike Git: It refuses to overwrite an untracked file that it has not saved, as where a directory has taken a file's place.
# unlike Git: With -u, a file whose place a directory has taken is recorded as deleted.
# unlike Git: With --index, changes that are already staged stay staged.
# shellcheck source-path=SCRIPTDIR/lib
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/revisions.sh"
. "$PLUMB_LIB/work-tree.sh"
. "$PLUMB_LIB/stash-entries.sh"
. "$PLUMB_LIB/stash-save.sh"
. "$PLUMB_LIB/stash-apply.sh"

# An entry is a commit W of the work tree. The reflog of refs/stash is the list of them.
#
#	     .---- W          H  what HEAD was
#	    /    / |          I  the index
#	---H----I  U          U  the untracked files, if they were asked for

spec='plumb stash [push] [<options>] [-m <message>] [--] [<pathspec>...]
plumb stash save [<options>] [<message>]
plumb stash list [<log-options>]
plumb stash show [-u | --only-untracked] [<diff-options>] [<stash>]
plumb stash (apply | pop) [--index] [-q] [<stash>]
plumb stash branch <new-branch> [<stash>]
plumb stash drop [-q] [<stash>]
plumb stash clear
plumb stash create [<message>]
plumb stash store [-m <message>] [-q] <commit>
--
m,message=text            what the list is to say about the entry
u,include-untracked       save and remove untracked files too
a,all                     the same, and ignored files
k,keep-index              leave what is staged in place
S,staged                  save only what is staged
p,patch                   choose the hunks to save
U,unified=!n              with -p, the lines of context around a hunk
inter-hunk-context=!n     with -p, join hunks that are this close
auto-advance              with -p, go on to the next file unasked, as is the default
pathspec-from-file=file   read the pathspecs from a file, or with - from standard input
pathspec-file-nul         they end in NUL, and are not quoted
index                     stage again what was staged
label-ours=text           with apply, the name of this side in conflict markers
label-theirs=text         the name of the stashed side
label-base=text           the name of what both started from
q,quiet                   report only errors'

action=push assumed=''
case ${1--} in
-*) assumed=yes ;;
push | save | list | show | apply | pop | branch | drop | clear | create | store)
	action=$1
	shift
	;;
export | import) die "'stash $1' is not supported by plumb" ;;
*) die "subcommand wasn't specified; 'push' can't be assumed due to unexpected token '$1'" ;;
esac

message='' untracked='' keep_index='' staged='' patch='' hunk_options='' list='' nul='' index='' quiet=''
label_ours='' label_theirs='' label_base=''

read_option() {
	case $1 in --no-*) on='' value='' ;; *) on=yes value=${1#*=} ;; esac
	name=${1%%=*}
	name=${name#--}
	users='push save'
	case ${name#no-} in
	message) message=$value users='push save store' ;;
	include-untracked) untracked=${on:+normal} ;;
	all) untracked=${on:+all} ;;
	keep-index) keep_index=${on:-no} ;;
	staged) staged=$on ;;
	patch) patch=$on ;;
	unified | inter-hunk-context | auto-advance) hunk_options="$hunk_options $1" ;;
	pathspec-from-file) ! names_file "${1#*=}" || list=${on:+--pathspec-from-file=$named_file} users=push ;;
	pathspec-file-nul) nul=${on:+$1} users=push ;;
	index) index=${on:-no} users='apply pop' ;;
	label-ours) label_ours=$value users=apply ;;
	label-theirs) label_theirs=$value users=apply ;;
	label-base) label_base=$value users=apply ;;
	quiet) quiet=${on:+--quiet} users='push save apply pop drop store' ;;
	esac
	case " $users " in *" $action "*) return ;; esac
	warn "error: unknown option \`$name'"
	usage "$spec"
}

# These three pass their words on as they are.
case $action:$* in
list:-h | show:-h) usage "$spec" ;;
list:* | show:* | create:*) ;;
*)
	eval "$(parse_options "$spec" "$@")"
	while test "$1" != --; do
		read_option "$1"
		shift
	done
	shift
	test -z "$assumed" || test -n "$patch" || test "${1---}" = -- ||
		die "subcommand wasn't specified; 'push' can't be assumed due to unexpected token '$1'"
	test "${1-}" != -- || shift
	;;
esac
find_top

case $action in
push) push_changes "$@" ;;
save)
	test $# = 0 || message=$*
	push_changes
	;;
create)
	message=$*
	find_changes || exit 0
	record_changes
	say "$entry"
	;;
store)
	test $# = 1 || stop '"plumb stash store" requires one <commit> argument'
	find_object "$1" commit || stop "Cannot update refs/stash with $1"
	read_entry "$object"
	store_entry "${message:-Created via \"git stash store\".}"
	;;
list) ! has_entries || plumb log --format='%gd: %gs' --walk-reflogs --first-parent "$@" refs/stash -- ;;
show) show_entry "$@" ;;
apply) find_entry "$@" && apply_entry ;;
pop)
	find_entry "$@" && require_listed
	apply_entry || { say 'The stash entry is kept in case you need it again.' && exit 1; }
	drop_entry
	;;
branch)
	test $# -gt 0 || stop 'No branch name specified'
	branch=$1 index=yes
	shift
	find_entry "$@" && plumb checkout -b "$branch" "$base" && apply_entry || exit 1
	! is_listed || drop_entry
	;;
drop) find_entry "$@" && require_listed && drop_entry ;;
clear)
	test $# = 0 || refuse 'plumb stash clear with arguments is unimplemented'
	! has_entries || plumb update-ref -d refs/stash
	;;
esac
