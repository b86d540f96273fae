# shellcheck shell=sh disable=SC2034,SC2154
# The options of `commit`.

all='' include='' only='' amend='' allow_empty='' allow_empty_message='' verify=yes post_rewrite=yes quiet=''
message='' has_message='' file='' reused='' fixup='' squash='' edit=default signoff='' trailers=''
verbosity=0 untracked='' author='' date='' reset_author=''
dry_run='' status_options=''

# stop <message>: ends without a commit.
stop() {
	warn "$1"
	exit 1
}

read_option() {
	case $1 in --no-*) on='' value='' ;; *) on=yes value=${1#*=} ;; esac
	name=${1%%=*}
	name=${name#--}
	case ${name#no-} in
	all) all=$on ;;
	include) include=$on ;;
	only) only=$on ;;
	amend) amend=$on ;;
	allow-empty) allow_empty=$on ;;
	allow-empty-message) allow_empty_message=$on ;;
	message) message=${on:+$message${message:+$LF}${value%"$LF"}$LF} has_message=$on ;;
	file) ! names_file "$value" || file=$named_file ;;
	reuse-message) reused=$value wants_edit='' ;;
	reedit-message) reused=$value wants_edit=yes ;;
	fixup) fixup=$value ;;
	squash) squash=$value ;;
	template) ! names_file "$value" || template=$named_file ;;
	edit) edit=$on ;;
	signoff) signoff=$on ;;
	# Each may have several lines, and so has a variable of its own. $trailers holds their names.
	trailer)
		eval "trailer_${#trailers}=\$value"
		trailers=${on:+$trailers trailer_${#trailers}}
		;;
	cleanup) cleanup=${value:-default} ;;
	status) lists_changes=$on ;;
	verbose) verbosity=$((${on:+$verbosity + 1} + 0)) verbosity_setting=0 ;;
	untracked-files) untracked=${on:+$1} ;;
	author) author=$value ;;
	date) date=$value ;;
	reset-author) reset_author=$on ;;
	gpg-sign) sign=${on:+$1} ;;
	# These two are named with `no-`, so their opposites arrive with it twice.
	verify | no-verify) test "$name" = no-verify && verify= || verify=yes ;;
	post-rewrite | no-post-rewrite) test "$name" = no-post-rewrite && post_rewrite= || post_rewrite=yes ;;
	quiet) quiet=$on ;;
	dry-run) dry_run=$on ;;
	branch) status_options="$status_options $1" ;;
	short | porcelain | long | null) status_options="$status_options $1" dry_run=${on:-$dry_run} ;;
	esac
}

# not_both <option> <its value> <option> <its value>
not_both() {
	test -z "$2" || test -z "$4" || die "options '$1' and '$3' cannot be used together"
}

# check_options <number of paths> <the first of them>
check_options() {
	not_both -m "$has_message" -F "$file"
	not_both -m "$has_message" -C "$reused"
	not_both -F "$file" -C "$reused"
	not_both -F "$file" --fixup "$fixup"
	not_both -C "$reused" --fixup "$fixup"
	not_both --squash "$squash" --fixup "$fixup"
	not_both --reset-author "$reset_author" --author "$author"
	case $fixup in
	amend:*) not_both -m "$has_message" --fixup:amend yes ;;
	reword:*)
		not_both -m "$has_message" --fixup:reword yes
		test "$1" = 0 || die "reword option of '--fixup' and path '$2' cannot be used together"
		test -z "$patch$all$include$only" ||
			die "reword option of '--fixup' and '--patch/--interactive/--all/--include/--only' cannot be used together"
		only=yes
		;;
	esac
	case $fixup in amend:* | reword:*) allow_empty=yes ;; esac
	not_both -i/--include "$include" -a/--all "$all"
	not_both -o/--only "$only" -a/--all "$all"
	not_both -i/--include "$include" -o/--only "$only"
	not_both -p/--patch "$patch" '-a, -i or -o' "$all$include$only"
	not_both --pathspec-from-file "$list" -a "$all"
	test -z "$all" || test "$1" = 0 || die 'paths with -a do not make sense'
	test "$1" != 0 || test -z "$include" || die 'No paths with --include/--only does not make sense.'
	test "$1" != 0 || test -z "$only" || test -n "$amend$allow_empty" || die 'No paths with --include/--only does not make sense.'
	test -z "$amend" || test -n "$head" || die 'You have nothing to amend.'
	case $amend:$unfinished in yes:merge | yes:cherry-pick | yes:rebase) die "You are in the middle of a $unfinished -- cannot amend." ;; esac
	test -z "$reset_author" || test -n "$reused$amend" || test "$unfinished" = cherry-pick || test "$unfinished" = rebase ||
		die '--reset-author can be used only with -C, -c or --amend.'

	if test "$edit" = default; then
		case $has_message$file:$fixup in
		:) test -n "$reused" && edit=$wants_edit || edit=yes ;;
		:amend:* | :reword:*) edit=yes ;;
		*) edit= ;;
		esac
	fi
	case $cleanup:$edit in
	default:yes) cleanup='strip' ;;
	default: | scissors:) cleanup=whitespace ;;
	strip:* | whitespace:* | verbatim:* | scissors:*) ;;
	*) die "Invalid cleanup mode $cleanup" ;;
	esac
	test "$verbosity" != 0 || verbosity=$verbosity_setting
	case $verbosity in 0) verbose= ;; 1) verbose=-v ;; *) verbose=-vv ;; esac
}
