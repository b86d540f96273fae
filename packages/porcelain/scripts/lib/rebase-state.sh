# shellcheck shell=sh disable=SC2015,SC2034,SC2154
# The beginning and the end of a rebase, and the folder rebase-merge/ that lasts from one to the other.

has_state='' autostash=''

refuse_second_rebase() {
	test ! -f "$git_dir/rebase-apply/applying" || die "It looks like 'plumb am' is in progress. Cannot rebase."
	for folder in rebase-merge rebase-apply; do
		test ! -d "$git_dir/$folder" || die "It seems that there is already a $folder directory, so another rebase is under way.
Go on with it, or end it: plumb rebase (--continue | --skip | --abort | --quit)"
	done
}

# write_state <argument for sequence-state>...: the first call makes the folder, with the options in it.
write_state() {
	if test -z "$has_state"; then
		quoted='' key=${sign#--gpg-sign}
		for option in $strategy_options; do quoted="$quoted${quoted:+ }\"${option#-X}\""; done
		test -n "$reschedule" && rescheduling='reschedule-failed-exec' || rescheduling='no-reschedule-failed-exec'
		test "$empty" != stop && redundant=${empty}_redundant_commits || redundant=
		for each in "head-name=$head_name" "onto=$onto" "orig-head=$orig_head" interactive $rescheduling $redundant \
			${quiet:+quiet} ${verbose:+verbose} ${signoff:+signoff=--signoff} ${trailers:+"trailer=$trailers"} \
			${strategy:+"strategy=$strategy"} ${quoted:+"strategy=${strategy:-ort}"} ${quoted:+"strategy_opts=$quoted"} \
			${sign:+"gpg_sign_opt=-S${key#=}"} ${dates_agree:+cdate_is_adate} ${ignore_date:+ignore_date} \
			${squash_onto:+"squash-onto=$squash_onto"}; do
			set -- "$@" "rebase-merge/$each"
		done
		set -- --begin=rebase-merge "$@"
	fi
	plumb sequence-state "$@" || exit
	has_state=yes
}

# recall <file>: sets $recalled to its first line, and fails if it is not there.
recall() {
	recalled=
	test -f "$state/$1" || return 1
	IFS= read -r recalled <"$state/$1" || :
}

read_state() {
	has_state=yes sign='' reschedule='' strategy_options='' empty=stop
	recall head-name && head_name=$recalled && recall onto && onto=$recalled && recall orig-head && orig_head=$recalled ||
		refuse "could not read '$state': it lacks head-name, onto or orig-head"
	recall autostash; autostash=$recalled
	recall squash-onto; squash_onto=$recalled
	recall strategy; strategy=$recalled
	recall strategy_opts
	# Older versions of Git write `--ours`, with or without single quotes.
	for option in $recalled; do
		option=${option#[\"\']} && option=${option%[\"\']}
		strategy_options="$strategy_options -X${option#--}"
	done
	! recall gpg_sign_opt || { key=${recalled#-S} && sign=--gpg-sign${key:+=$key}; }
	! recall trailer || trailers=$(cat "$state/trailer")
	recall quiet && quiet=yes || quiet=
	! recall verbose || verbose=yes
	! recall signoff || signoff=yes
	! recall cdate_is_adate || dates_agree=yes
	! recall ignore_date || ignore_date=yes
	! recall reschedule-failed-exec || reschedule=yes
	! recall drop_redundant_commits || empty=drop
	! recall keep_redundant_commits || empty=keep
	test -z "$signoff$trailers$dates_agree$ignore_date" || force=yes
}

put_changes_aside() {
	create_autostash
	test -n "$autostash" || return 0
	write_state "rebase-merge/autostash=$autostash"
	read_head
	plumb switch-tree --discard-changes "$head" || die 'could not reset --hard'
}

# require_clean_work_tree [<what cannot be done>]
require_clean_work_tree() {
	refresh_index
	complaint=${1:+$1: }
	if has_unstaged_changes; then
		warn "error: ${complaint}You have unstaged changes."
		! has_staged_changes HEAD || warn 'error: additionally, your index contains uncommitted changes.'
	elif has_staged_changes HEAD; then
		warn "error: ${complaint}Your index contains uncommitted changes."
	else
		return 0
	fi
	warn 'error: Please commit or stash them.'
	return 1
}

# detach_at_base <name of the new base>: commits that are in their place already are not even checked out.
detach_at_base() {
	base=$(plumb todo-list base ${force:+--no-ff} "$onto") || return
	read_head
	plumb switch-tree "$head" "$base" || { warn 'error: could not detach HEAD' && return 1; }
	plumb update-ref -m "$action: updating ORIG_HEAD" ORIG_HEAD "$orig_head" &&
		plumb update-ref --no-deref -m "$action (start): checkout $1" HEAD "$base" &&
		plumb sequence-state --remove=REBASE_HEAD rebase-merge/msgnum=0 || exit
	run_post_checkout "$head" "$base" 1 || :
}

# return_head <reflog message> <commit>: puts HEAD on the branch, and that at the commit.
return_head() {
	case $head_name in
	refs/*)
		test "$(plumb rev-parse --quiet --verify "$head_name")" = "$2" || plumb update-ref -m "$1" "$head_name" "$2" || exit
		plumb symbolic-ref -m "$1" HEAD "$head_name"
		;;
	*) plumb update-ref --no-deref -m "$1" HEAD "$2" ;;
	esac || exit
}

finish_rebase() {
	read_head
	case $head_name in refs/*)
		# Unless this has been done before a kill, the branch must be where it was: commits may have been put on it since.
		test "$(plumb rev-parse --quiet --verify "$head_name")" = "$head" ||
			plumb update-ref -m "$action (finish): $head_name onto $onto" "$head_name" "$head" "$orig_head" ||
			refuse "could not update $head_name"
		plumb symbolic-ref -m "$action (finish): returning to $head_name" HEAD "$head_name" || exit
		;;
	esac
	moved='' status=0
	test ! -f "$state/update-refs" || while read -r ref && read -r before && read -r after; do
		test "$(plumb rev-parse --quiet --verify "$ref")" = "$after" ||
			plumb update-ref -m 'rewritten during rebase' "$ref" "$after" "$before" || { status=1 && continue; }
		moved=$moved$LF$TAB$ref
	done <"$state/update-refs"
	test -z "$verbose" || plumb diff-tree --stat "$orig_head" "$head" --
	test ! -s "$state/rewritten-list" || plumb hook run --ignore-missing --to-stdin="$state/rewritten-list" post-rewrite -- rebase
	end_state apply
	auto_maintenance
	test -n "$quiet" || report "Successfully rebased and updated $head_name."
	test -n "$quiet" || test -z "$moved" || warn "Updated the following refs with --update-refs:$moved"
	test "$status" = 0 || refuse 'some refs of --update-refs could not be updated'
}

# end_state <apply | save>: the changes that were put aside are safe before the only record of them goes.
end_state() {
	test -z "$autostash" || "$1_autostash" "$autostash" || exit
	test ! -f "$state/refs-to-delete" || while read -r ref; do
		case $ref in refs/rewritten/*) plumb update-ref -d "$ref" ;; esac
	done <"$state/refs-to-delete"
	test -z "$has_state" || plumb sequence-state --remove="${state##*/}" || exit
}

# call_off <exit status>: for a rebase that has not moved HEAD yet.
call_off() {
	end_state apply
	exit "$1"
}
