#!/bin/sh
# Send commits to another repository, and move its refs.
# unlike Git: It pushes no submodules and signs nothing, and takes --recurse-submodules and --signed only to turn that off.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/paths.sh"
. "$PLUMB_LIB/transfer.sh"
. "$PLUMB_LIB/push-default.sh"

spec='plumb push [<options>] [<repository> [<refspec>...]]
--
all                       push every branch
branches                  the same
tags                      push every tag
follow-tags               push the annotated tags on what is pushed, too
mirror                    push every ref by force, and delete the others at the remote
d,delete                  delete the refs that are named
prune                     delete the refs at the remote that a refspec covers and that are not here
f,force                   let the remote lose commits
force-with-lease?ref[:expected]   the same, if a ref still holds that, or what its remote-tracking branch holds
force-if-includes         and only if the local branch has once had that commit
atomic                    change all refs or none
u,set-upstream            make each pushed branch the upstream of its source
no-verify                 skip the pre-push hook
o,push-option=text        pass this to the hooks at the remote
repo=repository           where to push if no operand says
receive-pack=program      what to run at the remote
exec=*program             the same
thin                      send deltas against what the remote has, as is the default
4,ipv4!                   use IPv4 only
6,ipv6!                   use IPv6 only
recurse-submodules=*no    leave submodules alone, as is the default
signed?*no                do not sign the push, as is the default
n,dry-run                 send nothing
porcelain                 report on standard output, for scripts
progress                  show progress even if standard error is no terminal
v,verbose                 list the refs that are up to date too
q,quiet                   report only errors'
eval "$(parse_path_options "$spec" "$@")"

options='' repository='' all='' tags='' mirror='' delete='' atomic='' volume='' recursion='' signing=''
while test "$1" != --; do
	case $1 in
	--all | --branches) all=--all ;;
	--no-all | --no-branches) all= ;;
	--tags) tags=$1 ;;
	--no-tags) tags= ;;
	--mirror) mirror=$1 ;;
	--no-mirror) mirror= ;;
	--delete) delete=$1 ;;
	--no-delete) delete= ;;
	--atomic) atomic=$1 ;;
	--no-atomic) atomic= ;;
	--quiet | --verbose) volume=$1 ;;
	--no-quiet | --no-verbose) volume= ;;
	--repo=*) repository=${1#*=} ;;
	--no-repo) repository= ;;
	--recurse-submodules=* | --no-recurse-submodules) refuse_recursion "$1" && recursion=no ;;
	--no-signed | --signed=no | --signed=false) signing=false ;;
	--signed*) warn "error: option \`signed' is not supported by plumb push" && exit 129 ;;
	--no-no-verify) relay options --verify ;;
	--exec=*) relay options "--receive-pack=${1#*=}" ;;
	*) relay options "$1" ;;
	esac
	shift
done
shift

# check_modes <option>...: no two of them go together.
check_modes() {
	test $# -lt 2 || die "options '$1' and '$2' cannot be used together"
}
# shellcheck disable=SC2086 # each is one word or none
check_modes $delete $tags $all $mirror
test -z "$delete" || test $# -gt 1 || die "--delete doesn't make sense without any refs"

# The config may promise a safeguard that plumb cannot give.
test -n "$signing" || signing=$(setting push.gpgSign --type=bool-or-str) || exit
test "$signing" != true || die 'push.gpgSign is set, and plumb cannot sign a push. Use --no-signed to do without.'
test -n "$recursion" || recursion=$(setting push.recurseSubmodules --type=bool-or-str) || exit
if test "${recursion:-no}" != no && test "$recursion" != false && plumb cat-file -e HEAD:.gitmodules 2>/dev/null; then
	die 'push.recurseSubmodules is set, and plumb pushes no submodules. Use --no-recurse-submodules to do without.'
fi

# push_to <remote> [<refspec>...]: the operands say what to push, or else the remote's config, or else push.default.
push_to() (
	sets_upstream=
	if test $# = 1 && test -z "$all$tags$mirror" && ! is_set "remote.$1.mirror"; then
		refspec=$(setting "remote.$1.push") || exit
		test -n "$refspec" || { choose_default_refspec "$1" && set -- "$1" "$refspec"; }
	fi
	eval "plumb push-refs $options $all $tags $mirror $delete $atomic $volume $sets_upstream"' -- "$@"'
)

if test $# != 0; then
	repository=$1
	shift
	test -n "$repository" || die "bad repository ''"
elif test -z "$repository"; then
	repository=$(plumb list-remotes --default=push) || exit
	test -n "$repository" || die "No configured push destination.
Name a URL on the command line, or add a remote with 'plumb remote add <name> <url>'
and then push with 'plumb push <name>'."
fi

members=$(plumb list-remotes --expand --prefer-remote -- "$repository") || exit
if test "${members:-$repository}" = "$repository"; then
	push_to "$repository" "$@"
	exit
fi
test -z "$atomic" || die '--atomic can only be used when pushing to one remote'
status=0
for remote in $members; do
	test "$volume" = --quiet || say "Pushing to $remote"
	push_to "$remote" "$@" || status=1
done
exit "$status"
