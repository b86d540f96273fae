# shellcheck shell=sh disable=SC2154,SC2086 # maintenance.sh sets the options; $quiet and $auto are one word or none
# What each task of `maintenance run` does.

# in_foreground <task>: these take locks on refs, which would get in the way of the user's next command.
in_foreground() { test "$1" = pack-refs || test "$1" = reflog-expire; }

run_task() {
	case $1 in
	prefetch) prefetch ;;
	loose-objects) pack_loose_objects ;;
	incremental-repack) plumb repack -d -l $quiet --geometric=2 >/dev/null ;;
	geometric-repack) repack_geometrically ;;
	gc) plumb gc $auto ${quiet:---no-quiet} --no-detach ;;
	commit-graph) test "$(plumb config get --type=bool core.commitGraph)" = false ||
		plumb commit-graph write --split --reachable ${quiet:+--no-progress} ;;
	pack-refs) plumb pack-refs --all $auto ;;
	reflog-expire) plumb reflog expire --all >/dev/null ;;
	worktree-prune) plumb upkeep prune-worktrees ;;
	rerere-gc) plumb upkeep prune-rerere ;;
	esac
}

prefetch() {
	remotes=$(plumb remote) || return
	for remote in $remotes; do
		test "$(plumb config get --type=bool "remote.$remote.skipFetchAll")" != true || continue
		plumb fetch --prefetch --prune --no-tags --no-write-fetch-head --no-auto-maintenance $quiet -- "$remote" || return
	done
}

# What is packed now loses its loose file only in the next run, when no reader can still be unaware of the pack.
pack_loose_objects() {
	plumb prune-packed $quiet && plumb upkeep loose >"$PLUMB_SCRATCH/loose" || return
	plumb_reading "$PLUMB_SCRATCH/loose" pack-objects --non-empty --delta-base-offset $quiet "$pack_dir/loose" >/dev/null
}

# When every pack would be joined anyway, that is the moment to sort out what nothing reaches.
repack_geometrically() {
	facts=$(plumb upkeep survey --geometric="$factor") && eval "$facts" || return
	test -z "$is_precious" || return 0
	if test -n "$staying"; then
		plumb repack -d -l $quiet --geometric="$factor"
	else
		facts=$(plumb upkeep gc-facts) && eval "$facts" || return
		plumb repack -d -l $quiet --cruft --cruft-expiration="$usual_expiry"
	fi
}
