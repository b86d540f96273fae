# shellcheck shell=sh disable=SC2034,SC2154
# The options of `rebase`, and the settings that they override.

mode='' onto_name='' keep_base='' root='' fork_point='' interactive='' commands='' autosquash='' wants_autostash=''
merges='' update_refs='' empty='' keep_empty='' reapply='' force='' reschedule='' verify=yes stat='' quiet='' verbose=''
action=${GIT_REFLOG_ACTION:-rebase}

read_settings() {
	read_commit_settings
	# Most people have none of these, and one call finds that out.
	plumb config get --regexp '^rebase\.' >/dev/null || return 0
	! is_on rebase.stat || stat=yes
	! is_on rebase.autoSquash || autosquash=if-interactive
	! is_on rebase.autoStash || wants_autostash=yes
	! is_on rebase.updateRefs || update_refs=yes
	! is_on rebase.rescheduleFailedExec || reschedule=yes
	test "$(plumb config get --type=bool --default=true rebase.forkPoint)" = true || fork_point=no
	merges=$(plumb config get --type=bool-or-str --default=false rebase.rebaseMerges) || exit
	case $merges in true) merges=no-rebase-cousins ;; false) merges= ;; esac
}

read_option() {
	case $1 in --no-*) on='' value='' ;; *=*) on=yes value=${1#*=} ;; *) on=yes value='' ;; esac
	name=${1%%=*}
	name=${name#--}
	case ${name#no-} in
	continue | skip | abort | quit | edit-todo | show-current-patch) mode=$name ;;
	onto) onto_name=$value ;;
	keep-base) keep_base=$on ;;
	root) root=$on ;;
	fork-point) fork_point=${on:-no} ;;
	interactive) interactive=$on ;;
	exec)
		case $on:$value in *"$LF"*) refuse 'exec commands cannot contain newlines' ;; : | *:*[!\ "$TAB"]*) ;; *) refuse 'empty exec command' ;; esac
		commands=${on:+$commands--exec=$value$LF}
		;;
	autosquash) autosquash=$on ;;
	autostash) wants_autostash=$on ;;
	rebase-merges) merges=${on:+${value:-no-rebase-cousins}} ;;
	update-refs) update_refs=$on ;;
	empty) empty=$value ;;
	keep-empty) keep_empty=$1 ;;
	reapply-cherry-picks) reapply=${on:-no} ;;
	force-rebase) force=$on ;;
	strategy) strategy=$value ;;
	strategy-option) strategy_options=${on:+$strategy_options -X$value} ;;
	ignore-whitespace) ignores_spaces=$on ;;
	signoff) signoff=$on ;;
	trailer) trailers=${on:+$trailers${trailers:+$LF}$value} ;;
	committer-date-is-author-date) dates_agree=$on ;;
	reset-author-date | ignore-date) ignore_date=$on ;;
	gpg-sign) sign=${on:+$1} ;;
	reschedule-failed-exec) reschedule=$on ;;
	# These two are named with `no-`, so their opposites arrive with it twice.
	ff | no-ff) test "$name" = no-ff && force=yes || force= ;;
	verify | no-verify) test "$name" = no-verify && verify= || verify=yes ;;
	stat) stat=$on ;;
	-n) stat= ;;
	quiet) quiet=$on verbose='' stat='' ;;
	verbose) verbose=$on stat=$on quiet='' ;;
	esac
}

check_options() {
	test -z "$keep_base" || test -z "$onto_name" || die "options '--keep-base' and '--onto' cannot be used together"
	test -z "$keep_base" || test -z "$root" || die "options '--keep-base' and '--root' cannot be used together"
	test "$fork_point" != yes || test -z "$root" || die "options '--root' and '--fork-point' cannot be used together"
	case $merges in '' | rebase-cousins | no-rebase-cousins) ;; *) die "Unknown rebase-merges mode: $merges" ;; esac
	case $empty in
	drop | keep | stop) ;;
	ask) warn "warning: --empty=ask is deprecated; use '--empty=stop' instead." && empty=stop ;;
	'') if test -n "$interactive"; then empty=stop; elif test -n "$commands"; then empty=keep; else empty=drop; fi ;;
	*) die "unrecognized empty type '$empty'; valid values are \"drop\", \"keep\", and \"stop\"." ;;
	esac
	check_strategy
	test -z "$trailers" || plumb pick-message --trailers="$trailers" HEAD >/dev/null || exit
	test "$autosquash" != if-interactive || autosquash=$interactive
	test -z "$keep_base" || reapply=${reapply:-yes} fork_point=${fork_point:-no}
	test -z "${ignores_spaces-}" || strategy_options="$strategy_options -Xignore-space-change"
	test -z "$signoff$trailers$dates_agree$ignore_date" || force=yes
}
