#!/bin/sh
# Pack refs and objects, and remove what has expired.
# unlike Git: It takes no account of how much memory there is, and ignores `gc.repackFilter`.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154,SC2086 # the facts set variables; lists are split at line ends
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/traps.sh"
. "$PLUMB_LIB/upkeep.sh"

spec='plumb gc [<options>]
--
prune?time              remove what nothing reaches if it is older than this; by default, two weeks
cruft                   keep the rest of that in a cruft pack and not loose, as is the default
max-cruft-size=n        split a cruft pack into files of this size
expire-to=base-name     keep what is removed in a pack elsewhere
aggressive              search for deltas anew, and much harder
keep-largest-pack       leave the largest pack as it is
auto                    only if there are many loose objects or packs
detach                  go on in the background, as is the default with --auto
force                   even if another gc seems to be running
q,quiet                 show no progress
skip-foreground-tasks*  the refs and reflogs have been seen to
log*                    keep any complaint in gc.log'
eval "$(parse_options "$spec" "$@")"

IFS=$LF
given='' prune=usual cruft=usual cruft_size='' expire_to='' aggressive='' keep_largest='' auto='' detach='' force=''
quiet='' skip_foreground='' log=''
while test "$1" != --; do
	test "$1" = --log || given=$given$LF$1
	case $1 in
	--prune) prune=usual ;;
	--prune=*) prune=${1#*=} ;;
	--no-prune) prune= ;;
	--cruft) cruft=yes ;;
	--no-cruft) cruft= ;;
	--max-cruft-size=*) cruft_size=${1#*=} ;;
	--expire-to=*) expire_to=$1 ;;
	--aggressive | --no-aggressive) aggressive=${1##--no-*} ;;
	--keep-largest-pack | --no-keep-largest-pack) keep_largest=$1 ;;
	--auto | --no-auto) auto=${1##--no-*} ;;
	--detach | --no-detach) detach=$1 ;;
	--force | --no-force) force=${1##--no-*} ;;
	--quiet | --no-quiet) quiet=${1##--no-*} ;;
	--skip-foreground-tasks) skip_foreground=yes ;;
	--log) log=yes ;;
	*) die "option '$1' is not supported by plumb gc" ;;
	esac
	shift
done
test $# = 1 || usage "$spec"

# In the background nobody sees a complaint, so it is kept for the next run that someone watches.
if test -n "$log"; then
	plumb upkeep gc-log -- "$(plumb gc $given 2>&1 >/dev/null)"
	exit
fi

facts=$(plumb upkeep gc-facts -- "${prune#usual}") || exit
eval "$facts"
test "$prune" != usual || prune=$usual_expiry
test "$cruft" != usual || cruft=$usual_cruft
test -n "$detach" || test -z "$auto" || detach=${usual_detach:+--detach}
can_detach || detach=
test -z "$quiet" && test -t 2 && progress='' || progress=--no-progress

if test -n "$auto" && test -z "$skip_foreground"; then
	test -n "$is_due" || exit 0
	plumb hook run --ignore-missing pre-auto-gc || exit 0
	if test "$detach" = --detach; then
		test -n "$quiet" || warn 'Auto packing the repository in background for optimum performance.'
		if test -n "$last_complaint"; then
			warn "warning: The last gc run reported the following. Correct the cause and remove gc.log.$LF$LF$last_complaint"
			exit 0
		fi
	elif test -z "$quiet"; then
		warn 'Auto packing the repository for optimum performance.'
	fi
fi

if test -z "$auto"; then
	plumb upkeep lock-gc $$ ${force:+force} || exit
else
	plumb upkeep lock-gc $$ ${force:+force} 2>/dev/null || exit 0
fi
unlock() { plumb upkeep unlock-gc $$; }
on_exit unlock

# 1. Refs and reflogs. Their locks would get in the way of the user's next command, so this is never in the background.
if test -z "$skip_foreground"; then
	test -z "$packs_refs" || plumb pack-refs --all ${auto:+--auto} || warn 'error: failed to run pack-refs'
	test -z "$expires_logs" || plumb reflog expire --all >/dev/null || warn 'error: failed to run reflog'
fi
if test "$detach" = --detach; then
	run_cleanups
	detach gc $given --no-detach --skip-foreground-tasks --quiet --log
	exit 0
fi

# 2. The objects. If it is only the loose ones that are too many, the packs stay as they are.
set -- -d -l $quiet
test -z "$aggressive" || set -- "$@" -f --depth="$aggressive_depth" --window="$aggressive_window"
if test -z "$auto" || test -n "$has_many_packs"; then
	case $keep_largest in
	--keep-largest-pack) big_packs=$largest_pack ;;
	--no-keep-largest-pack) big_packs= ;;
	esac
	for name in $big_packs; do set -- "$@" --keep-pack="$name"; done
	cruft_size=${cruft_size:-$usual_cruft_size}
	if test "$prune" = now && test -z "$expire_to"; then
		set -- "$@" -a
	elif test -n "$cruft"; then
		set -- "$@" --cruft ${prune:+"--cruft-expiration=$prune"} ${cruft_size:+"--max-cruft-size=$cruft_size"} $expire_to
	else
		set -- "$@" -A ${prune:+"--unpack-unreachable=$prune"}
	fi
fi
if test -z "$is_precious"; then
	plumb repack "$@" || die 'failed to run repack'
	test -z "$prune" || plumb prune --expire="$prune" $progress || die 'failed to run prune'
fi

# 3. All else.
plumb upkeep prune-indexes && plumb upkeep prune-worktrees && plumb upkeep prune-rerere || exit
test -z "$writes_graph" || plumb commit-graph write --reachable $progress || exit
if test -n "$auto"; then
	facts=$(plumb upkeep gc-facts) && eval "$facts" || exit
	test -z "$is_due" || test -n "$has_many_packs" ||
		warn "warning: There are too many unreachable loose objects; run 'plumb prune' to remove them."
else
	plumb upkeep gc-log
fi
run_cleanups
