#!/bin/sh
# Gather loose objects into a pack, or all packs into one.
# lacks: -b --write-bitmap-index -m --write-midx -i --delta-islands --filter --filter-to --path-walk
# lacks: --name-hash-version --combine-cruft-below-size
# unlike Git: It writes no bitmap, even in a bare repository. A multi-pack index goes when a pack does.
# unlike Git: A pack stays if another process has touched it meanwhile, and so does a promisor pack that is the only one.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154,SC2086 # the survey sets variables; lists are split at line ends
. "$PLUMB_LIB/setup.sh"

spec='plumb repack [<options>]
--
a                         pack everything that is reached, and not only what is loose
A                         the same, and with -d make what is not reached loose
cruft                     the same, and put what is not reached into a cruft pack
k,keep-unreachable        with -a and -d, pack what is not reached as well
g,geometric=factor        join the smallest packs until each has this many times the objects of the next
d                         then remove the packs and loose objects that are no longer needed
cruft-expiration=time     with --cruft, drop what is older than this
expire-to=base-name       and keep that in a pack elsewhere
unpack-unreachable=time   with -A, drop what is older than this
keep-pack=name            leave this pack as it is
pack-kept-objects         copy the objects of kept packs too
l,local                   leave out what is borrowed from other repositories
f                         search for deltas anew
F                         compress everything anew
window=n                  compare each object with this many others
window-memory=n           as long as those take no more bytes than this
depth=n                   allow chains of this many deltas
threads=n                 use at most this many threads
max-pack-size=n           split a pack into files of this size
max-cruft-size=n          the same for a cruft pack
no-write-bitmap-index*!   write no bitmap, as is always so
n                         do not update the files for plain web servers
q,quiet                   show no progress'
eval "$(parse_options "$spec" "$@")"

# Each list has an item on a line, so that a name may hold spaces.
IFS=$LF
all='' loosen='' cruft='' keep_unreachable='' geometric='' delete='' expiration='' expire_to='' spared=''
pack_kept='' quiet='' no_info='' tuning='' cruft_size=''
while test "$1" != --; do
	case $1 in
	-a) all=--all ;;
	-A) all=--all loosen=${loosen:---unpack-unreachable} ;;
	--unpack-unreachable=*) loosen=$1 ;;
	--cruft) all=--all cruft=$1 ;;
	--no-cruft) cruft= ;;
	--keep-unreachable) keep_unreachable=$1$LF--pack-loose-unreachable ;;
	--no-keep-unreachable) keep_unreachable= ;;
	--geometric=*) geometric=$1 ;;
	-d) delete=yes ;;
	--cruft-expiration=*) expiration=$1 ;;
	--expire-to=*) expire_to=${1#*=} ;;
	--keep-pack=*) spared=$spared$LF$1 ;;
	--pack-kept-objects | --no-pack-kept-objects) pack_kept=$1 ;;
	-f) tuning=$tuning$LF--no-reuse-delta ;;
	-F) tuning=$tuning$LF--no-reuse-object ;;
	--*local | --*window* | --*depth* | --*threads* | --*max-pack-size*) tuning=$tuning$LF$1 ;;
	--max-cruft-size=*) cruft_size=--max-pack-size=${1#*=} ;;
	-n) no_info=yes ;;
	--no-write-bitmap-index) ;;
	--quiet) quiet=$1 ;;
	--no-quiet) quiet= ;;
	*) die "option '$1' is not supported by plumb repack" ;;
	esac
	shift
done
test $# = 1 || usage "$spec"
test -z "$geometric" || test -z "$all" || die "options '--geometric' and '-A/-a' cannot be used together"
test -z "$loosen" || test -z "$keep_unreachable" || die "options '-A' and '-k/--keep-unreachable' cannot be used together"
test -z "$cruft" || test -z "$loosen" || die "options '-A' and '--cruft' cannot be used together"
test -z "$cruft" || test -z "$keep_unreachable" || die "options '-k/--keep-unreachable' and '--cruft' cannot be used together"
test -n "$delete" || loosen='' keep_unreachable=''

# 1. Which packs are $going, which are $staying, and which are $promised. One that arrives later is never removed.
facts=$(plumb upkeep survey $all $geometric $spared) || exit
eval "$facts"
test -z "$delete" || test -z "$is_precious" || die 'cannot delete packs in a precious-objects repo'
tuning=--non-empty$LF$quiet$LF${uses_offsets:+--delta-base-offset}$tuning
test -n "$pack_kept" || pack_kept=${usual_pack_kept:+--pack-kept-objects}

# marked <mark> <name>...
marked() {
	mark=$1
	shift
	for name; do say "$mark$name"; done
}

# pack_objects <input> <argument>...: only a process of its own can show its progress as it goes.
pack_objects() {
	input=$1
	shift
	if test -z "$quiet" && test -t 2; then
		say "$input" | plumb pack-objects $tuning "$@"
	else
		plumb_given "$input" pack-objects $tuning "$@"
	fi
}

# record <checksum>...: notes the packs that have been written.
new=''
record() { for checksum; do new=$new${LF}pack-$checksum.pack; done; }

# 2. The new packs. What a promisor remote sent stays apart, since only that may point at absent objects.
if test -n "$promised"; then
	written=$(pack_objects "$promised" --no-local --stdin-packs --promisor "$pack_dir/pack") || exit
	record $written
fi
if test -n "$geometric"; then
	packs=$going$LF$(marked ^ $staying $new)
	written=$(pack_objects "$packs" --stdin-packs --unpacked "$pack_dir/pack")
else
	choice=--incremental
	test -z "$all" || choice=$loosen$LF$keep_unreachable
	test "$pack_kept" = --pack-kept-objects || choice=$choice$LF$(marked --keep-pack= $staying)
	written=$(pack_objects '' --all --reflog --indexed-objects --exclude-promisor-objects $choice "$pack_dir/pack")
fi || exit
record $written
test -n "$new$quiet" || say 'Nothing new to pack.'

# 3. What nothing reaches, unless it has expired.
if test -n "$cruft"; then
	tuning=$tuning$LF$cruft_tuning$LF$cruft_size$LF--cruft
	old=$(marked - $going $promised)
	written=$(pack_objects "$staying$new$LF$old" $expiration "$pack_dir/pack") || exit
	record $written
	if test -n "$expire_to" && test -n "$delete"; then
		pack_objects "$staying$new$LF$old" -- "$expire_to" >/dev/null || exit
	fi
fi

# 4. Only now does anything go.
if test -n "$delete"; then
	plumb_given "$stamps" upkeep retire $new || exit
	plumb prune-packed $quiet || exit
fi
test -n "$no_info" || test -z "$updates_info" || plumb update-server-info
