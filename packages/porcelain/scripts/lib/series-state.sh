# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# How far a cherry-pick or revert has come, and the four ways to go on from there. A series has a folder, sequencer/:
#
#	head           where it began, for --abort
#	abort-safety   where it last left HEAD; --abort rewinds nothing that the user has added since
#	opts           its options
#	todo           the commits that are left, with the one at hand on top
#
# --continue takes the top line for done. So that line stands there twice while its commit is being made,
# and whoever continues after a kill, plumb or Git, comes to it again.

# fail <message>
fail() {
	warn "error: $1"
	die "$command failed"
}

is_series() { test -d "$git_dir/sequencer"; }

has_marker() { plumb show-ref --quiet --verify "$1"; }

is_unconcluded() { has_marker CHERRY_PICK_HEAD || has_marker REVERT_HEAD; }

# Sets $todo to the lines that are left, $under_way if the top one stands twice, and $safe_head.
read_series() {
	todo='' under_way='' safe_head=''
	test ! -f "$git_dir/sequencer/todo" || todo=$(cat "$git_dir/sequencer/todo") || exit 128
	test ! -f "$git_dir/sequencer/abort-safety" || read -r safe_head <"$git_dir/sequencer/abort-safety" || :
	line=${todo%%"$LF"*}
	case $todo$LF in "$line$LF$line$LF"*) todo=${todo#*"$LF"} under_way=yes ;; esac
}

drop_top_line() {
	case $todo in *"$LF"*) todo=${todo#*"$LF"} ;; *) todo= ;; esac
}

# note_progress <the line that is under way, or nothing>
note_progress() {
	is_series || return 0
	read_head
	plumb sequence-state ${todo:+"sequencer/todo=${1:+$1$LF}$todo"} "sequencer/abort-safety=$head" || exit
}

# begin_series: the commits are in $todo.
begin_series() {
	if is_series; then
		read_series
		case $todo in revert*) other=revert ;; *) other=cherry-pick ;; esac
		warn "error: $other is already in progress"
		advise sequencerInUse "try \"plumb $other (--continue | --skip | --abort | --quit)\""
		die "$command failed"
	fi
	read_head
	test -n "$head" || test "$verb" = pick || fail "can't revert as initial commit"
	save_options "$PLUMB_SCRATCH/opts"
	set -- "sequencer/head=${head:-$(null_id)}" "sequencer/abort-safety=$head" "sequencer/todo=${todo%%"$LF"*}$LF$todo"
	test ! -f "$PLUMB_SCRATCH/opts" || set -- "$@" --copy="sequencer/opts=$PLUMB_SCRATCH/opts"
	plumb sequence-state --begin=sequencer "$@" || exit
}

null_id() {
	test "$(plumb rev-parse --show-object-format)" = sha1 && printf %040d 0 || printf %064d 0
}

# Whether the series was killed with the top line still to do. If so, what it had begun is taken back.
take_back_unfinished_pick() {
	read_head
	test -n "$under_way" && test "$head" = "$safe_head" || return 1
	line=${todo#* }
	study_commit "${line%% *}"
	test -z "$no_commit" || return 0
	! has_staged_changes "$head_tree" || ! is_unconcluded || return 1
	take_back_pick "${todo%% *}"
	forget_pick
}

# take_back_pick <pick | revert>: for the commit that was last studied.
take_back_pick() {
	test "$1" = revert && set -- --revert || set --
	# shellcheck disable=SC2086 # nothing but options
	test -z "$head" || take_back_leftovers "$@" --pick="$commit" --mainline="${mainline:-1}" $strategy_options
}

forget_pick() {
	plumb sequence-state --remove=MERGE_MSG --remove=CHERRY_PICK_HEAD --remove=REVERT_HEAD || exit
}

continue_series() {
	if ! test -f "$git_dir/sequencer/todo"; then
		is_unconcluded || fail 'no cherry-pick or revert in progress'
		conclude_pick
		return
	fi
	load_options "$git_dir/sequencer/opts"
	read_series
	case $verb:$todo in
	pick:revert*) fail 'cannot revert during a cherry-pick.' ;;
	revert:p*) fail 'cannot cherry-pick during a revert.' ;;
	*:) fail 'no commits parsed.' ;;
	esac
	if ! take_back_unfinished_pick; then
		test -z "$under_way" || test "$head" = "$safe_head" || forget_pick
		! is_unconcluded || conclude_pick || exit
		read_head
		! has_staged_changes "${head:-$(plumb hash-object -t tree /dev/null)}" || refuse_dirty_index
		drop_top_line
	fi
	run_series
}

conclude_pick() {
	if wants_editor; then plumb commit; else plumb commit --no-edit --cleanup=strip; fi
}

skip_pick() {
	read_series
	read_head
	if ! has_marker "$marker"; then
		case $todo in "$verb "*) ;; *) fail "no $command in progress" ;; esac
		if test "$head" != "$safe_head"; then
			warn 'error: there is nothing to skip'
			advise resolveConflict "have you committed already?${LF}hint: try \"plumb $command --continue\""
			die "$command failed"
		fi
	fi
	test -z "$under_way" || { take_back_unfinished_pick; note_progress ''; }
	test -n "$head" || fail 'cannot resolve HEAD'
	plumb reset --merge "$head" || fail 'failed to skip the commit'
	! is_series || continue_series
}

abort_series() {
	read_head
	if ! test -f "$git_dir/sequencer/head"; then
		is_unconcluded || fail 'no cherry-pick or revert in progress'
		test -n "$head" || fail 'cannot abort from a branch yet to be born'
		# With nothing staged, the merge may have been killed halfway.
		if ! has_staged_changes "$head" && has_marker "$marker"; then study_commit "$marker" && take_back_pick "$verb"; fi
		plumb reset --merge "$head"
		return
	fi
	read -r start <"$git_dir/sequencer/head" || :
	case $start in *[!0]*) ;; *) fail 'cannot abort from a branch yet to be born' ;; esac
	load_options "$git_dir/sequencer/opts"
	read_series
	take_back_unfinished_pick
	if test "$head" = "$safe_head" || was_killed_after_commit; then
		plumb reset --merge "$start" || die "$command failed"
	else
		warn "warning: You seem to have moved HEAD. Not rewinding, check your HEAD!"
	fi
	plumb sequence-state --remove=sequencer
}

was_killed_after_commit() {
	test -n "$under_way" && test "$(plumb rev-parse --quiet --verify 'HEAD@{1}')" = "$safe_head" || return
	case $(plumb rev-list --walk-reflogs --max-count=1 --no-commit-header --format=%gs HEAD --) in commit*) return 1 ;; esac
}
