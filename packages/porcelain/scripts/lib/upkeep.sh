# shellcheck shell=sh
# Tidying that happens by itself, after a command has added objects.

# auto_maintenance: the command's own work is done, so a failure here is not its failure.
auto_maintenance() {
	maintenance_place=$(plumb upkeep due) && test -n "$maintenance_place" || return 0
	plumb maintenance run --auto --quiet "$maintenance_place" </dev/null >&2 || :
}

# can_detach: a shell without traps has no processes either.
can_detach() { test -z "${PLUMB_NO_TRAPS-}"; }

# detach <argument>...: a call that outlives this script, and holds on to neither its terminal nor its pipes.
detach() {
	(
		unset PLUMB_EXPLAIN_LOG GIT_INDEX_FILE
		if command -v setsid; then exec setsid plumb "$@"; else exec nohup plumb "$@"; fi
	) </dev/null >/dev/null 2>&1 7>&- 8>&- &
}
