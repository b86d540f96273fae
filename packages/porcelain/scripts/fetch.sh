#!/bin/sh
# Download commits and refs from other repositories.
# lacks: --negotiate-only --negotiation-include --submodule-prefix --recurse-submodules-default
# unlike Git: It fetches no submodules, and takes --recurse-submodules only to turn that off.
# unlike Git: It asks one remote at a time, however many --jobs allows.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/upkeep.sh"
. "$PLUMB_LIB/transfer.sh"

spec='plumb fetch [<options>] [<repository> [<refspec>...]]
plumb fetch [<options>] <group>
plumb fetch --multiple [<options>] [(<repository> | <group>)...]
plumb fetch --all [<options>]
--
all                       fetch from every remote
m,multiple                take every operand for a remote or a group
t,tags                    fetch every tag, or with --no-tags none
n                         the same as --no-tags
p,prune                   delete the remote-tracking branches that the remote no longer has
P,prune-tags              with --prune, local tags too
f,force                   let local refs lose commits
atomic                    change all refs or none
refmap=!refspec           store what is named there, and not where the config says
prefetch                  store everything below refs/prefetch/
set-upstream              make the fetched branch the upstream of the current one
u,update-head-ok          allow a branch that is checked out to move
a,append                  add to FETCH_HEAD
write-fetch-head          write FETCH_HEAD, as is the default
stdin                     read more refspecs from standard input
depth=n                   take this many commits from each tip
deepen=n                  take this many commits beyond the shallow edge
shallow-since=date        take the commits since then
shallow-exclude=ref       leave out the commits that this ref of the remote reaches
unshallow!                complete a shallow history
update-shallow            accept the edge of a shallow remote
filter=filter             leave out some objects until they are needed
refetch!                  take everything again
k,keep                    keep a small pack too
negotiation-restrict=commit   tell the remote only of what this reaches
negotiation-tip=*commit   the same
upload-pack=program       what to run at the remote
o,server-option=text      pass this to the server
4,ipv4!                   use IPv4 only
6,ipv6!                   use IPv6 only
j,jobs=*n                 ask at most this many remotes at once
recurse-submodules?*no    leave submodules alone, as is the default
auto-maintenance          tidy the repository afterwards if it needs it, as is the default
auto-gc*                  the same
write-commit-graph        bring the commit graph up to date afterwards
show-forced-updates       tell forced updates from fast-forwards, as is the default
dry-run                   change no ref
porcelain                 report on standard output, for scripts
progress                  show progress even if standard error is no terminal
v,verbose                 list the refs that are up to date too
q,quiet                   report only errors'
describe_call fetch "$@"
eval "$(parse_path_options "$spec" "$@")"

options='' all='' multiple='' volume='' porcelain='' keeps_fetch_head='' for_one='' maintain=yes graph='' dry_run=''
while test "$1" != --; do
	case $1 in
	--all) all=true ;;
	--no-all) all=false ;;
	--multiple) multiple=yes ;;
	--no-multiple) multiple= ;;
	--quiet | --verbose) volume=$1 ;;
	--no-quiet | --no-verbose) volume= ;;
	--auto-maintenance | --auto-gc) maintain=yes ;;
	--no-auto-maintenance | --no-auto-gc) maintain= ;;
	--write-commit-graph) graph=true ;;
	--no-write-commit-graph) graph=false ;;
	--jobs=* | --no-jobs) ;;
	--recurse-submodules* | --no-recurse-submodules) refuse_recursion "$1" ;;
	-n) relay options --no-tags ;;
	--negotiation-restrict=*) relay options "--negotiation-tip=${1#*=}" ;;
	*) relay options "$1" ;;
	esac
	case $1 in
	--porcelain) porcelain=yes ;;
	--dry-run) dry_run=yes ;;
	--no-dry-run) dry_run= ;;
	--append) keeps_fetch_head=yes ;;
	--atomic | --stdin | --filter=*) for_one=${1%%=*} ;;
	esac
	shift
done
shift

# fetch_from <option>... -- <remote> [<refspec>...]
fetch_from() {
	eval "plumb fetch-refs $options"' $volume --action="${GIT_REFLOG_ACTION:-$call}" "$@"'
}

# 1. Which remotes? $remotes gets a line for each, unless the first operand is the only one.
remotes=
test -n "$all$multiple" || test $# != 0 || ! is_set fetch.all || all=true
if test "$all" = true; then
	test $# -lt 2 || die 'fetch --all does not make sense with refspecs'
	test $# = 0 || die 'fetch --all does not take a repository argument'
	remotes=$(plumb list-remotes --for-all) || exit
	several_lines "$remotes" || set -- ${remotes:+"$remotes"}
elif test $# = 0; then
	remote=$(plumb list-remotes --default=fetch) || exit
	set -- ${remote:+"$remote"}
elif test -n "$multiple"; then
	for name; do
		members=$(plumb list-remotes --expand -- "$name") || exit
		test -n "$members" || { describe_call "$name" && die "no such remote or remote group: $call"; }
		remotes=$remotes$members$LF
	done
else
	remotes=$(plumb list-remotes --expand -- "$1") || exit
	test $# = 1 || ! several_lines "$remotes" || die 'fetching a group and specifying refspecs does not make sense'
fi

# 2. From each, the objects and then the refs. A remote that fails does not keep the others from their turn.
status=0
if several_lines "$remotes"; then
	test -z "$for_one" || die "$for_one can only be used when fetching from one remote"
	IFS=$LF
	for remote in $remotes; do
		test -n "$porcelain" || test "$volume" = --quiet || say "Fetching $remote"
		if ! fetch_from ${keeps_fetch_head:+--append} -- "$remote"; then
			warn "error: could not fetch $remote"
			status=1
		fi
		keeps_fetch_head=yes
	done
elif test $# != 0; then
	fetch_from -- "$@" || status=$?
	test "$status" -le 1 || exit "$status"
fi

# 3. Upkeep. What has been fetched stands, whatever becomes of that.
test -z "$dry_run" || exit "$status"
if test "$graph" = true || { test -z "$graph" && is_set fetch.writeCommitGraph; }; then
	plumb commit-graph write --reachable --split --no-progress || :
fi
test -z "$maintain" || auto_maintenance
exit "$status"
