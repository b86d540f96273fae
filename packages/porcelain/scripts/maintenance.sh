#!/bin/sh
# Tidy a repository task by task, now or on a schedule.
# unlike Git: The task incremental-repack joins the smallest packs as `repack --geometric=2 -d` does, without a multi-pack index.
# unlike Git: It has no scheduler for Windows.
# shellcheck source-path=SCRIPTDIR/lib disable=SC2154,SC2086 # the facts set variables; lists are split at line ends
. "$PLUMB_LIB/setup.sh"
. "$PLUMB_LIB/traps.sh"
. "$PLUMB_LIB/upkeep.sh"
. "$PLUMB_LIB/maintenance-tasks.sh"

spec='plumb maintenance run [--auto | --schedule=<frequency>] [--task=<task>]... [--[no-]quiet] [--detach]
plumb maintenance is-needed [--auto] [--task=<task>]...
plumb maintenance register [--config-file=<file>]
plumb maintenance unregister [--config-file=<file>] [--force]
plumb maintenance start [--scheduler=<scheduler>]
plumb maintenance stop
--
task=!task               prefetch, loose-objects, incremental-repack, geometric-repack, gc, commit-graph, pack-refs, reflog-expire, worktree-prune or rerere-gc
auto                     only the tasks that are due
schedule=!frequency      the tasks that are to run hourly, daily or weekly
quiet                    show no progress, as is the default without a terminal
detach                   go on in the background
config-file=!file        list the repository there, and not in the global config
f,force                  succeed even if it is not registered
scheduler=!scheduler     auto, crontab, systemd-timer or launchctl'
eval "$(parse_options "$spec" "$@")"

IFS=$LF
given='' choice='' auto='' quiet=--quiet detach='' config_file=--global force='' scheduler=auto
! test -t 2 || quiet=
while test "$1" != --; do
	given=$given$LF${1%%=*}
	case $1 in
	--task=* | --schedule=*) choice=$choice$LF$1 ;;
	--auto | --no-auto) auto=${1##--no-*} ;;
	--quiet | --no-quiet) quiet=${1##--no-*} ;;
	--detach | --no-detach) detach=${1##--no-*} ;;
	--config-file=*) config_file=--file=${1#*=} ;;
	--force | --no-force) force=${1##--no-*} ;;
	--scheduler=*) scheduler=${1#*=} ;;
	esac
	shift
done
shift

# takes <option>...: refuses the options of the other subcommands.
takes() {
	for option in $given; do
		option=${option#--}
		case "$LF$*$LF" in
		*"$LF${option#no-}$LF"*) ;;
		*) warn "error: unknown option \`$option'" && usage "$spec" ;;
		esac
	done
}

unlock() { plumb upkeep unlock; }

run() {
	facts=$(plumb upkeep tasks $auto $choice) || exit
	eval "$facts"
	test -n "$tasks" || return 0
	plumb upkeep lock || {
		test $? = 1 || exit 128
		test -n "$auto$quiet" || warn "warning: lock file '${pack_dir%/pack}/maintenance' exists, skipping maintenance"
		return 0
	}
	on_exit unlock
	can_detach || detach=
	status=0 later=''
	for task in $tasks; do
		! in_foreground "$task" || run_task "$task" || failed "$task"
	done
	for task in $tasks; do
		if in_foreground "$task"; then
			continue
		elif test -z "$detach"; then
			run_task "$task" || failed "$task"
		elif test "$task" = gc; then
			# It goes into the background by itself, once it is done with the refs.
			plumb gc $auto ${quiet:---no-quiet} --detach || failed "$task"
		else
			later=$later$LF--task=$task
		fi
	done
	run_cleanups
	test -z "$later" || detach maintenance run $auto $later
	return "$status"
}

failed() {
	warn "error: task '$1' failed"
	status=1
}

find_repository() {
	plumb rev-parse --git-dir >/dev/null || exit
	repository=$(plumb rev-parse --show-toplevel 2>/dev/null) || repository=$(plumb rev-parse --absolute-git-dir) || exit
}

is_registered() { plumb config get "$config_file" --fixed-value --value="$repository" maintenance.repo >/dev/null; }

register() {
	plumb config set maintenance.auto false || exit
	plumb config get maintenance.strategy >/dev/null || plumb config set maintenance.strategy incremental || exit
	is_registered || plumb config set "$config_file" --append maintenance.repo "$repository"
}

test $# -le 1 || usage "$spec"
case ${1-} in
run)
	takes task auto schedule quiet detach
	run
	;;
is-needed)
	takes task auto
	facts=$(plumb upkeep tasks $auto $choice) || exit
	eval "$facts"
	test -n "$tasks"
	;;
register)
	takes config-file
	find_repository
	register
	;;
unregister)
	takes config-file force
	find_repository
	if is_registered; then
		plumb config unset "$config_file" --all --fixed-value --value="$repository" maintenance.repo
	else
		test -n "$force" || die "repository '$repository' is not registered"
	fi
	;;
start)
	takes scheduler
	find_repository
	plumb upkeep schedule start "$scheduler" && register
	;;
stop)
	takes
	plumb upkeep schedule stop
	;;
'') warn 'error: need a subcommand' && usage "$spec" ;;
*) warn "error: unknown subcommand: \`$1'" && usage "$spec" ;;
esac
