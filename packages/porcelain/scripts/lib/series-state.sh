# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# How far a cherry-pick or revert has come. A series has a folder, sequencer/:
#
#	head           where it began, for --abort
#	abort-safety   where it last left HEAD; --abort rewinds nothing that the user has added since
#	opts           its options
#	todo           the commits that are left, with the one at hand on top
#
# --continue takes the top line for done. So that line stands there twice while its commit is being made,
# and whoever continues after a kill, plumb or Git, comes to it again.

todo_file=$PLUMB_SCRATCH/todo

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
	say "${1:+$1$LF}$todo" >"$todo_file" &&
		plumb sequence-state ${todo:+--copy="sequencer/todo=$todo_file"} "sequencer/abort-safety=$head" || exit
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
	say "${todo%%"$LF"*}$LF$todo" >"$todo_file" || exit 128
	set -- "sequencer/head=${head:-$(null_id)}" "sequencer/abort-safety=$head" --copy="sequencer/todo=$todo_file"
	test ! -f "$PLUMB_SCRATCH/opts" || set -- "$@" --copy="sequencer/opts=$PLUMB_SCRATCH/opts"
	plumb sequence-state --begin=sequencer "$@" || exit
}

null_id() {
	test "$(plumb rev-parse --show-object-format)" = sha1 && printf %040d 0 || printf %064d 0
}

forget_pick() {
	plumb sequence-state --remove=MERGE_MSG --remove=CHERRY_PICK_HEAD --remove=REVERT_HEAD || exit
}
