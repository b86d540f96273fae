# shellcheck shell=sh disable=SC2034,SC2154
# The options of `merge`. `merge-facts` supplies the defaults that come from the config.

action='' squash='' commits_result=default strategies='' strategy_options='' allow_unrelated='' overwrite=''
message='' has_message='' into_name='' edit=default signoff='' verify=yes quiet=''
STRATEGIES='octopus ort ours recursive resolve subtree'

misuse() {
	warn "fatal: $1$LF"
	usage "$spec"
}

read_option() {
	case $1 in --no-*) on='' value='' ;; *) on=yes value=${1#*=} ;; esac
	name=${1%%=*}
	name=${name#--}
	case ${name#no-} in
	ff) fast_forward=${on:-no} ;;
	ff-only) fast_forward=only ;;
	squash) squash=$on ;;
	commit) commits_result=$on ;;
	strategy) strategies=${on:+$strategies $value} && require_strategy ${on:+"$value"} ;;
	strategy-option) strategy_options=${on:+$strategy_options$1$LF} ;;
	allow-unrelated-histories) allow_unrelated=$on ;;
	verify-signatures) verify_signatures=$on ;;
	autostash) wants_autostash=$on ;;
	overwrite-ignore) overwrite=$1 ;;
	message) message=${on:+$message${message:+$LF$LF}$value} has_message=$on ;;
	file) read_message_file "$value" ;;
	into-name) into_name=$value ;;
	log) case $1 in --log) log=20 ;; *) log=${value:-0} ;; esac ;;
	edit) edit=$on ;;
	cleanup) cleanup=${value:-default} ;;
	signoff) signoff=$on ;;
	gpg-sign) sign=${on:+$1} ;;
	verify) verify=$on ;;
	stat | summary) summary=${on:-no} ;;
	compact-summary) summary=${on:+compact} ;;
	-n) summary=no ;;
	quiet) quiet=$on ;;
	verbose) quiet= ;;
	continue | abort | quit) action=$name ;;
	esac
}

# read_branch_options <option>...: branch.<name>.mergeOptions, which the command line can overrule.
read_branch_options() {
	test $# -gt 0 || return 0
	eval "$(parse_path_options "$spec" "$@")"
	while test "$1" != --; do
		read_option "$1"
		shift
	done
}

read_message_file() {
	if ! text=$(cat -- "$1" 2>/dev/null && echo .); then
		warn "error: could not read file '$1'"
		exit 129
	fi
	message=$message${message:+$LF}${text%.} has_message=yes
}

# require_strategy <name>...
require_strategy() {
	for wanted; do
		for known in $STRATEGIES; do test "$wanted" != "$known" || continue 2; done
		warn "Could not find merge strategy '$wanted'.${LF}Available strategies are: $STRATEGIES."
		exit 1
	done
}

check_options() {
	test "$log" -ge 0 2>/dev/null || misuse "option 'log' expects a numerical value"
	if test -n "$squash"; then
		test "$fast_forward" != no || die "options '--squash' and '--no-ff.' cannot be used together"
		test "$commits_result" != yes || die "options '--squash' and '--commit.' cannot be used together"
		commits_result=
	fi
	test -z "$quiet" || summary=no
	test "$edit" != default || choose_edit
	wished_cleanup=$cleanup
	case $cleanup:$edit in
	default:yes) cleanup='strip' ;;
	default: | scissors:) cleanup=whitespace ;;
	strip:* | whitespace:* | verbatim:* | scissors:*) ;;
	*) die "Invalid cleanup mode $cleanup" ;;
	esac
}

choose_edit() {
	edit=
	test -z "$has_message" || return 0
	if test -n "${GIT_MERGE_AUTOEDIT+set}"; then
		wish=$(plumb -c "merge.edit=$GIT_MERGE_AUTOEDIT" config get --type=bool merge.edit 2>/dev/null) ||
			die "Bad value '$GIT_MERGE_AUTOEDIT' in environment 'GIT_MERGE_AUTOEDIT'"
		test "$wish" = false || edit=yes
	elif test -t 0 && test -t 1; then
		edit=yes
	fi
}

# choose_strategies <number of heads>. Some merges would be pointless without a commit of their own.
choose_strategies() {
	if test "$1" -gt 1; then : "${strategies:=$many_head_strategies}"; else : "${strategies:=$two_head_strategies}"; fi
	# shellcheck disable=SC2086 # a list of words
	require_strategy $strategies
	case " $strategies " in *' ours '* | *' subtree '*) fast_forward=no ;; esac
	test -z "$stray_tag" || test "$fast_forward" = only || fast_forward=no
}
